#pragma once

#include <optional>
#include <span>

#include "repl/syntax/parsing/tree.hpp"
#include "repl/syntax/read.hpp"

// What the option `closed_records` changes in reading.

namespace scholium::syntax {

/// Puts `unit` for each extension that inference has left open, and on which the terms would depend unawares:
///
///   definition "safe ≡ ∀s. x s > 0"        the constant's type does not show it
///   lemma "x s = x t ⟹ s = t"              two records are compared, or one is said to exist, and only selectors
///                                          and updates speak of their type
///   obtain s where "x s = 0"               the proof has no type variable, and the record has no extension
///
/// `trees` are what `texts` were parsed into.
void close_extensions(const Scope& scope, std::span<const TermText> texts, const Trees& trees, ReadTerms& read);

/// `more` is a variable unless it is applied to a record. If `terms` do that, the scope in which to read them again.
std::optional<Scope> with_more_selector(const Scope& scope, std::span<const Term> terms);

}  // namespace scholium::syntax
