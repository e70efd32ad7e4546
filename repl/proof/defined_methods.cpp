#include "repl/proof/defined_methods.hpp"

#include <memory>
#include <utility>

#include "repl/engine/invocation.hpp"
#include "tactics/support/budget.hpp"

namespace scholium {
namespace {

/// A deeper recursion is taken for one that never ends.
constexpr std::size_t kMostNestedCalls = 1'000;

struct MethodTable {
  static constexpr const char* kKey = "methods";

  void apply(const Datum& declaration) {
    const auto list = [&](std::size_t position) { return declaration[position].map(&Datum::name); };
    const Name full_name = declaration[0].name();
    names.add(full_name,
              std::make_shared<const MethodDefinition>(MethodDefinition{
                  without_theory(full_name), list(1), list(2), list(3), list(4), declaration[5].name().str()}));
  }

  NameSpace<std::shared_ptr<const MethodDefinition>> names;
};

/// One use of a defined method, with its arguments.
struct MethodCall {
  Seq<State> run(State state, const Facts& chained) const {
    checkpoint();
    Context bound = inner;
    for (std::size_t i = 0; i < terms.size(); ++i) {
      if (state.is_finished()) return {};
      const GoalTerm read = read_in_goal(caller, state, terms[i]);
      state = read.state;
      bound.scope.fix(definition->terms[i], read.term);
    }
    Seq<State> results = blaming([&] { return read_method(bound, definition->body, cases)(chained)(state); });
    return Seq<State>::generate(
        [*this, results = std::move(results)]() mutable { return blaming([&] { return results.next(); }); });
  }

  /// The body is no part of the present source, so its faults are shown at the call.
  template <class Work>
  auto blaming(const Work& work) const -> decltype(work()) {
    try {
      return work();
    } catch (const SourceError& error) {
      if (caller.method_depth > 0) throw;
      throw SourceError(span, "in the method ", definition->name, ": ", error.message());
    }
  }

  std::shared_ptr<const MethodDefinition> definition;
  Span span;
  Context caller;
  Context inner;
  CaseOutlet cases;
  std::vector<Snippet> terms = {};
};

void read_fact_arguments(MethodArgs& args, const MethodDefinition& definition, Context& inner) {
  Sections sections;
  for (const Name name : definition.facts) {
    inner.facts.set(name, {});
    sections.push_back({name.str(), [&inner, name](const Facts& more) {
                          Facts all = *inner.facts.find(name);
                          all.insert(all.end(), more.begin(), more.end());
                          inner.facts.set(name, std::move(all));
                        }});
  }
  for (const Name name : definition.declared) {
    const Args attribute({{Token::Kind::Name, name.str(), args.span(), {}}, {Token::Kind::End, "", args.span(), {}}});
    sections.push_back({name.str(), [&inner, attribute](const Facts& facts) {
                          apply_attributes(inner, {&attribute, 1}, facts);
                        }});
  }
  args.sections(sections);
}

}  // namespace

Theory define_method(const Theory& theory, const MethodDefinition& definition) {
  return theory.declare<MethodTable>(Datum::list({theory.qualify(definition.name), Datum::list_of(definition.terms),
                                                  Datum::list_of(definition.methods), Datum::list_of(definition.facts),
                                                  Datum::list_of(definition.declared), definition.body}));
}

std::optional<Method> read_defined_method(const Token& name, MethodArgs& args) {
  const auto* entry = args.theory().get<MethodTable>().names.find(name.text);
  if (entry == nullptr) return std::nullopt;
  if (args.context.method_depth == kMostNestedCalls) {
    throw SourceError(name.span, "methods call each other more than ", kMostNestedCalls, " deep");
  }
  const MethodDefinition& definition = *entry->value;
  if (args.context.call != nullptr) {
    args.context.call->mention(Mention::Role::Reference, Mention::Entity::Method, name.span, entry->full_name.str(),
                               definition.body);
  }
  MethodCall use{entry->value, name.span, args.context.detached(), Context(args.theory(), *args.context.registry),
                 args.cases};
  use.inner.method_depth = args.context.method_depth + 1;
  for (const Name term : definition.terms) use.terms.push_back(args.term("a term for " + term.str()).content);
  for (const Name method : definition.methods)
    use.inner.methods.set(method, std::make_shared<const Method>(args.method()));
  read_fact_arguments(args, definition, use.inner);
  return Method([use = std::make_shared<const MethodCall>(std::move(use))](const Facts& chained) -> Tactic {
    return [use, chained](const State& state) { return use->run(state, chained); };
  });
}

std::vector<std::string> defined_method_names(const Theory& theory) {
  std::vector<std::string> names;
  theory.get<MethodTable>().names.for_each([&](Name name, const auto&) { names.push_back(name.str()); });
  return names;
}

}  // namespace scholium
