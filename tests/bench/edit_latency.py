#!/usr/bin/env python3
"""Times `scholium lsp` from an edit of the last proof in a long file to the diagnostics of the new text."""

import argparse
import statistics
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "program"))

from lsp_client import Buffer, Client  # noqa: E402

TARGET_SECONDS = 0.1
RIGHT, WRONG = "by (induct ys) auto", "by (rule refl)"


def long_theory(lemmas: int) -> str:
    body = "".join(
        f'lemma length_{n}: "length (rev xs @ [{n}]) = Suc (length xs)"\n  by simp\n\n' for n in range(1, lemmas)
    )
    return f'theory Long imports Main begin\n\n{body}lemma last: "length (rev ys) = length ys"\n  {RIGHT}\n\nend\n'


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", nargs="?", default="build/scholium")
    parser.add_argument("--lemmas", type=int, default=1000)
    parser.add_argument("--edits", type=int, default=40)
    options = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        client = Client([options.program, "lsp"])
        client.initialize()
        start = time.perf_counter()
        buffer = Buffer(client, Path(folder) / "Long.thy", long_theory(options.lemmas))
        if errors := buffer.diagnostics():
            sys.exit(f"the theory is rejected: {errors[0]['message']}")
        print(f"opening {options.lemmas} lemmas: {time.perf_counter() - start:.3f} s")

        seconds = []
        for edit in range(options.edits):
            breaks = edit % 2 == 0
            start = time.perf_counter()
            buffer.replace(*((RIGHT, WRONG) if breaks else (WRONG, RIGHT)))
            report = client.wait_for(buffer.is_report)
            seconds.append(time.perf_counter() - start)
            if bool(report["params"]["diagnostics"]) != breaks:
                sys.exit(f"wrong diagnostics after edit {edit + 1}: {report}")
        client.close()

    print(f"an edit of the last proof: median {statistics.median(seconds):.3f} s, worst {max(seconds):.3f} s")
    return 0 if max(seconds) <= TARGET_SECONDS else 1


if __name__ == "__main__":
    sys.exit(main())
