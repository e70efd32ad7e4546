#pragma once

// Adding to the language: methods, attributes, commands and simplification procedures. Theories are checked in
// parallel, so all of these may be called from several threads at once.

#include "repl/engine/registry.hpp"
#include "repl/proof/method.hpp"
#include "scholium/tactics.hpp"

namespace scholium::api {

using scholium::Description;  // name, summary, example
using scholium::Registry;     // add_method, add_attribute, add_command, add_procedure

// Arguments. A reader that does not find what it wants throws an error that points there.
using scholium::Args;         // at_end, at, accept, expect, expected, name, term, text, number, at_term, at_number
using scholium::SourceError;  // A `ProofError` at the span of a token.
using scholium::Token;        // text, span

/// The next argument, as a term.
Term next_term(const Context& context, Args& args, std::optional<Type> type = std::nullopt);

using scholium::Method;         // on_first_goal, on_all_goals, ignoring_facts, ()
using scholium::MethodArgs;     // Those of `Args`, and context, theory, facts, theorems, flag, sections, method
using scholium::Sections;       // Joined by +. Each is a heading, such as `add:`, and what to do with its facts.
using scholium::simp_sections;  // simp:, simp del:, split:, cong:, …

using scholium::Attribute;      // rule, rules, declaration
using scholium::AttributeArgs;  // Those of `Args`, and context, theory, facts, theorems, flag

using scholium::CommandKind;  // Theory, Diagnostic
using scholium::context_of;
using scholium::Invocation;  // args, state, theory, output
using scholium::Toplevel;    // What a command returns: a new theory, or else `call.state`.

using scholium::Procedure;    // A conversion that the simplifier calls.
using scholium::SimpContext;  // theory, assumptions, simplify, prove

}  // namespace scholium::api
