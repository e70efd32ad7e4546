#include "repl/lsp/channel.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cctype>
#include <cerrno>
#include <charconv>
#include <csignal>
#include <cstdio>

#include "repl/source/source.hpp"

namespace scholium::lsp {
namespace {

constexpr std::string_view kEndOfHeader = "\r\n\r\n";
constexpr std::size_t kLongestHeader = 4096;
/// JSON may spell a byte of a source with six.
constexpr std::size_t kLongestMessage = 6 * kMaxSourceBytes;

/// The last length that `header` states, since the remains of a faulty message may precede it.
std::optional<std::size_t> content_length(std::string header) {
  constexpr std::string_view kField = "content-length:";
  for (char& letter : header) letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  const std::size_t field = header.rfind(kField);
  if (field == std::string::npos) return std::nullopt;
  const std::size_t digits = std::min(header.find_first_not_of(" \t", field + kField.size()), header.size());
  std::size_t length = 0;
  const bool is_number =
      std::from_chars(header.data() + digits, header.data() + header.size(), length).ec == std::errc();
  return is_number && length <= kLongestMessage ? std::optional(length) : std::nullopt;
}

}  // namespace

Channel::Channel() : output_(dup(STDOUT_FILENO)) {
  std::signal(SIGPIPE, SIG_IGN);
  dup2(STDERR_FILENO, STDOUT_FILENO);
}

Channel::~Channel() {
  std::fflush(stdout);
  dup2(output_, STDOUT_FILENO);
  close(output_);
}

std::optional<std::string> Channel::take_message() {
  for (std::size_t end = 0; (end = input_.find(kEndOfHeader)) != std::string::npos;) {
    const std::optional<std::size_t> length = content_length(input_.substr(0, end));
    const std::size_t body = end + kEndOfHeader.size();
    if (length && input_.size() - body < *length) return std::nullopt;
    const std::string message = input_.substr(body, length.value_or(0));
    input_.erase(0, body + message.size());
    if (length) return message;
  }
  if (input_.size() > kLongestHeader) input_.erase(0, input_.size() - kLongestHeader);
  return std::nullopt;
}

std::optional<std::string> Channel::receive(std::optional<std::chrono::milliseconds> patience) {
  while (is_open_) {
    if (std::optional<std::string> message = take_message()) return message;
    pollfd request{.fd = STDIN_FILENO, .events = POLLIN};
    if (poll(&request, 1, patience ? static_cast<int>(patience->count()) : -1) <= 0) break;
    std::array<char, 1 << 16> bytes;
    const ssize_t count = read(STDIN_FILENO, bytes.data(), bytes.size());
    if (count > 0) input_.append(bytes.data(), static_cast<std::size_t>(count));
    is_open_ = count > 0 || (count < 0 && (errno == EINTR || errno == EAGAIN));
  }
  return std::nullopt;
}

void Channel::send(std::string_view message) {
  const std::string framed = ("Content-Length: " + std::to_string(message.size())).append(kEndOfHeader).append(message);
  for (std::string_view rest = framed; is_open_ && !rest.empty();) {
    pollfd request{.fd = output_, .events = POLLOUT};
    poll(&request, 1, -1);
    const ssize_t count = write(output_, rest.data(), rest.size());
    if (count > 0) rest.remove_prefix(static_cast<std::size_t>(count));
    is_open_ = count >= 0 || errno == EINTR || errno == EAGAIN;
  }
}

}  // namespace scholium::lsp
