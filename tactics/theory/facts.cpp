#include "tactics/theory/facts.hpp"

#include "tactics/logic/connectives.hpp"
#include "tactics/support/message.hpp"
#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

constexpr const char* kFactKey = "facts";

/// A value is a list of facts, or the full name of a collection.
class FactTable {
 public:
  static constexpr const char* kKey = kFactKey;
  struct Found {
    Name full_name;
    Datum value;
  };

  void apply(const Datum& declaration) {
    const bool is_local = naming::is_addition(declaration) && declaration[1].path().is_local();
    if (!is_local) return global.apply(declaration, std::identity{});
    local_.apply(declaration, [&](const Datum& value) { return Local{value, included_.size()}; });
  }

  /// A locale may hold thousands of facts, of which a block cites a few. Each is carried over when it is cited.
  void include(const Theory::Inclusion& inclusion) {
    const NamePath root(inclusion.morphism.root);
    std::vector<Name> prefixes = root.short_names();
    prefixes.push_back(root.full_name());
    included_ = included_.prepend({inclusion, std::move(prefixes)});
  }

  /// Local facts come before the theory's, whichever are newer.
  std::optional<Found> find(Name name) const {
    const auto* own = local_.find(name);
    for (const auto* newer = &included_; newer->size() > (own != nullptr ? own->value.inclusions : 0);
         newer = &newer->tail()) {
      if (std::optional<Found> found = newer->head().find(name)) return found;
    }
    if (own != nullptr) return Found{own->full_name, own->value.value};
    const auto* entry = global.find(name);
    return entry != nullptr ? std::optional(Found{entry->full_name, entry->value}) : std::nullopt;
  }

  /// Some may be shadowed.
  std::vector<NamePath> paths() const {
    std::vector<NamePath> all;
    const auto add_from = [&](const auto& space, std::string_view root) {
      space.for_each([&](Name name, const auto& entry) {
        if (name == entry.full_name) all.push_back(entry.path.moved_to(root));
      });
    };
    add_from(global, {});
    add_from(local_, NamePath::kLocalRoot);
    for (const Included& each : included_) add_from(each.names(), each.inclusion.morphism.root);
    return all;
  }

  NameSpace<Datum> global;

 private:
  struct Local {
    Datum value;
    std::size_t inclusions;  ///< How many came before it.
  };
  struct Included {
    const NameSpace<Local>& names() const { return inclusion.body.get<FactTable>().local_; }

    std::optional<Found> find(Name name) const {
      for (const Name prefix : prefixes) {
        if (!name.str().starts_with(prefix.str())) continue;
        if (const auto* entry = names().find(name.str().substr(prefix.str().size())))
          return Found{entry->path.moved_to(inclusion.morphism.root).full_name(),
                       inclusion.morphism(entry->value.value)};
      }
      return std::nullopt;
    }

    Theory::Inclusion inclusion;
    std::vector<Name> prefixes;
  };

  NameSpace<Local> local_;
  List<Included> included_;
};

struct CollectionTable {
  static constexpr const char* kKey = "collections";

  /// A list of the collection's full name, whether to add, and the fact.
  void apply(const Datum& declaration) {
    const Fact fact = Fact::decode(declaration[2]);
    const List<Fact>& present = members(declaration[0].name());
    List<Fact> facts = declaration[1].flag() ? present.prepend(fact) : List<Fact>();
    for (const Fact& kept : declaration[1].flag() ? Facts() : present.oldest_first()) {
      if (kept.statement() != fact.statement()) facts = facts.prepend(kept);
    }
    by_name.set(declaration[0].name(), std::move(facts));
  }

  const List<Fact>& members(Name full_name) const {
    static const List<Fact> none;
    const List<Fact>* known = by_name.find(full_name);
    return known != nullptr ? *known : none;
  }

  Map<Name, List<Fact>> by_name;  ///< Newest first.
};

bool names_collection(const Datum& value) { return std::holds_alternative<Name>(value.value()); }

Facts decode_facts(const Theory& theory, const Datum& value) {
  if (names_collection(value)) return theory.get<CollectionTable>().members(value.name()).oldest_first();
  return value.map(Fact::decode);
}

Theory change_collection(const Theory& theory, bool adds, Name name, const Fact& fact) {
  const std::optional<FactTable::Found> found = theory.get<FactTable>().find(name);
  if (!found || !names_collection(found->value)) throw ProofError("there is no collection of facts named ", name);
  return theory.declare<CollectionTable>(Datum::list({found->value, adds, fact.encode()}));
}

const Datum& library_value(const Theory& theory, Name name) {
  if (const auto* entry = theory.get<FactTable>().global.find_original(name)) return entry->value;
  throw ProofError("this needs the library fact ", name, ", which the theory does not import");
}

std::int64_t premise_count(const Thm& rule) { return std::ssize(premises_of(rule.conclusion())); }

}  // namespace

// What it consumes is counted from the end, so that the assumptions of a context are consumed too once they are
// premises.
Datum Fact::encode() const {
  if (consumes == 0 && case_names.empty()) return Datum::list({thm, name});
  return Datum::list({thm, name, premise_count(thm) - static_cast<std::int64_t>(consumes), Datum::list_of(case_names)});
}

Fact Fact::decode(const Datum& datum) {
  Fact fact(datum[0].thm(), datum[1].name());
  if (datum.items().size() > 2) {
    fact.consumes = static_cast<std::size_t>(std::max<std::int64_t>(0, premise_count(fact.thm) - datum[2].number()));
    fact.case_names = datum[3].map(&Datum::name);
  }
  return fact;
}

std::vector<Thm> theorems_of(std::span<const Fact> facts) {
  std::vector<Thm> theorems;
  theorems.reserve(facts.size());
  for (const Fact& fact : facts) theorems.push_back(fact.thm);
  return theorems;
}

Theory add_facts(const Theory& theory, Name name, std::span<const Fact> facts) {
  std::vector<Datum> encoded;
  for (Fact fact : facts) {
    fact.name = facts.size() == 1 ? name : Name(name.str() + "(" + std::to_string(encoded.size() + 1) + ")");
    encoded.push_back(fact.encode());
  }
  return add_carried_name(theory, kFactKey, name.str(), Datum::list(std::move(encoded)));
}

Theory add_fact(const Theory& theory, Name name, const Fact& fact) { return add_facts(theory, name, {&fact, 1}); }

Theory add_collection(const Theory& theory, Name name) {
  return add_carried_name(theory, kFactKey, name.str(), theory.qualify(name));
}

bool is_collection(const Theory& theory, Name name) {
  const std::optional<FactTable::Found> found = theory.get<FactTable>().find(name);
  return found && names_collection(found->value);
}

Theory add_to_collection(const Theory& theory, Name name, const Fact& fact) {
  return change_collection(theory, true, name, fact);
}

Theory remove_from_collection(const Theory& theory, Name name, const Fact& fact) {
  return change_collection(theory, false, name, fact);
}

Theory change_fact_names(const Theory& theory, Datum declaration) {
  return theory.declare<FactTable>(std::move(declaration), Reach::Everywhere);
}

std::optional<NamePath> named_by(const Theory::Declaration& declaration) {
  static const Name table(kFactKey);
  if (declaration.table != table || !naming::is_addition(declaration.datum)) return std::nullopt;
  return declaration.datum[1].path();
}

std::vector<Thm> theorems_named_since(const Theory& earlier, const Theory& theory) {
  std::vector<Thm> theorems;
  for (const auto* log = &theory.declarations(); log->size() > earlier.declarations().size(); log = &log->tail()) {
    if (!named_by(log->head()) || names_collection(log->head().datum[2])) continue;
    for (const Datum& fact : log->head().datum[2].items()) theorems.push_back(fact[0].thm());
  }
  return theorems;
}

std::optional<Facts> find_facts(const Theory& theory, Name name) {
  const std::optional<FactTable::Found> found = theory.get<FactTable>().find(name);
  return found ? std::optional(decode_facts(theory, found->value)) : std::nullopt;
}

std::optional<Name> full_name_of_facts(const Theory& theory, Name name) {
  const std::optional<FactTable::Found> found = theory.get<FactTable>().find(name);
  return found ? std::optional(found->full_name) : std::nullopt;
}

std::vector<FactName> fact_names(const Theory& theory) {
  std::vector<FactName> names;
  for (const NamePath& path : theory.get<FactTable>().paths()) {
    const Name full_name = path.full_name();
    const std::vector<Name> spellings = path.short_names();
    const auto shortest =
        std::ranges::find_if(spellings, [&](Name name) { return full_name_of_facts(theory, name) == full_name; });
    names.push_back({shortest != spellings.end() ? *shortest : full_name, full_name});
  }
  std::ranges::sort(names, {}, [](const FactName& each) { return std::string_view(each.name.str()); });
  names.erase(std::unique(names.begin(), names.end(), [](const auto& a, const auto& b) { return a.name == b.name; }),
              names.end());
  return names;
}

const Thm* find_library_theorem(const Theory& theory, Name name) {
  const auto* entry = theory.get<FactTable>().global.find_original(name);
  if (entry == nullptr) return nullptr;
  if (!names_collection(entry->value))
    return entry->value.items().empty() ? nullptr : &entry->value.items().back()[0].thm();
  const List<Fact>& members = theory.get<CollectionTable>().members(entry->value.name());
  return members.empty() ? nullptr : &members.head().thm;
}

const Thm& library_theorem(const Theory& theory, Name name) {
  if (const Thm* theorem = find_library_theorem(theory, name)) return *theorem;
  library_value(theory, name);
  throw ProofError("the library's collection ", name, " is empty");
}

Facts library_facts(const Theory& theory, Name name) { return decode_facts(theory, library_value(theory, name)); }

}  // namespace scholium
