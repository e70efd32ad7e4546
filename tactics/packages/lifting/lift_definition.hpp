#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/packages/lifting/quotients.hpp"
#include "tactics/packages/lifting/respect.hpp"

namespace scholium {

/// A constant of `type` that is to do what `raw` does on the raw types.
class LiftedDefinition {
 public:
  /// A `ProofError` if the two types do not correspond.
  LiftedDefinition(Theory theory, Name name, Type type, Term raw);

  /// That `raw` respects the equivalences; none if every term of its type does.
  std::vector<Term> obligations() const;
  /// Adds the constant c with `c_def`, `c.rsp`, `c.transfer`, `c.abs_eq` and, unless it gives a quotient, `c.rep_eq`.
  [[nodiscard]] Theory define(std::span<const Thm> proved) const;

 private:
  Theory theory_;
  Name name_;
  Term raw_;
  Quotient quotient_;
  std::optional<Thm> reflexive_;
  Respect respect_;
};

}  // namespace scholium
