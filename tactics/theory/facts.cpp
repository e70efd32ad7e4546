#include "tactics/theory/facts.hpp"

#include "tactics/support/message.hpp"

namespace scholium {
namespace {

enum class Change : std::uint8_t { Set, Add, Remove };

Theory change_collection(const Theory& theory, Change change, Name name, const Fact& fact) {
  const auto* entry = theory.get<FactTable>().names.find(name);
  if (entry == nullptr) throw ProofError("there is no collection of facts named ", name);
  return theory.declare<FactTable>(Datum::list({change, entry->full_name, fact.encode()}));
}

const List<Fact>& library_entry(const Theory& theory, Name name) {
  if (const auto* entry = theory.get<FactTable>().names.find_original(name)) return entry->value;
  throw ProofError("this needs the library fact ", name, ", which the theory does not import");
}

}  // namespace

Datum Fact::encode() const {
  if (consumes == 0 && case_names.empty()) return Datum::list({thm, name});
  return Datum::list({thm, name, consumes, Datum::list_of(case_names)});
}

Fact Fact::decode(const Datum& datum) {
  Fact fact(datum[0].thm(), datum[1].name());
  if (datum.items().size() > 2) {
    fact.consumes = datum[2].count();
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

void FactTable::apply(const Datum& declaration) {
  const auto change = static_cast<Change>(declaration[0].number());
  const Name full_name = declaration[1].name();
  List<Fact> facts;
  if (change == Change::Set) {
    for (const Datum& fact : declaration[2].items()) facts = facts.prepend(Fact::decode(fact));
    names.add(full_name, facts);
    return;
  }
  const Fact fact = Fact::decode(declaration[2]);
  const List<Fact>& present = names.find(full_name)->value;
  if (change == Change::Add) {
    facts = present.prepend(fact);
  } else {
    for (const Fact& kept : present.oldest_first()) {
      if (kept.statement() != fact.statement()) facts = facts.prepend(kept);
    }
  }
  names.add(full_name, facts);
}

Theory add_facts(const Theory& theory, Name name, std::span<const Fact> facts) {
  std::vector<Datum> encoded;
  for (Fact fact : facts) {
    fact.name = facts.size() == 1 ? name : Name(name.str() + "(" + std::to_string(encoded.size() + 1) + ")");
    encoded.push_back(fact.encode());
  }
  return theory.declare<FactTable>(Datum::list({Change::Set, theory.qualify(name), Datum::list(std::move(encoded))}));
}

Theory add_fact(const Theory& theory, Name name, const Fact& fact) { return add_facts(theory, name, {&fact, 1}); }

Theory add_to_collection(const Theory& theory, Name name, const Fact& fact) {
  return change_collection(theory, Change::Add, name, fact);
}

Theory remove_from_collection(const Theory& theory, Name name, const Fact& fact) {
  return change_collection(theory, Change::Remove, name, fact);
}

std::vector<Thm> theorems_named_since(const Theory& earlier, const Theory& theory) {
  static const Name table(FactTable::kKey);
  std::vector<Thm> theorems;
  for (const auto* log = &theory.declarations(); log->size() > earlier.declarations().size(); log = &log->tail()) {
    const Datum& declaration = log->head().datum;
    if (log->head().table != table || static_cast<Change>(declaration[0].number()) != Change::Set) continue;
    for (const Datum& fact : declaration[2].items()) theorems.push_back(fact[0].thm());
  }
  return theorems;
}

std::optional<Facts> find_facts(const Theory& theory, Name name) {
  const auto* entry = theory.get<FactTable>().names.find(name);
  return entry != nullptr ? std::optional(entry->value.oldest_first()) : std::nullopt;
}

const Thm* find_library_theorem(const Theory& theory, Name name) {
  const auto* entry = theory.get<FactTable>().names.find_original(name);
  return entry != nullptr && !entry->value.empty() ? &entry->value.head().thm : nullptr;
}

const Thm& library_theorem(const Theory& theory, Name name) {
  const List<Fact>& facts = library_entry(theory, name);
  if (facts.empty()) throw ProofError("the library's collection ", name, " is empty");
  return facts.head().thm;
}

Facts library_facts(const Theory& theory, Name name) { return library_entry(theory, name).oldest_first(); }

}  // namespace scholium
