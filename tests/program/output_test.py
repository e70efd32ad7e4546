"""Whatever the program writes, it destroys nothing else and leaves nothing half done."""

from __future__ import annotations

import ctypes
import os
import re
import resource
import shutil
import stat
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from harness import PROGRAM, ProgramTest

GOOD = 'lemma good: "x = x" by (rule refl)'
# For each subcommand: the arguments that make it write the file `out/NAME`, and how that file starts.
WRITERS = {
    "T.art": (["export", "T.thy", "-o", "out/T.art"], "6\nversion\n"),
    "T.d": (["check", "--fresh", "T.thy", "--depfile", "out/T.d"], "out/T:"),
    "T.html": (["html", "--fresh", "T.thy", "-o", "out"], "<!"),
}


class Output(ProgramTest):
    def setUp(self) -> None:
        super().setUp()
        self.add_theory("T", body=GOOD)
        self.out = self.folder / "out"
        self.out.mkdir()

    def contents(self) -> dict[Path, bytes]:
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}

    def assert_refused(self, *arguments: str) -> None:
        before = self.contents()
        run = self.scholium(*arguments, "--fresh")
        self.assertEqual(run.returncode, 2, run.stderr)
        self.assertIn("will not overwrite", run.stderr)
        self.assertEqual(self.contents(), before)

    def test_no_source_is_overwritten_under_any_name(self) -> None:
        self.add_theory("Top", "T")
        self.add_theory("Unrelated")
        self.write("plain", "theory P imports Pure begin end")
        (self.folder / "soft").symlink_to("Unrelated.thy")
        os.link(self.folder / "T.thy", self.folder / "hard")
        for output in "Top.thy", "out/../Top.thy", "T.thy", "Unrelated.thy", "soft", "hard":
            with self.subTest(output):
                self.assert_refused("export", "Top.thy", "-o", output)
                self.assert_refused("check", "Top.thy", "--depfile", output)
        self.assert_refused("export", "plain", "-o", "plain")
        (self.out / "T.html").symlink_to("../T.thy")
        self.assert_refused("html", "T.thy", "-o", "out")

    def test_an_old_file_is_replaced_and_keeps_its_permissions(self) -> None:
        for name, (arguments, start) in WRITERS.items():
            with self.subTest(name):
                self.write(f"out/{name}", "stale" * 10_000)
                (self.out / name).chmod(0o640)
                self.assertEqual(self.scholium(*arguments).returncode, 0)
                text = (self.out / name).read_text(encoding="utf-8")
                self.assertTrue(text.startswith(start) and "stale" not in text)
                self.assertEqual(stat.S_IMODE((self.out / name).stat().st_mode), 0o640)

    def test_a_link_is_followed(self) -> None:
        for name, (arguments, start) in WRITERS.items():
            (self.out / name).symlink_to(f"../via-{name}")
            (self.folder / f"via-{name}").symlink_to(f"real-{name}")
            for target in "absent", "present":
                with self.subTest(name, target=target):
                    self.assertEqual(self.scholium(*arguments).returncode, 0)
                    self.assertTrue((self.out / name).is_symlink())
                    self.assertTrue((self.folder / f"real-{name}").read_text(encoding="utf-8").startswith(start))
                    self.write(f"real-{name}", "stale")

    def test_a_link_to_itself_is_an_error(self) -> None:
        (self.out / "T.art").symlink_to("T.art")
        self.assertEqual(self.scholium(*WRITERS["T.art"][0]).returncode, 2)
        self.assertTrue((self.out / "T.art").is_symlink())

    def test_a_named_pipe_is_written_to(self) -> None:
        for name, (arguments, start) in WRITERS.items():
            with self.subTest(name), ThreadPoolExecutor() as pool:
                os.mkfifo(self.out / name)
                # While this end is open, the reader waits neither for the program to come nor for ever.
                with open(self.out / name, "r+b", buffering=0):
                    reader = open(self.out / name, encoding="utf-8")
                    self.addCleanup(reader.close)
                    text = pool.submit(reader.read)
                    self.assertEqual(self.scholium(*arguments).returncode, 0)
                self.assertTrue(text.result().startswith(start))
                self.assertTrue((self.out / name).is_fifo())

    def test_an_article_on_standard_output_stands_alone(self) -> None:
        self.scholium("export", "T.thy", "-o", "T.art")
        self.write("log", "earlier\n")
        self.run_command("sh", "-c", '"$0" export T.thy -o log >> log', PROGRAM)
        self.assertEqual((self.folder / "log").read_text(), "earlier\n" + (self.folder / "T.art").read_text())

    def test_a_full_disk_leaves_all_as_it_was(self) -> None:
        self.limits[resource.RLIMIT_FSIZE] = 16
        for name, (arguments, _) in WRITERS.items():
            for old in None, "precious":
                with self.subTest(name, old=old):
                    if old:
                        self.write(f"out/{name}", old)
                    before = self.contents()
                    run = self.scholium(*arguments)
                    self.assertEqual(run.returncode, 2)
                    self.assertIn(f"cannot write out/{name}: File too large", run.stderr)
                    self.assertEqual(self.contents(), before)

    def test_a_draft_has_no_name_that_a_kill_could_leave_behind(self) -> None:
        try:
            os.close(os.open(self.out, os.O_TMPFILE | os.O_WRONLY))
        except OSError:
            self.skipTest("this file system has no files without names")
        libc, on_creation = ctypes.CDLL(None), 0x100
        with open(libc.inotify_init(), "rb", buffering=0) as events:
            libc.inotify_add_watch(events.fileno(), bytes(self.out), on_creation)
            self.assertEqual(self.scholium(*WRITERS["T.art"][0]).returncode, 0)
            self.assertEqual(re.findall(rb"[ -~]{3,}", events.read(4096)), [b"T.art"])

    def test_the_permissions_of_the_file_decide_and_not_those_of_its_folder(self) -> None:
        program = shutil.copy(PROGRAM, self.folder)
        self.folder.chmod(0o755)
        self.addCleanup(self.out.chmod, 0o755)
        self.write("out/T.art", "")
        for folder_mode, file_mode, status, start in (0o777, 0o444, 2, "stale"), (0o555, 0o666, 0, "6\nversion\n"):
            with self.subTest(status=status):
                (self.out / "T.art").chmod(0o666)
                self.write("out/T.art", "stale" * 10_000)
                (self.out / "T.art").chmod(file_mode)
                self.out.chmod(folder_mode)
                # Nothing is closed to root.
                user = 65534 if os.getuid() == 0 else None
                command = [program, *WRITERS["T.art"][0]]
                run = subprocess.run(command, cwd=self.folder, user=user, capture_output=True, check=False)
                text = (self.out / "T.art").read_text()
                self.assertEqual((run.returncode, text[: len(start)], "stale" in text), (status, start, status != 0))
