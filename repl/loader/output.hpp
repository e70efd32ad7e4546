#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string_view>

#include "repl/loader/files.hpp"

namespace scholium {

/// A file that is being written has a name that starts with this, if it has any.
constexpr std::string_view kDraftPrefix = ".scholium-draft-";

enum class Durability : std::uint8_t {
  Lasting,    ///< It is on the disk before it takes the place of the old file.
  Disposable  ///< It can be made again, so it need not outlast a power cut.
};

/// The one way in which files are written. If it throws a `FileError`, or the process is killed, the old file is still
/// whole and no draft is left. A symbolic link is followed, a pipe or device is written to, and permissions stay.
void write_file(const std::filesystem::path& path, std::string_view bytes, Durability durability = Durability::Lasting);

/// A `FileError` if writing `path` would destroy a theory file or one of `inputs`, under whatever name.
void require_no_source(const std::filesystem::path& path, std::span<const std::filesystem::path> inputs);

/// Whether `path` is another name for it, as /dev/stdout is.
bool is_standard_output(const std::filesystem::path& path);

}  // namespace scholium
