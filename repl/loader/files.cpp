#include "repl/loader/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>

#include "repl/source/encoding.hpp"

namespace scholium {
namespace {

namespace fs = std::filesystem;

struct CloseFile {
  void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, CloseFile>;

std::error_code last_error() { return {errno, std::generic_category()}; }

}  // namespace

FileError::FileError(const std::string& verb, const fs::path& path, std::error_code cause)
    : runtime_error("cannot " + verb + " " + path.string() + ": " + cause.message()), cause_(cause) {}

std::string read_file(const fs::path& path, std::size_t most_bytes) {
  const File file(std::fopen(path.c_str(), "rb"));
  if (!file) throw FileError("read", path, last_error());
  std::string bytes;
  std::array<char, 1 << 16> block;
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > most_bytes) {
      throw FileError("cannot read " + path.string() + ": it is larger than " + std::to_string(most_bytes >> 20) +
                      " MB");
    }
  }
  if (std::ferror(file.get()) != 0) throw FileError("read", path, last_error());
  return bytes;
}

std::shared_ptr<const Source> read_source(const fs::path& path) {
  return std::make_shared<const Source>(path.string(), decode_text(read_file(path)));
}

fs::path canonical_or_same(const fs::path& path) {
  std::error_code error;
  const fs::path result = fs::weakly_canonical(fs::absolute(path, error), error);
  return error ? path : result;
}

}  // namespace scholium
