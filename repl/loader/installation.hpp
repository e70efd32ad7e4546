#pragma once

#include <filesystem>
#include <optional>
#include <string>

// Where this program and its files are.

namespace scholium {

std::string version();
std::filesystem::path executable_path();
/// Different for any two builds that could check a theory differently.
std::string build_id();

/// `theories` beside the program, or else under `../share/scholium`.
std::filesystem::path default_library();
/// From `SCHOLIUM_CACHE`, `XDG_CACHE_HOME` or `HOME`.
std::optional<std::filesystem::path> default_cache_folder();
/// From `XDG_STATE_HOME` or `HOME`.
std::optional<std::filesystem::path> default_history_file();

}  // namespace scholium
