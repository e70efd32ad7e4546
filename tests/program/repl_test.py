"""The REPL, from a pipe and on a terminal."""

from __future__ import annotations

import fcntl
import os
import pty
import resource
import select
import struct
import subprocess
import termios
import time

from harness import PATIENCE_SECONDS, PROGRAM, ProgramTest

SWAP = 'lemma swap: "A ∧ B ⟹ B ∧ A"\n'
SCRIPT = "apply (rule conjI)\napply (erule conjunct2)\napply (erule conjunct1)\ndone\n"


class Pipe(ProgramTest):
    def repl(self, text: str, *options: str, imports: str = "Pure") -> subprocess.CompletedProcess[str]:
        self.add_theory("Start", imports)
        return self.scholium("repl", "Start.thy", *options, stdin=text)

    def test_goals_follow_each_step(self) -> None:
        process = self.repl(SWAP + SCRIPT)
        self.assertEqual((process.returncode, process.stderr), (0, ""))
        self.assertIn("goal (2 subgoals):\n* 1. A ∧ B ⟹ B\n* 2. A ∧ B ⟹ A\n", process.stdout)
        self.assertIn("goal (1 subgoal):\n  1. A ∧ B ⟹ A\n", process.stdout)
        self.assertIn("theorem swap: ?A ∧ ?B ⟹ ?B ∧ ?A\n", process.stdout)
        self.assertNotIn("\x1b", process.stdout)

    def test_the_status_tells_whether_all_was_proved(self) -> None:
        for text in (SWAP, SWAP + "by (rule refl)", SWAP + "sorry", "undo", SWAP + 'lemma "True" by (rule TrueI)'):
            with self.subTest(text):
                process = self.repl(text)
                self.assertEqual((process.returncode, process.stderr.count("error:")), (1, 1), process.stderr)

    def test_an_error_keeps_the_state_and_knows_its_line(self) -> None:
        process = self.repl(SWAP + "goals\napply (rule refl)\n" + SCRIPT)
        self.assertTrue(process.stderr.startswith("<stdin>:3:"), process.stderr)
        self.assertIn("theorem swap", process.stdout)

    def test_undo_and_redo(self) -> None:
        process = self.repl(SWAP + SCRIPT + "undo 3\nredo\napply (erule conjunct1)\ndone\n")
        self.assertEqual((process.returncode, process.stdout.count("theorem swap")), (0, 2))
        self.assertIn("nothing to redo", self.repl(SWAP + "undo\nconsts c :: bool\nredo\n").stderr)

    def test_undo_forgets_a_definition(self) -> None:
        process = self.repl('definition "c = True"\nundo\ndefinition "c = False"\nthm c_def\n')
        self.assertEqual((process.returncode, process.stdout.splitlines()[-1]), (0, "c = False"))

    def test_session_words_are_names_elsewhere(self) -> None:
        process = self.repl('lemma assumes\nundo: "A" shows "A" by (rule\nundo\n)\ntext ‹\nquit\n›\nthm refl')
        self.assertEqual((process.returncode, process.stdout.splitlines()[-1]), (0, "?t = ?t"))

    def test_a_whole_theory(self) -> None:
        self.assertEqual(self.repl(f"theory T\nimports Pure\nbegin\n{SWAP}{SCRIPT}end\n").returncode, 0)

    def test_schematic_variables_are_shown(self) -> None:
        output = self.repl('schematic_goal "?x = True"\napply (rule refl)\ndone').stdout
        self.assertIn("?x is still open", output)
        self.assertIn("* ?x = True", output)

    def test_unknowns_in_different_goals_are_told_apart(self) -> None:
        output = self.repl('lemma "(∃x. P x) ∧ (∃x. Q x)"\napply (rule conjI; rule exI)\noops').stdout
        self.assertIn("1. P ?x\n* 2. Q ?x1\n", output)

    def test_ascii(self) -> None:
        process = self.repl(SWAP + "apply (rule refl)\n" + SCRIPT, "--ascii")
        self.assertIn("A & B ==> B", process.stdout)
        self.assertTrue((process.stdout + process.stderr).isascii())

    def test_help(self) -> None:
        output = self.repl("help\nhelp erule\nhelp undo").stdout
        for part in ("lemma", "erule (method): ", "    undo 2"):
            self.assertIn(part, output)
        self.assertIn("did you mean erule", self.repl("help erulee").stderr)

    def test_what_is_saved_checks(self) -> None:
        (self.folder / "out").mkdir()
        self.add_theory("Base", body="consts c :: bool")
        text = f'{SWAP}apply (rule refl)\n{SCRIPT}lemma gone: "c"\nundo\nlemma "c = c"\nsave out/Saved'
        self.repl(text, imports="Base")
        report = self.check("out/Saved.thy")
        self.assertEqual((report.status, report.statuses), (0, {"swap": "proved"}))

    def test_save_does_not_overwrite(self) -> None:
        self.write("Old.thy", "precious")
        self.assertIn("not overwritten", self.repl("save Old.thy").stderr)
        self.assertEqual((self.folder / "Old.thy").read_text(), "precious")

    def test_a_file_is_loaded_up_to_its_first_error(self) -> None:
        self.add_theory("T", body=SWAP + SCRIPT.replace("conjunct1", "conjunct2"))
        process = self.scholium("repl", "T.thy", stdin="apply (erule conjunct1)\ndone\n")
        self.assertTrue(process.stderr.startswith("T.thy:5:"), process.stderr)
        self.assertIn("theorem swap", process.stdout)

    def test_a_file_is_loaded_up_to_a_line_and_redo_steps_on(self) -> None:
        self.add_theory("T", body=SWAP + SCRIPT)
        process = self.scholium("repl", "T.thy", "--line", "3", stdin="redo 3\n")
        self.assertTrue(process.stdout.startswith("goal (2 subgoals)"), process.stdout)
        self.assertEqual(process.returncode, 0)

    def test_the_scratch_theory_has_the_library(self) -> None:
        process = self.scholium(stdin='lemma "rev (rev xs) = xs"\ntry\nby simp\nterm "return x"\n')
        self.assertEqual((process.returncode, process.stderr), (0, ""))
        self.assertIn("Try this: by simp", process.stdout)


class Terminal:
    """The program on a pseudo-terminal."""

    def __init__(self, test: ProgramTest, columns: int = 100) -> None:
        self.master, slave = pty.openpty()
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, columns, 0, 0))
        self.process = subprocess.Popen(
            ["setsid", "--ctty", PROGRAM, "repl", "--timeout", "0", "Start.thy"],
            stdin=slave,
            stdout=slave,
            stderr=slave,
            cwd=test.folder,
            env=test.environment,
            preexec_fn=test.apply_limits,
        )
        os.close(slave)
        test.addCleanup(self.close)
        self.unread = b""
        self.expect("scholium>")

    def close(self) -> None:
        self.process.kill()
        self.process.wait()
        os.close(self.master)

    def expect(self, text: str) -> str:
        """What came before `text`."""
        while text.encode() not in self.unread:
            if not select.select([self.master], [], [], PATIENCE_SECONDS / 10)[0]:
                raise AssertionError(f"wanted {text!r}, got {self.unread.decode(errors='replace')!r}")
            self.unread += os.read(self.master, 4096)
        before, _, self.unread = self.unread.partition(text.encode())
        return before.decode()

    def type(self, keys: str, until: str) -> str:
        os.write(self.master, keys.encode())
        return self.expect(until)


class Interactive(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory("Start", body="consts a_long_constant :: bool")

    def test_a_command_goes_on_until_it_is_complete(self) -> None:
        terminal = Terminal(self)
        shown = terminal.type('lemma both: assumes "A ∧\r', "...")
        shown += terminal.type('B"\r', "...")
        shown += terminal.type('shows "A"\r', "proof>")
        shown += terminal.type('and "B"\r', "proof>")
        self.assertIn("2 subgoals", shown)
        self.assertNotIn("error", shown)

    def test_a_pasted_proof_stops_at_its_first_error(self) -> None:
        terminal = Terminal(self)
        terminal.type(f"\x1b[200~{SWAP}{SCRIPT}\x1b[201~\r", "theorem swap")
        terminal.expect("scholium>")
        shown = terminal.type(f'\x1b[200~lemma "B ∧ A"\n{SCRIPT}\x1b[201~\r', "was not run")
        self.assertEqual(shown.count("error:"), 1)

    def test_completion(self) -> None:
        terminal = Terminal(self)
        terminal.type("schematic_g\t", "schematic_goal")
        terminal.type(' "a_lo\t', "ng_constant")
        self.assertNotIn('"', terminal.type("\\<lbr\t", "⦃"))
        terminal.type('" by (assum\t', "ption")
        terminal.type(", rule ccon\t", "tr")
        terminal.type("[symm\t", "etric")

    def test_ctrl_c_stops_a_method_and_keeps_the_state(self) -> None:
        terminal = Terminal(self)
        terminal.type('lemma kept: "a = a"\r', "proof>")
        terminal.type("half a line", "line")
        terminal.type("\x03", "proof>")
        # The output of the first command shows that the line has been taken.
        terminal.type("thm refl apply (rule sym)+\r", "?t = ?t")
        time.sleep(0.5)  # Any sooner, and Ctrl-C may fall between the two commands.
        terminal.type("\x03", "interrupted")
        terminal.expect("proof>")
        terminal.type("by (rule refl)\r", "theorem kept")

    def test_history_lasts_and_keeps_a_command_whole(self) -> None:
        first = Terminal(self)
        first.type('lemma old: "A ⟹\r', "...")
        first.type('A" by assumption\r', "scholium>")
        first.type("\x04", "\n")
        self.assertEqual(first.process.wait(), 0)
        Terminal(self).type("\x1b[A\r", "theorem old")

    def test_history_is_trimmed_by_whole_entries(self) -> None:
        entries = [f'#{1_700_000_000 + n}\nlemma l{n}: "A ⟹\nA" by assumption\n' for n in range(5000)]
        self.write(".state/scholium/history", "".join(entries))
        Terminal(self).type("\x1b[A\r", "theorem l4999")
        self.assertEqual((self.folder / ".state/scholium/history").read_text(encoding="utf-8"), "".join(entries[3000:]))

    def test_history_that_starts_in_mid_entry_is_still_read_by_entries(self) -> None:
        self.write(".state/scholium/history", 'by simp\n#1700000000\nlemma old: "A ⟹\nA" by assumption\n')
        Terminal(self).type("\x1b[A\r", "theorem old")

    def test_a_relative_xdg_folder_is_ignored(self) -> None:
        self.environment.update(XDG_STATE_HOME="xdg", HOME=str(self.folder))
        Terminal(self)
        self.assertEqual(list(self.folder.rglob("history")), [self.folder / ".local/state/scholium/history"])

    def test_a_save_that_fails_leaves_the_old_theory(self) -> None:
        self.write("Old.thy", "precious")
        self.limits[resource.RLIMIT_FSIZE] = 16
        terminal = Terminal(self)
        terminal.type("save Old.thy\r", "[y/N]")
        terminal.type("y\r", "cannot write Old.thy")
        self.assertEqual((self.folder / "Old.thy").read_text(), "precious")

    def test_colour_unless_it_is_unwanted(self) -> None:
        self.assertIn("\x1b[1mgoal", Terminal(self).type(SWAP, "proof>"))
        self.environment["NO_COLOR"] = "1"
        self.assertNotRegex(Terminal(self).type(SWAP, "proof>"), r"\x1b\[[0-9;]*m")

    def test_goals_fit_a_narrow_terminal(self) -> None:
        self.environment["NO_COLOR"] = "1"
        terminal = Terminal(self, columns=40)
        terminal.type('lemma "' + " ∧ ".join(["a_long_constant"] * 6) + '"\r', "subgoal")
        self.assertLessEqual(max(map(len, terminal.expect("\x1b").splitlines())), 40)

    def test_save_asks_before_it_overwrites(self) -> None:
        self.write("Old.thy", "precious")
        terminal = Terminal(self)
        for answer, start in (("\r", "precious"), ("y\r", "theory Old")):
            terminal.type("save Old.thy\r", "[y/N]")
            terminal.type(answer, "scholium>")
            self.assertTrue((self.folder / "Old.thy").read_text().startswith(start))
