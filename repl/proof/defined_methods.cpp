#include "repl/proof/defined_methods.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "repl/engine/invocation.hpp"
#include "repl/proof/instantiation.hpp"
#include "repl/proof/method_closure.hpp"
#include "repl/proof/method_frame.hpp"
#include "tactics/logic/connectives.hpp"
#include "tactics/logic/variables.hpp"
#include "tactics/support/budget.hpp"
#include "tactics/theory/naming.hpp"

namespace scholium {
namespace {

/// A deeper recursion is taken for one that never ends.
constexpr std::size_t kMostNestedCalls = 1'000;

Datum encode_parameter(const MethodDefinition::TermParameter& parameter) {
  return parameter.type ? Datum::list({parameter.name, *parameter.type}) : Datum::list({parameter.name});
}

MethodDefinition::TermParameter decode_parameter(const Datum& datum) {
  return {datum[0].name(), datum.items().size() > 1 ? std::optional(datum[1].type()) : std::nullopt};
}

struct StoredMethod {
  explicit StoredMethod(const Datum& datum)
      : full_name(datum[0].name()),
        identity(datum[1].name()),
        definition{without_theory(full_name),  datum[2].map(decode_parameter), datum[3].map(&Datum::name),
                   datum[4].map(&Datum::name), datum[5].map(&Datum::name),     datum[6].text()},
        closure(datum[7]) {}

  Name full_name;
  Name identity;  ///< Unlike the full name, no later definition takes it.
  MethodDefinition definition;
  MethodClosure closure;
};
using SharedMethod = std::shared_ptr<const StoredMethod>;

struct MethodTable {
  static constexpr const char* kKey = "methods";

  void apply(const Datum& declaration) {
    names.apply(declaration, [&](const Datum& value) {
      const auto method = std::make_shared<const StoredMethod>(value);
      by_identity.set(method->identity, method);
      return method;
    });
  }

  NameSpace<SharedMethod> names;
  Map<Name, SharedMethod> by_identity;
};

SharedMethod find_defined_method(const Context& context, Name name) {
  const MethodTable& table = context.theory().get<MethodTable>();
  if (const auto& named = frame_of(context).methods) {
    const Name* identity = named->find(name);
    const SharedMethod* method = identity != nullptr ? table.by_identity.find(*identity) : nullptr;
    return method != nullptr ? *method : nullptr;
  }
  const auto* entry = table.names.find(name);
  return entry != nullptr ? entry->value : nullptr;
}

std::vector<Serial> holes_in(std::span<const Term> values, const Goal& goal, std::span<const FocusPremise> premises) {
  std::vector<Serial> holes;
  for (const Term& value : values) {
    for (const Term& unknown : unknowns_in(value)) {
      const auto has_it = [&](const FocusPremise& premise) { return premise.fact.statement().mentions(unknown); };
      if (!goal.statement().mentions(unknown) && std::ranges::none_of(premises, has_it))
        holes.push_back(unknown.serial());
    }
  }
  return holes;
}

/// One use of a defined method, with its arguments.
struct MethodCall : std::enable_shared_from_this<MethodCall> {
  MethodCall(SharedMethod called, Span place, const MethodArgs& args)
      : method(std::move(called)),
        span(place),
        caller(args.context.detached()),
        inner(is_checking(caller) ? caller : method->closure.open(args.context)),
        cases(args.cases) {}

  Seq<State> run(const State& before, const Facts& chained) const {
    checkpoint();
    Context bound = inner;
    const State state = terms.empty() ? before : bind_terms(bound, before);
    Seq<State> results = blaming([&] { return read_method(bound, method->definition.body, cases)(chained)(state); });
    return Seq<State>::generate([self = shared_from_this(), results = std::move(results)]() mutable {
      return self->blaming([&] { return results.next(); });
    });
  }

  /// Reads the terms in the first goal. That also decides the type variables in the types of the parameters.
  State bind_terms(Context& bound, const State& state) const {
    const auto& parameters = method->definition.terms;
    Assignment assignment = state.assignment();
    std::vector<Type> fixed;
    inner.scope.type_variables.for_each(
        [&](Name, Type type) { std::ranges::copy(type_variables(type), std::back_inserter(fixed)); });
    TypeSubstitution open;
    std::vector<TermText> texts;
    for (const auto& [name, type] : parameters) {
      for (const Type variable : type ? type_variables(*type) : std::vector<Type>()) {
        if (std::ranges::count(fixed, variable) == 0 && substitute(open, variable) == variable)
          open.emplace_back(variable, assignment.fresh_unknown_type(variable.name()));
      }
      texts.push_back({terms[texts.size()], type ? std::optional(substitute(open, *type)) : std::nullopt});
    }
    const Goal goal = state.is_finished() ? Goal{{}, {}, true_term()} : without_rival_parameters(caller, state.goal());
    const std::vector<Term> values = read_goal_terms(caller, goal, texts, assignment);
    for (std::size_t i = 0; i < values.size(); ++i) bind_variable(bound, parameters[i].name, values[i]);
    change_frame(bound, [&](MethodFrame& frame) { frame.holes = holes_in(values, goal, frame.premises); });
    for (const auto& [variable, type] : open) bound.scope.type_variables.set(variable.name(), assignment(type));
    return state.with_assignment(std::move(assignment));
  }

  /// The body is no part of the present source, so its faults are shown at the call.
  template <class Work>
  auto blaming(const Work& work) const -> decltype(work()) {
    try {
      return work();
    } catch (const SourceError& error) {
      if (frame_of(caller).depth > 0) throw;
      throw SourceError(span, "in the method ", method->definition.name, ": ", error.message());
    }
  }

  SharedMethod method;
  Span span;
  Context caller;
  Context inner;
  CaseOutlet cases;
  std::vector<Snippet> terms;
};

void read_method_arguments(MethodArgs& args, const MethodDefinition& definition, Context& inner) {
  change_frame(inner, [&](MethodFrame& frame) {
    ++frame.depth;
    for (const Name name : definition.methods) {
      frame.parameters.set(name, std::make_shared<const MethodArgument>(MethodArgument{args.context.detached(), args}));
      args.method();
    }
  });
}

void read_fact_arguments(MethodArgs& args, const MethodDefinition& definition, Context& inner) {
  Sections sections;
  for (const Name name : definition.facts) {
    bind_facts(inner, name, {});
    sections.push_back({name.str(), [&inner, name](const Facts& more) {
                          Facts all = *inner.facts.find(name);
                          all.insert(all.end(), more.begin(), more.end());
                          inner.facts.set(name, std::move(all));
                        }});
  }
  for (const Name name : definition.declared) {
    const Args attribute({{Token::Kind::Name, name.str(), args.span(), {}}, {Token::Kind::End, "", args.span(), {}}});
    sections.push_back({name.str(), [&inner, attribute](const Facts& facts) {
                          if (is_checking(inner)) return;
                          Context declaring(inner.scope, *inner.registry);
                          apply_attributes(declaring, {&attribute, 1}, facts);
                          adopt_declarations(inner, declaring.theory());
                        }});
  }
  args.sections(sections);
}

}  // namespace

Theory define_method(const Context& context, const MethodDefinition& definition) {
  const Theory& theory = context.theory();
  const Name full_name = theory.qualify(definition.name);
  const Name identity = full_name.str() + " " + std::to_string(theory.declarations().size());
  std::vector<std::pair<Name, Name>> named;
  for (const Token& token : tokens_within({definition.body})) {
    if (token.kind == Token::Kind::Cartouche) continue;
    if (const SharedMethod other = find_defined_method(context, token.text))
      named.emplace_back(token.text, other->identity);
  }
  named.emplace_back(definition.name, identity);
  named.emplace_back(full_name, identity);
  const Datum stored = Datum::list({full_name, identity, Datum::list_of(definition.terms, encode_parameter),
                                    Datum::list_of(definition.methods), Datum::list_of(definition.facts),
                                    Datum::list_of(definition.declared), Datum::long_text(definition.body),
                                    MethodClosure::capture(context, definition.body, named)});
  const Theory declared = add_carried_name(theory, MethodTable::kKey, definition.name.str(), stored);
  if (theory.naming().visibility != Theory::Naming::Visibility::Private) return declared;
  // The methods that call it outlive its name.
  return declared.declare<MethodTable>(naming::addition(NamePath(identity), stored));
}

std::optional<Method> read_defined_method(const Token& name, MethodArgs& args) {
  const SharedMethod method = find_defined_method(args.context, name.text);
  if (!method) return std::nullopt;
  if (frame_of(args.context).depth == kMostNestedCalls) {
    throw SourceError(name.span, "methods call each other more than ", kMostNestedCalls, " deep");
  }
  const MethodDefinition& definition = method->definition;
  if (args.context.call != nullptr) {
    args.context.call->mention(Mention::Role::Reference, Mention::Entity::Method, name.span, method->full_name.str(),
                               definition.body);
  }
  const auto use = std::make_shared<MethodCall>(method, name.span, args);
  for (const auto& term : definition.terms) use->terms.push_back(args.term("a term for " + term.name.str()).content);
  read_method_arguments(args, definition, use->inner);
  read_fact_arguments(args, definition, use->inner);
  return Method([use](const Facts& chained) -> Tactic {
    return [use, chained](const State& state) { return use->run(state, chained); };
  });
}

std::vector<std::string> defined_method_names(const Theory& theory) {
  std::vector<std::string> names;
  theory.get<MethodTable>().names.for_each([&](Name name, const auto&) { names.push_back(name.str()); });
  return names;
}

}  // namespace scholium
