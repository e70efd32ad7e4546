#pragma once

#include <vector>

#include "repl/commands/specification.hpp"
#include "repl/proof/statement.hpp"
#include "tactics/locales/suppositions.hpp"

// What the header of a locale, a class or a context fixes, assumes and notes.

namespace scholium {

struct Elements {
  std::vector<NameDeclaration> fixes = {};
  Clauses assumptions = {};
  Clauses definitions = {};
  std::vector<Args> notes = {};  ///< They are read when the assumptions are known.
};

bool at_element(const Args& args);
/// The tokens before the next element, `begin`, or one of `others`.
Args until_element(Args& args, std::string_view other = "begin");
/// As many as are next, in addition to `earlier`.
Elements read_elements(const Scope& scope, Args& args, Elements earlier = {});

/// Reads the propositions together, and gives what they add to the parameters and types that `scope` has already.
/// An assumption holds for all values of its other variables.
Suppositions elaborate(const Scope& scope, Elements& elements);

/// `theory` with the notation of each of `declarations`.
[[nodiscard]] Theory with_notation(Theory theory, std::span<const NameDeclaration> declarations);
/// The notation of one, as `Locale` keeps it.
Datum encode_notation(const Theory& theory, const NameDeclaration& declaration);

/// Names the assumptions, given a theorem of each, then the definitions and the notes.
[[nodiscard]] Theory store_elements(Context context, const Elements& elements, std::span<const Thm> assumptions);

}  // namespace scholium
