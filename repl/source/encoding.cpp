#include "repl/source/encoding.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

namespace scholium {
namespace {

using namespace std::string_view_literals;

constexpr char32_t kByteOrderMark = 0xfeff;
constexpr char32_t kReplacement = 0xfffd;

unsigned byte_at(std::string_view text, std::size_t at) { return static_cast<unsigned char>(text[at]); }
bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xc0) == 0x80; }
bool is_scalar(char32_t code) { return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff); }
bool is_no_break_space(char32_t code) { return code == 0xa0 || code == 0x2007 || code == 0x202f; }

char32_t from_windows_1252(unsigned byte) {
  static constexpr std::u32string_view kFrom0x80 = U"€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ";
  return byte >= 0x80 && byte < 0xa0 ? kFrom0x80[byte - 0x80] : byte;
}

/// Collects code points as UTF-8, tidying line breaks and spaces on the way.
class CleanText {
 public:
  void add(char32_t code) {
    const bool after_return = std::exchange(after_return_, code == '\r');
    if (code == kByteOrderMark || (code == '\n' && after_return)) return;
    if (code == '\r') code = '\n';
    if (is_no_break_space(code)) code = ' ';
    if (code < 0x80) {
      text_ += static_cast<char>(code);
    } else {
      text_ += to_utf8(is_scalar(code) ? code : kReplacement);
    }
  }
  /// Takes from the front of `bytes` the ASCII that needs no tidying, which is most of a file.
  void add_plain(std::string_view& bytes) {
    if (after_return_) return;
    const auto is_plain = [](char byte) { return static_cast<unsigned char>(byte) < 0x80 && byte != '\r'; };
    const auto length = static_cast<std::size_t>(std::ranges::find_if_not(bytes, is_plain) - bytes.begin());
    text_.append(bytes.substr(0, length));
    bytes.remove_prefix(length);
  }
  std::string take() && { return std::move(text_); }

 private:
  std::string text_;
  bool after_return_ = false;
};

struct WideEncoding {
  std::string_view mark;
  std::size_t unit_bytes;
  bool big_endian;
};

std::optional<WideEncoding> detect_wide_encoding(std::string_view bytes) {
  static constexpr std::array<WideEncoding, 4> kEncodings{
      {{"\xff\xfe\0\0"sv, 4, false}, {"\0\0\xfe\xff"sv, 4, true}, {"\xff\xfe"sv, 2, false}, {"\xfe\xff"sv, 2, true}}};
  for (const WideEncoding& encoding : kEncodings) {
    if (bytes.starts_with(encoding.mark)) return encoding;
  }
  // A theory starts in ASCII, so without a mark UTF-16 still shows in every other byte being zero.
  if (bytes.size() >= 4 && bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return kEncodings[2];
  if (bytes.size() >= 4 && bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return kEncodings[3];
  return std::nullopt;
}

void decode_wide(std::string_view bytes, const WideEncoding& encoding, CleanText& text) {
  const std::size_t width = encoding.unit_bytes;
  const auto unit = [&](std::size_t index) {
    char32_t code = 0;
    for (std::size_t i = 0; i < width; ++i) {
      code = code << 8 | byte_at(bytes, index * width + (encoding.big_endian ? i : width - 1 - i));
    }
    return code;
  };
  const std::size_t count = bytes.size() / width;
  for (std::size_t i = 0; i < count; ++i) {
    char32_t code = unit(i);
    if (code >> 10 == 0xd800 >> 10 && i + 1 < count && unit(i + 1) >> 10 == 0xdc00 >> 10) {
      code = 0x10000 + ((code & 0x3ff) << 10 | (unit(++i) & 0x3ff));
    }
    text.add(code);
  }
}

void decode_narrow(std::string_view bytes, CleanText& text) {
  for (text.add_plain(bytes); !bytes.empty(); text.add_plain(bytes)) {
    const std::size_t length = code_point_length(bytes);
    const char32_t code = first_code_point(bytes);
    const bool is_utf8 = length > 1 && is_scalar(code) && to_utf8(code) == bytes.substr(0, length);
    text.add(is_utf8 ? code : from_windows_1252(byte_at(bytes, 0)));
    bytes.remove_prefix(is_utf8 ? length : 1);
  }
}

}  // namespace

std::string decode_text(std::string_view bytes) {
  CleanText text;
  if (const std::optional<WideEncoding> encoding = detect_wide_encoding(bytes)) {
    decode_wide(bytes, *encoding, text);
  } else {
    decode_narrow(bytes, text);
  }
  return std::move(text).take();
}

bool is_wide_text(std::string_view bytes) { return detect_wide_encoding(bytes).has_value(); }

std::size_t code_point_length(std::string_view text) {
  const unsigned lead = byte_at(text, 0);
  const std::size_t promised = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  std::size_t length = 1;
  while (length < promised && length < text.size() && is_continuation(text[length])) ++length;
  return length;
}

char32_t first_code_point(std::string_view text) {
  const std::size_t length = code_point_length(text);
  char32_t code = length == 1 ? byte_at(text, 0) : byte_at(text, 0) & (0x7fU >> length);
  for (std::size_t i = 1; i < length; ++i) code = code << 6 | (byte_at(text, i) & 0x3f);
  return code;
}

std::size_t count_code_points(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::ranges::count_if(text, is_continuation));
}

std::string to_utf8(char32_t code_point) {
  if (code_point < 0x80) return {static_cast<char>(code_point)};
  const std::size_t length = code_point < 0x800 ? 2 : code_point < 0x10000 ? 3 : 4;
  std::string bytes(length, 0);
  for (std::size_t i = length - 1; i > 0; --i, code_point >>= 6) {
    bytes[i] = static_cast<char>(0x80 | (code_point & 0x3f));
  }
  bytes[0] = static_cast<char>(0xff00 >> length | code_point);
  return bytes;
}

}  // namespace scholium
