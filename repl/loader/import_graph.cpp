#include "repl/loader/import_graph.hpp"

#include <algorithm>
#include <system_error>
#include <utility>

#include "repl/loader/files.hpp"
#include "repl/loader/folders.hpp"
#include "repl/source/suggestions.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

bool is_under(const fs::path& path, const fs::path& folder) {
  return std::mismatch(folder.begin(), folder.end(), path.begin(), path.end()).first == folder.end();
}

/// Isabelle's "HOL.List" names a session and a theory; only the theory counts here.
std::string file_name_of(const std::string& import) {
  if (import.ends_with(".thy")) return import;
  const bool is_path = import.find('/') != std::string::npos;
  return (is_path ? import : import.substr(import.rfind('.') + 1)) + ".thy";
}

/// Without "dir/..", unless a symbolic link makes that another file.
fs::path tidied(const fs::path& path) {
  std::error_code ignored;
  return fs::equivalent(path, path.lexically_normal(), ignored) ? path.lexically_normal() : path;
}

void add_fault(TheoryFile& file, const SourceError& error) {
  file.faults.push_back({Diagnostic::Severity::Error, {file.source, error.span()}, error.what()});
}

}  // namespace

ImportGraph::ImportGraph(std::vector<fs::path> search, const fs::path& library)
    : search_(std::move(search)), library_(canonical_or_same(library)) {}

std::size_t ImportGraph::add(const fs::path& path) {
  const fs::path identity = canonical_or_same(path);
  if (const auto known = positions_.find(identity); known != positions_.end()) return known->second;

  Sight& sight = look_at(path);
  sight.read = read_source(path);
  TheoryFile file = resolve(sight.read);
  if (file.header && path.extension() == ".thy" && file.header->name.text != path.stem().string()) {
    const Token& name = file.header->name;
    add_fault(file, SourceError(name.span, "the theory ", name.text, " must be in a file called ", name.text, ".thy"));
  }
  files_.push_back(std::move(file));
  return positions_[identity] = files_.size() - 1;
}

TheoryFile ImportGraph::resolve(std::shared_ptr<const Source> source, std::size_t offset) {
  const fs::path identity = canonical_or_same(source->name());
  TheoryFile file{.source = std::move(source), .in_library = is_under(identity, library_)};
  try {
    file.header = read_header(file.source->text(), offset);
  } catch (const SourceError& error) {
    add_fault(file, error);
    return file;
  }
  being_read_.push_back(identity);
  for (const Token& import : file.header->imports) {
    try {
      if (import.text != "Pure") file.imports.push_back(add_import(import, file));
    } catch (const SourceError& error) {
      add_fault(file, error);
    } catch (const FileError& error) {
      add_fault(file, SourceError(import.span, error.what()));
    }
  }
  being_read_.pop_back();
  if (!file.faults.empty()) file.header.reset();
  return file;
}

bool ImportGraph::contains(const fs::path& path) const { return positions_.contains(canonical_or_same(path)); }

bool ImportGraph::is_current() const {
  return std::ranges::all_of(sights_,
                             [](const auto& sight) { return sight.second.stamp.holds(sight.second.read.get()); });
}

ImportGraph::Sight& ImportGraph::look_at(const fs::path& path) {
  const auto known = sights_.find(path);
  return known != sights_.end() ? known->second : sights_.emplace(path, Sight{FileStamp(path)}).first->second;
}

std::size_t ImportGraph::add_import(const Token& import, const TheoryFile& importer) {
  const std::optional<fs::path> path = find(import.text, importer);
  if (!path) {
    std::vector<std::string> known;
    for (const auto& [name, file] : library_files()) known.push_back(file.stem().string());
    throw SourceError(
        import.span, "cannot find the theory ", import.text,
        known.empty() ? "; there is no library at " + library_.string() : did_you_mean(import.text, known));
  }
  if (auto link = std::ranges::find(being_read_, canonical_or_same(*path)); link != being_read_.end()) {
    Message cycle("cyclic imports: ");
    for (; link != being_read_.end(); ++link) cycle.append(link->stem().string(), " imports ");
    throw SourceError(import.span, cycle, path->stem().string());
  }
  return add(*path);
}

std::optional<fs::path> ImportGraph::find(const std::string& import, const TheoryFile& importer) {
  const std::string name = file_name_of(import);
  std::vector<fs::path> folders = {fs::path(importer.source->name()).parent_path()};
  // A user's file must not take the place of a part of the library.
  if (!importer.in_library) folders.insert(folders.end(), search_.begin(), search_.end());
  for (const fs::path& folder : folders) {
    if (look_at(folder / name).stamp.exists()) return tidied(folder / name);
  }
  const auto found = library_files().find(name);
  if (found == library_files().end()) return std::nullopt;
  return found->second;
}

const std::map<std::string, fs::path>& ImportGraph::library_files() {
  if (library_files_) return *library_files_;
  library_files_.emplace();
  try {
    for (const fs::path& file : find_theories({&library_, 1}).files) {
      if (file.extension() == ".thy") library_files_->emplace(file.filename().string(), file);
    }
  } catch (const FileError&) {
    // The import that needs the library says that it is missing.
  }
  return *library_files_;
}

}  // namespace scholium
