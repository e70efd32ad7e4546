"""A strict checker of OpenTheory articles of version 6, which shares nothing with Scholium.

    python3 second_checker.py FILE...

What breaks the logic or the format is an error. What is valid, but may trouble another reader, is a warning.
"""

from __future__ import annotations

import gc
import re
import sys
import threading
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

import second_logic as logic
from second_logic import Constant, Invalid, Operator, Term, Theorem, Type, require

A = TypeVar("A")
B = TypeVar("B")

NUMBER = re.compile(r"0|-?[1-9][0-9]*")
# A name has only one spelling, so the text between its quotes can stand for it.
COMPONENT = r'(?:[^."\\]|\\[."\\])'
NAME = re.compile(rf'"(?:{COMPONENT}|\.)*"')
GLOBAL_NAME = re.compile(rf"{COMPONENT}*")
NO_EMPTY_COMPONENT = re.compile(rf"{COMPONENT}+(?:\.{COMPONENT}+)*")

ANY = logic.type_variable("A")
PRIMITIVE_ARITIES = {"bool": 0, "->": 2, "ind": 0}
PRIMITIVE_TYPES = {
    "=": logic.function(ANY, logic.function(ANY, logic.BOOL)),
    "select": logic.function(logic.function(ANY, logic.BOOL), ANY),
}


@dataclass(slots=True)
class Variable:
    """On the stack, a variable is not a term."""

    term: Term


@dataclass
class Verdict:
    error: str | None = None
    warnings: list[str] = field(default_factory=list)
    theorems: list[Theorem] = field(default_factory=list)
    axioms: list[Theorem] = field(default_factory=list)
    externals: set[str] = field(default_factory=set)  # other than the five primitives
    commands: set[str] = field(default_factory=set)
    lines: int = 0


def expect(kind: type[A], value: object) -> A:
    if not isinstance(value, kind):
        raise Invalid(f"expected {kind.__name__}, but found {type(value).__name__}")
    return value


def items(kind: type[A], value: object) -> list[A]:
    """A list is nested pairs that end in (), so that `cons` copies nothing."""
    result = []
    while cell := expect(tuple, value):
        result.append(expect(kind, cell[0]))
        value = cell[1]
    return result


def pair(first: type[A], second: type[B], value: object) -> tuple[A, B]:
    both = items(object, value)
    require(len(both) == 2, "expected a list of two")
    return expect(first, both[0]), expect(second, both[1])


def pairs(first: type[A], second: type[B], value: object) -> list[tuple[A, B]]:
    return [pair(first, second, each) for each in items(object, value)]


def global_name(name: str) -> str:
    require(GLOBAL_NAME.fullmatch(name), f"the variable {name} is not in the global namespace")
    return name


class Machine:
    def __init__(self) -> None:
        self.verdict = Verdict()
        self.stack: list[object] = []
        self.dictionary: dict[int, object] = {}
        self.symbols: dict[tuple[type, str], Operator | Constant] = {}
        self.arities = {logic.external_operator(name): arity for name, arity in PRIMITIVE_ARITIES.items()}
        self.exported: set[Theorem] = set()
        self.assumed: set[Theorem] = set()
        for name in PRIMITIVE_ARITIES:
            self.type_op(name)
        for name in PRIMITIVE_TYPES:
            self.const(name)
        # The objects that a command pops, with the top one last, and what it makes of them: nothing, one object to
        # push, or a Python list of several.
        self.commands: dict[str, tuple[tuple[type, ...], Callable[..., object]]] = {
            "absTerm": ((Variable, Term), lambda v, body: logic.abstract(v.term, body)),
            "absThm": ((Variable, Theorem), lambda v, theorem: logic.abs_thm(v.term, theorem)),
            "appTerm": ((Term, Term), logic.apply),
            "appThm": ((Theorem, Theorem), logic.app_thm),
            "assume": ((Term,), logic.assume),
            "axiom": ((tuple, Term), self.axiom),
            "betaConv": ((Term,), logic.beta_conv),
            "cons": ((object, tuple), lambda head, tail: (head, tail)),
            "const": ((str,), self.const),
            "constTerm": ((Constant, Type), self.const_term),
            "deductAntisym": ((Theorem, Theorem), logic.deduct_antisym),
            "def": ((object, int), self.store),
            "defineConst": ((str, Term), self.define_const),
            "defineConstList": ((tuple, Theorem), self.define_const_list),
            "defineTypeOp": ((str, str, str, tuple, Theorem), self.define_type_op),
            "eqMp": ((Theorem, Theorem), logic.eq_mp),
            "hdTl": ((tuple,), self.hd_tl),
            "nil": ((), tuple),
            "opType": ((Operator, tuple), self.op_type),
            "pop": ((object,), lambda _: None),
            "pragma": ((object,), lambda _: None),
            "proveHyp": ((Theorem, Theorem), logic.prove_hyp),
            "ref": ((int,), self.ref),
            "refl": ((Term,), logic.refl),
            "remove": ((int,), self.remove),
            "subst": ((tuple, Theorem), self.subst),
            "sym": ((Theorem,), logic.sym),
            "thm": ((Theorem, tuple, Term), self.thm),
            "trans": ((Theorem, Theorem), logic.trans),
            "typeOp": ((str,), self.type_op),
            "var": ((str, Type), lambda name, type_: Variable(logic.variable(global_name(name), type_))),
            "varTerm": ((Variable,), lambda v: v.term),
            "varType": ((str,), lambda name: logic.type_variable(global_name(name))),
        }

    def warn_if(self, condition: object, message: str) -> None:
        if condition:
            self.verdict.warnings.append(f"line {self.verdict.lines}: {message}")

    def store(self, value: object, key: int) -> object:
        self.dictionary[key] = value
        return value

    def ref(self, key: int) -> object:
        require(key in self.dictionary, "the key is not in the dictionary")
        return self.dictionary[key]

    def remove(self, key: int) -> object:
        self.ref(key)
        return self.dictionary.pop(key)

    def hd_tl(self, cell: tuple[object, ...]) -> list[object]:
        require(cell, "the list is empty")
        return list(cell)

    def claim(self, *symbols: Operator | Constant) -> None:
        for symbol in symbols:
            first = self.symbols.setdefault((type(symbol), symbol.name), symbol)
            self.warn_if(first is not symbol, f"two symbols are called {symbol.name}")

    def type_op(self, name: str) -> Operator:
        self.claim(operator := logic.external_operator(name))
        if name not in PRIMITIVE_ARITIES:
            self.verdict.externals.add(name)
        return operator

    def const(self, name: str) -> Constant:
        self.claim(symbol := logic.external_constant(name))
        if name not in PRIMITIVE_TYPES:
            self.verdict.externals.add(name)
        return symbol

    def op_type(self, operator: Operator, listed: object) -> Type:
        arguments = tuple(items(Type, listed))
        arity = self.arities.setdefault(operator, len(arguments))
        self.warn_if(arity != len(arguments), f"{operator.name} is used at two arities")
        return logic.operator_type(operator, arguments)

    def const_term(self, symbol: Constant, type_: Type) -> Term:
        if symbol.general_type is None and symbol.name in PRIMITIVE_TYPES:
            self.warn_if(not logic.is_instance(type_, PRIMITIVE_TYPES[symbol.name]), f"{symbol.name} has a wrong type")
        return logic.constant(symbol, type_)

    def subst(self, substitution: object, theorem: Theorem) -> Theorem:
        for_types, for_terms = pair(object, object, substitution)
        type_pairs, term_pairs = pairs(str, Type, for_types), pairs(Variable, Term, for_terms)
        types = {global_name(name): type_ for name, type_ in type_pairs}
        values = {v.term: value for v, value in term_pairs}
        self.warn_if(len(types) < len(type_pairs) or len(values) < len(term_pairs), "a variable is replaced twice")
        return logic.subst(types, values, theorem)

    def define_const(self, name: str, body: Term) -> list[object]:
        symbol, theorem = logic.define_const(name, body)
        self.claim(symbol)
        return [symbol, theorem]

    def define_const_list(self, listed: object, premise: Theorem) -> list[object]:
        names = [(name, v.term) for name, v in pairs(str, Variable, listed)]
        symbols, theorem = logic.define_const_list(names, premise)
        self.claim(*symbols)
        cells: tuple[object, ...] = ()
        for symbol in reversed(symbols):
            cells = (symbol, cells)
        return [cells, theorem]

    def define_type_op(self, name: str, abs_name: str, rep_name: str, listed: object, witness: Theorem) -> list[object]:
        results = logic.define_type_op(name, abs_name, rep_name, items(str, listed), witness)
        self.claim(*results[:3])
        return list(results)

    def sequent(self, listed: object, conclusion: Term) -> Theorem:
        hypotheses = items(Term, listed)
        self.warn_if(len(set(hypotheses)) < len(hypotheses), "a hypothesis is listed twice")
        return logic.sequent(hypotheses, conclusion)

    def axiom(self, hypotheses: object, conclusion: Term) -> Theorem:
        stated = self.sequent(hypotheses, conclusion)
        self.warn_if(stated in self.assumed, "the axiom is stated twice")
        self.assumed.add(stated)
        self.verdict.axioms.append(stated)
        return stated

    def thm(self, proved: Theorem, hypotheses: object, conclusion: Term) -> None:
        stated = self.sequent(hypotheses, conclusion)
        require(proved.conclusion is conclusion, "the theorem has another conclusion")
        require(proved.hypotheses <= stated.hypotheses, "the theorem has a hypothesis that is not listed")
        self.warn_if(proved.hypotheses < stated.hypotheses, "a listed hypothesis is not used")
        self.warn_if(stated in self.exported, "the theorem is exported twice")
        self.exported.add(stated)
        self.verdict.theorems.append(stated)

    def execute(self, kinds: tuple[type, ...], action: Callable[..., object]) -> None:
        start = len(self.stack) - len(kinds)
        require(start >= 0, "the stack has too few objects")
        operands = self.stack[start:]
        for kind, operand in zip(kinds, operands):
            expect(kind, operand)
        result = action(*operands)
        self.stack[start:] = result if isinstance(result, list) else [] if result is None else [result]

    def literal(self, text: str) -> int | str:
        if NUMBER.fullmatch(text):
            self.warn_if(abs(int(text)) >= 2**31, "the number needs more than 32 bits")
            return int(text)
        require(text != "version", "the version is given twice")
        require(NAME.fullmatch(text), "not a number, a name or a command")
        name = text[1:-1]
        self.warn_if(not NO_EMPTY_COMPONENT.fullmatch(name), f"the name {text} has an empty component")
        self.warn_if(not name.isprintable(), f"the name {name!r} cannot be printed")
        return name

    def run(self, lines: Iterable[bytes]) -> Verdict:
        verdict, header = self.verdict, ["version", "6"]
        meanings: dict[bytes, Any] = {}  # a line is parsed only the first time that it is seen
        try:
            for verdict.lines, line in enumerate(lines, 1):
                meaning = meanings.get(line)
                if meaning is None:
                    self.warn_if(not line.endswith(b"\n"), "the last line has no end")
                    text = line.removesuffix(b"\n").decode("utf-8")
                    if text.startswith("#"):
                        continue
                    if header:
                        require(text == header.pop(), "the article does not start with version 6")
                        continue
                    if text in self.commands:
                        verdict.commands.add(text)
                    meaning = meanings[line] = self.commands.get(text) or self.literal(text)
                if isinstance(meaning, tuple):
                    self.execute(*meaning)
                else:
                    self.stack.append(meaning)
        except (Invalid, UnicodeDecodeError) as reason:
            verdict.error = f"line {verdict.lines}: {line.decode(errors='replace').rstrip()}: {reason}"
            return verdict
        if header:
            verdict.error = "the article does not start with version 6"
        self.warn_if(self.stack, f"objects left on the stack: {len(self.stack)}")
        self.warn_if(self.dictionary, f"objects left in the dictionary: {len(self.dictionary)}")
        return verdict


def check(lines: Iterable[bytes]) -> Verdict:
    """Terms can be very deep, so the work is done on a thread with a large stack."""
    limit, size = sys.getrecursionlimit(), threading.stack_size(1 << 30)
    sys.setrecursionlimit(1_000_000)
    gc.disable()  # it would scan the tables of terms again and again, and find nothing
    try:
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(Machine().run, lines).result()
    finally:
        logic.forget_terms()
        gc.enable()
        sys.setrecursionlimit(limit)
        threading.stack_size(size)


def check_file(path: Path) -> Verdict:
    with path.open("rb") as lines:
        return check(lines)


def main(files: list[str]) -> int:
    status = 0
    for file in files:
        verdict = check_file(Path(file))
        counts = f"{len(verdict.theorems)} theorems, {len(verdict.axioms)} axioms, {verdict.lines} lines"
        print(f"{file}: {verdict.error or counts}")
        for warning in verdict.warnings:
            print(f"{file}: warning: {warning}")
        if verdict.externals:
            print(f"{file}: external: {' '.join(sorted(verdict.externals))}")
        status |= bool(verdict.error or verdict.warnings)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]) if sys.argv[1:] else __doc__)
