#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "repl/engine/events.hpp"
#include "repl/loader/file_stamp.hpp"
#include "repl/syntax/outer/header.hpp"

namespace scholium {

/// A theory file, read as far as its header.
struct TheoryFile {
  std::shared_ptr<const Source> source;
  std::optional<Header> header;      ///< Missing if it is malformed or an import cannot be had.
  std::vector<std::size_t> imports;  ///< Positions in the graph, without Pure.
  std::vector<Diagnostic> faults;
  bool in_library = false;
};

/// Theory files with all that they import. Each file is read once, and stands after its imports.
class ImportGraph {
 public:
  /// An import is looked for beside its importer, then in the folders `search`, then anywhere in `library`.
  ImportGraph(std::vector<std::filesystem::path> search, const std::filesystem::path& library);

  /// The position of the file. A `FileError` if it cannot be read.
  std::size_t add(const std::filesystem::path& path);
  /// Reads the header at `offset` of a source that need not be on disk, and adds only what it imports.
  TheoryFile resolve(std::shared_ptr<const Source> source, std::size_t offset = 0);

  const std::vector<TheoryFile>& files() const { return files_; }
  bool contains(const std::filesystem::path& path) const;
  /// Whether it would be read the same again: no file has changed, and none has appeared where one was looked for.
  bool is_current() const;

 private:
  struct Sight {
    FileStamp stamp;
    std::shared_ptr<const Source> read = nullptr;
  };

  Sight& look_at(const std::filesystem::path& path);
  std::optional<std::filesystem::path> find(const std::string& import, const TheoryFile& importer);
  const std::map<std::string, std::filesystem::path>& library_files();
  std::size_t add_import(const Token& import, const TheoryFile& importer);

  std::vector<std::filesystem::path> search_;
  std::filesystem::path library_;
  std::optional<std::map<std::string, std::filesystem::path>> library_files_;
  std::vector<TheoryFile> files_;
  std::map<std::filesystem::path, std::size_t> positions_;  ///< By canonical path.
  std::vector<std::filesystem::path> being_read_;
  std::map<std::filesystem::path, Sight> sights_;
};

}  // namespace scholium
