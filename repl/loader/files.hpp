#pragma once

#include <filesystem>
#include <memory>
#include <stdexcept>
#include <string>
#include <system_error>

#include "repl/source/source.hpp"

namespace scholium {

/// A file cannot be read or written. `what()` names it and says why.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  /// "cannot VERB PATH: CAUSE"
  FileError(const std::string& verb, const std::filesystem::path& path, std::error_code cause);

  /// What the system said, if it was asked.
  std::error_code cause() const { return cause_; }

 private:
  std::error_code cause_;
};

std::string read_file(const std::filesystem::path& path, std::size_t most_bytes = kMaxSourceBytes);
/// Decoded, and named by `path` as it is given.
std::shared_ptr<const Source> read_source(const std::filesystem::path& path);

/// The one name of a file that may have several, as far as it can be found out.
std::filesystem::path canonical_or_same(const std::filesystem::path& path);

}  // namespace scholium
