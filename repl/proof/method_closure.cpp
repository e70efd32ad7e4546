#include "repl/proof/method_closure.hpp"

#include <unordered_set>

#include "repl/proof/method_frame.hpp"
#include "repl/syntax/outer/lexer.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

enum ClosurePart : std::uint8_t { kTheory, kCount, kFacts, kCollections, kMethods, kVariables, kTypeVariables };

/// In place of the count: a target's theory is not kept, so the terms of such a method are read where it is called.
constexpr std::int64_t kInTarget = -1;

template <class Value>
Datum encode_named(const Map<Name, Value>& values) {
  std::vector<Datum> pairs;
  values.for_each([&](Name name, const Value& value) { pairs.push_back(Datum::list({name, value})); });
  return Datum::list(std::move(pairs));
}

Map<Name, Name> decode_names(const Datum& pairs) {
  Map<Name, Name> names;
  for (const Datum& pair : pairs.items()) names.set(pair[0].name(), pair[1].name());
  return names;
}

}  // namespace

std::vector<Token> tokens_within(const Snippet& body) {
  checkpoint();
  std::vector<Token> all;
  for (Token token : tokenize(body.text)) {
    token.span = {token.span.begin + body.offset, token.span.end + body.offset};
    token.content.offset += body.offset;
    all.push_back(token);
    if (token.kind != Token::Kind::Cartouche) continue;
    for (Token& inner : tokens_within(token.content)) all.push_back(std::move(inner));
  }
  return all;
}

Datum MethodClosure::capture(const Context& context, const std::string& body,
                             const std::vector<std::pair<Name, Name>>& methods) {
  const Theory& theory = context.theory();
  std::vector<Datum> facts;
  Map<Name, Name> collections;
  std::unordered_set<std::string> seen;
  for (const Token& token : tokens_within({body})) {
    if (token.kind == Token::Kind::Cartouche || !seen.insert(token.text).second) continue;
    const Name name = token.text;
    if (!context.facts.contains(name) && is_collection(theory, name)) {
      collections.set(name, full_name_of_facts(theory, name).value());
    } else if (const std::optional<Facts> found = context.find_facts(name)) {
      facts.push_back(Datum::list({name, Datum::list_of(*found, &Fact::encode)}));
    }
  }
  return Datum::list({theory.name(),
                      theory.naming().is_local ? kInTarget : static_cast<std::int64_t>(theory.declarations().size()),
                      Datum::list(std::move(facts)), encode_named(collections),
                      Datum::list_of(methods,
                                     [](const auto& pair) {
                                       return Datum::list({pair.first, pair.second});
                                     }),
                      encode_named(context.scope.variables), encode_named(context.scope.type_variables)});
}

Context MethodClosure::build(const Context& site) const {
  const bool is_kept = captured_[kCount].number() != kInTarget;
  Context home(is_kept ? site.theory().as_of(captured_[kTheory].name(), captured_[kCount].count()) : site.theory(),
               *site.registry);
  for (const Datum& pair : captured_[kFacts].items()) home.facts.set(pair[0].name(), pair[1].map(&Fact::decode));
  for (const Datum& pair : captured_[kVariables].items()) home.scope.variables.set(pair[0].name(), pair[1].term());
  for (const Datum& pair : captured_[kTypeVariables].items())
    home.scope.type_variables.set(pair[0].name(), pair[1].type());
  change_frame(home, [&](MethodFrame& frame) {
    frame.collections = decode_names(captured_[kCollections]);
    frame.methods = decode_names(captured_[kMethods]);
  });
  return home;
}

Context MethodClosure::open(const Context& site) const {
  std::unique_lock lock(mutex_);
  if (!home_ || captured_[kCount].number() == kInTarget) home_ = build(site);
  Context home = *home_;
  lock.unlock();
  home.registry = site.registry;
  return running_at(std::move(home), site);
}

}  // namespace scholium
