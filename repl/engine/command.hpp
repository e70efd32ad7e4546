#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "repl/engine/registry.hpp"

namespace scholium {

/// A keyword and the tokens up to the next one.
struct Command {
  std::shared_ptr<const Source> source;
  Token keyword;  ///< Any token, if the text has no keyword where it needs one.
  Args args;
  std::optional<Token> modifier = std::nullopt;  ///< `private` or `qualified`, before the keyword.

  Span span() const {
    return (modifier ? *modifier : keyword).span.through(args.at_end() ? keyword.span : args.span());
  }
  std::string_view text() const { return source->text(span()); }
};

/// The commands of `source` from `offset` on. It never throws: faults show when a command is run.
std::vector<Command> split_commands(const std::shared_ptr<const Source>& source, const Registry& registry,
                                    std::size_t offset = 0);

/// Whether something must follow `token` in its command, as after `and` or `|`.
bool wants_more(const Token& token);

/// Whether only blanks stand before `token` on its line.
bool starts_line(const Source& source, const Token& token);

}  // namespace scholium
