#include "repl/engine/command.hpp"

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <utility>

#include "repl/engine/keywords.hpp"
#include "repl/syntax/outer/lexer.hpp"

namespace scholium {
namespace {

bool is_any(const Token& token, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return token.is(word); });
}

/// Whether `token` can only continue a command, so that the word before it is a name.
bool continues(const Token& token) { return is_any(token, {"|", "=", ",", ":", "::", "and", "for", "where"}); }

/// Whether `private` or `qualified` stands here before a command.
bool is_modifier(const Registry& registry, const std::vector<Token>& tokens, std::size_t at) {
  if (!is_any(tokens[at], {"private", "qualified"}) || at + 1 == tokens.size() || tokens[at + 1].is("end"))
    return false;
  const std::optional<Keyword> next = find_keyword(registry, tokens[at + 1]);
  return next && stands_between_proofs(next->kind);
}

/// Finds where the command that starts at one token ends.
class Extent {
 public:
  Extent(const Source& source, const Registry& registry, const std::vector<Token>& tokens, std::size_t first)
      : source_(source),
        registry_(registry),
        tokens_(tokens),
        first_(first),
        own_(find_keyword(registry, tokens[first])) {}

  std::size_t end() {
    std::size_t at = first_ + 1;
    for (; at < tokens_.size() && !starts_command(at); ++at) {
      if (is_any(tokens_[at], {"(", "["})) ++depth_;
      if (is_any(tokens_[at], {")", "]"}) && depth_ > 0) --depth_;
    }
    return at;
  }

 private:
  bool starts_command(std::size_t at) const {
    const Token& token = tokens_[at];
    // A comment that is left open is no fault of the command before it.
    if (token.kind == Token::Kind::Unclosed) return source_.text(token.span).starts_with("(*");
    if (is_modifier(registry_, tokens_, at) && starts_unreserved(at, CommandKind::Theory)) return true;
    const std::optional<Keyword> keyword = find_keyword(registry_, token);
    if (!keyword) return is_misspelt_keyword(at);
    // A bracket that is left open must not swallow the rest of the file.
    if (depth_ > 0) return keyword->reserved && starts_line(source_, token);
    if (token.is("from") && own_ && own_->kind == CommandKind::Theory && !own_->reserved) return false;
    return keyword->reserved || starts_unreserved(at, keyword->kind);
  }

  bool starts_unreserved(std::size_t at, CommandKind kind) const {
    if (wants_more(tokens_[at - 1]) || (at + 1 < tokens_.size() && continues(tokens_[at + 1]))) return false;
    if (is_proof_command(kind)) return starts_unreserved_step(at);
    if (is_any(tokens_[at - 1], {"begin", "done", "qed", "oops", "sorry", "end"})) return true;
    if (!own_) return starts_line(source_, tokens_[at]);
    const bool leaves_proof_open = own_->kind == CommandKind::Statement || own_->kind == CommandKind::ProofStep ||
                                   own_->kind == CommandKind::ProofGoal;
    if (!starts_line(source_, tokens_[at])) {
      const bool after_phrase = tokens_[at - 1].is(")") || tokens_[at - 1].is_quoted();
      return follows_proof(at) ||
             (after_phrase && (leaves_proof_open ? kind == CommandKind::Diagnostic : kind == CommandKind::Statement));
    }
    const bool lacks_arguments = at == first_ + 1 && own_->reserved && own_->kind == CommandKind::Theory;
    return !lacks_arguments && (!leaves_proof_open || kind == CommandKind::Diagnostic);
  }

  /// `interpret` or `include` takes a name, and follows a step of a proof that has what it needs.
  bool starts_unreserved_step(std::size_t at) const {
    const bool in_proof = own_ && (own_->kind == CommandKind::Statement || is_proof_command(own_->kind));
    const bool follows_step = at > first_ + 1 || is_any(tokens_[first_], {"then", "next", "proof", "qed", "done",
                                                                          "sorry", "{", "}", ".", ".."});
    if (!in_proof || !follows_step || at + 1 == tokens_.size()) return false;
    const std::optional<Keyword> next = find_keyword(registry_, tokens_[at + 1]);
    return (tokens_[at + 1].kind == Token::Kind::Name || tokens_[at + 1].is_quoted()) && !(next && next->reserved);
  }

  /// A word that starts a line after a finished proof would otherwise be taken for its last method.
  bool is_misspelt_keyword(std::size_t at) const {
    return tokens_[at].kind == Token::Kind::Name && starts_line(source_, tokens_[at]) && follows_proof(at);
  }

  bool follows_proof(std::size_t at) const {
    const bool lacks_method = at == first_ + 1 && tokens_[first_].is("by");
    return own_ && own_->kind == CommandKind::ProofEnd && depth_ == 0 && !lacks_method &&
           !wants_more(tokens_[at - 1]) && !tokens_[at - 1].is(";") && !registry_.find_method(tokens_[at].text);
  }

  const Source& source_;
  const Registry& registry_;
  const std::vector<Token>& tokens_;
  std::size_t first_;
  std::optional<Keyword> own_;
  std::size_t depth_ = 0;
};

/// If a keyword cuts the command short in mid-line, it was probably meant as a name: errors then point at it.
Token terminator(const Source& source, const std::vector<Token>& tokens, std::size_t first, std::size_t end) {
  const Token& last = tokens[end - 1];
  if (end < tokens.size() && !starts_line(source, tokens[end]) && (end == first + 1 || wants_more(last))) {
    return {Token::Kind::End, tokens[end].text, tokens[end].span, {}};
  }
  return {Token::Kind::End, "", {last.span.end, last.span.end}, {}};
}

/// Moves the keyword at `first` past its tags, as in `lemma %invisible`, which only concern typesetting.
std::size_t past_tags(std::vector<Token>& tokens, std::size_t first) {
  const auto is_tag = [](const Token& token) { return token.kind == Token::Kind::Name || token.is_quoted(); };
  for (; first + 2 < tokens.size() && tokens[first + 1].is("%") && is_tag(tokens[first + 2]); first += 2) {
    std::swap(tokens[first], tokens[first + 2]);
  }
  return first;
}

}  // namespace

std::vector<Command> split_commands(const std::shared_ptr<const Source>& source, const Registry& registry,
                                    std::size_t offset) {
  std::vector<Token> tokens = tokenize(source->text(), offset);
  std::vector<Command> commands;
  for (std::size_t first = 0; first < tokens.size();) {
    const std::optional<Token> modifier =
        is_modifier(registry, tokens, first) ? std::optional(tokens[first++]) : std::nullopt;
    first = past_tags(tokens, first);
    const std::size_t end = Extent(*source, registry, tokens, first).end();
    Token last = terminator(*source, tokens, first, end);
    std::vector<Token> arguments;
    arguments.reserve(end - first);
    for (std::size_t at = first + 1; at < end; ++at) arguments.push_back(std::move(tokens[at]));
    arguments.push_back(std::move(last));
    commands.push_back({source, std::move(tokens[first]), Args(std::move(arguments)), modifier});
    first = end;
  }
  return commands;
}

bool wants_more(const Token& token) {
  return is_any(token, {"|", "=", ",", ":", "::", "and", "for", "from", "where", "imports"});
}

bool starts_line(const Source& source, const Token& token) {
  const std::string_view before = source.text({0, token.span.begin});
  const std::size_t last = before.find_last_not_of(" \t");
  return last == std::string_view::npos || before[last] == '\n';
}

}  // namespace scholium
