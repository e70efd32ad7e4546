#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "repl/source/source.hpp"

namespace scholium {

/// A file cannot be read or written. `what()` names it and says why.
class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

std::string read_file(const std::filesystem::path& path, std::size_t most_bytes = kMaxSourceBytes);
/// Decoded, and named by `path` as it is given.
std::shared_ptr<const Source> read_source(const std::filesystem::path& path);

void write_file(const std::filesystem::path& path, std::string_view bytes);
/// Others see the old file or the new one, never a part.
void write_file_atomically(const std::filesystem::path& path, std::string_view bytes);

/// `paths`, with each folder replaced by the theory files anywhere under it, in alphabetical order.
std::vector<std::filesystem::path> theory_files(std::span<const std::filesystem::path> paths);

}  // namespace scholium
