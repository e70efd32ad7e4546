"""Times HOL Light's proofs of the shared goals. It takes a minute or two to load, so one run serves all."""

import json
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path

from goals import Suite
from measure import Failure

COMMON = Path(__file__).resolve().parents[2] / "scripts" / "common.sh"

SPELLINGS = {
    "∀": "!", "∃": "?", "¬": "~", "∧": "/\\", "∨": "\\/", "⟶": "==>", "⟷": "<=>", "≤": "<=",
    "False": "F", "div": "DIV", "mod": "MOD", "min": "MIN", "max": "MAX",
}  # fmt: skip

# Terms are parsed before the clock starts, and the proofs are repeated for at least two seconds.
PRELUDE = """
prioritize_num ();;
verbose := false;;
let time_proofs key tactic texts =
  let goals = map parse_term texts in
  let start = Sys.time () in
  let rec rounds n =
    do_list (fun goal -> ignore (prove (goal, tactic))) goals;
    let spent = Sys.time () -. start in
    if spent < 2.0 then rounds (n + 1) else spent /. float_of_int n in
  let seconds = rounds 1 in
  print_string ("\\nseconds " ^ key ^ " " ^ string_of_float seconds ^ "\\n");;
"""


def translate(goal: str) -> str:
    """Variables get a prefix, since names such as F and I are constants in HOL Light."""

    def spell(token: re.Match[str]) -> str:
        return f" {SPELLINGS.get(token[0], 'v' + token[0])} "

    parts = re.split("[;⟹]", re.sub("[⟦⟧]", "", goal))
    return " ==> ".join("(" + re.sub(r"[A-Za-z]\w*|[^\x00-\x7f]", spell, part) + ")" for part in parts)


def script(suites: Sequence[Suite]) -> str:
    calls = []
    for number, suite in enumerate(suites):
        texts = ";\n ".join(json.dumps(translate(goal)) for goal in suite.goals)
        calls.append(f'time_proofs "{number}" ({suite.tactic})\n[{texts}];;\n')
    return PRELUDE + "".join(calls)


def time_suites(suites: Sequence[Suite]) -> dict[str, float]:
    """The CPU seconds for each suite, by name. Installs HOL Light if it is missing."""
    subprocess.run(["bash", "-c", 'source "$1" && install_missing bench', "bash", COMMON], check=True)
    run = subprocess.run(["hol-light"], input=script(suites), capture_output=True, text=True, check=False)
    found = re.findall(r"^seconds (\d+) (\S+)$", run.stdout, re.MULTILINE)
    if len(found) != len(suites):
        error = re.search(r"(Error|Exception):.*", run.stdout)
        raise Failure(f"HOL Light did not prove every goal: {error[0] if error else run.stderr.strip()}")
    return {suites[int(number)].name: float(seconds) for number, seconds in found}
