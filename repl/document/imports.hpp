#pragma once

#include <cstddef>
#include <filesystem>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repl/document/document.hpp"
#include "repl/loader/loader.hpp"

namespace scholium {

/// All up to its `begin`, or "" if the header is malformed.
std::string_view header_text(const Source& source);

/// What one header imports, as it was on disk at the time. It may be shared between threads.
class Imports {
 public:
  Imports(const Engine& engine, LoaderOptions options, const std::shared_ptr<const Source>& importer);

  /// The importer, with nothing checked. Errors in the imports are reported at its header.
  const Document& importer() const { return importer_; }
  /// The offset after the importer's header.
  std::size_t header_end() const { return header_end_; }
  /// Whether they still serve for this text of the importer: neither its header nor any file has changed.
  bool serve(const Source& importer) const;
  /// Whether the files on disk are still those that were read.
  bool are_current() const;

  /// Imports first.
  const std::vector<TheoryFile>& files() const { return loader_.files(); }
  /// The file that a name in a header stands for.
  std::optional<std::size_t> find_file(const std::string& import) const;
  /// The file that defines a full name.
  std::optional<std::size_t> file_of(const std::string& name) const;
  /// What the full names of a file start with.
  const std::string& qualifier(std::size_t file) const { return qualifiers_[file]; }
  /// Runs the commands of one of the files.
  Document check(std::size_t file) const;
  /// The same, but only once.
  const Document& checked(std::size_t file) const;

  /// Looks in the first `steps` steps of `document`, and then in the file of the name.
  std::optional<DefinitionSite> locate(const Document& document, std::size_t steps, Mention::Entity entity,
                                       const std::string& name) const;

 private:
  Document open(const std::shared_ptr<const Source>& source, std::size_t& header_end) const;

  Engine engine_;
  mutable std::recursive_mutex mutex_;
  mutable Loader loader_;
  mutable std::map<std::size_t, Document> checked_;
  std::size_t header_end_ = 0;
  Document importer_;
  std::vector<std::string> qualifiers_;  ///< For each file.
};

}  // namespace scholium
