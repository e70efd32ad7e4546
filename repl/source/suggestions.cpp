#include "repl/source/suggestions.hpp"

#include <algorithm>
#include <cctype>
#include <numeric>
#include <set>
#include <vector>

namespace scholium {
namespace {

constexpr std::size_t kMaxSuggestions = 3;
/// Comparing takes time in the square of the length, and nobody mistypes a longer name.
constexpr std::size_t kLongestName = 200;

bool same_letter(char a, char b) {
  return std::tolower(static_cast<unsigned char>(a)) == std::tolower(static_cast<unsigned char>(b));
}

/// The fewest insertions, deletions, changes and swaps of neighbours that turn `a` into `b`, ignoring case.
/// Past `most`, it is any larger number.
std::size_t edit_distance(std::string_view a, std::string_view b, std::size_t most) {
  std::vector<std::size_t> older(b.size() + 1), last(b.size() + 1), row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(last);
    last.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({last[j] + 1, row[j - 1] + 1, last[j - 1] + !same_letter(a[i - 1], b[j - 1])});
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1])) {
        row[j] = std::min(row[j], older[j - 2] + 1);
      }
    }
    if (std::ranges::min(row) > most) break;
  }
  return row.back();
}

}  // namespace

std::string did_you_mean(std::string_view name, std::span<const std::string> known) {
  if (name.size() > kLongestName) return "";
  std::size_t best = std::min<std::size_t>(name.size() / 3, 3);
  std::set<std::string_view> nearest;
  for (const std::string& candidate : known) {
    if (candidate == name || candidate.size() + best < name.size() || name.size() + best < candidate.size()) continue;
    const std::size_t distance = edit_distance(name, candidate, best);
    if (distance > best) continue;
    if (distance < best) nearest.clear();
    best = distance;
    nearest.insert(candidate);
  }
  if (nearest.empty()) return "";
  const std::size_t count = std::min(nearest.size(), kMaxSuggestions);
  std::string text = "; did you mean ";
  auto suggestion = nearest.begin();
  for (std::size_t i = 0; i < count; ++i) {
    text.append(i == 0 ? "" : i + 1 == count ? " or " : ", ").append(*suggestion++);
  }
  return text + "?";
}

}  // namespace scholium
