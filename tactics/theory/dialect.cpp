#include "tactics/theory/dialect.hpp"

#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

constexpr ConvenienceOption kConveniences[] = {
    {"hidden_constants_keep_long_names", "hide_const leaves Theory.name in use, even without (open)."},
    {"closed_records", "A theory with plain records need not know of extensions."},
    {"undecided_numbers", "A type that only numerals and number operations constrain is nat, or else int."},
    {"new_names_yield", "A name such as top is read as a variable where the library's constant does not fit."},
    {"facts_at_each_type", "A fact that is general over a class also serves as the list of its instances."},
    {"typedef_overloaded", "A type may depend on an overloaded constant, even without (overloaded)."},
};

Name isabelle_option() {
  static const Name name("isabelle");
  return name;
}

}  // namespace

std::span<const ConvenienceOption> convenience_options() { return kConveniences; }

Theory in_isabelle_dialect(const Theory& theory) { return set_option(theory, isabelle_option(), 1); }

bool is_in_force(const Theory& theory, Convenience convenience) {
  const bool by_default = option(theory, isabelle_option()) == 0;
  return option(theory, kConveniences[static_cast<std::size_t>(convenience)].name, by_default ? 1 : 0) != 0;
}

}  // namespace scholium
