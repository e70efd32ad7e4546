// Ways to make a theorem without proving it. The tests check that none of them compiles.

#include <scholium/theorems.hpp>

using namespace scholium::api;

Thm theorem_of(const Term& claim) {
  Thm theorem = Thm::assume(claim);  // Only claim ⊢ claim.
#if defined(FORGE_BY_CONSTRUCTOR)
  theorem = Thm(claim, {}, nullptr);
#elif defined(FORGE_BY_MEMBER)
  theorem.node_ = nullptr;
#elif defined(FORGE_BY_ASSIGNMENT)
  theorem = truth();
  theorem.conclusion() = claim;
#endif
  return theorem;
}
