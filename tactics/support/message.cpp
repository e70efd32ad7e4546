#include "tactics/support/message.hpp"

namespace scholium {
namespace {

constexpr std::size_t kPlainLength = 2'000;

void write(Type type, std::string& out) {
  if (out.size() > kPlainLength) return;
  if (!type.arguments().empty()) out += '(';
  out += type.name().str();
  for (const Type argument : type.arguments()) write(argument, out += ' ');
  if (!type.arguments().empty()) out += ')';
}

void write(const Term& term, std::string& out) {
  if (out.size() > kPlainLength) return;
  if (term.is_application()) {
    write(term.function(), out += '(');
    write(term.argument(), out += ' ');
    out += ')';
  } else if (term.is_abstraction()) {
    write(term.body(), out += "(λ" + term.name().str() + ". ");
    out += ')';
  } else {
    out += term.name().str();
  }
}

void write(const std::string& text, std::string& out) { out += text; }

}  // namespace

std::string Message::plain() const {
  std::string text;
  for (const Piece& piece : pieces_) {
    std::string written;
    std::visit([&](const auto& part) { write(part, written); }, piece);
    text += written;
  }
  return text;
}

void Message::add(const char* text) { pieces_.emplace_back(std::string(text)); }
void Message::add(std::string_view text) { pieces_.emplace_back(std::string(text)); }
void Message::add(const std::string& text) { pieces_.emplace_back(text); }
void Message::add(Name name) { add(name.str()); }
void Message::add(const Term& term) { pieces_.emplace_back(term); }
void Message::add(Type type) { pieces_.emplace_back(type); }
void Message::add(const Thm& theorem) { add(theorem.conclusion()); }
void Message::add(const Message& message) {
  pieces_.insert(pieces_.end(), message.pieces_.begin(), message.pieces_.end());
}

ProofError::ProofError(Message message) : std::runtime_error(message.plain()), message_(std::move(message)) {}

}  // namespace scholium
