#include "kernel/name.hpp"

#include "kernel/interning.hpp"

namespace scholium {

Name::Name(std::string_view text) {
  static constinit interning::Table<Entry, 1 << 15> names;
  std::uint32_t hash = 0;
  for (const char letter : text) hash = interning::mix(hash, static_cast<unsigned char>(letter));
  entry_ = &names.intern(
      hash, [&](const Entry& entry) { return entry.text == text; },
      [&] {
        return Entry{std::string(text), hash};
      });
}

}  // namespace scholium
