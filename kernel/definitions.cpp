#include "kernel/definitions.hpp"

#include <algorithm>
#include <array>

#include "kernel/error.hpp"

namespace scholium {
namespace {

void require_closed_body(const Term& body, const char* reason) {
  if (const std::vector<Term> free = free_variables(body); !free.empty()) {
    throw KernelError(reason, {free.front(), body});
  }
}

/// A type variable of the body that the constant's type lacks would let one constant have several values.
void check_defining_equation(const Term& variable, std::span<const Term> hypotheses) {
  const auto equation = std::ranges::find_if(
      hypotheses, [&](const Term& hypothesis) { return hypothesis.is_equation() && hypothesis.left() == variable; });
  if (!variable.is_variable() || equation == hypotheses.end()) {
    throw KernelError("no hypothesis gives this variable a value", {variable});
  }
  require_closed_body(equation->right(), "the body of a definition has a free variable");
  const std::vector<Type> visible = type_variables(variable.type());
  for (const Type type : type_variables(equation->right())) {
    if (std::ranges::find(visible, type) == visible.end()) {
      throw KernelError("the body of a definition has a type variable that its type lacks", {equation->right()},
                        {type});
    }
  }
}

}  // namespace

Specification Definitions::specify(std::span<const std::pair<Name, Term>> names, const Thm& witness) {
  std::vector<Term> variables;
  for (const auto& [name, variable] : names) {
    check_defining_equation(variable, witness.hypotheses());
    if (std::ranges::find(variables, variable) != variables.end()) {
      throw KernelError("a variable is specified twice", {variable});
    }
    variables.push_back(variable);
  }
  if (witness.hypotheses().size() != variables.size()) {
    throw KernelError("a specification has a hypothesis that defines none of its constants", {witness.conclusion()});
  }
  for (const Term& variable : free_variables(witness.conclusion())) {
    if (std::ranges::find(variables, variable) == variables.end()) {
      throw KernelError("a specification has a free variable", {variable, witness.conclusion()});
    }
  }
  const auto origin = std::make_shared<Inference>(Inference::Rule::Specify, std::vector{witness});
  std::vector<Constant> constants;
  for (const auto& [name, variable] : names) {
    constants.push_back(Constant({name, variable.type(), origin}));
    origin->substitution.terms.emplace_back(variable, Term::constant(constants.back(), variable.type()));
  }
  return {constants, Thm(substitute(origin->substitution, witness.conclusion()), witness.rests_on(), origin)};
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
  if (!witness.hypotheses().empty()) {
    throw KernelError("the witness of a type definition has a hypothesis", {witness.hypotheses().front()});
  }
  const Term& predicate = witness.conclusion().function();
  require_closed_body(predicate, "the predicate of a type definition has a free variable");
  if (!std::ranges::is_permutation(parameters, type_variables(predicate))) {
    throw KernelError("a type's parameters must be the type variables of its predicate", {predicate},
                      {parameters.begin(), parameters.end()});
  }
  const auto origin = std::make_shared<Inference>(Inference::Rule::DefineType, std::vector{witness});
  for (const Type parameter : parameters) origin->substitution.types.emplace_back(parameter, parameter);

  const TypeOp op({name, parameters.size(), origin});
  const Term a = Term::variable("a", Type::apply(op, parameters));
  const Term r = Term::variable("r", predicate.type().domain());
  const auto declare = [&](Name constant, Type type) {
    return Term::constant(Constant({constant, type, origin}), type);
  };
  const Term to_new = declare(abs, Type::function(r.type(), a.type()));
  const Term to_old = declare(rep, Type::function(a.type(), r.type()));
  origin->terms = {to_new, to_old};
  return {op, to_new.constant(), to_old.constant(),
          Thm(Term::equation(to_new(to_old(a)), a), witness.rests_on(), origin),
          Thm(Term::equation(predicate(r), Term::equation(to_old(to_new(r)), r)), witness.rests_on(), origin)};
}

Thm Definitions::axiom(const char* name, const Term& statement) {
  return {statement, std::array{Assumption({Assumption::Kind::Axiom, name})},
          std::make_shared<const Inference>(Inference::Rule::Postulate, std::vector<Thm>{})};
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
    return Foundation{truth,
                      conj,
                      imp,
                      all,
                      ex,
                      falsity,
                      negation,
                      axiom("extensionality", bind(all, f, eq(lambda(x, f(x)), f))),
                      axiom("choice", bind(all, pred, bind(all, x, term(imp)(pred(x))(pred(chosen))))),
                      axiom("infinity", bind(ex, g, term(conj)(injective)(term(negation)(surjective))))};
  }();
  return foundation;
}

}  // namespace scholium
