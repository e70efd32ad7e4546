#include "repl/proof/simp_sections.hpp"

#include "repl/engine/registry.hpp"

namespace scholium {
namespace {

auto for_each_fact(Simpset& simpset, void (Simpset::*change)(const Fact&)) {
  return [&simpset, change](const Facts& facts) {
    for (const Fact& fact : facts) (simpset.*change)(fact);
  };
}

auto adding(Simpset& simpset) {
  return [&simpset](const Facts& facts) { simpset.add(facts); };
}

auto replacing(Simpset& simpset) {
  return [&simpset](const Facts& facts) {
    simpset.clear();
    simpset.add(facts);
  };
}

}  // namespace

Simpset simpset_of(const Context& context) { return Simpset(context.theory(), &context.registry->procedures()); }

Sections simp_sections(Simpset& simpset) {
  return {
      {"simp", adding(simpset)},
      {"simp add", adding(simpset)},
      {"simp del", for_each_fact(simpset, &Simpset::remove)},
      {"simp only", replacing(simpset)},
      {"simp flip", for_each_fact(simpset, &Simpset::flip)},
      {"cong", for_each_fact(simpset, &Simpset::add_cong)},
      {"cong add", for_each_fact(simpset, &Simpset::add_cong)},
      {"cong del", for_each_fact(simpset, &Simpset::remove_cong)},
      {"split", for_each_fact(simpset, &Simpset::add_split)},
      {"split !", for_each_fact(simpset, &Simpset::add_split)},
      {"split add", for_each_fact(simpset, &Simpset::add_split)},
      {"split del", for_each_fact(simpset, &Simpset::remove_split)},
  };
}

Sections short_simp_sections(Simpset& simpset) {
  return {
      {"add", adding(simpset)},
      {"del", for_each_fact(simpset, &Simpset::remove)},
      {"only", replacing(simpset)},
      {"flip", for_each_fact(simpset, &Simpset::flip)},
  };
}

}  // namespace scholium
