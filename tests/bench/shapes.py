"""Families of long blocks whose statements are unlike those of the supplied generator."""

PRELUDE = """theory Bench imports Annotations begin
consts inv :: "nat ⇒ bool"
consts use :: "nat ⇒ (nat, unit) nondet_monad"
consts look :: "nat ⇒ (nat, nat option) nondet_monad"
consts table :: "nat ⇒ nat option"
consts ok :: "nat ⇒ bool"
consts pair :: "(nat, nat × nat) nondet_monad"
"""
RULES = '"⋀k. use k ⦃inv⦄" "⋀k. look k ⦃inv⦄" "pair ⦃inv⦄"'

# The block, with {} for its statements, and the statement numbered {0}.
SHAPES = {
    "tuples": ("do {} od", "(x, y) ← pair; use (x + y + {0})"),
    "cases": ("do {} od", "r ← look {0}; case r of None ⇒ use 0 | Some v ⇒ when (v > 1) (use v)"),
    "throws": ("doE {} odE <catch> use", "r ← liftE (look {0}); whenE (r = None) (throwError {0})"),
    "guards": ("do {} od", "x ← assert_opt (table {0}); if ok {0} then assert (ok x) else use x"),
}


def generate(shape: str, size: int) -> str:
    block, statement = SHAPES[shape]
    program = block.format(";\n".join(statement.format(n) for n in range(size)))
    return f'{PRELUDE}lemma assumes [wp]: {RULES} shows "({program}) ⦃inv⦄" by wpsimp\nend\n'
