#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "tactics/support/list.hpp"
#include "tactics/support/map.hpp"
#include "tactics/theory/datum.hpp"

namespace scholium {

/// Which of its names an entry loses. Each goes back to what it meant before.
enum class Hiding : std::uint8_t { BaseName, ShortNames, AllNames };

/// The declarations that every name space understands.
namespace naming {
enum class Change : std::uint8_t { Add, Hide, Answer };

inline Datum addition(NamePath path, Datum value) { return Datum::list({Change::Add, path, std::move(value)}); }
inline Datum hiding(Name full_name, Hiding how) { return Datum::list({Change::Hide, full_name, how}); }
/// From now on, `T.x` for any T of `theories` means what `x` means now, unless it has a meaning of its own.
inline Datum answering_to(std::span<const Name> theories) {
  return Datum::list({Change::Answer, Datum::list_of(theories)});
}
inline bool is_addition(const Datum& declaration) {
  return static_cast<Change>(declaration[0].number()) == Change::Add;
}
}  // namespace naming

/// Values under paths. A name means the newest entry that answers to it. An alias is an entry with the same value.
template <class Value>
class NameSpace {
 public:
  struct Entry {
    Name full_name;
    Value value;
    NamePath path;
    bool is_hidden = false;  ///< Even from its full name.
  };

  /// `decode` makes the value of an addition.
  template <class Decode>
  void apply(const Datum& declaration, const Decode& decode) {
    switch (static_cast<naming::Change>(declaration[0].number())) {
      case naming::Change::Add: return add(declaration[1].path(), std::invoke(decode, declaration[2]));
      case naming::Change::Hide: return hide(declaration[1].name(), static_cast<Hiding>(declaration[2].number()));
      case naming::Change::Answer: break;
    }
    const auto now = std::make_shared<const NameSpace>(*this);
    for (const Datum& theory : declaration[1].items()) stand_ins_.set(theory.name(), now);
  }

  /// What the user means by `name`.
  const Entry* find(Name name) const {
    if (const List<Meaning>* meanings = meanings_.find(name)) {
      std::vector<Name> withdrawn;
      for (const Meaning& meaning : *meanings) {
        if (meaning.is_withdrawn) withdrawn.push_back(meaning.full_name);
        if (std::ranges::count(withdrawn, meaning.full_name) == 0) return entries_.find(meaning.full_name);
      }
    }
    if (const Entry* entry = entries_.find(name)) return entry->is_hidden ? nullptr : entry;
    const std::size_t dot = name.str().find('.');
    if (dot == std::string::npos) return nullptr;
    // A theory with the name of one that it imports is qualified with a prime, which its users need not write.
    const Entry* primed = entries_.find(std::string(name.str()).insert(dot, 1, '\''));
    if (primed != nullptr && !primed->is_hidden) return primed;
    const auto* stand_in = stand_ins_.find(name.str().substr(0, dot));
    return stand_in != nullptr ? (*stand_in)->find(without_theory(name)) : nullptr;
  }
  /// Whether or not it is hidden.
  const Entry* find_by_full_name(Name full_name) const { return entries_.find(full_name); }
  /// What the library means by `name`: the oldest entry, which no user's theory can shadow or hide.
  const Entry* find_original(Name name) const {
    const List<Meaning>* meanings = meanings_.find(name);
    return meanings != nullptr ? entries_.find(meanings->head().original) : nullptr;
  }
  /// The shortest name that means `entry`, or else its full name.
  Name shortest_name(const Entry& entry, const auto& is_usable) const {
    std::vector<Name> names = entry.path.short_names();
    std::ranges::stable_sort(names, {}, [](Name name) { return std::ranges::count(name.str(), '.'); });
    const auto best = std::ranges::find_if(names, [&](Name name) { return find(name) == &entry && is_usable(name); });
    return best != names.end() ? *best : entry.full_name;
  }

  /// Calls `visit(name, entry)` for every name that an entry has, in no particular order.
  template <class Visit>
  void for_each(const Visit& visit) const {
    const auto visit_name = [&](Name name, const auto&) {
      if (const Entry* entry = find(name)) visit(name, *entry);
    };
    meanings_.for_each(visit_name);
    entries_.for_each([&](Name name, const Entry& entry) {
      if (!meanings_.contains(name)) visit_name(name, entry);
    });
  }

 private:
  struct Meaning {
    Name full_name;
    Name original;  ///< That of the oldest meaning of the same name.
    bool is_withdrawn;
  };

  void add(NamePath path, Value value) {
    const Name full_name = path.full_name();
    entries_.set(full_name, {full_name, std::move(value), path});
    for (const Name name : path.short_names()) mean(name, full_name, false);
  }

  void hide(Name full_name, Hiding how) {
    const Entry* known = entries_.find(full_name);
    if (known == nullptr) return;
    Entry entry = *known;
    for (const Name name : how == Hiding::BaseName ? std::vector{base_name(full_name)} : entry.path.short_names()) {
      if (meanings_.contains(name)) mean(name, full_name, true);
    }
    entry.is_hidden = entry.is_hidden || how == Hiding::AllNames;
    entries_.set(full_name, std::move(entry));
  }

  void mean(Name name, Name full_name, bool is_withdrawn) {
    const List<Meaning>* known = meanings_.find(name);
    const List<Meaning> older = known != nullptr ? *known : List<Meaning>();
    meanings_.set(name, older.prepend({full_name, older.empty() ? full_name : older.head().original, is_withdrawn}));
  }

  Map<Name, Entry> entries_;           ///< By full name.
  Map<Name, List<Meaning>> meanings_;  ///< By short name, newest first.
  Map<Name, std::shared_ptr<const NameSpace>> stand_ins_;
};

}  // namespace scholium
