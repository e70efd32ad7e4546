#pragma once

#include <concepts>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "kernel/thm.hpp"

namespace scholium {

/// Text for the user with terms and types in it, which a front end prints in the user's notation.
///
///     Message("no rule for ", program, " at type ", program.type())
class Message {
 public:
  using Piece = std::variant<std::string, Term, Type>;

  template <class... Parts>
  explicit Message(const Parts&... parts) {
    (add(parts), ...);
  }

  template <class... Parts>
  Message& append(const Parts&... parts) {
    (add(parts), ...);
    return *this;
  }

  const std::vector<Piece>& pieces() const { return pieces_; }
  bool empty() const { return pieces_.empty(); }
  /// With terms in plain prefix form, for when no printer is at hand.
  std::string plain() const;

 private:
  void add(const char* text);
  void add(std::string_view text);
  void add(const std::string& text);
  void add(Name name);
  void add(const Term& term);
  void add(Type type);
  void add(const Thm& theorem);
  void add(const Message& message);
  void add(std::integral auto number) { add(std::to_string(number)); }

  std::vector<Piece> pieces_;
};

/// A request that cannot be carried out, such as an unsound definition or a rule of the wrong form.
/// A tactic that merely does not apply returns no states instead.
class ProofError : public std::runtime_error {
 public:
  explicit ProofError(Message message);
  template <class... Parts>
  explicit ProofError(const Parts&... parts) : ProofError(Message(parts...)) {}

  const Message& message() const { return message_; }

 private:
  Message message_;
};

}  // namespace scholium
