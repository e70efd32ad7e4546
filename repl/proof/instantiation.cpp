#include "repl/proof/instantiation.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include "tactics/logic/rules.hpp"
#include "tactics/logic/terms.hpp"
#include "tactics/theory/signature.hpp"

namespace scholium {
namespace {

/// The one of `variables`, which are terms or types, that `instantiation` names.
template <class Variable>
Variable find_named(const std::vector<Variable>& variables, const Instantiation& instantiation, const Thm& rule) {
  const auto found = std::ranges::find(variables, Name(instantiation.name), &Variable::name);
  if (found != variables.end()) return *found;
  throw SourceError(instantiation.span, "there is no variable ?", instantiation.name, " in ", rule);
}

/// The instantiations of one rule, sorted out: the types are read, and the terms are ready to be.
struct Request {
  Request(const Scope& scope, const Thm& rule, std::span<const Instantiation> instantiations) {
    const std::vector<Term> schematics = schematics_in(rule.conclusion());
    for (const Instantiation& instantiation : instantiations) {
      if (instantiation.is_type()) {
        const Type variable = find_named(type_variables(rule.conclusion(), kSchematicTypeBit), instantiation, rule);
        types.emplace_back(variable, read_type(scope, instantiation.value));
        continue;
      }
      const Term variable = find_named(schematics, instantiation, rule);
      if (std::ranges::count(variables, variable) != 0) {
        throw SourceError(instantiation.span, "?", instantiation.name, " is given a value twice");
      }
      variables.push_back(variable);
      texts.push_back({instantiation.value});
    }
  }

  std::span<const TermText> typed_texts() {
    for (std::size_t i = 0; i < texts.size(); ++i) texts[i].type = substitute(types, variables[i].type());
    return texts;
  }

  TypeSubstitution types;
  std::vector<Term> variables;
  std::vector<TermText> texts;
};

/// Renames the holes `_` of `values`, so that they differ from those that an earlier instantiation left in `rule`.
void name_holes(std::vector<Term>& values, const Thm& rule) {
  std::vector<Term> taken = schematics_in(rule.conclusion());
  Substitution renaming;
  for (const Term& value : values) {
    for (const Term& hole : schematics_in(value)) {
      if (!hole.name().str().starts_with('_')) continue;
      const Name name =
          variant_name("uu", [&](Name other) { return std::ranges::count(taken, other, &Term::name) != 0; });
      renaming.terms.emplace_back(hole, taken.emplace_back(schematic(name, hole.type())));
    }
  }
  for (Term& value : values) value = substitute(renaming, value);
}

Bindings read_bindings(const Scope& scope, const Thm& rule, Request& request) {
  ReadTerms read = read_terms(scope, request.typed_texts(), {.holes = Holes::Schematic, .schematic_types = true});
  name_holes(read.terms, rule);
  Bindings bindings{request.types, {}};
  bindings.types.insert(bindings.types.end(), read.types.begin(), read.types.end());
  for (std::size_t i = 0; i < read.terms.size(); ++i) bindings.terms.emplace_back(request.variables[i], read.terms[i]);
  return bindings;
}

/// Offers int in place of the nat that inference takes for a number when nothing decides.
class IntegerReadings {
 public:
  /// Of the type variables, past the first `given`, whose values are found only in terms without variables.
  IntegerReadings(const Theory& theory, const Bindings& bindings, std::size_t given)
      : natural_(find_library_type(theory, "nat")), integer_(find_library_type(theory, "int")) {
    for (const auto& [variable, type] : std::span(bindings.types).subspan(given)) {
      const auto is_closed_use = [candidate = variable](const TermPair& pair) {
        return std::ranges::count(type_variables(pair.first.type()), candidate) != 0 &&
               free_variables(pair.second).empty();
      };
      if (natural_ && integer_ && std::ranges::any_of(bindings.terms, is_closed_use))
        open_.emplace_back(variable, type);
    }
  }

  /// Every choice of the places for int, or just all of them at once if they are many.
  std::vector<TypeSubstitution> all() {
    const TypeSubstitution everywhere = choosing(~std::uint64_t{0});
    if (places_ > kMostPlaces) return {everywhere};
    std::vector<TypeSubstitution> readings;
    for (std::uint64_t chosen = (std::uint64_t{1} << places_) - 1; chosen != 0; --chosen) {
      readings.push_back(choosing(chosen));
    }
    return readings;
  }

 private:
  static constexpr std::size_t kMostPlaces = 3;

  TypeSubstitution choosing(std::uint64_t chosen) {
    places_ = 0;
    TypeSubstitution types;
    for (const auto& [variable, type] : open_) {
      if (const Type other = with_integers(type, chosen); other != type) types.emplace_back(variable, other);
    }
    return types;
  }

  Type with_integers(Type type, std::uint64_t chosen) {
    if (type.is_variable()) return type;
    if (type.is(*natural_))
      return (chosen >> std::min(places_++, kMostPlaces) & 1) != 0 ? Type::apply(*integer_) : type;
    std::vector<Type> arguments;
    for (const Type argument : type.arguments()) arguments.push_back(with_integers(argument, chosen));
    return Type::apply(type.op(), arguments);
  }

  std::optional<TypeOp> natural_;
  std::optional<TypeOp> integer_;
  TypeSubstitution open_;
  std::size_t places_ = 0;  ///< The occurrences of nat that have been passed.
};

}  // namespace

std::vector<Instantiation> read_instantiations(Args& args) {
  return args.separated("and", [&] {
    const Token::Kind kind = args.peek().kind;
    const bool is_marked = kind == Token::Kind::Unknown || kind == Token::Kind::TypeVariable;
    const Token& variable = is_marked ? args.next() : args.name("a variable of the rule");
    args.expect("=");
    std::string name = variable.text.substr(variable.text.starts_with('?') ? 1 : 0);
    if (name.ends_with(".0")) name.resize(name.size() - 2);
    return Instantiation{std::move(name), variable.span, args.term().content};
  });
}

std::vector<Thm> instantiate_rule(const Scope& scope, const Thm& rule, std::span<const Instantiation> instantiations) {
  Request request(scope, rule, instantiations);
  const Bindings bindings = read_bindings(scope, rule, request);
  std::vector<Thm> instances{as_rule(bindings(rule))};
  for (const TypeSubstitution& integers : IntegerReadings(scope.theory, bindings, request.types.size()).all()) {
    Scope again = scope;
    again.uses = nullptr;
    Request other = request;
    other.types.insert(other.types.end(), integers.begin(), integers.end());
    try {
      instances.push_back(as_rule(read_bindings(again, rule, other)(rule)));
    } catch (const SourceError&) {
      // The values do say nat after all.
    }
  }
  return instances;
}

RuleInstance instantiate_in_goal(const Context& context, const Goal& goal, const Thm& rule,
                                 std::span<const Instantiation> instantiations, RuleInstance known) {
  Request request(context.scope, rule, instantiations);
  for (const auto& [variable, type] : known.bindings.types)
    request.types.emplace_back(variable, known.assignment(type));
  for (const Type variable : type_variables(rule.conclusion(), kSchematicTypeBit)) {
    if (substitute(request.types, variable) == variable) {
      request.types.emplace_back(variable, known.assignment.fresh_unknown_type(variable));
    }
  }
  const std::vector<Term> values = read_goal_terms(context, goal, request.typed_texts(), known.assignment);
  known.bindings = {};
  for (const auto& [variable, type] : request.types)
    known.bindings.types.emplace_back(variable, known.assignment(type));
  for (std::size_t i = 0; i < values.size(); ++i) known.bindings.terms.emplace_back(request.variables[i], values[i]);
  return known;
}

std::vector<Term> read_goal_terms(const Context& context, const Goal& goal, std::span<const TermText> texts,
                                  Assignment& assignment) {
  Scope scope = scope_of_goal(context.scope, goal);
  scope.uses = nullptr;
  ReadTerms read = read_terms(scope, texts, {.holes = Holes::Unknown, .schematic_types = true});
  Substitution loosened;
  const auto loosen = [&](const auto& term_or_type) {
    for (const Type variable : type_variables(term_or_type)) {
      if (!is_schematic(variable) || substitute(loosened.types, variable) != variable) continue;
      loosened.types.emplace_back(variable, assignment.fresh_unknown_type(variable));
    }
  };
  for (const auto& [variable, type] : read.types) {
    loosen(type);
    if (is_unknown(variable)) unify_types(assignment, variable, substitute(loosened.types, type));
  }
  for (Term& term : read.terms) {
    loosen(term);
    term = assignment(substitute(loosened, term));
  }
  return read.terms;
}

}  // namespace scholium
