"""`scholium lsp` in a headless Neovim, set up as docs/editors.md says."""

from __future__ import annotations

import os
import re
import shutil
import unittest
from pathlib import Path

from harness import PROGRAM, ProgramTest

HERE = Path(__file__).resolve().parent


@unittest.skipUnless(shutil.which("nvim"), "needs nvim")
class Neovim(ProgramTest):
    def test_a_session(self) -> None:
        manual = (HERE.parents[1] / "docs/editors.md").read_text(encoding="utf-8")
        self.write("init.lua", re.findall(r"```lua\n(.*?)```", manual, re.DOTALL)[0])
        self.add_theory("Base", body="consts ready :: bool")
        self.add_theory("T", "Base", '(* 𝒜 *) lemma "ready ∧ B ⟹ B" by (erule conjunct9)')
        self.environment["PATH"] = f"{Path(PROGRAM).parent}{os.pathsep}{os.environ['PATH']}"
        self.environment["SESSION"] = str(HERE / "neovim_session.lua")
        for kind in ("CACHE", "CONFIG", "DATA"):
            self.environment[f"XDG_{kind}_HOME"] = str(self.folder / kind)
        process = self.run_command(
            "nvim", "--headless", "-n", "-u", "init.lua", "T.thy", "+lua dofile(vim.env.SESSION)"
        )
        self.assertEqual((process.returncode, process.stdout), (0, "finished"), process.stderr)
