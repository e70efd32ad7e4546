#include "repl/loader/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <optional>
#include <random>
#include <string>
#include <system_error>

namespace scholium {
namespace {

namespace fs = std::filesystem;

constexpr mode_t kAnyoneMayWrite = 0666;  // The umask narrows it.

template <class Result>
Result checked(Result of_system_call) {
  if (of_system_call < 0) throw std::system_error(errno, std::generic_category());
  return of_system_call;
}

class Descriptor {
 public:
  explicit Descriptor(int opened) : number_(checked(opened)) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(number_); }

  int number() const { return number_; }

  void write_all(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t count = ::write(number_, bytes.data(), bytes.size());
      if (count >= 0 || errno != EINTR) bytes.remove_prefix(static_cast<std::size_t>(checked(count)));
    }
  }

 private:
  int number_;
};

std::optional<struct stat> status_of(const fs::path& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

/// The file that `path` leads to, which need not exist yet.
fs::path end_of_links(fs::path path) {
  constexpr int kMostLinks = 40;  // As in the kernel.
  for (int links = 0; fs::is_symlink(path); ++links) {
    if (links == kMostLinks) throw std::system_error(ELOOP, std::generic_category());
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

/// The next contents of a file, in its folder. Where the file system allows, it has no name until it is complete, so
/// that it goes with the process.
class Draft {
 public:
  explicit Draft(const fs::path& target) : target_(target), name_(unused_name()), file_(create()) {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    if (has_name_) unlink(name_.c_str());
  }

  const Descriptor& file() const { return file_; }

  void replace_target() {
    if (!has_name_) {
      if (link_as(target_) == 0) return;
      checked(link_as(name_));
      has_name_ = true;
    }
    checked(std::rename(name_.c_str(), target_.c_str()));
    has_name_ = false;
  }

 private:
  /// Machines that share a folder may use the same process number.
  fs::path unused_name() const {
    return target_.parent_path() / (std::string(kDraftPrefix) + std::to_string(getpid()) + "-" +
                                    std::to_string(std::random_device()()) + ".tmp");
  }

  int create() {
    if (access("/proc/self/fd", X_OK) == 0) {
      const int nameless =
          open((target_.parent_path() / ".").c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kAnyoneMayWrite);
      if (nameless >= 0) return nameless;
    }
    has_name_ = true;
    return open(name_.c_str(), O_CREAT | O_EXCL | O_WRONLY | O_CLOEXEC, kAnyoneMayWrite);
  }

  int link_as(const fs::path& name) const {
    const std::string own = "/proc/self/fd/" + std::to_string(file_.number());
    return linkat(AT_FDCWD, own.c_str(), AT_FDCWD, name.c_str(), AT_SYMLINK_FOLLOW);
  }

  fs::path target_, name_;
  bool has_name_ = false;
  Descriptor file_;
};

void replace_file(const fs::path& path, std::string_view bytes, const std::optional<struct stat>& old,
                  Durability durability) {
  Draft draft(end_of_links(path));
  const int file = draft.file().number();
  if (old) {
    // Only root may give a file away, and some file systems know neither owners nor permissions.
    [[maybe_unused]] const bool is_handed_on =
        fchown(file, old->st_uid, old->st_gid) == 0 || fchown(file, static_cast<uid_t>(-1), old->st_gid) == 0;
    fchmod(file, old->st_mode & ACCESSPERMS);
  }
  draft.file().write_all(bytes);
  if (durability == Durability::Lasting) checked(fsync(file));
  draft.replace_target();
}

/// The space is claimed first, so that a full disk spoils nothing.
void overwrite_in_place(const Descriptor& file, std::string_view bytes) {
  const auto size = static_cast<off_t>(bytes.size());
  if (size > 0 && fallocate(file.number(), FALLOC_FL_KEEP_SIZE, 0, size) != 0 && errno != EOPNOTSUPP) checked(-1);
  file.write_all(bytes);
  checked(ftruncate(file.number(), size));
  checked(fsync(file.number()));
}

/// A folder may refuse new files, and a file may be a mount point, as in a container.
bool forbids_replacing(std::error_code error) {
  return error == std::errc::permission_denied || error == std::errc::operation_not_permitted ||
         error == std::errc::device_or_resource_busy || error == std::errc::read_only_file_system;
}

void write_or_throw(const fs::path& path, std::string_view bytes, Durability durability) {
  if (is_standard_output(path)) {
    checked(std::fflush(stdout));
    return Descriptor(dup(STDOUT_FILENO)).write_all(bytes);
  }
  const std::optional<struct stat> old = status_of(path);
  if (!old) return replace_file(path, bytes, old, durability);
  // This changes nothing yet, and fails for a file that is protected from writing.
  const Descriptor file(open(path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC));
  if (!S_ISREG(old->st_mode)) return file.write_all(bytes);
  try {
    replace_file(path, bytes, old, durability);
  } catch (const std::system_error& error) {
    if (!forbids_replacing(error.code())) throw;
    overwrite_in_place(file, bytes);
  }
}

}  // namespace

void write_file(const fs::path& path, std::string_view bytes, Durability durability) {
  try {
    write_or_throw(path, bytes, durability);
  } catch (const std::system_error& error) {
    throw FileError("write", path, error.code());
  }
}

void require_no_source(const fs::path& path, std::span<const fs::path> inputs) {
  std::error_code ignored;
  if (!fs::is_regular_file(path, ignored)) return;
  if (path.extension() == ".thy" || fs::canonical(path, ignored).extension() == ".thy") {
    throw FileError("will not overwrite " + path.string() + ": it is a theory");
  }
  for (const fs::path& input : inputs) {
    if (fs::equivalent(path, input, ignored)) {
      throw FileError("will not overwrite " + path.string() + ": it is the input " + input.string());
    }
  }
}

bool is_standard_output(const fs::path& path) {
  const std::optional<struct stat> named = status_of(path);
  struct stat output {};
  return named && fstat(STDOUT_FILENO, &output) == 0 && named->st_dev == output.st_dev &&
         named->st_ino == output.st_ino;
}

}  // namespace scholium
