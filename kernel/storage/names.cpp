#include "kernel/name.hpp"
#include "kernel/storage/interning.hpp"

namespace scholium {

Name::Name(std::string_view text) {
  static constinit interning::Table<Entry, 1 << 15> names;
  std::uint32_t hash = 0;
  for (const char letter : text) hash = interning::mix(hash, static_cast<unsigned char>(letter));
  const auto is_wanted = [&](const Entry& entry) { return entry.text == text; };
  entry_ = &names.intern(hash, is_wanted, [&] { return Entry{std::string(text), hash}; });
}

}  // namespace scholium
