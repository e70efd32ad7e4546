#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace scholium {

/// An interned string: copying and comparing cost one word.
class Name {
 public:
  Name() : Name(std::string_view{}) {}
  Name(std::string_view text);
  Name(const std::string& text) : Name(std::string_view{text}) {}
  Name(const char* text) : Name(std::string_view{text}) {}

  const std::string& str() const { return entry_->text; }
  /// Depends on the text alone, so it is the same in every run.
  std::uint32_t hash() const { return entry_->hash; }
  bool operator==(const Name&) const = default;

 private:
  struct Entry {
    std::string text;
    std::uint32_t hash;
  };
  const Entry* entry_;
};

class Type;
class Term;

}  // namespace scholium

template <class Key>
requires std::same_as<Key, scholium::Name> || std::same_as<Key, scholium::Type> || std::same_as<Key, scholium::Term>
struct std::hash<Key> {
  std::size_t operator()(const Key& key) const { return key.hash(); }
};
