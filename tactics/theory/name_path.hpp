#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "kernel/name.hpp"

namespace scholium {

/// A full name, with a `?` after each qualifier that the user may leave out.
///
/// `List?.list?.Nil` answers to Nil, list.Nil, List.Nil and List.list.Nil. A name that is known only within a target
/// starts with `local`, where others start with their theory.
class NamePath {
 public:
  static constexpr std::string_view kLocalRoot = "local?.";

  explicit NamePath(Name text) : text_(text) {}
  /// Each qualifier of `name` may be left out.
  static std::string optional(std::string_view name);

  Name text() const { return text_; }
  Name full_name() const;
  /// Every way to write it but the full name.
  std::vector<Name> short_names() const;
  bool is_local() const;
  /// With `root`, which ends in a dot, in place of `local`. If that could not be left out, nor can the end of `root`.
  NamePath moved_to(std::string_view root) const;

 private:
  Name text_;
};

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

}  // namespace scholium
