#include "repl/methods/classical_sections.hpp"

#include <string_view>

#include "repl/proof/simp_sections.hpp"

namespace scholium {

Sections classical_sections(Claset& claset) {
  const auto adding = [&claset](std::string_view heading, RuleKind kind, Safety safety) {
    return Section{heading, [&claset, kind, safety](const Facts& facts) {
                     for (const Fact& fact : facts) claset.add(fact.thm, kind, safety);
                   }};
  };
  return {adding("intro !", RuleKind::Intro, Safety::Safe),
          adding("intro", RuleKind::Intro, Safety::Unsafe),
          adding("intro ?", RuleKind::Intro, Safety::Manual),
          adding("elim !", RuleKind::Elim, Safety::Safe),
          adding("elim", RuleKind::Elim, Safety::Unsafe),
          adding("elim ?", RuleKind::Elim, Safety::Manual),
          adding("dest !", RuleKind::Dest, Safety::Safe),
          adding("dest", RuleKind::Dest, Safety::Unsafe),
          adding("dest ?", RuleKind::Dest, Safety::Manual),
          {"del", [&claset](const Facts& facts) {
             for (const Fact& fact : facts) claset.remove(fact.thm);
           }}};
}

Sections clasimp_sections(Claset& claset, Simpset& simpset) {
  const auto add_iff = [&](const Facts& facts) {
    for (const Fact& fact : facts) claset.add_iff(fact.thm);
    simpset.add(facts);
  };
  const auto remove_iff = [&](const Facts& facts) {
    for (const Fact& fact : facts) {
      claset.remove(fact.thm);
      simpset.remove(fact);
    }
  };
  return classical_sections(claset) + simp_sections(simpset) +
         Sections{{"iff", add_iff}, {"iff add", add_iff}, {"iff del", remove_iff}};
}

}  // namespace scholium
