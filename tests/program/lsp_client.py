"""A small client of the Language Server Protocol, for tests and benchmarks."""

from __future__ import annotations

import json
import queue
import re
import subprocess
import threading
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

PATIENCE_SECONDS = 600

Message = dict[str, Any]

CAPABILITIES = {
    "textDocument": {
        "hover": {"contentFormat": ["markdown", "plaintext"]},
        "documentSymbol": {"hierarchicalDocumentSymbolSupport": True, "symbolKind": {"valueSet": list(range(1, 27))}},
    }
}


def point(text: str, marker: str, shift: int = 0) -> Message:
    """Where `marker` first starts in `text`, or so many characters later."""
    lines = re.split(r"\r\n|\r|\n", text[: text.index(marker) + shift])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le", "surrogatepass")) // 2}


def span(text: str, marker: str) -> Message:
    return {"start": point(text, marker), "end": point(text, marker, len(marker))}


def framed(body: bytes) -> bytes:
    return b"Content-Length: %d\r\n\r\n%b" % (len(body), body)


class Client:
    def __init__(self, command: Sequence[str], environment: Mapping[str, str] | None = None) -> None:
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
        self.unread: list[Message] = []
        self._incoming: queue.Queue[Message | None] = queue.Queue()
        self._last_id = 0
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()

    def _read(self) -> None:
        assert self.process.stdout
        try:
            while header := self.process.stdout.readline():
                self.process.stdout.readline()
                self._incoming.put(json.loads(self.process.stdout.read(int(header.removeprefix(b"Content-Length:")))))
        finally:
            self._incoming.put(None)

    def close(self) -> int:
        """Ends the input, and returns the exit status."""
        assert self.process.stdin and self.process.stdout
        self.process.stdin.close()
        status = self.process.wait(PATIENCE_SECONDS)
        self._reader.join()
        self.process.stdout.close()
        return status

    def send_bytes(self, data: bytes) -> None:
        assert self.process.stdin
        self.process.stdin.write(data)
        self.process.stdin.flush()

    def notify(self, method: str, params: Any = None, **fields: Any) -> None:
        message = {"jsonrpc": "2.0", "method": method, "params": params, **fields}
        self.send_bytes(framed(json.dumps(message, ensure_ascii=False).encode(errors="backslashreplace")))

    def ask(self, method: str, params: Any = None) -> int:
        self._last_id += 1
        self.notify(method, params, id=self._last_id)
        return self._last_id

    def wait_for(self, is_wanted: Callable[[Message], bool]) -> Message:
        position = 0
        while True:
            if position == len(self.unread):
                message = self._incoming.get(timeout=PATIENCE_SECONDS)
                if message is None:
                    raise EOFError("the server has gone")
                self.unread.append(message)
            if is_wanted(self.unread[position]):
                return self.unread.pop(position)
            position += 1

    def response(self, request: int | None) -> Message:
        return self.wait_for(lambda message: bool(message.get("id", "none") == request))

    def request(self, method: str, params: Any = None) -> Any:
        response = self.response(self.ask(method, params))
        assert "error" not in response, response
        return response["result"]

    def initialize(self, capabilities: Message = CAPABILITIES, process: int | None = None) -> Message:
        params = {"processId": process, "rootUri": None, "capabilities": capabilities}
        result: Message = self.request("initialize", params)
        self.notify("initialized", {})
        return result


class Buffer:
    """A file that is open in the client. Places in it are given by pieces of its text."""

    def __init__(self, client: Client, path: Path | str, text: str) -> None:
        """A `path` that is a string is a URI."""
        self.uri = path if isinstance(path, str) else path.as_uri()
        self.client, self.text, self.version = client, text, 1
        self.document: Message = {"textDocument": {"uri": self.uri}}
        opened = {"uri": self.uri, "languageId": "isabelle", "version": 1, "text": text}
        client.notify("textDocument/didOpen", {"textDocument": opened})

    def replace(self, old: str, new: str) -> None:
        change = {"range": span(self.text, old), "text": new}
        self.text = self.text.replace(old, new, 1)
        self.version += 1
        document = {"uri": self.uri, "version": self.version}
        self.client.notify("textDocument/didChange", {"textDocument": document, "contentChanges": [change]})

    def at(self, marker: str, shift: int = 0) -> Message:
        return {**self.document, "position": point(self.text, marker, shift)}

    def is_report(self, message: Message) -> bool:
        """Whether `message` has diagnostics of the present text."""
        params = message.get("params", {})
        return "diagnostics" in params and (params["uri"], params.get("version")) == (self.uri, self.version)

    def symbols(self) -> Any:
        return self.client.request("textDocument/documentSymbol", self.document)

    def diagnostics(self) -> Any:
        self.symbols()  # They are sent only once the whole text is checked.
        return [message for message in self.client.unread if self.is_report(message)][-1]["params"]["diagnostics"]

    def hover(self, marker: str, shift: int = 0) -> str:
        result = self.client.request("textDocument/hover", self.at(marker, shift))
        return str(result["contents"]["value"]) if result else ""

    def definition(self, marker: str, shift: int = 0) -> Any:
        return self.client.request("textDocument/definition", self.at(marker, shift))

    def completions(self, marker: str) -> dict[str, Message]:
        """With the cursor at the end of `marker`: the edit for each label."""
        items = self.client.request("textDocument/completion", self.at(marker, len(marker)))["items"]
        return {item["label"]: item["textEdit"] for item in items}

    def with_hints(self) -> str:
        """The text as an editor shows it."""
        lines = [line.encode("utf-16-le") for line in self.text.split("\n")]
        whole = {"start": {"line": 0, "character": 0}, "end": {"line": len(lines), "character": 0}}
        for hint in reversed(self.client.request("textDocument/inlayHint", {**self.document, "range": whole})):
            line, at = hint["position"]["line"], 2 * hint["position"]["character"]
            lines[line] = lines[line][:at] + f"{hint['label']} ".encode("utf-16-le") + lines[line][at:]
        return "\n".join(line.decode("utf-16-le") for line in lines)
