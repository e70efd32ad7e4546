#pragma once

#include <cstdint>
#include <span>
#include <string>

#include "tactics/packages/datatype/family.hpp"
#include "tactics/theory/facts.hpp"

// Storing what has been derived, and telling the proof tools about it.

namespace scholium {

enum class RuleRole : std::uint8_t { None, Simp, Iff, Cong, ManualIntro };

/// Stores `theorems`, which are in the form of `as_rule`, under `name`, and declares them.
[[nodiscard]] Theory note_rules(const Theory& theory, const std::string& name, std::span<const Thm> theorems,
                                RuleRole role = RuleRole::None);
[[nodiscard]] Theory note_rule(const Theory& theory, const std::string& name, const Thm& theorem,
                               RuleRole role = RuleRole::None);
/// Makes these the rules that `cases` and `induct` use for values of the type.
[[nodiscard]] Theory declare_type_rules(const Theory& theory, TypeOp op, const Fact& cases, const Fact& induct);

/// Adds to the facts `t.simps`, which list what the simplifier knows about the type `t`.
[[nodiscard]] Theory add_to_simps(const Theory& theory, Type type, std::span<const Thm> theorems);

/// With every variable and type variable schematic.
Term as_pattern(const Term& term);
/// The name of the type, without any qualifier; its facts are named after it.
std::string stem_of(Type type);
Fact with_case_names(const Thm& rule, std::vector<Name> names);

/// Makes the first `count` members of `family` datatypes of the theory, with all their facts, and defines
/// their recursors. The theory must know their types, constructors and case constants. `case_names` has a name
/// for each variant of each member.
[[nodiscard]] Theory add_datatypes(const Theory& theory, const FreeFamily& family, std::size_t count,
                                   const std::vector<Name>& case_names);

}  // namespace scholium
