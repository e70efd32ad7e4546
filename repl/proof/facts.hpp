#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "repl/proof/context.hpp"
#include "repl/syntax/outer/args.hpp"

// Fact expressions, which are `name`, `name(2)`, `name(1, 3-)` and `‹proposition›`, each with optional
// `[attributes]`; and the storing of facts.

namespace scholium {

/// Whether a fact expression is next. A word that opens a section, as in `add:`, `simp del:` or `intro!:`, is none.
bool at_fact(const Context& context, const Args& args);
/// One expression, which may stand for any number of facts.
Facts read_fact(const Context& context, Args& args);
/// As many expressions as are next, perhaps none.
Facts read_facts(const Context& context, Args& args);
/// At least one expression, whose attributes declare into `context`. `[[attributes]]` applies them to no fact.
Facts read_declared_facts(Context& context, Args& args);
/// One expression that stands for exactly one fact.
Fact read_single_fact(const Context& context, Args& args);

/// As `Args::label`, but `*`, `**` and so on are names too.
Binding read_label(Args& args, std::string_view terminator = ":");

/// Applies attributes to each of `facts`. Their declarations go into the theory of `context`. Of several facts,
/// those that an attribute cannot transform are dropped, as long as one is left.
Facts apply_attributes(Context& context, std::span<const Args> attributes, Facts facts);

/// The theory of `context` with `facts` stored under the binding's name, if it has one, after its attributes.
/// The theorems must be in the form of `export_rule`.
///
///     theory = store_facts(context_of(call).with_theory(theory), clause.binding, {equation});
[[nodiscard]] Theory store_facts(const Context& context, const Binding& binding, Facts facts);
/// The same in place, for a caller that wants the facts as they were stored.
Facts store_facts_in(Context& context, const Binding& binding, Facts facts);
/// The same within a proof: the facts are known only to `context`.
Facts note_facts(Context& context, const Binding& binding, Facts facts);

}  // namespace scholium
