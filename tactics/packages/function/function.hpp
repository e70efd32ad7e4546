#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "tactics/packages/function/naming.hpp"

namespace scholium {

struct FunctionSpecification {
  std::vector<Term> functions;  ///< Variables that stand for what is defined, and give it their names.
  std::vector<Term> equations;
  std::vector<Name> labels;  ///< For each equation; may be empty.
  bool is_sequential;        ///< Whether the first equation that matches counts.
};

/// Functions whose termination is yet to be proved.
struct PartlyDefined {
  Theory theory;
  Name domain_name;  ///< By which the user is to know `domain`.
  Term domain;
};

/// By what the calls of a total function may descend. `fun` takes sizes alone, as in Isabelle.
enum class Measures : std::uint8_t { Sizes, SizesAndGaps };

/// Recursive functions on their way to being defined, either by `define_total` or by `define_partial`.
class FunctionDefinition {
 public:
  /// A `ProofError` if an equation has the wrong form.
  FunctionDefinition(const Theory& theory, const FunctionSpecification& specification);

  /// The positions of the equations that earlier ones cover.
  std::vector<std::size_t> redundant_equations() const;
  /// The calls that no equation matches, whose value is `undefined`.
  std::vector<Term> missing_cases() const;

  /// `fun`: defines functions by sequential equations, with the facts `simps`, `induct`, `cases` and `elims`. A
  /// `ProofError` names the calls whose termination could not be proved.
  NamedRules define_total(Measures measures = Measures::Sizes) const;

  /// That the equations cover all arguments, and agree where they overlap.
  std::vector<Term> obligations() const;
  /// `function`: from theorems of those, defines the functions with the facts `psimps`, `pinduct`, `cases` and
  /// `termination`, and leaves their termination to be proved. `domintros` are derived on request.
  PartlyDefined define_partial(std::span<const Thm> theorems, bool with_domain_intros) const;

 private:
  Theory store_cases(Theory theory, const Thm& complete) const;

  Theory theory_;
  Scheme scheme_;
  FunctionNames names_;
};

}  // namespace scholium
