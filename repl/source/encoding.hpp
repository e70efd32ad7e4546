#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace scholium {

/// The text of a file as an editor saved it, as valid UTF-8 with `\n` for every line break. A byte-order mark
/// is dropped, UTF-16 and UTF-32 are converted, a no-break space becomes a space, and a byte that is not
/// UTF-8 is read as Windows-1252.
std::string decode_text(std::string_view bytes);
/// Whether it takes `bytes` for UTF-16 or UTF-32.
bool is_wide_text(std::string_view bytes);

/// The number of bytes in the first code point of `text`, which must not be empty.
std::size_t code_point_length(std::string_view text);
char32_t first_code_point(std::string_view text);
std::size_t count_code_points(std::string_view text);
std::string to_utf8(char32_t code_point);

}  // namespace scholium
