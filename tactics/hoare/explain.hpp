#pragma once

#include "tactics/goals/goal.hpp"
#include "tactics/hoare/wp_rules.hpp"
#include "tactics/support/message.hpp"
#include "tactics/unify/assignment.hpp"

namespace scholium {

/// Says at which statement and for which conjunct `wp` stopped, the shape of the rule that it lacks, and which facts
/// have that shape. `obstacle` is a judgement with an open precondition. It reads every fact of the theory.
Message explain_obstacle(const Theory& theory, const WpRules& rules, const Goal& obstacle,
                         const Assignment& assignment);

/// Warns of an assumption that is still an unknown, if `goal` has one.
std::optional<Message> explain_stray_unknown(const Goal& goal);

}  // namespace scholium
