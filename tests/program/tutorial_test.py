"""Types docs/tutorial.md into the REPL on a terminal, and expects the answers that it shows."""

from __future__ import annotations

import fcntl
import os
import pty
import re
import select
import shlex
import struct
import subprocess
import termios
from pathlib import Path

from harness import PATIENCE_SECONDS, PROGRAM, ProgramTest

TUTORIAL = (Path(__file__).parents[2] / "docs/tutorial.md").read_text(encoding="utf-8")
PROMPT = r"(?:scholium>|   proof>|      \.\.\.) "


def blocks(language: str) -> str:
    return "".join(re.findall(rf"^```{language}\n(.*?)^```$", TUTORIAL, re.MULTILINE | re.DOTALL))


class Tutorial(ProgramTest):
    maxDiff = None

    def replay(self, lines: list[str]) -> str:
        """What the terminal shows, from the first prompt on."""
        master, slave = pty.openpty()
        self.addCleanup(os.close, master)
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("HHHH", 24, 100, 0, 0))
        environment = {**self.environment, "NO_COLOR": "1", "LC_ALL": "C.UTF-8"}
        process = subprocess.Popen([PROGRAM], stdin=slave, stdout=slave, stderr=slave, cwd=self.folder, env=environment)
        self.addCleanup(process.kill)
        os.close(slave)

        def until_prompt() -> str:
            data, shown = b"", ""
            while not re.search(rf"{PROMPT}\Z", shown):
                self.assertTrue(select.select([master], [], [], PATIENCE_SECONDS)[0], shown)
                data += os.read(master, 4096)
                shown = re.sub(r"\x1b\[[?0-9;]*[A-Za-z]|\r", "", data.decode(errors="replace"))
            return shown

        screen = re.findall(PROMPT, until_prompt())[-1]
        for line in lines[:-1]:
            os.write(master, f"{line}\r".encode())
            screen += until_prompt()
        os.write(master, f"{lines[-1]}\r".encode())
        self.assertEqual(process.wait(PATIENCE_SECONDS), 0)
        return f"{screen}{lines[-1]}\n"

    def test_the_transcript_and_the_commands_after_it(self) -> None:
        transcript = blocks("console")
        self.assertEqual(self.replay(re.findall(rf"^{PROMPT}(.*)$", transcript, re.MULTILINE)), transcript)
        for command in blocks("sh").splitlines():
            process = self.scholium(*shlex.split(command)[1:])
            self.assertEqual((process.returncode, process.stderr), (0, ""))
        page = (self.folder / "pages/Account.html").read_text(encoding="utf-8")
        self.assertRegex(page, "<thead>.*deposit_idle_ann.*deposit_sound_ann.*merged")
