#include "repl/syntax/printing/layout.hpp"

#include <algorithm>

#include "repl/source/encoding.hpp"

namespace scholium::syntax {
namespace {

/// What a forced line break counts for: nothing that contains one fits on a line.
constexpr std::size_t kTooWide = std::size_t{1} << 24;
/// A break that gains fewer columns is not worth a line.
constexpr std::size_t kLeastGain = 3;

}  // namespace

void Layout::add(Piece::Kind kind, std::size_t number, std::size_t width) {
  pieces_.push_back({kind, number, width_});
  width_ += width;
}

void Layout::text(std::string_view text) {
  text_ += text;
  add(Piece::Kind::Text, text.size(), count_code_points(text));
}

void Layout::gap(std::size_t spaces) { add(Piece::Kind::Gap, spaces, spaces); }
void Layout::new_line() { add(Piece::Kind::NewLine, 0, kTooWide); }
void Layout::close() { add(Piece::Kind::Close, 0, 0); }

void Layout::open(std::size_t indentation, Breaking breaking) {
  add(breaking == Breaking::AsNeeded ? Piece::Kind::Open : Piece::Kind::OpenAllOrNone, indentation, 0);
}

std::vector<std::size_t> Layout::reaches() const {
  std::vector<std::size_t> reach(pieces_.size());
  std::vector<std::size_t> next_break{width_};  // For each block around the piece.
  for (std::size_t i = pieces_.size(); i-- > 0;) {
    const Piece& piece = pieces_[i];
    if (piece.kind == Piece::Kind::Close) next_break.push_back(next_break.back());
    if (piece.kind == Piece::Kind::Open || piece.kind == Piece::Kind::OpenAllOrNone) next_break.pop_back();
    reach[i] = next_break.back() - piece.start;
    if (piece.kind == Piece::Kind::Gap || piece.kind == Piece::Kind::NewLine) next_break.back() = piece.start;
  }
  return reach;
}

std::string Layout::render(std::size_t width, std::size_t column) const {
  struct Block {
    std::size_t indentation;
    bool breaks_everywhere;
  };
  const std::vector<std::size_t> reach = reaches();
  const std::size_t deepest = std::max(column, width * 2 / 3);
  std::vector<Block> blocks{{column, false}};
  std::string_view unread = text_;
  std::string lines;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const Piece& piece = pieces_[i];
    const Block block = blocks.back();
    const bool overflows = column + reach[i] > width;
    const bool breaks = block.breaks_everywhere || (overflows && column >= block.indentation + kLeastGain);
    if (piece.kind == Piece::Kind::Text) {
      lines += unread.substr(0, piece.number);
      column += count_code_points(unread.substr(0, piece.number));
      unread.remove_prefix(piece.number);
    } else if (piece.kind == Piece::Kind::Gap && !breaks) {
      lines.append(piece.number, ' ');
      column += piece.number;
    } else if (piece.kind == Piece::Kind::Gap || piece.kind == Piece::Kind::NewLine) {
      while (lines.ends_with(' ')) lines.pop_back();
      column = block.indentation;
      lines.append("\n").append(column, ' ');
    } else if (piece.kind == Piece::Kind::Close) {
      blocks.pop_back();
    } else {
      blocks.push_back(
          {std::min(column + piece.number, deepest), piece.kind == Piece::Kind::OpenAllOrNone && overflows});
    }
  }
  return lines;
}

}  // namespace scholium::syntax
