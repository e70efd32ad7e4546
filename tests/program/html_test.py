"""`scholium html`, and its pages in headless Chromium."""

from __future__ import annotations

import re
import unittest
from pathlib import Path

from browser import CHROMIUM, Browser
from harness import ProgramTest

NEW_TCB = Path(__file__).parents[2] / "theories/Examples/New_Tcb.thy"


class Files(ProgramTest):
    def html(self, file: str = "T.thy", folder: str = "site") -> int:
        return self.scholium("html", file, "-o", folder).returncode

    def test_the_exit_status(self) -> None:
        self.add_theory("T")
        self.assertEqual((self.html(), self.html("Missing.thy"), self.html(folder="T.thy")), (0, 2, 2))
        self.add_theory("T", "Nowhere")
        self.assertEqual(self.html(folder="none"), 1)
        self.assertFalse((self.folder / "none").exists())

    def test_a_faulty_theory_gets_a_page_with_its_errors(self) -> None:
        self.add_theory("T", body='lemma "A" by (rule nothing)')
        self.assertEqual(self.html(), 1)
        self.assertRegex((self.folder / "site/T.html").read_text(), "(?s)1 failed.*error: unknown fact")

    def test_a_name_cannot_take_another_file(self) -> None:
        self.add_theory("index")
        self.write("odd", 'theory "../odd" imports index begin end')
        self.assertEqual(self.html("odd"), 0)
        pages = {str(page.relative_to(self.folder)) for page in self.folder.rglob("*.html")}
        self.assertEqual(pages, {"site/index.html", "site/index~.html", "site/..~2fodd.html"})

    def test_every_link_has_its_target(self) -> None:
        self.assertEqual(self.html(str(NEW_TCB)), 0)
        files = {file.name: file.read_text(encoding="utf-8") for file in (self.folder / "site").iterdir()}
        targets = {f"{name}#{id}" for name, text in files.items() for id in re.findall(r' id="(.*?)"', text)}
        links = {
            name + link if link.startswith("#") else link
            for name, text in files.items()
            for link in re.findall(r' (?:href|src)="(.*?)"', text)
        }
        self.assertIn("Nondet_Monad.html#constant.Nondet_Monad.gets", links)
        self.assertEqual(links - targets - set(files), set())


@unittest.skipUnless(CHROMIUM, "needs chromium")
class Pages(ProgramTest):
    def show(self, file: Path) -> Browser:
        self.scholium("html", str(file), "-o", "site")
        browser = Browser(self.folder / "profile")
        self.addCleanup(browser.close)
        browser.visit(self.folder / "site" / f"{file.stem}.html")
        return browser

    def test_goals_on_demand(self) -> None:
        self.add_theory("T", body='lemma "A ∧ B ⟹ B ∧ A"\napply (rule conjI)\nby (erule conjunct2) (erule conjunct1)')
        browser = self.show(Path("T.thy"))
        self.assertEqual(browser.texts(".goal"), [])
        browser.click("button", "apply")
        self.assertEqual(browser.texts(".goal"), ["goal (2 subgoals):\n  1. A ∧ B ⟹ B\n  2. A ∧ B ⟹ A"])
        browser.click("button", "apply")
        self.assertEqual(browser.texts(".goal"), [])
        browser.click("button", "Show all goals")
        self.assertEqual(len(browser.texts(".goal")), 2)

    def test_text_stays_text(self) -> None:
        markup = "</div></pre><script>window.ran = 1</script><img src=x onerror='window.ran = 1'>&lt;<!--"
        body = (
            f'section ‹{markup}›\ntext ‹" onclick="{markup}›\n(* {markup} *)\n'
            'consts less :: "bool ⇒ bool ⇒ bool" (infix "<b>" 50)\n'
            f'lemma same: "(a <b> c) = (a <b> c)" by (rule refl)\nthm same\nthm "{markup}"'
        )
        self.add_theory("T", body=body)
        browser = self.show(Path("T.thy"))
        self.assertEqual(browser.texts(".line"), (self.folder / "T.thy").read_text(encoding="utf-8").splitlines())
        self.assertIn(markup, browser.texts(".error")[0])
        self.assertIn(markup, browser.texts("nav a"))
        self.assertIn("?a <b> ?c", browser.texts(".output")[0])
        self.assertEqual(browser.evaluate("document.querySelectorAll('body :is(script, img, b, [onclick])').length"), 0)
        self.assertIsNone(browser.evaluate("window.ran"))

    def test_annotations_links_and_no_network(self) -> None:
        browser = self.show(NEW_TCB)
        rows = browser.evaluate(
            "[...document.querySelectorAll('tbody tr')].map(r => [...r.cells].map(c => c.textContent.trim()))"
        )
        self.assertIn(
            [
                "enqueue_tcb i p;",
                "valid_free",
                "valid_queues and tcb_at_prio i p",
                "valid_free and valid_queues and tcb_at_prio i p",
            ],
            rows,
        )
        browser.click("a", "alloc_def")
        self.assertRegex(browser.texts(":target")[0], "^definition alloc ::")
        browser.click("a", "select")
        browser.await_page()
        self.assertRegex(browser.texts(".line:has(:target)")[0], "^definition select ::")
        requests = [event["request"]["url"] for event in browser.parameters_of("Network.requestWillBeSent")]
        self.assertEqual({url.rpartition("/")[0] for url in requests}, {(self.folder / "site").as_uri()})
        self.assertEqual(browser.parameters_of("Runtime.exceptionThrown"), [])

    def test_annotations_of_an_imported_function(self) -> None:
        self.add_theory("Base", "Annotations", 'definition "up ≡ modify Suc"\ndefinition "twice ≡ do up; up od"')
        self.add_theory(
            "T",
            "Base",
            'lemma [wp]: "⦃λs. P (Suc s)⦄ up ⦃λ_. P⦄" by (wpsimp simp: up_def)\n'
            'lemma a[annotate]: "twice ⦃even⦄" unfolding twice_def by wpsimp',
        )
        browser = self.show(Path("T.thy"))
        self.assertEqual(len(browser.texts(".assertion")), 3)
        browser.click("td a", "up")
        browser.await_page()
        self.assertRegex(browser.texts(":target")[0], '^definition "up')
