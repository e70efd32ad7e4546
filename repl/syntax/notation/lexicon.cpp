#include "repl/syntax/notation/lexicon.hpp"

#include <algorithm>
#include <functional>
#include <utility>

#include "repl/source/encoding.hpp"
#include "repl/source/symbols.hpp"

namespace scholium::syntax {
namespace {

/// Spellings that are read beside those in the table of symbols.
constexpr std::pair<std::string_view, std::string_view> kMoreSpellings[] = {
    {"∀", "!"}, {"∃", "?"}, {"∃!", "EX!"}, {"∃!", "?!"}, {"×", "*"}, {"⋈", "⨝"}, {"::", "∷"}};

}  // namespace

std::string_view keyboard_spelling(std::string_view delimiter) {
  if (delimiter == "∃!") return "EX!";
  const Symbol* symbol = find_symbol(delimiter);
  return symbol != nullptr ? symbol->ascii : std::string_view{};
}

const Lexicon::Spelling* Lexicon::delimiter_at(std::string_view text) const {
  const Spelling* longest = longest_at(text);
  if (longest == nullptr || longest->text.size() != 2 || std::string_view("([{").find(text.front()) == text.npos)
    return longest;
  const Spelling* inner = longest_at(text.substr(1));
  return inner != nullptr && inner->text.size() > 1 ? longest_at(text.substr(0, 1)) : longest;
}

const Lexicon::Spelling* Lexicon::longest_at(std::string_view text) const {
  const std::vector<Spelling>* spellings = by_first_character_.find(first_code_point(text));
  if (spellings == nullptr) return nullptr;
  const auto found =
      std::ranges::find_if(*spellings, [&](const Spelling& known) { return text.starts_with(known.text); });
  return found == spellings->end() ? nullptr : &*found;
}

bool Lexicon::is_reserved(std::string_view word) const {
  const Spelling* spelling = word.empty() ? nullptr : longest_at(word);
  return spelling != nullptr && spelling->text == word;
}

void Lexicon::count(std::string_view delimiter, int change) {
  count_spelling(delimiter, {}, change);
  if (const Symbol* symbol = find_symbol(delimiter); symbol != nullptr && !symbol->ascii.empty()) {
    count_spelling(symbol->ascii, delimiter, change);
  }
  for (const auto& [symbol, spelling] : kMoreSpellings) {
    if (symbol == delimiter) count_spelling(spelling, delimiter, change);
  }
}

void Lexicon::count_spelling(std::string_view text, std::string_view alias, int change) {
  const char32_t first = first_code_point(text);
  const std::vector<Spelling>* known = by_first_character_.find(first);
  std::vector<Spelling> spellings = known != nullptr ? *known : std::vector<Spelling>{};
  auto entry = std::ranges::find(spellings, text, &Spelling::text);
  if (entry == spellings.end()) {
    const auto shorter = [&](const Spelling& other) { return other.text.size() < text.size(); };
    entry = spellings.insert(std::ranges::find_if(spellings, shorter), {text, alias, 0});
  }
  if (!alias.empty()) entry->alias = alias;
  entry->uses += change;
  if (entry->uses <= 0) spellings.erase(entry);
  by_first_character_.set(first, std::move(spellings));
}

}  // namespace scholium::syntax
