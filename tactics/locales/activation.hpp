#pragma once

#include "tactics/locales/locale.hpp"

// Putting an instance of a locale in force.

namespace scholium {

enum class Activation : std::uint8_t {
  Entering,  ///< As `Local`, whatever the theory has interpreted.
  Local,     ///< Until the end of the block or the proof. It is lazy: see `Theory::include`.
  Lasting,   ///< In the theory. From a class or a `context` block it is carried out like any declaration.
  Global,    ///< In the theory, from within a locale.
};

/// Activates the dependencies of the instance and then its own declarations, each instance of a locale once.
[[nodiscard]] Theory activate(const Theory& theory, const LocaleInstance& instance, Activation how);

/// Makes `dependency`, whose witnesses may rest on the hypotheses of `locale`, part of that and of its instances.
[[nodiscard]] Theory add_sublocale(const Theory& theory, Name locale, const LocaleInstance& dependency);

/// Which of the active instances of a locale are still to learn of a new declaration.
enum class Pupils : std::uint8_t { Global, Local, LocalButOwn };
[[nodiscard]] Theory pass_on(const Theory& theory, const BodyAddition& addition, Pupils pupils);

/// The proofs of the predicates of all active instances.
List<Thm> active_witnesses(const Theory& theory);

}  // namespace scholium
