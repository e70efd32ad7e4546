#include "kernel/definitions.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"

namespace scholium {
namespace {

void require_among(const std::vector<Term>& allowed, const Term& term, const char* reason) {
  for (const Term& variable : free_variables(term))
    require(std::ranges::count(allowed, variable) != 0, reason, variable, term);
}

/// A type variable of the body that the constant's type lacks would let one constant have several values.
void check_body(const Term& body) {
  require_among({}, body, "the body of a definition has a free variable");
  for (const Type type : type_variables(body)) {
    require(std::ranges::count(type_variables(body.type()), type) != 0,
            "the body of a definition has a type variable that its type lacks", body, type);
  }
}

const Term& value_of(const Term& variable, std::span<const Term> hypotheses) {
  const auto equation = std::ranges::find_if(
      hypotheses, [&](const Term& hypothesis) { return hypothesis.is_equation() && hypothesis.left() == variable; });
  require(variable.is_variable() && equation != hypotheses.end(), "no hypothesis gives this variable a value",
          variable);
  return equation->right();
}

std::shared_ptr<const Needs> needs_of(std::span<const Type> parameters, const Term& term) {
  const Needs needs{{parameters.begin(), parameters.end()}, overloaded_uses(term)};
  return needs.uses.empty() ? nullptr : std::make_shared<const Needs>(needs);
}

}  // namespace

Specification Definitions::specify(std::span<const std::pair<Name, Term>> names, const Thm& witness) {
  std::vector<Term> variables;
  for (const auto& [name, variable] : names) {
    check_body(value_of(variable, witness.hypotheses()));
    require(std::ranges::count(variables, variable) == 0, "a variable is specified twice", variable);
    variables.push_back(variable);
  }
  require(witness.hypotheses().size() == variables.size(),
          "a specification has a hypothesis that defines none of its constants", witness.conclusion());
  require_among(variables, witness.conclusion(), "a specification has a free variable");
  const std::shared_ptr<Inference> origin(new Inference{Inference::Rule::Specify, {witness}});
  std::vector<Constant> constants;
  for (const auto& [name, variable] : names) {
    const auto needs = needs_of(type_variables(variable.type()), value_of(variable, witness.hypotheses()));
    constants.push_back(Constant({name, variable.type(), origin, needs}));
    origin->substitution.terms.emplace_back(variable, Term::constant(constants.back(), variable.type()));
  }
  return {constants, Thm(substitute(origin->substitution, witness.conclusion()), witness.rests_on(), origin,
                         witness.certificate())};
}

ConstantDefinition Definitions::define(Name name, const Term& body) {
  const Recording recording;  // So that every defined constant can be exported, whatever is recorded of its uses.
  const Term variable = Term::variable(name, body.type());
  const auto [constants, theorem] =
      specify(std::array{std::pair{name, variable}}, Thm::assume(Term::equation(variable, body)));
  return {constants.front(), theorem};
}

TypeDefinition Definitions::define_type(Name name, Name abs, Name rep, std::span<const Type> parameters,
                                        const Thm& witness) {
  require(witness.hypotheses().empty(), "the witness of a type definition has a hypothesis", witness.conclusion());
  const Term& predicate = witness.conclusion().function();
  require_among({}, predicate, "the predicate of a type definition has a free variable");
  require(std::ranges::is_permutation(parameters, type_variables(predicate)),
          "a type's parameters must be the type variables of its predicate", predicate);
  const std::shared_ptr<Inference> origin(new Inference{Inference::Rule::DefineType, {witness}});
  for (const Type parameter : parameters) origin->substitution.types.emplace_back(parameter, parameter);

  const TypeOp op({name, parameters.size(), origin, needs_of(parameters, predicate)});
  const Term a = Term::variable("a", Type::apply(op, parameters));
  const Term r = Term::variable("r", predicate.type().domain());
  const auto declare = [&](Name label, Type type) { return Term::constant(Constant({label, type, origin}), type); };
  const Term to_new = declare(abs, Type::function(r.type(), a.type()));
  const Term to_old = declare(rep, Type::function(a.type(), r.type()));
  origin->terms = {to_new, to_old};
  return {op, to_new.constant(), to_old.constant(),
          Thm(Term::equation(to_new(to_old(a)), a), witness.rests_on(), origin, witness.certificate()),
          Thm(Term::equation(predicate(r), Term::equation(to_old(to_new(r)), r)), witness.rests_on(), origin,
              witness.certificate())};
}

Thm Definitions::define_instance(const Term& constant, const Term& body, Certificate known) {
  check_body(body);
  const Term equation = Term::equation(constant, body);
  return {equation,
          {},
          std::shared_ptr<Inference>(new Inference{Inference::Rule::DefineInstance, {}}),
          known.with({&equation, 1})};
}

Thm Definitions::axiom(const char* name, const Term& statement) {
  return {statement, std::array{Assumption({Assumption::Kind::Axiom, name})},
          std::shared_ptr<Inference>(new Inference{Inference::Rule::Postulate, {}})};
}

const Foundation& Definitions::foundation() {
  static const Foundation foundation = [] {
    const auto fun = Type::function;
    const auto eq = Term::equation;
    const auto lambda = Term::lambda;
    const auto var = [](Name name, Type type) { return Term::variable(name, type); };
    const auto term = [](const ConstantDefinition& defined) { return defined.theorem.conclusion().left(); };
    const auto bind = [&](const ConstantDefinition& quantifier, const Term& variable, const Term& body) {
      const Term predicate = lambda(variable, body);
      return Term::constant(quantifier.constant, fun(predicate.type(), Type::boolean()))(predicate);
    };
    const Type boolean = Type::boolean();
    const Type a = Type::variable("'a");
    const Type ind = Type::apply(TypeOp::individual());
    const Term p = var("p", boolean), q = var("q", boolean), x = var("x", a), pred = var("P", fun(a, boolean));

    const auto truth = define("Pure.True", eq(lambda(p, p), lambda(p, p)));
    const Term pair = var("f", fun(boolean, fun(boolean, boolean)));
    const auto conj = define(
        "Pure.conj", lambda(p, lambda(q, eq(lambda(pair, pair(p)(q)), lambda(pair, pair(term(truth))(term(truth)))))));
    const auto imp = define("Pure.implies", lambda(p, lambda(q, eq(term(conj)(p)(q), p))));
    const auto all = define("Pure.All", lambda(pred, eq(pred, lambda(x, term(truth)))));
    const auto ex = define("Pure.Ex", lambda(pred, bind(all, q, term(imp)(bind(all, x, term(imp)(pred(x))(q)))(q))));
    const auto falsity = define("Pure.False", bind(all, p, p));
    const auto negation = define("Pure.Not", lambda(p, term(imp)(p)(term(falsity))));

    const Term f = var("f", fun(a, Type::variable("'b")));
    const Term chosen = Term::constant(Constant::choice(), Constant::choice().type())(pred);
    const Term g = var("f", fun(ind, ind)), i = var("x", ind), j = var("y", ind);
    const Term injective = bind(all, i, bind(all, j, term(imp)(eq(g(i), g(j)))(eq(i, j))));
    const Term surjective = bind(all, j, bind(ex, i, eq(j, g(i))));
    const Thm eta = axiom("extensionality", bind(all, f, eq(lambda(x, f(x)), f)));
    const Thm choice = axiom("choice", bind(all, pred, bind(all, x, term(imp)(pred(x))(pred(chosen)))));
    const Thm infinity = axiom("infinity", bind(ex, g, term(conj)(injective)(term(negation)(surjective))));
    return Foundation{truth, conj, imp, all, ex, falsity, negation, eta, choice, infinity};
  }();
  return foundation;
}

}  // namespace scholium
