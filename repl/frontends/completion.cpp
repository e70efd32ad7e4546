#include "repl/frontends/completion.hpp"

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <optional>
#include <utility>

#include "repl/engine/keywords.hpp"
#include "repl/source/symbols.hpp"
#include "repl/syntax/outer/lexer.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

enum class Wanted : std::uint8_t { Command, Method, Attribute, Fact, Term, Topic };

std::size_t start_of_word(std::string_view text) {
  const auto in_word = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '.' || c == '\'';
  };
  std::size_t start = text.size();
  while (start > 0 && in_word(text[start - 1])) --start;
  return start;
}

std::vector<std::string> symbols_for(std::string_view prefix) {
  constexpr std::size_t kEnough = 3;
  std::vector<const Symbol*> matches;
  for (const Symbol& symbol : all_symbols()) {
    if (symbol.name.starts_with(prefix)) matches.push_back(&symbol);
  }
  std::ranges::sort(matches, {}, [](const Symbol* symbol) { return std::pair(symbol->name.size(), symbol->name); });
  if (!matches.empty() && (matches.size() == 1 || prefix.size() >= kEnough || matches.front()->name == prefix)) {
    return {std::string(matches.front()->unicode)};
  }
  std::vector<std::string> escapes;
  for (const Symbol* symbol : matches) escapes.push_back("\\<" + std::string(symbol->name) + ">");
  std::ranges::sort(escapes);
  return escapes;
}

std::optional<Completions> complete_symbol(std::string_view text) {
  if (text.ends_with('>')) text.remove_suffix(1);
  const std::size_t start = start_of_word(text);
  for (const std::string_view opening : {"\\<", "\\"}) {
    if (text.substr(0, start).ends_with(opening))
      return Completions{start - opening.size(), symbols_for(text.substr(start))};
  }
  return std::nullopt;
}

bool takes_method(const Token& keyword) {
  return keyword.is("apply") || keyword.is("by") || keyword.is("proof") || keyword.is("qed");
}

Wanted wanted_after(const Registry& registry, const std::vector<Token>& tokens) {
  if (tokens.empty()) return Wanted::Command;
  const Token& last = tokens.back();
  if (last.kind == Token::Kind::Unclosed || last.is("term")) return Wanted::Term;
  if (last.is("help")) return Wanted::Topic;

  bool in_method = false;
  std::vector<bool> square;  // One for each bracket that is open.
  for (const Token& token : tokens) {
    if (token.is("(") || token.is("[")) square.push_back(token.is("["));
    if ((token.is(")") || token.is("]")) && !square.empty()) square.pop_back();
    if (square.empty() && find_keyword(registry, token)) in_method = takes_method(token);
  }
  const bool starts_item = last.is("(") || last.is("[") || last.is(",") || last.is(";") || last.is("|");
  if (!square.empty() && square.back()) return starts_item ? Wanted::Attribute : Wanted::Fact;
  if (in_method && (starts_item || square.empty())) return Wanted::Method;
  return square.empty() && (last.is_quoted() || last.is("then")) ? Wanted::Command : Wanted::Fact;
}

class Gatherer {
 public:
  explicit Gatherer(std::string_view prefix) : prefix_(prefix) {}

  void add(const std::string& name) {
    if (name.starts_with(prefix_)) names_.push_back(name);
  }
  void add_entries(const auto& entries) {
    for (const auto& [name, entry] : entries) add(name);
  }
  /// A name with its theory is offered only once the theory has been typed.
  void add_name(Name name, Name full_name) {
    if (name != full_name) add(name.str());
    if (prefix_.find('.') != std::string_view::npos) add(full_name.str());
  }

  void add_names(const auto& space) {
    space.for_each([&](Name name, const auto& entry) { add_name(name, entry.full_name); });
  }

  std::vector<std::string> sorted() && {
    std::ranges::sort(names_);
    names_.erase(std::unique(names_.begin(), names_.end()), names_.end());
    return std::move(names_);
  }

 private:
  std::string_view prefix_;
  std::vector<std::string> names_;
};

}  // namespace

Completions complete(const Registry& registry, const Toplevel& state, std::string_view text) {
  if (std::optional<Completions> symbols = complete_symbol(text)) return *std::move(symbols);
  const std::size_t start = start_of_word(text);
  const Wanted wanted = wanted_after(registry, tokenize(text.substr(0, start)));
  Gatherer gatherer(text.substr(start));
  if (wanted == Wanted::Command || wanted == Wanted::Topic) gatherer.add_entries(registry.commands());
  if (wanted == Wanted::Method || wanted == Wanted::Topic) gatherer.add_entries(registry.methods());
  if (wanted == Wanted::Attribute || wanted == Wanted::Topic) gatherer.add_entries(registry.attributes());
  for (const FactName& each : wanted == Wanted::Fact ? fact_names(state.theory) : std::vector<FactName>())
    gatherer.add_name(each.name, each.full_name);
  if (wanted == Wanted::Term) {
    gatherer.add_names(state.theory.get<ConstantTable>().names);
    gatherer.add_names(state.theory.get<TypeTable>().names);
    state.scope().variables.for_each([&](Name name, const Term&) { gatherer.add(name.str()); });
  }
  return {start, std::move(gatherer).sorted()};
}

}  // namespace scholium
