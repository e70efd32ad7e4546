#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "repl/document/imports.hpp"
#include "repl/html/markup.hpp"

namespace scholium::html {

/// The text of a checked document in colour, with its names linked to their definitions.
class Highlighter {
 public:
  /// The keyword of each step that leaves a proof open is a button for the element `goal_id`. `page` is the
  /// document's own, if the text is to stand on another.
  Highlighter(const Document& document, const Imports& imports, const std::string& page = "");

  void write(Markup& markup, Span span) const;

 private:
  struct Piece {
    Span span;
    const char* style;
    std::string link = {}, title = {}, goal = {};
  };
  class Painter;

  const Source& source_;
  std::vector<Piece> pieces_;  ///< In order. What lies between them is plain.
};

std::string line_id(std::size_t line);
std::string goal_id(std::size_t step);
std::string definition_id(const Mention& name);

}  // namespace scholium::html
