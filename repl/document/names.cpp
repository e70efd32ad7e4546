#include "repl/document/names.hpp"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "repl/source/symbols.hpp"
#include "tactics/theory/facts.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

using Entity = Mention::Entity;
using Role = Mention::Role;
using WrittenNames = std::vector<std::pair<std::string, Span>>;

/// A term may be read twice, and a form such as `if … then … else …` is reported as one long name.
void keep_plain_mentions(std::vector<Mention>& mentions) {
  std::ranges::stable_sort(mentions, {}, [](const Mention& mention) {
    return std::tuple(mention.place.span.end, ~mention.place.span.begin, mention.role);
  });
  std::vector<Mention> kept;
  for (Mention& mention : mentions) {
    const auto& [source, span] = mention.place;
    const bool is_word = span.begin < span.end && source->text(span).find_first_of(" \n") == std::string_view::npos;
    if (is_word && (kept.empty() || kept.back().place.span.end <= span.begin)) kept.push_back(std::move(mention));
  }
  mentions = std::move(kept);
}

/// The name that `declaration` introduces, if the theory `before` lacked it.
std::optional<Mention> new_name(const Theory::Declaration& declaration, const Theory& before, const Theory& after) {
  const auto defined = [](Entity entity, Name name, std::string detail = {}) {
    return Mention{Role::Definition, entity, {}, name.str(), std::move(detail)};
  };
  if (const std::optional<NamePath> path = named_by(declaration)) {
    if (find_facts(before, path->full_name())) return std::nullopt;
    return defined(Entity::Fact, path->full_name());
  }
  const bool is_type = declaration.table == TypeTable::kKey;
  if ((!is_type && declaration.table != ConstantTable::kKey) || !naming::is_addition(declaration.datum))
    return std::nullopt;
  const Name name = declaration.datum[1].path().full_name();
  if (is_type) return type_named(before, name) ? std::nullopt : std::optional(defined(Entity::Type, name));
  const std::optional<Constant> constant = constant_named(after, name);
  if (!constant || constant->name() != name || constant_named(before, name)) return std::nullopt;
  return defined(Entity::Constant, name, print_type(after, constant->type()));
}

std::vector<Mention> new_names(const Theory& before, const Theory& after) {
  std::vector<Mention> names;
  auto declaration = after.declarations().begin();
  for (std::size_t count = after.declarations().size(); count > before.declarations().size(); --count) {
    if (std::optional<Mention> name = new_name(*declaration++, before, after)) names.push_back(*std::move(name));
  }
  std::ranges::reverse(names);
  return names;
}

/// The names among the arguments of `command`, with the one that starts each quotation.
WrittenNames names_in(const Command& command) {
  WrittenNames names;
  for (Args args = command.args; !args.at_end();) {
    const Token& token = args.next();
    const auto& [text, offset] = token.content;
    if (token.kind == Token::Kind::Name) names.emplace_back(token.text, token.span);
    if (const std::size_t length = token.is_quoted() ? identifier_length(text) : 0; length > 0) {
      names.emplace_back(canonical_spelling(text.substr(0, length)), Span{offset, offset + length});
    }
  }
  return names;
}

/// Where `full_name` is written, or else the longest name that it starts with, as `f_def` starts with `f`.
Span place_of(const std::string& full_name, const WrittenNames& names, Span fallback) {
  const std::string name = without_theory(full_name).str();
  const std::string base = base_name(full_name).str();
  for (const std::string& spelling : {name, base}) {
    const auto found = std::ranges::find(names, spelling, &WrittenNames::value_type::first);
    if (found != names.end()) return found->second;
  }
  std::size_t longest = 0;
  for (const auto& [written, span] : names) {
    if (written.size() > longest && (name.starts_with(written + "_") || name.starts_with(written + "."))) {
      longest = written.size();
      fallback = span;
    }
  }
  return fallback;
}

/// Makes the name that a command defines a mention of its own, and so its uses in the command, which were read as
/// a variable.
void mention_definition(Step& step, const Mention& definition) {
  const std::string base = base_name(definition.name).str();
  for (Mention& mention : step.mentions) {
    if (definition.entity == Entity::Constant && mention.entity == Entity::Variable && mention.name == base) {
      mention = {Role::Reference, Entity::Constant, mention.place, definition.name, mention.detail};
    }
  }
  const auto& [source, span] = definition.place;
  if (canonical_spelling(source->text(span)) != base) return;
  // Of two mentions in one place the first is kept, and a fact may be named after a constructor.
  step.mentions.insert(definition.entity == Entity::Fact ? step.mentions.end() : step.mentions.begin(), definition);
}

const char* word_for(Entity entity) {
  switch (entity) {
    case Entity::Constant: return "constant ";
    case Entity::Type: return "type ";
    case Entity::Fact: return "fact ";
    case Entity::Variable: return "";
    case Entity::Method: return "method ";
    case Entity::Attribute: return "attribute ";
    case Entity::Theory: return "theory ";
  }
  return "";
}

}  // namespace

void settle_names(Step& step, const Toplevel& before, const Command& heading) {
  for (const Mention& mention : step.mentions) {
    if (mention.role == Role::Definition) step.definitions.push_back(mention);
  }
  std::vector<Mention> added = new_names(before.theory, step.after.state.theory);
  if (before.target || step.after.state.target) {
    const std::vector<Mention> outside = new_names(before.background(), step.after.state.background());
    added.insert(added.end(), outside.begin(), outside.end());
  }
  const WrittenNames names = added.empty() ? WrittenNames() : names_in(heading);
  for (Mention& definition : added) {
    std::erase_if(step.definitions, [&](const Mention& reported) {
      return reported.entity == definition.entity && reported.name == definition.name;
    });
    definition.place = {heading.source, place_of(definition.name, names, heading.keyword.span)};
    mention_definition(step, definition);
    step.definitions.push_back(std::move(definition));
  }
  keep_plain_mentions(step.mentions);
}

std::string describe_name(const Mention& mention) {
  constexpr std::size_t kMostLines = 12;
  const std::string title = word_for(mention.entity) + mention.name;
  if (mention.detail.empty() || mention.entity == Entity::Type) return title;
  if (mention.entity == Entity::Constant || mention.entity == Entity::Variable) return title + " :: " + mention.detail;
  std::string text = title + ":\n  ";
  std::size_t lines = 1;
  for (const char letter : mention.detail) {
    text += letter;
    if (letter != '\n') continue;
    text += "  ";
    if (++lines > kMostLines) return text + "…";
  }
  return text;
}

}  // namespace scholium
