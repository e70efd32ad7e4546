#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace scholium::syntax {

/// Text in nested blocks, with places where a line may break. Breaking it into lines takes linear time.
class Layout {
 public:
  enum class Breaking : std::uint8_t {
    AsNeeded,  ///< Each line is filled.
    AllOrNone,
  };

  void text(std::string_view text);
  /// So many spaces, or a new line at the indentation of the block.
  void gap(std::size_t spaces = 1);
  void new_line();
  /// New lines in the block start `indentation` columns to the right of where it opens.
  void open(std::size_t indentation, Breaking breaking = Breaking::AsNeeded);
  void close();

  /// The text starts at `column`, counted from 0.
  std::string render(std::size_t width, std::size_t column) const;

 private:
  struct Piece {
    enum class Kind : std::uint8_t { Text, Gap, NewLine, Open, OpenAllOrNone, Close };
    Kind kind;
    std::size_t number;  ///< Bytes of text, spaces, or indentation.
    std::size_t start;   ///< The width of all that comes before, were it on one line.
  };

  void add(Piece::Kind kind, std::size_t number, std::size_t width);
  /// For each gap or block, the width from it to the next place outside it at which a line can break.
  std::vector<std::size_t> reaches() const;

  std::string text_;
  std::vector<Piece> pieces_;
  std::size_t width_ = 0;
};

}  // namespace scholium::syntax
