#pragma once

#include <span>
#include <vector>

#include "tactics/packages/datatype/family.hpp"

namespace scholium {

/// A copy of a family within one type of trees, which exists before the family's own types do. Each
/// constructor has a code that builds a tree, and each member is the set of the trees that its codes
/// generate.
struct Copy {
  FreeFamily codes;        ///< Its induction rules have the hypothesis `set value`.
  std::vector<Term> sets;  ///< For each member.
  /// The induction premises for `sets`, by member and variant.
  std::vector<std::vector<Thm>> closure;

  /// ⊢ set (code arguments), from `holds_throughout` of each recursive argument.
  Thm in_set(const Variant& variant, std::span<const Term> arguments, std::span<const Thm> recursive) const;
};

/// The constants that it needs are named after `prefix`, and no theory gets to know them.
Copy copy_into_trees(const Theory& theory, const Family& family, const std::string& prefix);

}  // namespace scholium
