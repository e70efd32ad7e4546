"""Times HOL Light's proofs of the shared goals. It takes minutes to load, so its figures are kept in a file."""

import hashlib
import json
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path

from goals import Suite
from measure import Failure

RECORD = Path(__file__).with_name("hol_light.json")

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


def fingerprint(suite: Suite) -> str:
    """Tells a figure for these goals from one for an earlier version of them."""
    return hashlib.sha256("\n".join([suite.tactic, *suite.goals]).encode()).hexdigest()[:12]


def script(suites: Sequence[Suite]) -> str:
    calls = []
    for suite in suites:
        texts = ";\n ".join(json.dumps(translate(goal)) for goal in suite.goals)
        calls.append(f'time_proofs "{fingerprint(suite)}" ({suite.tactic})\n[{texts}];;\n')
    return PRELUDE + "".join(calls)


def record(suites: Sequence[Suite]) -> None:
    run = subprocess.run(["hol-light"], input=script(suites), capture_output=True, text=True, check=False)
    seconds = {key: float(value) for key, value in re.findall(r"^seconds (\w+) (\S+)$", run.stdout, re.MULTILINE)}
    if len(seconds) != len(suites):
        raise Failure(f"HOL Light did not prove every goal:\n{run.stdout[-2000:]}{run.stderr}")
    figures = {suite.name: {"goals": fingerprint(suite), "seconds": seconds[fingerprint(suite)]} for suite in suites}
    RECORD.write_text(json.dumps(figures, indent=2) + "\n", encoding="utf-8")


def recorded_seconds(suite: Suite) -> float:
    figure = json.loads(RECORD.read_text(encoding="utf-8")).get(suite.name) if RECORD.exists() else None
    if figure is None or figure["goals"] != fingerprint(suite):
        raise Failure("HOL Light has not been timed on these goals; run with --hol-light")
    return float(figure["seconds"])
