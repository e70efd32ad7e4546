#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "tactics/arith/linear_form.hpp"
#include "tactics/arith/ring.hpp"

namespace scholium {

/// Reads terms of commutative semirings as linear forms, without proof. It multiplies out as `RingNormalizer` does,
/// and gives each atom and each product of atoms a variable; n and `of_nat n` have the same one.
class Linearizer {
 public:
  struct Variable {
    std::optional<Term> atom;         ///< Nothing for a product.
    std::vector<VariableId> factors;  ///< The atoms, sorted; of an atom, itself.
    const Numbers* numbers;           ///< Of a product, nat only if all the factors are.
  };

  explicit Linearizer(const Arithmetic& arithmetic) : arithmetic_(arithmetic) {}

  LinearForm read(const Term& term);
  const std::vector<Variable>& variables() const { return variables_; }
  /// The products and powers that were too large to multiply out, and so became atoms.
  const TermSet& unexpanded() const { return unexpanded_; }

  /// nat if all the variables of `form` are, and otherwise the type of the others.
  const Numbers& numbers_of(const LinearForm& form) const;
  Term term_of(VariableId variable, const Numbers& numbers) const;
  /// The summands of `form` that have the given sign, without it.
  Term side_of(const LinearForm& form, int sign, const Numbers& numbers) const;

 private:
  LinearForm read_operation(const Term& term);
  LinearForm atom(const Term& term);
  LinearForm expanded_or_atom(const Term& term, std::optional<LinearForm> expansion);
  std::optional<LinearForm> multiply(const LinearForm& p, const LinearForm& q);
  std::optional<LinearForm> power(const LinearForm& base, const Integer& exponent);
  VariableId product_variable(VariableId a, VariableId b);

  const Arithmetic& arithmetic_;
  std::vector<Variable> variables_;
  std::unordered_map<Term, VariableId> atoms_;
  std::map<std::vector<VariableId>, VariableId> products_;
  std::unordered_map<Term, LinearForm> forms_;
  TermSet unexpanded_;
};

}  // namespace scholium
