#pragma once

#include <variant>

#include "tactics/goals/proved_step.hpp"
#include "tactics/support/list.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/facts.hpp"

namespace scholium {

/// Defines and stores the annotation `name` of a lemma that is a triple, from its finished proof, whatever its script
/// was.
///
/// Every triple that the proof established for a single statement becomes a rule, and every implication between them
/// a lemma; with those `wpA` goes over the function's own definition again. The result is the extended theory, or why
/// there is no annotation.
std::variant<Theory, Message> annotate_lemma(const Theory& theory, Name name, const Fact& lemma,
                                             const List<ProvedStep>& proof);

/// Whether `statement` is a triple about a call of a function that was defined outside the library.
bool is_about_own_function(const Theory& theory, const Term& statement);

}  // namespace scholium
