"""The goals that Scholium and HOL Light both prove, in Scholium's notation."""

import re
from dataclasses import dataclass
from pathlib import Path

PELLETIER = Path(__file__).resolve().parents[1] / "theories" / "classical" / "Pelletier.thy"


@dataclass(frozen=True)
class Suite:
    name: str
    method: str
    tactic: str  # HOL Light's.
    goals: list[str]


def nested(functions: list[str], innermost: str) -> str:
    return "".join(f"{function} (" for function in functions) + innermost + ")" * len(functions)


def by_rules(rules: list[str], equation: str) -> str:
    """The rules are premises, so that both provers rewrite with the same ones."""
    return f"⟦{'; '.join(rules)}⟧ ⟹ {equation}"


def rewriting_goals() -> list[str]:
    def unary(n: int) -> str:
        return nested(["s"] * n, "z")

    def listed(items: list[str]) -> str:
        return nested([f"cons {item}" for item in items], "nil")

    peano = [
        "∀n. add z n = n",
        "∀m n. add (s m) n = s (add m n)",
        "∀n. mul z n = z",
        "∀m n. mul (s m) n = add n (mul m n)",
        "fib z = z",
        "fib (s z) = s z",
        "∀n. fib (s (s n)) = add (fib (s n)) (fib n)",
    ]
    lists = [
        "∀v. app nil v = v",
        "∀x u v. app (cons x u) v = cons x (app u v)",
        "flip nil = nil",
        "∀x u. flip (cons x u) = app (flip u) (cons x nil)",
    ]
    group = [
        "∀x y z. f (f x y) z = f x (f y z)",
        "∀x y. i (f x y) = f (i y) (i x)",
        "∀x. f x (i x) = e",
        "∀x y. f x (f (i x) y) = y",
        "∀x. f x e = x",
    ]
    letters = [f"a{n}" for n in range(40)]
    word = nested([f"f {letter}" for letter in letters[:-1]], letters[-1])
    return [
        by_rules(peano, f"mul ({unary(12)}) ({unary(12)}) = mul ({unary(8)}) ({unary(18)})"),
        by_rules(peano, f"fib ({unary(12)}) = {unary(144)}"),
        by_rules(lists, f"flip ({listed(letters)}) = {listed(letters[::-1])}"),
        by_rules(lists, f"flip (flip ({listed(letters)})) = {listed(letters)}"),
        by_rules(group, f"f ({word}) (i ({word})) = e"),
    ]


def first_order_goals() -> list[str]:
    lemmas = re.findall(r'lemma p\d+:\s*"([^"]*)"\s*by blast', PELLETIER.read_text(encoding="utf-8"))
    return [" ".join(lemma.split()) for lemma in lemmas]


def arithmetic_goals() -> list[str]:
    chain = [f"x{n} < x{n + 1}" for n in range(12)]
    return [
        "⟦a + b ≤ c; c < d + 3; d ≤ a⟧ ⟹ b < 3",
        "⟦2 * x + 3 * y ≤ 12; 4 ≤ x; 2 ≤ y⟧ ⟹ False",
        "⟦base + len ≤ top; i < len⟧ ⟹ base + i < top",
        "⟦b ≤ a; c ≤ b⟧ ⟹ (a - b) + (b - c) = a - c",
        "(a - b) - c = a - (b + c)",
        "⟦p + n ≤ q ∨ q + m ≤ p; i < n; j < m⟧ ⟹ ¬ (p + i = q + j)",
        "min a b + max a b = a + b",
        "max a (min b c) = min (max a b) (max a c)",
        "(x div 4096) * 4096 ≤ x ∧ x < (x div 4096) * 4096 + 4096",
        "⟦x mod 8 = 0; x div 8 < 8⟧ ⟹ x + 8 ≤ 64",
        "⟦x + y = 10; x + 2 * z = 14; y + z = 8⟧ ⟹ 3 * z = 12",
        f"⟦{'; '.join(chain)}⟧ ⟹ x0 + 12 ≤ x12",
    ]


def suites() -> list[Suite]:
    return [
        Suite("rewriting", "(simp (no_asm_simp) only:)", "REPEAT DISCH_TAC THEN ASM_REWRITE_TAC[]", rewriting_goals()),
        Suite("first-order logic", "blast", "MESON_TAC[]", first_order_goals()),
        Suite("linear arithmetic", "arith", "ARITH_TAC", arithmetic_goals()),
    ]
