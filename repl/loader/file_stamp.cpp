#include "repl/loader/file_stamp.hpp"

#include <sys/stat.h>

#include <ctime>
#include <utility>

#include "repl/loader/files.hpp"

namespace scholium {

FileStamp::FileStamp(std::filesystem::path path) : path_(std::move(path)) {
  constexpr std::time_t kCoarsestTickSeconds = 2;
  struct stat status {};
  if (stat(path_.c_str(), &status) != 0) return;
  marks_ = {static_cast<std::int64_t>(status.st_ino), status.st_size, status.st_ctim.tv_sec, status.st_ctim.tv_nsec};
  was_just_written_ = S_ISREG(status.st_mode) && std::time(nullptr) - status.st_ctim.tv_sec <= kCoarsestTickSeconds;
}

bool FileStamp::holds(const Source* read) const {
  if (FileStamp(path_).marks_ != marks_) return false;
  try {
    return !was_just_written_ || read == nullptr || read_source(path_)->text() == read->text();
  } catch (const FileError&) {
    return false;
  }
}

}  // namespace scholium
