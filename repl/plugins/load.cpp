#include "repl/plugins/load.hpp"

#include <dlfcn.h>
#include <link.h>

#include <cstring>
#include <filesystem>
#include <stdexcept>
#include <string_view>

#include "repl/loader/cache.hpp"
#include "repl/loader/files.hpp"
#include "repl/plugins/extension.hpp"
#include "scholium_stamp.hpp"

namespace scholium {
namespace {

constexpr std::size_t kMaxPluginBytes = std::size_t{2} << 30;

/// `dlopen` crashes on a file that is cut short, as while it is being written. Its section headers come last.
void require_whole_library(std::string_view bytes) {
  ElfW(Ehdr) header{};
  if (!bytes.starts_with(ELFMAG) || bytes.size() < sizeof header) throw std::runtime_error("it is no shared library");
  std::memcpy(&header, bytes.data(), sizeof header);
  if (header.e_shoff + std::size_t{header.e_shnum} * header.e_shentsize > bytes.size())
    throw std::runtime_error("the file is cut short");
}

/// From the bytes, since loading would already run code that was compiled against other headers.
void require_own_stamp(std::string_view bytes) {
  constexpr std::string_view kPrefix = SCHOLIUM_STAMP_PREFIX;
  const std::size_t start = bytes.find(kPrefix);
  if (start == std::string_view::npos) throw std::runtime_error("it has no SCHOLIUM_PLUGIN");
  bytes.remove_prefix(start + kPrefix.size());
  const std::string stamp(bytes.substr(0, bytes.find('\0')));
  if (stamp != SCHOLIUM_STAMP)
    throw std::runtime_error("it was built for Scholium " + stamp + ", but this is " SCHOLIUM_STAMP "; build it again");
}

/// The library stays loaded: theorems and exceptions may hold its code to the very end.
auto* entry_point(const std::filesystem::path& path) {
  // With a bare name, `dlopen` would search the system's folders for some other file.
  void* library = dlopen(std::filesystem::absolute(path).c_str(), RTLD_NOW | RTLD_LOCAL);
  void* entry = library != nullptr ? dlsym(library, "scholium_plugin_register") : nullptr;
  if (entry != nullptr) return reinterpret_cast<void (*)(Registry&)>(entry);
  const std::string reason = dlerror();  // NOLINT(concurrency-mt-unsafe): glibc keeps one for each thread.
  // The program does not export it; see cmake/program.version.
  const bool postulates = reason.find("Thm9postulate") != std::string::npos;
  throw std::runtime_error(postulates ? "it calls Thm::postulate, but a plugin must prove its theorems" : reason);
}

/// Adds the digest of the plugin to `fingerprint`, unless it is there already.
void load_plugin(const std::filesystem::path& path, Registry& registry, std::string& fingerprint) {
  const std::string bytes = read_file(path, kMaxPluginBytes);
  const std::string identity = digest(bytes) + " ";
  if (fingerprint.find(identity) != std::string::npos) return;
  require_whole_library(bytes);
  require_own_stamp(bytes);
  extend_language(registry, path.filename().string(), entry_point(path));
  fingerprint += identity;
}

}  // namespace

LoadedPlugins load_plugins(std::span<const std::string> paths, Registry& registry) {
  LoadedPlugins loaded;
  for (const std::string& path : paths) {
    const std::string headline = "error: cannot load the plugin " + path + ": ";
    try {
      load_plugin(path, registry, loaded.fingerprint);
    } catch (const std::exception& error) {
      loaded.errors.push_back(headline + error.what());
    } catch (...) {
      loaded.errors.push_back(headline + "it raised an exception of an unknown type");
    }
  }
  return loaded;
}

}  // namespace scholium
