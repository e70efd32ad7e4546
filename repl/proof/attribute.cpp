#include "repl/proof/attribute.hpp"

#include <algorithm>
#include <iterator>
#include <optional>
#include <string>

#include "repl/engine/registry.hpp"
#include "repl/source/suggestions.hpp"
#include "tactics/theory/options.hpp"

namespace scholium {
namespace {

Attribute collection_attribute(Name name, AttributeArgs& args) {
  const bool removes = !args.accept("add") && args.accept("del");
  return Attribute::declaration([name, removes](const Theory& theory, const Fact& fact) {
    return removes ? remove_from_collection(theory, name, fact) : add_to_collection(theory, name, fact);
  });
}

Attribute read_attribute(const Context& context, const Args& tokens) {
  AttributeArgs args(tokens, context);
  const Token& name = args.next();
  const AttributeEntry* entry = context.registry->find_attribute(name.text);
  if (entry == nullptr && !is_collection(context.theory(), name.text)) {
    std::vector<std::string> known;
    for (const FactName& other : fact_names(context.theory())) {
      if (is_collection(context.theory(), other.name)) known.push_back(other.name.str());
    }
    for (const auto& [other, ignored] : context.registry->attributes()) known.push_back(other);
    throw SourceError(name.span, "unknown attribute \"", name.text, "\"", did_you_mean(name.text, known));
  }
  if (entry != nullptr && context.call != nullptr) {
    context.call->mention(Mention::Role::Reference, Mention::Entity::Attribute, name.span, name.text, entry->summary);
  }
  Attribute attribute = entry != nullptr ? entry->read(args) : collection_attribute(name.text, args);
  args.expect_end();
  return attribute;
}

Facts apply_attribute(Context& context, const Args& tokens, Facts facts) {
  const Attribute attribute = read_attribute(context, tokens);
  Facts kept;
  std::optional<SourceError> first_failure;
  for (Fact& fact : facts) {
    try {
      std::ranges::move(attribute(context.scope.theory, std::move(fact)), std::back_inserter(kept));
    } catch (const SourceError& error) {
      if (!first_failure) first_failure = error;
    } catch (const ProofError& error) {
      if (!first_failure) first_failure = SourceError(tokens.span(), error.message());
    }
  }
  if (kept.empty() && first_failure) throw SourceError(*first_failure);
  return kept;
}

}  // namespace

Attribute::Attribute(Action action)
    : action_([action = std::move(action)](Theory& theory, Fact fact) {
        action(theory, fact);
        return Facts{std::move(fact)};
      }) {}

Attribute Attribute::of(std::function<Facts(Theory&, Fact)> action) {
  Attribute attribute;
  attribute.action_ = std::move(action);
  return attribute;
}

Attribute Attribute::rules(std::function<std::vector<Thm>(const Theory&, const Thm&)> transform) {
  return of([transform = std::move(transform)](const Theory& theory, const Fact& fact) {
    Facts facts;
    for (Thm& theorem : transform(theory, fact.thm)) facts.emplace_back(fact).thm = std::move(theorem);
    return facts;
  });
}

Attribute Attribute::rule(std::function<Thm(const Thm&)> transform) {
  return Attribute([transform = std::move(transform)](Theory&, Fact& fact) { fact.thm = transform(fact.thm); });
}

Attribute Attribute::declaration(std::function<Theory(const Theory&, const Fact&)> declare) {
  return Attribute([declare = std::move(declare)](Theory& theory, Fact& fact) { theory = declare(theory, fact); });
}

Facts apply_attributes(Context& context, std::span<const Args> attributes, Facts facts) {
  for (const Args& attribute : attributes) facts = apply_attribute(context, attribute, std::move(facts));
  return facts;
}

void add_option(Registry& registry, const std::string& name, const std::string& summary) {
  registry.add_attribute({name, summary, "declare [[" + name + "]]"}, [name](AttributeArgs& args) {
    const std::int64_t value = !args.accept("=") || args.accept("true") ? 1 : args.accept("false") ? 0 : args.integer();
    return Attribute::declaration(
        [name, value](const Theory& theory, const Fact&) { return set_option(theory, name, value); });
  });
}

}  // namespace scholium
