#include "repl/loader/files.hpp"

#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <random>
#include <system_error>

#include "repl/source/encoding.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

FileError failure(const std::string& verb, const fs::path& path,
                  std::error_code why = {errno, std::generic_category()}) {
  return FileError("cannot " + verb + " " + path.string() + ": " + why.message());
}

std::vector<fs::path> theories_under(const fs::path& folder) {
  std::vector<fs::path> files;
  std::error_code error;
  for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (std::error_code ignored; entry->path().extension() == ".thy" && !entry->is_directory(ignored)) {
      files.push_back(entry->path());
    }
  }
  if (error) throw failure("read", folder, error);
  if (files.empty()) throw FileError("there is no .thy file in " + folder.string());
  std::ranges::sort(files);
  return files;
}

}  // namespace

std::string read_file(const fs::path& path, std::size_t most_bytes) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) throw failure("read", path);
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > most_bytes) {
      throw FileError("cannot read " + path.string() + ": it is larger than " + std::to_string(most_bytes >> 20) +
                      " MB");
    }
  }
  if (std::ferror(file.get()) != 0) throw failure("read", path);
  return bytes;
}

std::shared_ptr<const Source> read_source(const fs::path& path) {
  return std::make_shared<const Source>(path.string(), decode_text(read_file(path)));
}

void write_file(const fs::path& path, std::string_view bytes) {
  const File file(std::fopen(path.c_str(), "wb"));
  if (!file || std::fwrite(bytes.data(), 1, bytes.size(), file.get()) != bytes.size() || std::fflush(file.get()) != 0) {
    throw failure("write", path);
  }
}

void write_file_atomically(const fs::path& path, std::string_view bytes) {
  // Machines that share a folder may use the same process number.
  const fs::path draft =
      path.string() + "." + std::to_string(getpid()) + "-" + std::to_string(std::random_device()()) + ".tmp";
  std::error_code error;
  try {
    write_file(draft, bytes);
    fs::rename(draft, path, error);
    if (error) throw failure("write", path, error);
  } catch (const FileError&) {
    fs::remove(draft, error);
    throw;
  }
}

std::vector<fs::path> theory_files(std::span<const fs::path> paths) {
  std::vector<fs::path> files;
  for (const fs::path& path : paths) {
    if (std::error_code ignored; fs::is_directory(path, ignored)) {
      for (fs::path& file : theories_under(path)) files.push_back(std::move(file));
    } else {
      files.push_back(path);
    }
  }
  return files;
}

}  // namespace scholium
