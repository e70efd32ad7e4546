#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "repl/syntax/notation/grammar.hpp"
#include "repl/syntax/print.hpp"
#include "repl/syntax/printing/layout.hpp"

namespace scholium::syntax {

class RuleSet;
struct Tree;

/// What the surroundings ask of a phrase, as the parser will see it.
struct Place {
  int priority = 0;
  std::string_view stop = {};  ///< The delimiter that follows, and so cannot be an operator here.
};

/// Writes words and types in a theory's notation, in the spelling that the options ask for.
class Writer : public Layout {
 public:
  Writer(const Theory& theory, const PrintOptions& options);

  /// A name or a delimiter, with a space before it if it would otherwise join the last one.
  void word(std::string_view spelling);
  void symbol(std::string_view delimiter);
  void space();
  void gap(std::size_t spaces = 1);
  void new_line();
  /// With a space after it.
  void keyword(std::string_view delimiter);
  /// With a space before it and a gap after it.
  void infix(std::string_view delimiter);

  template <class Write>
  void block(std::size_t indentation, const Write& write, Breaking breaking = Breaking::AsNeeded) {
    open(indentation, breaking);
    write();
    close();
  }
  template <class Write>
  void bracketed(std::string_view opening, std::string_view closing, const Write& write) {
    symbol(opening);
    block(0, write);
    symbol(closing);
  }
  /// Calls `write` with the place that is left, in parentheses if a phrase of `priority` needs them.
  template <class Write>
  void phrase(Place place, int priority, const Write& write) {
    if (priority >= place.priority) return write(place);
    bracketed("(", ")", [&] { write(Place{}); });
  }
  /// Writes the template, and calls `argument` with the number and the place of each argument.
  void fill(const Production& production, std::string_view stop,
            const std::function<void(std::size_t, Place)>& argument);

  void type(Type type, Place place = {});
  std::string finish() const { return render(options_.width, options_.indent); }

 private:
  void type_within_budget(Type type, Place place);
  bool translated(Type type, Place place);
  void applied(TypeOp op, std::size_t count, Place place, const std::function<void(std::size_t, Place)>& argument);
  bool record_part(Type type);
  void type_variable(Type variable);
  Type folded(Type type) const;
  std::string name_of(TypeOp op) const;
  bool would_join(std::string_view next) const;

  const Theory& theory_;
  const Grammar& grammar_;
  const RuleSet& rules_;
  const PrintOptions& options_;
  std::string last_word_;  ///< Empty after white space.
  std::vector<Type> sorts_shown_;
  std::size_t type_budget_ = 0;
};

}  // namespace scholium::syntax
