#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

#include "repl/opentheory/commands.hpp"

namespace scholium::opentheory {

/// An article being written. Any object may be saved: the text keeps only those that are recalled, each until
/// its last use, so the dictionary stays small and ends empty.
class Script {
 public:
  using Slot = std::uint32_t;

  void command(Command command);
  void number(std::uint32_t value);
  /// `spelling` is what stands between the quotes.
  void name(std::string spelling);
  /// Makes a list of the last `count` objects.
  void list(std::size_t count);

  /// Of the object on top of the stack, which stays there.
  Slot save();
  /// The same, but it is popped.
  Slot set_aside();
  void recall(Slot slot);

  std::string text() const;

 private:
  enum class Kind : std::uint8_t { Command, Number, Name, Save, Recall };
  struct Line {
    Kind kind;
    std::uint32_t value;
  };

  std::vector<Line> lines_;
  std::vector<std::string> names_;
  std::vector<std::uint32_t> recalls_;  ///< How many there are of each slot.
};

}  // namespace scholium::opentheory
