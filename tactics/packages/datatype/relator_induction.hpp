#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tactics/packages/datatype/relator_table.hpp"

// The rules that lead from `rel R x y` to another relation between x and y. The results are for the first `count`
// members of the family, in the form of `export_rule`.

namespace scholium {

enum class Weakening : std::uint8_t {
  Plain,    ///< ⟦rel R x y; ⋀a b. R a b ⟹ S a b⟧ ⟹ rel S x y
  Within,   ///< ⟦rel R x y; pred P x; pred Q y; ⋀a b. ⟦R a b; P a; Q b⟧ ⟹ S a b⟧ ⟹ rel S x y
  Flipped,  ///< ⟦rel R x y; ⋀a b. R a b ⟹ S b a⟧ ⟹ rel S y x
};

/// For each member, one rule of each kind in that order.
std::vector<std::vector<Thm>> weakening_rules(const Theory& theory, const FreeFamily& family, std::size_t count);

struct RelatorInduction {
  std::vector<Thm> rules;  ///< ⟦rel R x y; Q [] []; ⋀x xs y ys. ⟦R x y; Q xs ys⟧ ⟹ Q (x # xs) (y # ys)⟧ ⟹ Q x y
  Thm joint;               ///< It concludes `rel R x y ⟶ Q x y` for all members at once.
};
RelatorInduction relator_induction(const Theory& theory, const FreeFamily& family, std::size_t count);

}  // namespace scholium
