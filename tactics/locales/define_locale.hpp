#pragma once

#include "tactics/goals/state.hpp"
#include "tactics/locales/locale.hpp"

namespace scholium {

struct LocaleSpecification {
  Name name;
  Suppositions supposed;        ///< All its parameters and types, with the assumptions and definitions that it adds.
  std::vector<Datum> notation;  ///< As in `Locale`.
  std::vector<LocaleInstance> parents;  ///< Without witnesses.
};

struct DefinedLocale {
  Theory theory;
  std::vector<Thm> assumptions;  ///< As they were stated, from the locale's hypotheses.
};

/// Defines the predicates `l` and `l_axioms` as far as they are needed, with `l_def`, `l.intro` and `l.axioms`.
DefinedLocale define_locale(const Theory& theory, const LocaleSpecification& specification);

/// `formula` with the parameters that `definitions` define replaced by their values.
Term without_defined(std::span<const Term> definitions, Term formula);
/// The reverse: from a theorem of `without_defined(definitions, formula)`, one of `formula`.
Thm with_defined(std::span<const Term> definitions, const Term& formula, const Thm& theorem);

enum class Unfolding : std::uint8_t {
  ToAxioms,       ///< `intro_locales`: `safe_machine f P` leaves `safe_machine_axioms f P`.
  ToAssumptions,  ///< `unfold_locales`: it leaves `⋀s e. P s ⟹ P (f s e)`.
};
/// On the first goal. What an active interpretation has proved is not asked again. It fails unless the goal is the
/// predicate of a locale.
Tactic unfold_locale(const Theory& theory, Unfolding how);

}  // namespace scholium
