#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/support/message.hpp"
#include "tactics/theory/theory.hpp"

namespace scholium {

/// One of the equations does not have the form that primitive recursion needs.
class PrimrecError : public ProofError {
 public:
  template <class... Parts>
  explicit PrimrecError(std::size_t equation, const Parts&... parts)
      : ProofError(Message(parts...)), equation_(equation) {}

  std::size_t equation() const { return equation_; }

 private:
  std::size_t equation_;
};

/// The recursion may well be structural, but it takes more than the recursor: it goes through a function such as
/// `map`, or several functions recurse on one type.
class IndirectRecursion : public PrimrecError {
 public:
  using PrimrecError::PrimrecError;
};

struct PrimrecFunction {
  Term variable;  ///< Stands for the function in the equations.
  Name name;      ///< Of its constant, without the theory.
  bool concealed = false;
};

struct Primrec {
  Theory theory;  ///< With the constants, but no facts about them.
  std::vector<Term> constants;
  std::vector<Thm> equations;       ///< As they were given, with their own variables.
  std::vector<Constant> uncovered;  ///< The constructors at which some function is `undefined`.
};

/// Defines functions by equations `f xs (C ys) zs = t`, where the xs, ys and zs are variables and every
/// recursive call in t is on one of the ys. Several functions must recurse on different members of one family.
Primrec define_primrec(const Theory& theory, std::span<const PrimrecFunction> functions,
                       std::span<const Term> equations);

}  // namespace scholium
