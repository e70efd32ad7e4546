#pragma once

#include <string>
#include <string_view>

#include "kernel/name.hpp"
#include "tactics/support/map.hpp"

namespace scholium {

/// "List.list.induct" without its theory: "list.induct".
inline Name without_theory(Name full) {
  const std::string_view text = full.str();
  return text.substr(text.find('.') + 1);
}

/// "List.list.Nil" without any qualifier: "Nil".
inline Name base_name(Name full) {
  const std::string_view text = full.str();
  return text.substr(text.rfind('.') + 1);
}

/// Values under full names, "Theory.name", which can also be found without the theory.
template <class Value>
class NameSpace {
 public:
  struct Entry {
    Name full_name;
    Value value;
  };

  /// Makes `value` what its full name and its name without the theory stand for.
  void add(Name full_name, const Value& value) {
    alias(full_name, full_name, value);
    const Name name = without_theory(full_name);
    alias(name, full_name, value);
    const Entry* first = oldest_.find(name);
    if (first == nullptr || first->full_name == full_name) oldest_.set(name, {full_name, value});
  }
  void alias(Name name, Name full_name, const Value& value) { newest_.set(name, {full_name, value}); }
  void hide(Name name) { newest_.erase(name); }

  /// What the user means by `name`: the newest entry.
  const Entry* find(Name name) const { return newest_.find(name); }
  /// What the library means by `name`: the oldest entry, which no user's theory can shadow.
  const Entry* find_original(Name name) const { return oldest_.find(name); }
  /// Calls `visit(name, entry)` for every name that `find` knows, in no particular order.
  template <class Visit>
  void for_each(const Visit& visit) const {
    newest_.for_each(visit);
  }

 private:
  Map<Name, Entry> newest_;
  Map<Name, Entry> oldest_;
};

}  // namespace scholium
