#include "tactics/theory/constant_facts.hpp"

#include <algorithm>

#include "tactics/logic/sorts.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

struct InstanceNames {
  static constexpr const char* kKey = "instance_names";
  static constexpr Reach kReach = Reach::Everywhere;

  void apply(const Datum& declaration) {
    const KnownAs added{declaration[0].name(), declaration[1].term()};
    const List<KnownAs>* earlier = by_constant.find(added.term.constant().identity());
    by_constant.set(added.term.constant().identity(), (earlier != nullptr ? *earlier : List<KnownAs>()).prepend(added));
  }

  Map<const void*, List<KnownAs>> by_constant;
};

bool is_start_of(const Term& start, const Term& call) {
  if (argument_count(start) > argument_count(call)) return false;
  const Term& part = without_arguments(call, argument_count(call) - argument_count(start));
  Substitution instance;
  if (part.loose_range() != 0 || !match_type(head_of(start).type(), head_of(call).type(), instance.types)) return false;
  const auto is_allowed = [](const auto& pair) { return !is_fixed(pair.first) || pair.first == pair.second; };
  return std::ranges::all_of(instance.types, is_allowed) && convertible(substitute(instance, start), part);
}

}  // namespace

Facts KnownAs::facts(const Theory& theory, const char* suffix) const {
  return find_facts(theory, full_name.str() + suffix).value_or(Facts());
}

std::vector<KnownAs> names_of(const Theory& theory, Constant constant) {
  std::vector<KnownAs> names;
  const ConstantTable& table = theory.get<ConstantTable>();
  if (const List<Name>* aliases = table.aliases.find(constant.identity())) {
    for (const Name alias : *aliases) {
      const Term& term = table.names.find_by_full_name(alias)->value.term;
      if (head_of(term).is(constant) && std::ranges::count(names, alias, &KnownAs::full_name) == 0)
        names.push_back({alias, term});
    }
  }
  if (const List<KnownAs>* instances = theory.get<InstanceNames>().by_constant.find(constant.identity()))
    names.insert(names.end(), instances->begin(), instances->end());
  names.push_back({constant.name(), Term::constant(constant, constant.type())});
  return names;
}

std::vector<KnownAs> names_of(const Theory& theory, const Term& call) {
  if (!head_of(call).is_constant()) return {};
  std::vector<KnownAs> names = names_of(theory, head_of(call).constant());
  if (names.size() > 1) std::erase_if(names, [&](const KnownAs& name) { return !is_start_of(name.term, call); });
  return names;
}

Facts facts_about(const Theory& theory, const Term& call, const char* suffix) {
  for (const KnownAs& name : names_of(theory, call)) {
    if (Facts facts = name.facts(theory, suffix); !facts.empty()) return facts;
  }
  return {};
}

Theory name_instance(const Theory& theory, const Term& instance, Name name) {
  Substitution opened;
  for (const Type variable : type_variables(instance))
    opened.types.emplace_back(variable, with_serial(variable, kSchematicSerial));
  return theory.declare<InstanceNames>(Datum::list({theory.qualify(name), substitute(opened, instance)}));
}

const Term& without_arguments(const Term& call, std::size_t count) {
  const Term* rest = &call;
  for (; count > 0; --count) rest = &rest->function();
  return *rest;
}

}  // namespace scholium
