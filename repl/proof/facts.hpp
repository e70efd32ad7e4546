#pragma once

#include <optional>
#include <span>
#include <vector>

#include "repl/outer/args.hpp"
#include "repl/proof/context.hpp"

// Fact expressions, which are `name`, `name(2)`, `name(1, 3-)` and `‹proposition›`, each with optional
// `[attributes]`; and the storing of facts.

namespace scholium {

/// Whether a fact expression is next. A word that opens a section, as in `add:`, `simp del:` or `intro!:`, is none.
bool at_fact(const Context& context, const Args& args);
/// One expression, which may stand for any number of facts.
Facts read_fact(const Context& context, Args& args);
/// As many expressions as are next, perhaps none.
Facts read_facts(const Context& context, Args& args);
/// One expression that stands for exactly one fact.
Fact read_single_fact(const Context& context, Args& args);

/// Applies attributes to each of `facts`. Their declarations go into the theory of `context`. Of several facts,
/// those that an attribute cannot transform are dropped, as long as one is left.
Facts apply_attributes(Context& context, std::span<const Args> attributes, Facts facts);

/// The theory of `context` with `facts` stored under the binding's name, if it has one, after its attributes.
/// The theorems must be in the form of `export_rule`.
///
///     theory = store_facts(context_of(call).with_theory(theory), clause.binding, {equation});
[[nodiscard]] Theory store_facts(const Context& context, const Binding& binding, Facts facts);

}  // namespace scholium
