#include "repl/source/source.hpp"

#include <doctest/doctest.h>

#include <set>
#include <string>
#include <vector>

#include "repl/source/encoding.hpp"
#include "repl/source/suggestions.hpp"
#include "repl/source/symbols.hpp"

using namespace scholium;
using namespace std::string_literals;

TEST_CASE("columns count code points, and positions lead back to their offsets") {
  const Source source("T.thy", "a\n∀x. y\n");
  const std::size_t dot = source.text().find('.');
  CHECK(source.position(dot) == Position{2, 3});
  CHECK(source.offset({2, 3}) == dot);
  CHECK(source.line(2) == "∀x. y");
  CHECK(source.position(source.text().size()) == Position{3, 1});
  CHECK(source.offset({1, 99}) == 1);
  CHECK(source.offset({99, 1}) == source.text().size());
}

TEST_CASE("a file reads the same however it was saved") {
  const std::string clean = "é ∀\n𝔹";
  CHECK(decode_text(clean) == clean);
  CHECK(decode_text("\xef\xbb\xbf" + clean) == clean);
  CHECK(decode_text("é\xc2\xa0∀\r\n𝔹") == clean);
  CHECK(decode_text("é ∀\r𝔹") == clean);
  CHECK(decode_text("\xe9 ∀\n𝔹") == clean);
  CHECK(decode_text("\xff\xfe\xe9\0 \0\0\x22\n\0\x35\xd8\x39\xdd"s) == clean);
  CHECK(decode_text("\xe9\0 \0\0\x22\n\0\x35\xd8\x39\xdd"s) == clean);
  CHECK(decode_text("\xfe\xff\0\xe9\0 \x22\0\0\n\xd8\x35\xdd\x39"s) == clean);
  CHECK(decode_text("\xff\xfe\0\0\0\x22\0\0"s) == "∀");
}

TEST_CASE("damaged text becomes valid UTF-8") {
  CHECK(decode_text("\xc0\xa2") == "À¢");
  CHECK(decode_text("\x93x\x94") == "“x”");
  CHECK(decode_text("\xff\xfe\x35\xd8"s) == "�");
}

TEST_CASE("no two symbols share a spelling, and escapes go both ways") {
  std::set<std::string_view> spellings, names;
  for (const Symbol& symbol : all_symbols()) {
    CHECK(spellings.insert(symbol.unicode).second);
    CHECK(names.insert(symbol.name).second);
    CHECK((symbol.ascii.empty() || spellings.insert(symbol.ascii).second));
    CHECK(canonical_spelling(escaped_spelling(symbol.unicode)) == symbol.unicode);
  }
  CHECK(canonical_spelling("r\\<^sub>1 r⇩2 r⇩a \\<nothing>") == "r₁ r₂ r⇩a \\<nothing>");
}

TEST_CASE("identifiers") {
  CHECK(identifier_length("x'_1 y") == 4);
  CHECK(identifier_length("\\<sigma>\\<^sub>1.") == 16);
  CHECK(identifier_length("λx") == 0);
  CHECK(identifier_length("_x") == 0);
  CHECK(long_identifier_length("List.map. x") == 8);
  CHECK(long_identifier_length("a..b") == 1);
}

TEST_CASE("suggestions are the nearest names, in a fixed order") {
  const std::vector<std::string> known{"length", "lengths", "map", "conjI", "conjE"};
  CHECK(did_you_mean("lenght", known) == "; did you mean length?");
  CHECK(did_you_mean("conjX", known) == "; did you mean conjE or conjI?");
  CHECK(did_you_mean("filter", known).empty());
  CHECK(unexpected_glyph_message("“").find("curly quote") != std::string::npos);
}
