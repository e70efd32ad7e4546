#include "repl/syntax/outer/header.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "repl/syntax/outer/args.hpp"
#include "repl/syntax/outer/lexer.hpp"

namespace scholium {
namespace {

Args tokens_through_begin(std::string_view text, std::size_t offset) {
  std::vector<Token> tokens;
  while (tokens.empty() || !(tokens.back().is("begin") || tokens.back().kind == Token::Kind::End)) {
    tokens.push_back(next_token(text, offset));
    offset = tokens.back().span.end;
  }
  if (tokens.back().kind == Token::Kind::End) tokens.pop_back();
  const std::size_t end = tokens.empty() ? 0 : tokens.back().span.end;
  tokens.push_back({Token::Kind::End, "", {end, end}, {}});
  return Args(std::move(tokens));
}

/// An import stands on the line of the one before it, or is indented. This keeps a missing `begin` from
/// turning the first command into imports.
bool at_import(const Args& args, std::string_view text) {
  if (!args.at_name() || args.at("begin") || args.at("keywords") || args.at("abbrevs")) return false;
  const std::size_t begin = args.peek().span.begin;
  if (text[begin - 1] != '\n') return true;
  Args ahead = args;
  while (ahead.at_name() && !ahead.at("begin")) ahead.next();
  return ahead.at("begin");
}

void skip_tags(Args& args) {
  while (args.accept("%")) args.name("a tag");
}

Header read(Args& args, std::string_view text) {
  while (is_document_keyword(args.peek().text)) {
    args.next();
    skip_tags(args);
    args.text();
  }
  if (!args.accept("theory")) args.expected("a header \"theory NAME imports Main begin\"");
  skip_tags(args);
  Header header{.name = args.name("the name of the theory")};
  args.expect("imports");
  if (args.at("begin")) args.expected("a theory to import");
  do header.imports.push_back(args.name("a theory to import"));
  while (at_import(args, text));
  header.end = args.peek().span.end;
  args.expect("begin");
  return header;
}

}  // namespace

Header read_header(std::string_view text, std::size_t offset) {
  Args args = tokens_through_begin(text, offset);
  try {
    return read(args, text);
  } catch (const SourceError&) {
    reject_if_faulty(args.peek());
    throw;
  }
}

bool is_document_keyword(std::string_view word) {
  static constexpr auto kWords = std::to_array<std::string_view>(
      {"chapter", "section", "subsection", "subsubsection", "paragraph", "subparagraph", "text", "txt", "text_raw"});
  return std::ranges::find(kWords, word) != kWords.end();
}

}  // namespace scholium
