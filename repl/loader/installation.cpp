#include "repl/loader/installation.hpp"

#include <link.h>

#include <cstdlib>
#include <string_view>
#include <system_error>

namespace scholium {
namespace {

namespace fs = std::filesystem;

std::optional<fs::path> from_environment(const char* variable) {
  const char* value = std::getenv(variable);
  if (value == nullptr || *value == '\0') return std::nullopt;
  return value;
}

std::optional<fs::path> user_folder(const char* variable, const char* under_home) {
  // The XDG specification has a relative path ignored.
  if (const auto folder = from_environment(variable); folder && folder->is_absolute()) return *folder / "scholium";
  if (const auto home = from_environment("HOME")) return *home / under_home / "scholium";
  return std::nullopt;
}

/// The hash that the linker left among the notes of a loaded object, or "".
std::string linker_id(const dl_phdr_info& object) {
  const auto padded = [](std::size_t size) { return (size + 3) / 4 * 4; };
  for (std::size_t i = 0; i < object.dlpi_phnum; ++i) {
    const ElfW(Phdr)& segment = object.dlpi_phdr[i];
    if (segment.p_type != PT_NOTE) continue;
    const char* at = reinterpret_cast<const char*>(object.dlpi_addr + segment.p_vaddr);
    for (const char* end = at + segment.p_memsz; at + sizeof(ElfW(Nhdr)) <= end;) {
      const auto& note = *reinterpret_cast<const ElfW(Nhdr)*>(at);
      const char* contents = at + sizeof note + padded(note.n_namesz);
      if (note.n_type == NT_GNU_BUILD_ID) return {contents, note.n_descsz};
      at = contents + padded(note.n_descsz);
    }
  }
  return "";
}

}  // namespace

std::string version() { return SCHOLIUM_VERSION; }

fs::path executable_path() {
  std::error_code ignored;
  return fs::read_symlink("/proc/self/exe", ignored);
}

std::string build_id() {
  std::string id;
  // The program itself comes first.
  dl_iterate_phdr(
      [](dl_phdr_info* object, std::size_t, void* result) {
        *static_cast<std::string*>(result) = linker_id(*object);
        return 1;
      },
      &id);
  if (!id.empty()) return id;
  std::error_code ignored;
  return std::to_string(fs::file_size("/proc/self/exe", ignored)) + " " +
         std::to_string(fs::last_write_time("/proc/self/exe", ignored).time_since_epoch().count());
}

fs::path default_library() {
  const fs::path folder = executable_path().parent_path();
  std::error_code ignored;
  return fs::is_directory(folder / "theories", ignored) ? folder / "theories"
                                                        : folder.parent_path() / "share" / "scholium";
}

std::optional<fs::path> default_cache_folder() {
  if (auto folder = from_environment("SCHOLIUM_CACHE")) return folder;
  return user_folder("XDG_CACHE_HOME", ".cache");
}

std::optional<fs::path> default_history_file() {
  const auto folder = user_folder("XDG_STATE_HOME", ".local/state");
  if (!folder) return std::nullopt;
  return *folder / "history";
}

}  // namespace scholium
