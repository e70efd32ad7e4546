#pragma once

// Backward proof: goals, tactics, the ways to combine them, and the built-in automation.

#include <functional>
#include <string_view>

#include "repl/proof/simp_sections.hpp"
#include "scholium/theorems.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/goals/tacticals.hpp"
#include "tactics/simp/simplifier.hpp"

namespace scholium::api {

using scholium::Goal;           // parameters, assumptions, conclusion, with_conclusion, statement
using scholium::Justification;  // From the theorems of the subgoals, that of the goal.
using scholium::Resolver;       // (). Fills in the unknowns of what a justification has kept.
using scholium::Seq;            // of, next, empty, map, flat_map, filter, append. A lazy sequence.
using scholium::State;          // is_finished, goal_count, goal, goals, close, reduce, refine, fail
using scholium::Tactic;         // From a state, its successors; none if it does not apply.

using scholium::prove;
using scholium::try_prove;

// Single steps, as the methods of these names.
using scholium::assumption;
using scholium::drule;
using scholium::erule;
using scholium::frule;
using scholium::rule;

// Tacticals, with their spelling in the proof language.
using scholium::attempt;         // a?
using scholium::changed;         // changed ‹a›
using scholium::either;          // The results of both.
using scholium::fail;            // fail
using scholium::first_result;    // determ ‹a›
using scholium::on_each_goal;    // all ‹a›
using scholium::on_goal;         // On one goal alone.
using scholium::or_else;         // a | b
using scholium::repeat;          // (a+)?
using scholium::repeat1;         // a+
using scholium::repeat_all_new;  // repeat_new ‹a›
using scholium::restrict_to;     // a[n]
using scholium::solved;          // solves ‹a›
using scholium::succeed;         // succeed
using scholium::then;            // a, b
using scholium::then_all_new;    // a ; b

/// The tactic that `choose` picks for the first goal. It fails if there is no goal.
Tactic with_goal(std::function<Tactic(const Goal&)> choose);
/// Rewrites the conclusion of the first goal. It fails if that stays as it is.
Tactic convert(Conv conversion);
/// Any method expression, such as "wpsimp simp: inv_def"; a `ProofError` that quotes `text` if it is none.
Tactic parse_tactic(const Context& context, std::string_view text);

// The simplifier. Give `simpset_of` a context: for a bare theory it leaves out the procedures of plugins.
using scholium::simp;
using scholium::simplify;
using scholium::Simpset;  // add, remove, flip, add_cong, add_split, clear
using scholium::simpset_of;

}  // namespace scholium::api
