#pragma once

#include <cstddef>
#include <filesystem>
#include <optional>

// How much memory the process has, and how much the system lets it have. All figures are bytes.

namespace scholium {

std::size_t resident_bytes();

/// `ulimit -v`, which counts every address that is reserved.
std::optional<std::size_t> address_cap();
/// The lesser of that and `ulimit -d`, which counts every address that is reserved for data. Past it, allocation fails.
std::optional<std::size_t> data_cap();
/// That of the process's control group, as in a container. Past it, the process is killed.
std::optional<std::size_t> group_cap(const std::filesystem::path& root = "/");

}  // namespace scholium
