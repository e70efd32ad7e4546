#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace scholium::lsp {

/// Messages on standard input and output, each after a `Content-Length` header. While it exists, whatever else is
/// written to standard output goes to standard error.
class Channel {
 public:
  Channel();
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;
  ~Channel();

  /// The next message, if it comes in time. What is no message is passed over.
  std::optional<std::string> receive(std::optional<std::chrono::milliseconds> patience);
  void send(std::string_view message);
  /// Whether nothing has been read beyond the last message.
  bool is_drained() const { return input_.empty(); }
  /// False once the other end has gone.
  bool is_open() const { return is_open_; }

 private:
  std::optional<std::string> take_message();

  int output_;
  std::string input_;
  bool is_open_ = true;
};

}  // namespace scholium::lsp
