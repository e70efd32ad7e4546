#!/usr/bin/env python3
"""Makes a fuzzer's first corpus and its dictionary from the repository's own tests."""

import argparse
import re
from collections import Counter
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
MOST_SEEDS = 300
MOST_WORDS = 600

BOOL = '"bool" typeOp nil opType 0 def pop'
P = '"p" 0 ref var 1 def varTerm 2 def pop'
IDENTITY = "1 ref 2 ref absTerm 3 def pop"
PREDICATE_TYPE = '"->" typeOp 0 ref 0 ref nil cons cons opType'
# Between them, these use every command. A space stands for a line break.
ARTICLES = [
    "2 ref assume 2 ref nil cons 2 remove thm",
    "2 ref refl sym 2 ref refl trans 2 ref assume eqMp 2 ref assume deductAntisym",
    "1 ref 2 ref refl absThm 2 ref refl appThm 3 ref 2 ref appTerm betaConv",
    "nil 2 ref axiom 2 ref assume proveHyp nil pragma 0 ref nil cons hdTl",
    '"a" 0 ref nil cons cons nil cons 1 ref 2 ref nil cons cons nil cons nil cons cons "x" "a" varType var varTerm refl subst',
    f'"id" 3 ref defineConst pop {PREDICATE_TYPE} constTerm refl',
    '"t" "abs" "rep" nil nil 3 ref "c" const 0 ref constTerm appTerm axiom defineTypeOp',
    f'"c" 1 ref nil cons cons nil cons "=" const "->" typeOp 0 ref {PREDICATE_TYPE} nil cons cons opType constTerm'
    ' 2 ref appTerm "k" const 0 ref constTerm appTerm assume defineConstList',
]


def article_seeds() -> list[str]:
    return [f"6 version {BOOL} {P} {IDENTITY} {words} ".replace(" ", "\n") for words in ARTICLES]


def theory_seeds() -> list[str]:
    """An even sample of the test theories' short paragraphs."""
    texts = [path.read_text(encoding="utf-8") for path in sorted((TESTS / "theories").rglob("*.thy"))]
    paragraphs = [paragraph for text in texts for paragraph in text.split("\n\n") if len(paragraph) < 300]
    return paragraphs[:: 1 + len(paragraphs) // MOST_SEEDS]


def dictionary(seeds: list[str]) -> str:
    counts = Counter(word for seed in seeds for word in re.findall(r"[A-Za-z_]{2,30}|[^\x00-\x7f]", seed))
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word, _ in counts.most_common(MOST_WORDS))
    return "".join(f'"{word}"\n' for word in escaped)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("kind", choices=["theory", "article"])
    parser.add_argument("folder", type=Path)
    arguments = parser.parse_args()
    seeds = theory_seeds() if arguments.kind == "theory" else article_seeds()
    corpus = arguments.folder / "corpus"
    corpus.mkdir(parents=True, exist_ok=True)
    for number, seed in enumerate(seeds):
        (corpus / f"seed-{number}").write_text(seed, encoding="utf-8")
    (arguments.folder / "words.dict").write_text(dictionary(seeds), encoding="ascii")


if __name__ == "__main__":
    main()
