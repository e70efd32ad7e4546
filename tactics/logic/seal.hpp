#pragma once

#include "kernel/thm.hpp"
#include "tactics/logic/variables.hpp"

// An export keeps the record of every lemma's proof. A seal marks where such a record begins, so that what reads
// records finds the same in an export as in any other run.

namespace scholium {

/// The same theorem. Unless inferences are being recorded, it has no record.
inline Thm sealed(const Thm& theorem) {
  const Thm same = Thm::refl(theorem.conclusion());
  return Thm::eq_mp(Thm::trans(same, same), theorem);
}

/// The inference that made `theorem`, or null if that is not on record or is behind a seal.
inline const Inference* open_record(const Thm& theorem) {
  using Rule = Inference::Rule;
  const auto is_by = [](const Thm& made, Rule rule) { return made.inference() && made.inference()->rule == rule; };
  const auto first = [](const Thm& made) -> const Thm& { return made.inference()->premises.front(); };
  const auto is_general = [](const Thm& made) { return (made.conclusion().summary() & kSchematicBit) != 0; };
  // A lemma's variables are made schematic after it is sealed.
  const bool generalises = is_by(theorem, Rule::Substitute) && is_general(theorem) && !is_general(first(theorem));
  const Thm& lemma = generalises ? first(theorem) : theorem;
  const bool is_sealed = is_by(lemma, Rule::EqMp) && is_by(first(lemma), Rule::Trans) &&
                         first(first(lemma)).identity() == first(lemma).inference()->premises.back().identity();
  return is_sealed ? nullptr : theorem.inference();
}

}  // namespace scholium
