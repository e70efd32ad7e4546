#include "repl/opentheory/script.hpp"

#include <string_view>
#include <utility>

namespace scholium::opentheory {

void Script::command(Command command) { lines_.push_back({Kind::Command, static_cast<std::uint32_t>(command)}); }

void Script::number(std::uint32_t value) { lines_.push_back({Kind::Number, value}); }

void Script::name(std::string spelling) {
  lines_.push_back({Kind::Name, static_cast<std::uint32_t>(names_.size())});
  names_.push_back(std::move(spelling));
}

void Script::list(std::size_t count) {
  command(Command::Nil);
  for (; count > 0; --count) command(Command::Cons);
}

Script::Slot Script::save() {
  const auto slot = static_cast<Slot>(recalls_.size());
  recalls_.push_back(0);
  lines_.push_back({Kind::Save, slot});
  return slot;
}

Script::Slot Script::set_aside() {
  const Slot slot = save();
  command(Command::Pop);
  return slot;
}

void Script::recall(Slot slot) {
  ++recalls_[slot];
  lines_.push_back({Kind::Recall, slot});
}

std::string Script::text() const {
  std::string text;
  const auto write = [&](std::string_view line) { text.append(line).push_back('\n'); };
  std::vector<std::uint32_t> recalls_left = recalls_;
  std::vector<std::uint32_t> keys(recalls_.size());
  std::vector<std::uint32_t> free_keys;
  std::uint32_t key_count = 0;
  for (const auto& [kind, value] : lines_) {
    switch (kind) {
      case Kind::Command: write(kCommandNames[value]); break;
      case Kind::Number: write(std::to_string(value)); break;
      case Kind::Name: write('"' + names_[value] + '"'); break;
      case Kind::Save:
        if (recalls_left[value] == 0) break;
        if (free_keys.empty()) free_keys.push_back(key_count++);
        keys[value] = free_keys.back();
        free_keys.pop_back();
        write(std::to_string(keys[value]));
        write(name_of(Command::Def));
        break;
      case Kind::Recall:
        if (--recalls_left[value] == 0) free_keys.push_back(keys[value]);
        write(std::to_string(keys[value]));
        write(name_of(recalls_left[value] == 0 ? Command::Remove : Command::Ref));
        break;
    }
  }
  return text;
}

}  // namespace scholium::opentheory
