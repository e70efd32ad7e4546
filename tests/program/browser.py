"""Headless Chromium, driven over a pipe with the DevTools protocol. It can reach no host."""

from __future__ import annotations

import json
import os
import select
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path
from typing import Any

from harness import PATIENCE_SECONDS

CHROMIUM = os.environ.get("CHROMIUM") or shutil.which("chromium") or shutil.which("chromium-browser")
FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--remote-debugging-pipe",
    "--window-size=1400,900",
)

Message = dict[str, Any]


class Browser:
    def __init__(self, profile: Path) -> None:
        assert CHROMIUM
        as_root = ["--no-sandbox"] if os.geteuid() == 0 else []
        # Chromium wants the pipes as its descriptors 3 and 4.
        self.process = subprocess.Popen(
            [
                "sh",
                "-c",
                'exec "$@" 3<&0 4>&1 </dev/null >/dev/null 2>&1',
                "sh",
                CHROMIUM,
                *FLAGS,
                *as_root,
                f"--user-data-dir={profile}",
            ],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            bufsize=0,
        )
        self.events: list[Message] = []
        self._unread = b""
        self._last_id = 0
        self._session: Message = {}
        target = self.call("Target.createTarget", url="about:blank")
        self._session = self.call("Target.attachToTarget", flatten=True, **target)
        for domain in ("Page", "Network", "Runtime"):
            self.call(f"{domain}.enable")

    def close(self) -> None:
        self._session = {}
        self._send("Browser.close", {})
        self.process.communicate(timeout=PATIENCE_SECONDS)

    def _send(self, method: str, params: Message) -> None:
        assert self.process.stdin
        self._last_id += 1
        message = {"id": self._last_id, "method": method, "params": params, **self._session}
        self.process.stdin.write(json.dumps(message).encode() + b"\0")

    def _wait_for(self, is_wanted: Callable[[Message], bool]) -> Message:
        assert self.process.stdout
        while not (found := [event for event in self.events if is_wanted(event)]):
            is_ready = select.select([self.process.stdout], [], [], PATIENCE_SECONDS)[0]
            data = self.process.stdout.read(1 << 16) if is_ready else b""
            if not data:
                raise EOFError("Chromium does not answer")
            *messages, self._unread = (self._unread + data).split(b"\0")
            self.events += map(json.loads, messages)
        self.events.remove(found[0])
        return found[0]

    def call(self, method: str, **params: Any) -> Any:
        self._send(method, params)
        response = self._wait_for(lambda message: message.get("id") == self._last_id)
        assert "error" not in response, response
        return response["result"]

    def evaluate(self, expression: str) -> Any:
        result = self.call("Runtime.evaluate", expression=expression, returnByValue=True)
        assert "exceptionDetails" not in result, result
        return result["result"].get("value")

    def await_page(self) -> None:
        self._wait_for(lambda message: message.get("method") == "Page.loadEventFired")

    def visit(self, page: Path) -> None:
        self.events.clear()
        self.call("Page.navigate", url=page.as_uri())
        self.await_page()

    def click(self, selector: str, text: str) -> None:
        """With the mouse, on the first such element that reads `text`."""
        x, y = self.evaluate(
            f"""{{
            const found = [...document.querySelectorAll({json.dumps(selector)})]
                .find(element => element.textContent === {json.dumps(text)});
            found.scrollIntoView({{block: "center"}});
            const box = found.getBoundingClientRect();
            [box.x + box.width / 2, box.y + box.height / 2] }}"""
        )
        for action in ("mousePressed", "mouseReleased"):
            self.call("Input.dispatchMouseEvent", type=action, x=x, y=y, button="left", clickCount=1)

    def texts(self, selector: str) -> list[str]:
        """Of the elements that can be seen."""
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        texts: list[str] = self.evaluate(f"{found}.filter(e => e.checkVisibility()).map(e => e.textContent)")
        return texts

    def parameters_of(self, method: str) -> list[Message]:
        """Of the events of this kind since the last visit."""
        return [event["params"] for event in self.events if event.get("method") == method]
