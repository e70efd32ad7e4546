#include "repl/loader/folders.hpp"

#include <algorithm>
#include <deque>
#include <set>
#include <system_error>
#include <utility>

#include "repl/loader/files.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

bool is_theory_file(const fs::directory_entry& entry) {
  std::error_code ignored;
  return entry.path().extension() == ".thy" && !entry.is_directory(ignored);
}

/// As far as they can be seen without following further links.
std::vector<fs::path> hidden_theories(const fs::directory_entry& hidden) {
  std::error_code error;
  // An editor's lock is a link to nowhere with such a name.
  if (is_theory_file(hidden) && hidden.exists(error)) return {hidden.path()};
  std::vector<fs::path> files;
  for (fs::recursive_directory_iterator entry(hidden, fs::directory_options::skip_permission_denied, error), end;
       !error && entry != end; entry.increment(error)) {
    if (is_theory_file(*entry)) files.push_back(entry->path());
  }
  std::ranges::sort(files);
  return files;
}

std::vector<fs::directory_entry> sorted_entries(const fs::path& folder) {
  std::vector<fs::directory_entry> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    entries.push_back(*entry);
  }
  if (error) throw FileError("read", folder, error);
  std::sort(entries.begin(), entries.end());
  return entries;
}

/// Enters each folder once. Links wait until last, so that a folder is known by its own name if it has one here.
void search_folder(const fs::path& top, FoundTheories& found) {
  std::vector<fs::path> files;
  std::set<fs::path> entered;
  const std::size_t earlier_omissions = found.omissions.size();
  for (std::deque<fs::path> pending = {top}; !pending.empty();) {
    const fs::path folder = std::move(pending.front());
    pending.pop_front();
    if (!entered.insert(canonical_or_same(folder)).second) continue;
    for (const fs::directory_entry& entry : sorted_entries(folder)) {
      std::error_code error;
      if (entry.path().filename().string().starts_with('.')) {
        std::vector<fs::path> theories = hidden_theories(entry);
        if (!theories.empty()) found.omissions.push_back({entry.path(), "it is hidden", std::move(theories)});
      } else if (is_theory_file(entry)) {
        files.push_back(entry.path());
      } else if (entry.is_directory(error)) {
        entry.is_symlink(error) ? pending.push_back(entry.path()) : pending.push_front(entry.path());
      } else if (error) {
        found.omissions.push_back({entry.path(), "it cannot be followed: " + error.message(), {}});
      }
    }
  }
  if (files.empty()) {
    std::string message = "there is no .thy file in " + top.string();
    for (const FoundTheories::Omission& omission : std::span(found.omissions).subspan(earlier_omissions)) {
      message += "; " + omission.path.string() + " is left out, because " + omission.reason;
    }
    throw FileError(message);
  }
  std::ranges::sort(files);
  found.files.insert(found.files.end(), files.begin(), files.end());
}

}  // namespace

FoundTheories find_theories(std::span<const fs::path> paths) {
  FoundTheories found;
  for (const fs::path& path : paths) {
    std::error_code ignored;
    fs::is_directory(path, ignored) ? search_folder(path, found) : found.files.push_back(path);
  }
  return found;
}

}  // namespace scholium
