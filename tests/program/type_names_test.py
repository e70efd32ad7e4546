"""No two files define a type of one name in one namespace. The linker would silently mix their members."""

import re
import unittest
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DEFINITION = re.compile(r"(?:struct|class|enum class) (\w+)(?: final)?(?: : [^{;]*)? \{")


def shared_types(source: str) -> Iterator[str]:
    """Relies on the layout that clang-format gives: namespaces and their types start in the first column."""
    namespaces: list[str] = []
    for line in source.splitlines():
        if opened := re.fullmatch(r"namespace ([\w:]*) ?\{", line):
            namespaces.append(opened[1])
        elif line.startswith("}  // namespace"):
            namespaces.pop()
        elif (defined := DEFINITION.match(line)) and all(namespaces):
            yield "::".join([*namespaces, defined[1]])


class TypeNames(unittest.TestCase):
    def test_only_types_that_other_files_can_see_count(self) -> None:
        source = "namespace a {\nnamespace {\nstruct Own {\n}  // namespace\nclass Seen : Own {\nclass Declared;\n"
        self.assertEqual(list(shared_types(source)), ["a::Seen"])

    def test_each_is_defined_once(self) -> None:
        files = defaultdict(list)
        for layer in ("kernel", "tactics", "repl", "scholium"):
            for path in (ROOT / layer).rglob("*.[ch]pp"):
                for name in shared_types(path.read_text()):
                    files[name].append(str(path.relative_to(ROOT)))
        self.assertIn("scholium::Thm", files)
        self.assertEqual({name: paths for name, paths in files.items() if len(paths) > 1}, {})
