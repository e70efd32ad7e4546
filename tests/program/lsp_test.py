"""`scholium lsp`, with a scripted client."""

from __future__ import annotations

import os
import subprocess
import tempfile
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlparse

from harness import PATIENCE_SECONDS, PROGRAM, ProgramTest, theory
from lsp_client import Buffer, Client, framed, point, span

LOCKS = (Path(__file__).parents[1] / "theories/annotations/Locks.thy").read_text(encoding="utf-8")
SWAP = 'lemma swap: "A ∧ B ⟹ B ∧ A"\n  apply (rule conjI)\n   apply (erule conjunct2)\n  by (erule conjunct1)'
ENDLESS = 'lemma endless: "a = a"\n  apply (rule sym)+\n  done'


class ServerTest(ProgramTest):
    shared_cache = tempfile.TemporaryDirectory()

    def start(self, *options: str) -> Client:
        client = Client([PROGRAM, "lsp", "--cache", self.shared_cache.name, *options], self.environment)
        self.addCleanup(client.close)
        return client

    def open_text(self, text: str, *options: str) -> Buffer:
        client = self.start(*options)
        client.initialize()
        return Buffer(client, self.folder / "T.thy", text)

    def open(self, body: str, imports: str = "Pure", *options: str) -> Buffer:
        return self.open_text(theory("T", imports, body), *options)

    def assert_error_at(self, buffer: Buffer, marker: str, part: str) -> None:
        diagnostics = buffer.diagnostics()
        self.assertEqual(
            [(found["severity"], found["range"]) for found in diagnostics], [(1, span(buffer.text, marker))]
        )
        self.assertIn(part, diagnostics[0]["message"])


def tearDownModule() -> None:
    ServerTest.shared_cache.cleanup()


class Diagnostics(ServerTest):
    def test_they_follow_the_edits(self) -> None:
        buffer = self.open(SWAP)
        self.assertEqual(buffer.diagnostics(), [])
        buffer.replace("conjunct2", "conjunct9")
        self.assert_error_at(buffer, "conjunct9", "unknown fact")
        buffer.replace("lemma swap", "(* a line more *)\nlemma swap")
        self.assert_error_at(buffer, "conjunct9", "unknown fact")
        buffer.replace("9", "2")
        self.assertEqual(buffer.diagnostics(), [])

    def test_an_edited_text_gets_what_a_new_one_gets(self) -> None:
        text = theory("T", body=f"consts c :: bool\n{SWAP}\nthm swap (* ∧ *)\nlemmas both = swap and other = swap")
        typed = self.open_text("")
        for length in range(len(text) + 1):
            typed.replace(typed.text, text[:length])
            fresh = Buffer(typed.client, self.folder / str(length) / "T.thy", typed.text)
            self.assertEqual(typed.diagnostics(), fresh.diagnostics(), typed.text)
            typed.client.notify("textDocument/didClose", fresh.document)
            typed.client.unread.clear()

    def test_commands_before_an_edit_are_not_run_again(self) -> None:
        # The endless proof runs for a second, and a check that slow would first report that it has found nothing yet.
        buffer = self.open(f"{ENDLESS}\n{SWAP}", "Pure", "--timeout", "1", "--memory", "0")
        timeout = buffer.diagnostics()[0]
        buffer.replace("conjunct1", "conjunct8")
        self.assertEqual(buffer.client.wait_for(buffer.is_report)["params"]["diagnostics"][:1], [timeout])

    def test_an_edit_cancels_stale_work(self) -> None:
        buffer = self.open(f"{SWAP}\n{ENDLESS}", "Pure", "--timeout", "0", "--memory", "0")
        self.assertIn("2 subgoals", buffer.hover("rule conjI"))
        dropped = buffer.client.ask("textDocument/documentSymbol", buffer.document)
        buffer.client.notify("$/cancelRequest", {"id": dropped})
        self.assertEqual(buffer.client.response(dropped)["error"]["code"], -32800)
        stale = buffer.client.ask("textDocument/hover", buffer.at("done"))
        buffer.replace("(rule sym)+", "(rule refl)")
        self.assertEqual(buffer.client.response(stale)["error"]["code"], -32801)
        self.assertEqual(buffer.diagnostics(), [])

    def test_an_edit_of_the_header_cancels_the_imports(self) -> None:
        self.add_theory("Slow", body=ENDLESS)
        buffer = self.open(SWAP, "Slow", "--timeout", "0", "--memory", "0")
        Buffer(buffer.client, self.folder / "Other.thy", theory("Other")).diagnostics()
        buffer.replace("Slow", "Pure")
        self.assertEqual(buffer.diagnostics(), [])

    def test_errors_before_a_slow_proof_do_not_wait_for_it(self) -> None:
        buffer = self.open(f"thm nothing\n{ENDLESS}", "Pure", "--timeout", "0", "--memory", "0")
        report = buffer.client.wait_for(lambda message: buffer.is_report(message) and message["params"]["diagnostics"])
        self.assertEqual(report["params"]["diagnostics"][0]["range"], span(buffer.text, "nothing"))

    def test_positions_count_utf16(self) -> None:
        body = '(* 𝒜😀 *) lemma "A ∧ B \\<Longrightarrow> B" (* 𝔅\u00a0*) by (erule conjunct9)'
        for start, line_break in (("", "\n"), ("", "\r\n"), ("", "\r"), ("\ufeff", " ")):
            with self.subTest(repr(start + line_break)):
                buffer = self.open_text(start + theory("T", body=body).replace("\n", line_break))
                self.assert_error_at(buffer, "conjunct9", "unknown fact")
                buffer.replace("9", "2")
                self.assertEqual(buffer.diagnostics(), [])
                self.assertEqual(
                    buffer.client.request("textDocument/hover", buffer.at('B"'))["range"]["start"],
                    point(buffer.text, 'B"'),
                )

    def test_characters_that_are_dropped_or_replaced_keep_their_columns(self) -> None:
        for odd in "\ufeff", "\ufeff\ufeff", "\ud83d", "\ude00\ud83d", "\\ud83d":
            with self.subTest(ascii(odd)):
                buffer = self.open(f'(* {odd} *) lemma "A ∧ B ⟹ B" by (er\ufeffule \ufeffconjunct9\ufeff)')
                self.assert_error_at(buffer, "conjunct9", "unknown fact")
                buffer.replace("9", "2")
                self.assertEqual(buffer.diagnostics(), [])
                self.assertIn("B :: bool", buffer.hover('B"'))

    def test_bytes_that_are_not_utf8_lose_no_message(self) -> None:
        buffer = self.open("(* ? *) thm refl")
        change = b'{"textDocument": {"uri": "%b", "version": %d}, "contentChanges": [{"text": "%b"}]}'
        for version, odd in enumerate((b"\xe9", b"\xed\xa0\xbd"), 2):
            buffer.text, buffer.version = "theory T imports Pure begin (* ? *) thm nothing end", version
            params = change % (buffer.uri.encode(), version, buffer.text.encode().replace(b"?", odd))
            buffer.client.send_bytes(framed(b'{"method": "textDocument/didChange", "params": %b}' % params))
            self.assert_error_at(buffer, "nothing", "unknown fact")

    def test_each_form_of_a_file_uri_finds_the_imports(self) -> None:
        self.add_theory("Base")
        client = self.open("").client
        for start in "file:", "file://localhost", "FILE://":
            with self.subTest(start):
                self.assertEqual(Buffer(client, f"{start}{self.folder}/T.thy", theory("T", "Base")).diagnostics(), [])

    def test_the_header(self) -> None:
        buffer = self.open("", "Nowhere")
        self.assert_error_at(buffer, "Nowhere", "cannot find")
        self.assertEqual((buffer.hover("end"), buffer.definition("Nowhere"), buffer.completions("en")), ("", None, {}))
        buffer.replace("T imports Nowhere", "Other imports Pure")
        self.assert_error_at(buffer, "Other", "must be in a file called")

    def test_a_saved_import_is_read_again(self) -> None:
        self.add_theory("Base", body="thm nothing")
        buffer = self.open("", "Base")
        self.assert_error_at(buffer, "Base", "Base.thy:2:5")
        self.add_theory("Base")
        os.utime(self.folder / "Base.thy", (1, 1))
        buffer.client.notify("textDocument/didSave", {"textDocument": {"uri": (self.folder / "Base.thy").as_uri()}})
        self.assertEqual(buffer.diagnostics(), [])

    def await_error(self, buffer: Buffer, part: str) -> None:
        buffer.client.wait_for(lambda message: buffer.is_report(message) and part in str(message["params"]))

    def test_an_import_that_is_saved_while_it_is_loading(self) -> None:
        # Base has been read by the time that the server waits at the pipe.
        self.add_theory("Base", "Gate", 'lemma base: "x = x" by (rule refl)')
        self.write("next", theory("Gate"))
        os.mkfifo(self.folder / "Gate.thy")
        buffer = self.open('lemma "x = x" by (rule base)', "Base")
        with (self.folder / "Gate.thy").open("w") as gate:
            self.add_theory("Base", "Gate", 'lemma gone: "x = x" by (rule refl)')
            gate.write(theory("Gate"))
            (self.folder / "next").replace(self.folder / "Gate.thy")
        self.assert_error_at(buffer, "base", "unknown fact")

    def test_changes_that_nobody_announces(self) -> None:
        buffer = self.open("", "Base")
        self.await_error(buffer, "cannot find")
        self.add_theory("Base", "Logic", "thm first")
        self.await_error(buffer, "first")
        old = (self.folder / "Base.thy").stat()
        self.add_theory("Base", "Logic", "thm other")
        os.utime(self.folder / "Base.thy", ns=(old.st_atime_ns, old.st_mtime_ns))
        self.await_error(buffer, "other")
        self.add_theory("Logic", body="thm shadow")
        self.await_error(buffer, "shadow")

    def test_closing_clears_them(self) -> None:
        buffer = self.open("thm nothing")
        buffer.diagnostics()
        buffer.client.notify("textDocument/didClose", buffer.document)
        buffer.client.wait_for(lambda message: message.get("params") == {"uri": buffer.uri, "diagnostics": []})


class Navigation(ServerTest):
    def line_at(self, location: Any) -> tuple[str, str]:
        """The file's name, and its line from the location on."""
        path, start = Path(unquote(urlparse(location["uri"]).path)), location["range"]["start"]
        return path.name, path.read_text(encoding="utf-8").split("\n")[start["line"]][start["character"] :]

    def test_hover(self) -> None:
        buffer = self.open(f'{SWAP}\nthm swap\nlemma "length (rev xs) = length xs" by simp', "Main")
        self.assertIn("xs :: 'a list", buffer.hover("xs"))
        self.assertIn("rev :: 'a list ⇒ 'a list", buffer.hover("rev"))
        self.assertRegex(buffer.hover("conjI"), r"(?s)conjI:\n  ⟦\?P; \?Q⟧ ⟹ \?P ∧ \?Q.*2\. A ∧ B ⟹ A")
        self.assertRegex(buffer.hover("erule conjunct1"), r"(?s)method erule.*before this step.*1\. A ∧ B ⟹ A")
        self.assertIn("?A ∧ ?B ⟹ ?B ∧ ?A", buffer.hover("thm"))
        self.assertEqual(buffer.hover("theory"), "")

    def test_definitions_here(self) -> None:
        buffer = self.open(
            'datatype hue = Red | Green\ndefinition "warm h ⟷ h = Red"\n'
            'lemma first: "warm Red" by (simp add: warm_def)\n'
            'lemma "warm (Red :: hue)" proof - have inner: "warm Red" by (rule first) show ?thesis by (fact inner) qed',
            "Main",
        )
        for use, definition in {
            'Red"': "Red",
            "warm Red": "warm",
            "warm_def": "warm",
            "hue)": "hue",
            "first)": "first",
            "inner)": "inner",
        }.items():
            with self.subTest(use):
                self.assertEqual(buffer.definition(use), {"uri": buffer.uri, "range": span(buffer.text, definition)})
        self.assertIsNone(buffer.definition("proof"))

    def test_definitions_in_imports_and_the_library(self) -> None:
        self.add_theory("ä b/Base", "Main", "record cell =\n  load :: nat")
        buffer = self.open('lemma "load c = length (rev [c])" using rev_append oops', '"ä b/Base"')
        self.assertEqual(self.line_at(buffer.definition("load")), ("Base.thy", "load :: nat"))
        self.assertEqual(self.line_at(buffer.definition("Base")), ("Base.thy", "Base imports Main begin"))
        self.assertRegex(self.line_at(buffer.definition("rev "))[1], "^rev ::")
        self.assertRegex(self.line_at(buffer.definition("rev_append"))[1], r"^rev_append\b")

    def test_a_definition_after_a_dropped_character(self) -> None:
        line = "(* \ufeff *) consts far :: bool"
        self.write("Base.thy", "\ufeff" + theory("Base", body=line))
        self.assertEqual(self.open('term "far"', "Base").definition("far")["range"], span(f"\n{line}", "far"))

    def test_completion(self) -> None:
        buffer = self.open('consts a_long_one :: bool lemma "a_lo ∧ \\<lbr ∧ \\fora" by (assum, rule conju)\nlemm')
        for typed, word, label, text in (
            ("\nlemm", "lemm", "lemma", "lemma"),
            ('"a_lo', "a_lo", "a_long_one", "a_long_one"),
            ("\\<lbr", "\\<lbr", "\\<lbrace>", "⦃"),
            ("\\fora", "\\fora", "\\forall", "∀"),
            ("assum", "assum", "assumption", "assumption"),
            ("conju", "conju", "conjunct1", "conjunct1"),
        ):
            with self.subTest(typed):
                start, end = (point(buffer.text, typed, shift) for shift in (len(typed) - len(word), len(typed)))
                self.assertEqual(
                    buffer.completions(typed)[label], {"range": {"start": start, "end": end}, "newText": text}
                )
        self.assertNotIn("conjunct1", buffer.completions('"'))

    def test_symbols(self) -> None:
        def tree(symbols: Any) -> Any:
            return [(s["name"], tree(s["children"])) if s["children"] else s["name"] for s in symbols]

        buffer = self.open(f"typedecl t\nsection ‹One›\nconsts c :: t\nsubsection ‹Inner›\n{SWAP}\nsection ‹Two›")
        self.assertEqual(tree(buffer.symbols()), ["t", ("One", ["c", ("Inner", ["swap"])]), "Two"])
        self.assertEqual(buffer.symbols()[1]["children"][1]["children"][0]["range"], span(buffer.text, SWAP))


class Hints(ServerTest):
    def assert_hints(self, shown: str, *lemmas: str) -> None:
        """`shown` is a definition with the hints that it is to get."""
        self.write("Locks.thy", LOCKS)
        plain = "".join(piece.rpartition("⦄ ")[2] for piece in shown.split("⦃"))
        needs = 'definition "at n s ≡ n ≤ total s" definition need :: "nat ⇒ unit kernel" where "need n ≡ return ()"'
        rule = 'lemma [wp]: "⦃at n and P⦄ need n ⦃λ_. P⦄" by (wpsimp simp: need_def)'
        buffer = self.open("\n".join([needs, rule, plain, *lemmas]), "Locks")
        self.assertEqual(buffer.diagnostics(), [])
        self.assertEqual(buffer.with_hints(), buffer.text.replace(plain, shown))

    def assert_lock_hints(self, body: str, rules: str = "") -> None:
        self.assert_hints(
            f'definition "f (n :: nat) ≡ do ⦃idle⦄ toggle; {body}; ⦃held⦄ toggle od"',
            f'lemma f_idle[annotate]: "f k ⦃idle⦄" unfolding f_def by (wpsimp wp: lock_rules {rules})',
        )

    def test_annotations_are_merged(self) -> None:
        self.assert_hints(
            'definition "f ≡ do ⦃idle and intact⦄ toggle;\n  ⦃held and intact⦄ x ← add 1; ⦃held and intact⦄ toggle od"',
            'lemma a[annotate]: "f ⦃idle⦄" unfolding f_def by (wp lock_rules)',
            'lemma b[annotate]: "⦃intact and idle⦄ f ⦃λ_. intact⦄" by wpA',
        )

    def test_branches_and_bindings(self) -> None:
        for body in (
            "if n = 0 then do ⦃held⦄ poke; ⦃held⦄ poke od else ⦃held⦄ poke",
            "when (n = 0) (⦃held⦄ poke)",
            "let m = n + 1; ⦃held⦄ add m; ⦃held⦄ (a, b) ← peek; ⦃held⦄ add a",
            "(let (a, b) = (if n = 0 then (n, 1) else (2, n)) in do ⦃held⦄ add a; ⦃held⦄ add b od)",
            "⦃held⦄ check n <catch> (λe. do ⦃held⦄ add e; ⦃held⦄ poke od)",
        ):
            with self.subTest(body):
                self.assert_lock_hints(body)

    def test_loops(self) -> None:
        self.assert_lock_hints("mapM_x (λm. do ⦃held⦄ add m; ⦃held⦄ poke od) [0..<n]", "mapM_x_wp'")
        self.assert_lock_hints(
            "whileLoop (λk _. k < n) (λk. ⦃held and (λ_. k < n)⦄ add k) 0", 'whileLoop_wp[where I="λ_. held"]'
        )

    def test_a_loop_with_exceptions(self) -> None:
        self.assert_hints(
            'definition "f ns ≡ do ⦃idle⦄ toggle; mapME_x (λm. liftE (⦃held⦄ add m)) ns <catch> (λe :: nat. ⦃held⦄ poke) od"',
            'lemma a[annotate]: "⦃idle⦄ f ns ⦃λ_. held⦄" unfolding f_def by (wpsimp wp: lock_rules mapME_x_inv_wp)',
        )

    def test_cases_keep_their_own_order_and_names(self) -> None:
        self.assert_hints(
            'definition "f v ≡ case v of Some a # _ ⇒ ⦃at a and idle⦄ need a | [] ⇒ ⦃at 1 and idle⦄ need 1'
            ' | _ ⇒ ⦃at 2 and idle⦄ need 2"',
            'lemma a[annotate]: "⦃λs. idle s ∧ (∀n. at n s)⦄ f w ⦃λ_. idle⦄" unfolding f_def by wpsimp',
        )

    def test_recursion(self) -> None:
        self.assert_hints(
            'primrec f :: "nat list ⇒ unit kernel" where\n'
            '"f (n # ns) = do ⦃idle⦄ toggle; ⦃held⦄ toggle; ⦃idle⦄ f ns od" | "f [] = ⦃idle⦄ return ()"',
            'lemma a[annotate]: "f xs ⦃idle⦄" by (induct xs) (wpsimp wp: lock_rules)+',
        )

    def test_parameters_have_the_names_of_the_definition(self) -> None:
        self.assert_hints(
            'definition "f ≡ λm n. do ⦃at n and at m and idle⦄ need n; ⦃at m and idle⦄ need m od"',
            'lemma a[annotate]: "⦃at m and at n and idle⦄ f n m ⦃λ_. idle⦄" unfolding f_def by wpsimp',
        )

    def test_an_annotation_of_one_call_says_so(self) -> None:
        self.assert_hints(
            'definition "f n ≡ do ⦃in f 3: at 3 and at 4 and idle⦄ need n; ⦃in f 3: at 4 and idle⦄ need 4 od"',
            'lemma a[annotate]: "⦃at 3 and at 4 and idle⦄ f 3 ⦃λ_. idle⦄" unfolding f_def by wpsimp',
        )


class Protocol(ServerTest):
    def test_the_life_cycle(self) -> None:
        client = self.start("--stdio")
        self.assertEqual(client.response(client.ask("shutdown"))["error"]["code"], -32002)
        self.assertTrue(client.initialize()["capabilities"]["inlayHintProvider"])
        self.assertIsNone(client.request("shutdown"))
        self.assertEqual(client.response(client.ask("shutdown"))["error"]["code"], -32600)
        client.notify("exit")
        self.assertEqual(client.process.wait(), 0)

    def test_an_editor_gets_only_what_it_can_show(self) -> None:
        plain = {"textDocument": {"hover": {"contentFormat": ["plaintext", "markdown"]}}}
        for capabilities in list[Any]([{}, plain, {"textDocument": 7}]):
            with self.subTest(capabilities):
                client = self.start()
                client.initialize(capabilities)
                buffer = Buffer(client, self.folder / "T.thy", theory("T", body="section ‹One›\ntypedecl t\nthm refl"))
                contents = client.request("textDocument/hover", buffer.at("refl"))["contents"]
                self.assertEqual((contents["kind"], "```" in contents["value"]), ("plaintext", False))
                location = {"uri": buffer.uri, "range": span(buffer.text, "typedecl t")}
                self.assertEqual(
                    buffer.symbols()[1:], [{"name": "t", "kind": 5, "location": location, "containerName": "One"}]
                )
                self.assertNotIn("client/registerCapability", [message.get("method") for message in client.unread])
        able = self.open("typedecl t\nthm refl")
        self.assertEqual((able.hover("refl")[:3], able.symbols()[0]["kind"]), ("```", 23))

    def test_an_editor_that_can_is_asked_to_watch_theories(self) -> None:
        client = self.start()
        client.initialize({"workspace": {"didChangeWatchedFiles": {"dynamicRegistration": True}}})
        request = client.wait_for(lambda message: message.get("method") == "client/registerCapability")
        (registration,) = request["params"]["registrations"]
        self.assertEqual(registration["method"], "workspace/didChangeWatchedFiles")
        self.assertEqual(registration["registerOptions"], {"watchers": [{"globPattern": "**/*.thy"}]})

    def test_it_ends_with_the_editor(self) -> None:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            by_flag, by_message = self.start(f"--clientProcessId={editor.pid}"), self.start()
            by_flag.initialize()
            by_message.initialize(process=editor.pid)
        self.assertEqual([client.process.wait(PATIENCE_SECONDS) for client in (by_flag, by_message)], [1, 1])

    def test_it_does_not_grow_without_end_and_forgets_nothing(self) -> None:
        def resident_pages() -> int:
            return int(Path(f"/proc/{buffer.client.process.pid}/statm").read_text().split()[1])

        self.open("", "Main").diagnostics()
        fields = " ".join(f"field{n} :: nat" for n in range(20))
        buffer = self.open(f"(* 0 *) record r = {fields}\nthm nothing", "Main")
        other = Buffer(buffer.client, self.folder / "Other.thy", theory("Other", body=SWAP))
        sizes = []
        for edit in range(500):
            self.assert_error_at(buffer, "nothing", "unknown fact")
            buffer.client.unread.clear()
            sizes.append(resident_pages())
            buffer.replace(f"(* {edit} *)", f"(* {edit + 1} *)")
        self.assertLess(max(sizes), 2.5 * sizes[1])
        self.assertRegex(other.hover("rule conjI"), "(?s)```.*2 subgoals")

    def test_it_ends_with_its_input_even_in_an_endless_proof(self) -> None:
        buffer = self.open(ENDLESS, "Pure", "--timeout", "0", "--memory", "0")
        buffer.hover("lemma")
        self.assertEqual(buffer.client.close(), 1)

    def test_malformed_messages_do_not_kill_it(self) -> None:
        buffer = self.open(SWAP)
        client = buffer.client
        deep = b"[" * 100_000 + b"]" * 100_000
        for body in (b"", b"{", b"\xff\xfe", b"[]", b"7", b"{}", deep, b'{"method": "x", "id": %b}' % deep):
            client.send_bytes(framed(body))
            self.assertIn(client.response(None)["error"]["code"], (-32700, -32600))
        for header in (b"noise", b"Content-Length: -1", b"Content-Length: 99999999999999999999999", b"x" * 100_000):
            client.send_bytes(header + b"\r\n\r\n{}")
            self.assertIn("2 subgoals", buffer.hover("conjI"))
        self.assertEqual(client.response(client.ask("no/such"))["error"]["code"], -32601)
        for params in (
            None,
            [1],
            buffer.document,
            {**buffer.document, "position": {"line": -1, "character": "x"}},
            {**buffer.at("swap"), "textDocument": {"uri": "file:///closed.thy"}},
            {**buffer.document, "contentChanges": [{"text": ""}, {"range": 3, "text": ""}]},
        ):
            self.assertEqual(client.response(client.ask("textDocument/hover", params))["error"]["code"], -32602)
            for method in ("textDocument/didOpen", "textDocument/didChange", "$/cancelRequest"):
                client.notify(method, params)
        for method in ("hover", "definition", "completion"):
            client.request(
                f"textDocument/{method}", {**buffer.document, "position": {"line": 2**63, "character": 2**63}}
            )
        buffer.replace("swap", "flip")
        self.assertEqual([symbol["name"] for symbol in buffer.symbols()], ["flip"])

    def test_a_message_may_come_in_pieces(self) -> None:
        client = self.start()
        body = b'{"id": 1, "method": "initialize", "params": {}}'
        for byte in b"content-length: %d\r\nContent-Type: application/vscode-jsonrpc\r\n\r\n%b" % (len(body), body):
            client.send_bytes(bytes([byte]))
        self.assertIn("capabilities", client.response(1)["result"])
