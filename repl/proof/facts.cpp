#include "repl/proof/facts.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "repl/engine/registry.hpp"
#include "repl/proof/assumed_facts.hpp"
#include "repl/proof/attribute.hpp"
#include "repl/source/suggestions.hpp"
#include "repl/syntax/read.hpp"
#include "tactics/goals/resolve.hpp"
#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/dialect.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// `*`, `**` and so on, which the lexer gives a star at a time; empty if none is next.
std::string read_stars(Args& args) {
  std::string stars;
  for (std::size_t end = args.peek().span.begin; args.at("*") && args.peek().span.begin == end; stars += '*') {
    end = args.next().span.end;
  }
  return stars;
}

bool at_section(const Context& context, const Args& args) {
  const Token& first = args.peek();
  const Token& second = args.peek(1);
  if (first.kind != Token::Kind::Name) return false;
  if (second.is(":")) return true;
  if (!args.peek(2).is(":")) return false;
  if (second.is("!") || second.is("?")) return true;
  const bool is_change = second.is("add") || second.is("del") || second.is("only") || second.is("flip");
  return is_change && (first.is("cong") || first.is("split") ||
                       (context.registry->find_attribute(first.text) != nullptr && !context.find_facts(first.text)));
}

void mention_fact(const Context& context, Mention::Role role, Span span, Name name, const Facts& facts) {
  if (context.call == nullptr || !context.call->settings.mentions) return;
  const Name full_name =
      context.facts.contains(name) ? name : full_name_of_facts(context.theory(), name).value_or(name);
  std::string statements;
  for (const Fact& fact : facts)
    statements += (statements.empty() ? "" : "\n") + print_term(context.scope, fact.statement());
  context.call->mention(role, Mention::Entity::Fact, span, full_name.str(), statements);
}

Facts named_facts(const Context& context, const std::string& name, Span span) {
  if (std::optional<Facts> facts = context.find_facts(name)) {
    mention_fact(context, Mention::Role::Reference, span, name, *facts);
    return *std::move(facts);
  }
  std::vector<std::string> known;
  context.facts.for_each([&](Name other, const Facts&) { known.push_back(other.str()); });
  for (const FactName& other : fact_names(context.theory())) known.push_back(other.name.str());
  throw SourceError(span, "unknown fact \"", name, "\"", did_you_mean(name, known));
}

/// A fact that is general over a class can be numbered like the list of its versions for nat, int and sets.
std::optional<Fact> numbered_version(const Theory& theory, const Facts& facts, std::size_t number) {
  constexpr std::size_t kForInt = 2, kForSets = 3;
  if (facts.size() != 1 || (number != kForInt && number != kForSets) ||
      !is_in_force(theory, Convenience::FactsAtEachType))
    return std::nullopt;
  std::vector<Type> sorted = type_variables(facts.front().statement(), kSchematicTypeBit);
  std::erase_if(sorted, [](Type variable) { return !variable.tag(); });
  if (sorted.empty()) return std::nullopt;
  Fact version = facts.front();
  const std::optional<TypeOp> integer = find_library_type(theory, "int");
  if (number == kForInt && sorted.size() == 1 && integer && has_sort(Type::apply(*integer), Sort::of(sorted.front())))
    version.thm = substitute({{{sorted.front(), Type::apply(*integer)}}, {}}, version.thm);
  return version;
}

/// `(1, 3-4, 6-)`
Facts select(const Theory& theory, const Facts& facts, const std::string& name, Args ranges) {
  Facts chosen;
  do {
    const Args start = ranges;
    const std::size_t first = ranges.number();
    const std::size_t last = !ranges.accept("-") ? first : ranges.at_number() ? ranges.number() : facts.size();
    if (const std::optional<Fact> version = first == last ? numbered_version(theory, facts, first) : std::nullopt) {
      chosen.push_back(*version);
      continue;
    }
    if (first == 0 || first > last || last > facts.size()) {
      throw SourceError(ranges.span_since(start), name, " has ", facts.size(), facts.size() == 1 ? " fact" : " facts",
                        ", numbered from 1");
    }
    for (std::size_t number = first; number <= last; ++number) chosen.push_back(facts[number - 1]);
  } while (ranges.accept(","));
  ranges.expect_end();
  return chosen;
}

/// The local fact that `‹proposition›` quotes, or an instance of one.
Fact literal_fact(const Context& context, const Token& token) {
  const Term wanted =
      read_proposition(context.scope, token.content, {.holes = Holes::Schematic, .schematic_types = true});
  const Term statement = as_rule(Thm::assume(wanted)).conclusion();
  Facts known(context.stated.begin(), context.stated.end());
  for (const Thm& assumed : context.theory().get<AssumedFacts>().theorems) known.emplace_back(assumed);
  for (const Fact& fact : known) {
    if (match(statement, fact.statement()) && (has_schematics(wanted) || match(fact.statement(), statement)))
      return fact;
  }
  for (const Fact& fact : known) {
    if (has_schematics(wanted) || !has_schematics(fact.statement())) continue;
    const Tactic use_fact = [&](const State& state) { return by_fact(state, fact.thm); };
    if (const std::optional<Thm> instance = try_prove(wanted, use_fact)) return as_rule(*instance);
  }
  throw SourceError(token.span, "no fact of this proof states ", wanted);
}

Facts read_plain_fact(const Context& context, Args& args) {
  if (args.peek().kind == Token::Kind::Cartouche || args.peek().kind == Token::Kind::Backquote) {
    return {literal_fact(context, args.next())};
  }
  const Args start = args;
  const std::string name = args.at("*")       ? read_stars(args)
                           : args.at_number() ? args.next().text
                                              : args.name("a fact").text;
  const Facts facts = named_facts(context, name, args.span_since(start));
  const bool selects = args.at("(") && args.peek(1).kind == Token::Kind::Number;
  return selects ? select(context.theory(), facts, name, args.bracketed()) : facts;
}

bool at_attributes(const Args& args) { return args.at("[") && !args.peek(1).is("["); }

void append(Facts& facts, Facts more, Span span) {
  constexpr std::size_t kMostFacts = 100'000;
  if (facts.size() + more.size() > kMostFacts) throw SourceError(span, "a list has more than ", kMostFacts, " facts");
  std::ranges::move(more, std::back_inserter(facts));
}

Facts with_name(Facts facts, const std::string& name) {
  if (name.empty()) return facts;
  for (std::size_t i = 0; i < facts.size(); ++i) {
    facts[i].name = facts.size() == 1 ? name : name + "(" + std::to_string(i + 1) + ")";
  }
  return facts;
}

}  // namespace

bool at_fact(const Context& context, const Args& args) {
  const bool may_start = args.at_name() || args.at_number() || args.peek().is_quoted() || args.at("*");
  return may_start && !at_section(context, args);
}

Facts read_fact(const Context& context, Args& args) {
  Facts facts = read_plain_fact(context, args);
  if (!at_attributes(args)) return facts;
  Context scratch = context;
  return apply_attributes(scratch, args.attributes(), std::move(facts));
}

Facts read_declared_facts(Context& context, Args& args) {
  Facts all;
  do {
    if (args.at({"[", "["})) {
      apply_attributes(context, args.bracketed().attributes(), {truth()});
      continue;
    }
    const Span span = args.peek().span;
    Facts facts = read_plain_fact(context, args);
    if (at_attributes(args)) facts = apply_attributes(context, args.attributes(), std::move(facts));
    append(all, std::move(facts), span);
  } while (at_fact(context, args) || args.at({"[", "["}));
  return all;
}

Facts read_facts(const Context& context, Args& args) {
  Facts facts;
  while (at_fact(context, args)) {
    const Span span = args.peek().span;
    append(facts, read_fact(context, args), span);
  }
  return facts;
}

Fact read_single_fact(const Context& context, Args& args) {
  const Args start = args;
  const Facts facts = read_fact(context, args);
  if (facts.size() != 1)
    throw SourceError(args.span_since(start), "expected one fact, but this stands for ", facts.size());
  return facts.front();
}

Binding read_label(Args& args, std::string_view terminator) {
  Args ahead = args;
  const std::string stars = read_stars(ahead);
  if (stars.empty() && (ahead.at_name() || ahead.at_number())) ahead.next();
  if (ahead.at("[")) ahead.bracketed();
  if (!ahead.at(terminator)) return {.span = args.peek().span};
  const Args start = args;
  Binding binding =
      stars.empty() ? args.binding() : Binding{read_stars(args), args.span_since(start), args.attributes()};
  args.expect(terminator);
  return binding;
}

Theory store_facts(const Context& context, const Binding& binding, Facts facts) {
  Context storing = context;
  store_facts_in(storing, binding, std::move(facts));
  return storing.theory();
}

Facts store_facts_in(Context& context, const Binding& binding, Facts facts) {
  facts = apply_attributes(context, binding.attributes, with_name(std::move(facts), binding.name));
  if (binding.name.empty()) return facts;
  context.scope.theory = add_facts(context.theory(), binding.name, facts);
  mention_fact(context, Mention::Role::Definition, binding.span, binding.name, facts);
  return facts;
}

Facts note_facts(Context& context, const Binding& binding, Facts facts) {
  facts = apply_attributes(context, binding.attributes, with_name(std::move(facts), binding.name));
  context.note(binding.name, facts);
  if (!binding.name.empty()) mention_fact(context, Mention::Role::Definition, binding.span, binding.name, facts);
  return facts;
}

}  // namespace scholium
