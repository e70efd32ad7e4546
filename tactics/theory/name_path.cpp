#include "tactics/theory/name_path.hpp"

namespace scholium {
namespace {

constexpr std::string_view kMark = "?.";
constexpr std::string_view kRequiredLocalRoot = "local.";
/// Each optional qualifier doubles the names. Beyond so many, the outer ones go or stay together.
constexpr std::size_t kMostSpellings = 32;

/// The full name is last.
std::vector<std::string> spellings_of(std::string_view text) {
  const std::size_t mark = text.find(kMark);
  if (mark == std::string_view::npos) return {std::string(text)};
  const std::size_t start = text.rfind('.', mark) + 1;
  const std::string before(text.substr(0, start));
  const std::string with = std::string(text.substr(0, mark)) + '.';
  std::vector<std::string> spellings = spellings_of(text.substr(mark + kMark.size()));
  const std::size_t count = spellings.size();
  for (std::size_t i = count < kMostSpellings ? 0 : count - 1; i < count; ++i) spellings.push_back(with + spellings[i]);
  for (std::size_t i = 0; i < count; ++i) spellings[i].insert(0, before);
  return spellings;
}

}  // namespace

std::string NamePath::optional(std::string_view name) {
  std::string text;
  for (const char c : name) c == '.' ? text += kMark : text += c;
  return text;
}

Name NamePath::full_name() const {
  std::string text = text_.str();
  for (std::size_t mark = text.find(kMark); mark != std::string::npos; mark = text.find(kMark, mark))
    text.erase(mark, 1);
  return text;
}

std::vector<Name> NamePath::short_names() const {
  const std::vector<std::string> spellings = spellings_of(text_.str());
  return {spellings.begin(), spellings.end() - 1};
}

bool NamePath::is_local() const {
  return text_.str().starts_with(kLocalRoot) || text_.str().starts_with(kRequiredLocalRoot);
}

NamePath NamePath::moved_to(std::string_view root) const {
  if (!is_local()) return *this;
  std::string text(root);
  if (text_.str().starts_with(kRequiredLocalRoot) && text.ends_with(kMark)) text.erase(text.size() - kMark.size(), 1);
  return NamePath(text + text_.str().substr(text_.str().find('.') + 1));
}

}  // namespace scholium
