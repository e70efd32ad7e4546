"""The logic of the second checker: types, terms and the primitive rules of OpenTheory, version 6.

Bound variables are indices and every node is built once, so terms that differ only in the names of bound variables
are one object, and no substitution can capture. No command takes a term apart, so those names are never missed.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeVar

T = TypeVar("T")


class Invalid(Exception):
    """Why an article is rejected."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Invalid(reason)


def union(left: frozenset[T], right: frozenset[T]) -> frozenset[T]:
    """Reuses a side if it can, so that millions of terms share a few sets."""
    return left if right <= left else right if left <= right else left | right


@dataclass(eq=False, slots=True)
class Operator:
    name: str
    arity: int | None = None  # None if external


@dataclass(eq=False, slots=True)
class Type:
    head: Operator | str  # a string names a type variable
    arguments: tuple[Type, ...]
    variables: frozenset[str]


@dataclass(eq=False, slots=True)
class Constant:
    name: str
    definition: Term | None = None
    general_type: Type | None = None  # None if external


@cache
def external_operator(name: str) -> Operator:
    return Operator(name)


@cache
def external_constant(name: str) -> Constant:
    return Constant(name)


@cache
def type_variable(name: str) -> Type:
    return Type(name, (), frozenset([name]))


@cache
def operator_type(operator: Operator, arguments: tuple[Type, ...]) -> Type:
    require(operator.arity in (None, len(arguments)), f"{operator.name} has the wrong number of arguments")
    return Type(operator, arguments, frozenset(name for argument in arguments for name in argument.variables))


ARROW = external_operator("->")
BOOL = operator_type(external_operator("bool"), ())
EQUALS = external_constant("=")


def function(domain: Type, codomain: Type) -> Type:
    return operator_type(ARROW, (domain, codomain))


def is_instance(specific: Type, general: Type) -> bool:
    matched: dict[Type, Type] = {}
    pending = [(general, specific)]
    while pending:
        pattern, target = pending.pop()
        if pattern in matched:
            if matched[pattern] is not target:
                return False
            continue
        matched[pattern] = target
        if isinstance(pattern.head, Operator):
            if pattern.head is not target.head or len(pattern.arguments) != len(target.arguments):
                return False
            pending += zip(pattern.arguments, target.arguments)
    return True


@dataclass(eq=False, slots=True, repr=False)
class Term:
    kind: Literal["variable", "constant", "bound", "application", "abstraction"]
    type: Type
    label: str | Constant | int | None  # of a variable, a constant and a bound variable, in that order
    parts: tuple[Term, ...]
    free: frozenset[Term]
    type_variables: frozenset[str]
    reach: int = 0  # how many enclosing binders it needs


NOTHING: frozenset[Term] = frozenset()


@cache
def variable(name: str, type_: Type) -> Term:
    term = Term("variable", type_, name, (), NOTHING, type_.variables)
    term.free = frozenset([term])
    return term


@cache
def constant(symbol: Constant, type_: Type) -> Term:
    general = symbol.general_type
    require(general is None or is_instance(type_, general), f"{symbol.name} is not at an instance of its type")
    return Term("constant", type_, symbol, (), NOTHING, type_.variables)


@cache
def bound(index: int, type_: Type) -> Term:
    return Term("bound", type_, index, (), NOTHING, type_.variables, index + 1)


@cache
def apply(f: Term, x: Term) -> Term:
    sides = f.type.arguments
    require(f.type.head is ARROW and len(sides) == 2 and sides[0] is x.type, "the application is ill-typed")
    free, type_variables = union(f.free, x.free), union(f.type_variables, x.type_variables)
    return Term("application", sides[1], None, (f, x), free, type_variables, max(f.reach, x.reach))


@cache
def binder(domain: Type, body: Term) -> Term:
    type_, type_variables = function(domain, body.type), union(body.type_variables, domain.variables)
    return Term("abstraction", type_, None, (body,), body.free, type_variables, max(body.reach - 1, 0))


def rebuild(term: Term, touched: Callable[[Term, int], bool], leaf: Callable[[Term, int], Term]) -> Term:
    """Replaces leaves without changing their types. Both callbacks are told how many binders lie above."""
    done: dict[tuple[Term, int], Term] = {}

    def walk(node: Term, depth: int) -> Term:
        if not touched(node, depth):
            return node
        result = done.get((node, depth))
        if result is None:
            if node.kind == "application":
                result = apply(walk(node.parts[0], depth), walk(node.parts[1], depth))
            elif node.kind == "abstraction":
                result = binder(node.type.arguments[0], walk(node.parts[0], depth + 1))
            else:
                result = leaf(node, depth)
            done[node, depth] = result
        return result

    try:
        return walk(term, 0)
    finally:
        done.clear()  # `walk` refers to itself, and the cycle collector is off during a check


@cache
def abstract(v: Term, body: Term) -> Term:
    return binder(v.type, rebuild(body, lambda node, _: v in node.free, lambda _, depth: bound(depth, v.type)))


def replace(term: Term, values: dict[Term, Term]) -> Term:
    replaced = frozenset(values)
    return rebuild(term, lambda node, _: not replaced.isdisjoint(node.free), lambda node, _: values[node])


class Instantiation:
    """A substitution for type variables, which remembers its results: proofs repeat the same few."""

    def __init__(self, pairs: Iterable[tuple[str, Type]]) -> None:
        self.types = {type_variable(name): type_ for name, type_ in pairs}
        self.names = frozenset(name for key in self.types for name in key.variables)
        self.terms: dict[Term, Term] = {}

    def of_type(self, type_: Type) -> Type:
        if type_ not in self.types:
            if isinstance(type_.head, str):
                return type_
            self.types[type_] = operator_type(type_.head, tuple([self.of_type(each) for each in type_.arguments]))
        return self.types[type_]

    def of_term(self, term: Term) -> Term:
        if self.names.isdisjoint(term.type_variables):
            return term
        result = self.terms.get(term)
        if result is None:
            if term.kind == "application":
                result = apply(self.of_term(term.parts[0]), self.of_term(term.parts[1]))
            elif term.kind == "abstraction":
                result = binder(self.of_type(term.type.arguments[0]), self.of_term(term.parts[0]))
            elif isinstance(term.label, Constant):
                result = constant(term.label, self.of_type(term.type))
            elif isinstance(term.label, str):
                result = variable(term.label, self.of_type(term.type))
            else:
                result = bound(term.reach - 1, self.of_type(term.type))
            self.terms[term] = result
        return result


@cache
def instantiation(pairs: frozenset[tuple[str, Type]]) -> Instantiation:
    return Instantiation(pairs)


def forget_terms() -> None:
    """Frees the tables. A term built earlier can still be shown, but no longer compared with a new one."""
    tables: list[Any] = [variable, constant, bound, apply, binder, abstract, instantiation, equality]
    for table in tables:
        table.cache_clear()


@cache
def equality(type_: Type) -> Term:
    return constant(EQUALS, function(type_, function(type_, BOOL)))


def equation(left: Term, right: Term) -> Term:
    return apply(apply(equality(left.type), left), right)


def sides_of(term: Term) -> tuple[Term, Term]:
    require(term.kind == "application" and term.parts[0].kind == "application", "expected an equation")
    (head, left), right = term.parts[0].parts, term.parts[1]
    require(head is equality(left.type), "expected an equation")
    return left, right


@dataclass(frozen=True, slots=True)
class Theorem:
    hypotheses: frozenset[Term]
    conclusion: Term


def sequent(hypotheses: list[Term], conclusion: Term) -> Theorem:
    require(all(term.type is BOOL for term in [*hypotheses, conclusion]), "expected a proposition")
    return Theorem(frozenset(hypotheses), conclusion)


def refl(term: Term) -> Theorem:
    return Theorem(NOTHING, equation(term, term))


def assume(term: Term) -> Theorem:
    return sequent([term], term)


def beta_conv(term: Term) -> Theorem:
    require(term.kind == "application" and term.parts[0].kind == "abstraction", "expected a redex")
    (body,), argument = term.parts[0].parts, term.parts[1]
    # The redex has no loose index, so the only one in its body is the binder's own, and nothing needs shifting.
    reduct = rebuild(body, lambda node, depth: node.reach > depth, lambda _node, _depth: argument)
    return Theorem(NOTHING, equation(term, reduct))


def sym(theorem: Theorem) -> Theorem:
    left, right = sides_of(theorem.conclusion)
    return Theorem(theorem.hypotheses, equation(right, left))


def trans(first: Theorem, second: Theorem) -> Theorem:
    (left, middle), (again, right) = sides_of(first.conclusion), sides_of(second.conclusion)
    require(middle is again, "the equations do not meet")
    return Theorem(union(first.hypotheses, second.hypotheses), equation(left, right))


def app_thm(functions: Theorem, arguments: Theorem) -> Theorem:
    (f, g), (x, y) = sides_of(functions.conclusion), sides_of(arguments.conclusion)
    return Theorem(union(functions.hypotheses, arguments.hypotheses), equation(apply(f, x), apply(g, y)))


def abs_thm(v: Term, theorem: Theorem) -> Theorem:
    require(not any(v in each.free for each in theorem.hypotheses), "the variable is free in a hypothesis")
    left, right = sides_of(theorem.conclusion)
    return Theorem(theorem.hypotheses, equation(abstract(v, left), abstract(v, right)))


def eq_mp(equivalence: Theorem, premise: Theorem) -> Theorem:
    left, right = sides_of(equivalence.conclusion)
    require(left is premise.conclusion, "the premise is not the left side")
    return Theorem(union(equivalence.hypotheses, premise.hypotheses), right)


def deduct_antisym(first: Theorem, second: Theorem) -> Theorem:
    hypotheses = union(first.hypotheses - {second.conclusion}, second.hypotheses - {first.conclusion})
    return Theorem(hypotheses, equation(first.conclusion, second.conclusion))


def prove_hyp(lemma: Theorem, theorem: Theorem) -> Theorem:
    return Theorem(union(lemma.hypotheses, theorem.hypotheses - {lemma.conclusion}), theorem.conclusion)


def subst(types: dict[str, Type], values: dict[Term, Term], theorem: Theorem) -> Theorem:
    require(all(v.type is value.type for v, value in values.items()), "a variable and its value differ in type")
    retype = instantiation(frozenset(types.items())).of_term
    hypotheses = frozenset([replace(retype(each), values) for each in theorem.hypotheses])
    return Theorem(hypotheses, replace(retype(theorem.conclusion), values))


def define_const(name: str, body: Term) -> tuple[Constant, Theorem]:
    require(not body.free, "the definition has a free variable")
    require(body.type_variables <= body.type.variables, "the definition has a hidden type variable")
    symbol = Constant(name, body, body.type)
    return symbol, Theorem(NOTHING, equation(constant(symbol, body.type), body))


def define_const_list(names: list[tuple[str, Term]], theorem: Theorem) -> tuple[list[Constant], Theorem]:
    bodies = dict(sides_of(each) for each in theorem.hypotheses)
    listed = {v for _, v in names}
    require(len(names) == len(listed) == len(theorem.hypotheses), "expected one hypothesis for each variable")
    require(listed == set(bodies), "the hypotheses do not define the listed variables")
    require(theorem.conclusion.free <= listed, "the conclusion has a free variable that is not listed")
    symbols = {v: define_const(name, bodies[v])[0] for name, v in names}
    values = {v: constant(symbol, v.type) for v, symbol in symbols.items()}
    return list(symbols.values()), Theorem(NOTHING, replace(theorem.conclusion, values))


def define_type_op(
    name: str, abs_name: str, rep_name: str, parameters: list[str], witness: Theorem
) -> tuple[Operator, Constant, Constant, Theorem, Theorem]:
    require(not witness.hypotheses, "the witness has a hypothesis")
    require(witness.conclusion.kind == "application", "expected a predicate applied to a witness")
    predicate, member = witness.conclusion.parts
    require(not predicate.free, "the predicate has a free variable")
    require(sorted(parameters) == sorted(predicate.type_variables), "the type variables are not the predicate's")
    operator = Operator(name, len(parameters))
    old, new = member.type, operator_type(operator, tuple(map(type_variable, parameters)))
    abs_symbol, rep_symbol = Constant(abs_name, None, function(old, new)), Constant(rep_name, None, function(new, old))
    abs_, rep = constant(abs_symbol, function(old, new)), constant(rep_symbol, function(new, old))
    a, r = variable("a", new), variable("r", old)
    abs_rep = equation(abstract(a, apply(abs_, apply(rep, a))), abstract(a, a))
    rep_abs = equation(abstract(r, equation(apply(rep, apply(abs_, r)), r)), abstract(r, apply(predicate, r)))
    return operator, abs_symbol, rep_symbol, Theorem(NOTHING, abs_rep), Theorem(NOTHING, rep_abs)


def show_type(type_: Type) -> str:
    if isinstance(type_.head, str):
        return type_.head
    arguments = [show_type(each) for each in type_.arguments]
    if type_.head is ARROW:
        return f"({' -> '.join(arguments)})"
    return type_.head.name + (f"({', '.join(arguments)})" if arguments else "")


def show(term: Term, depth: int = 0) -> str:
    """For small terms: shared parts are written out."""
    if term.kind == "abstraction":
        return f"(λv{depth}:{show_type(term.type.arguments[0])}. {show(term.parts[0], depth + 1)})"
    if term.kind == "application":
        f, x = term.parts
        if f.kind == "application" and f.parts[0].label is EQUALS:
            return f"({show(f.parts[1], depth)} = {show(x, depth)})"
        return f"({show(f, depth)} {show(x, depth)})"
    if isinstance(term.label, Constant):
        return term.label.name
    return f"v{depth - term.reach}" if term.kind == "bound" else f"{term.label}:{show_type(term.type)}"
