"""The Firefox on PATH, over WebDriver BiDi. Playwright's BiDi needs commands that ESR lacks."""

import itertools
import json
import shutil
import subprocess
import time
from contextlib import closing, contextmanager, suppress

import websocket

from tests.browser.lab import LAPTOP, PATIENCE_MS, free_port

NO_NETWORK = 'user_pref("network.dns.disabled", true);'


def find_firefox():
    return shutil.which("firefox-esr") or shutil.which("firefox")


def until(condition, what):
    deadline = time.monotonic() + PATIENCE_MS / 1000
    while not (result := condition()):
        assert time.monotonic() < deadline, f"still waiting for {what}"
        time.sleep(0.1)
    return result


class Page:
    """A tab, with as much of Playwright's page as `pages.Notebook` needs to run its cells."""

    def __init__(self, socket):
        self._socket, self._ids = socket, itertools.count()
        self.send("session.new", capabilities={})
        self.tab = self.send("browsingContext.create", type="tab")["context"]
        size = {"width": LAPTOP[0], "height": LAPTOP[1]}
        self.send("browsingContext.setViewport", context=self.tab, viewport=size)

    def send(self, method, **parameters):
        self._socket.send(
            json.dumps({"id": next(self._ids), "method": method, "params": parameters})
        )
        reply = json.loads(self._socket.recv())
        assert reply["type"] == "success", reply
        return reply["result"]

    def goto(self, url):
        self.send("browsingContext.navigate", context=self.tab, url=url, wait="complete")

    def evaluate(self, function, arg=None):
        call = f"(async () => JSON.stringify(await ({function})({json.dumps(arg)}) ?? null))()"
        target = {"context": self.tab}
        outcome = self.send("script.evaluate", expression=call, target=target, awaitPromise=True)
        assert outcome["type"] == "success", outcome["exceptionDetails"]["text"]
        return json.loads(outcome["result"]["value"])

    def wait_for_function(self, function, arg=None, polling=None):
        until(lambda: self.evaluate(function, arg), function)

    def press(self, key):
        strokes = [{"type": stroke, "value": key} for stroke in ("keyDown", "keyUp")]
        keyboard = {"type": "key", "id": "keyboard", "actions": strokes}
        self.send("input.performActions", context=self.tab, actions=[keyboard])


@contextmanager
def firefox(profile):
    profile.mkdir()
    (profile / "user.js").write_text(NO_NETWORK, encoding="utf-8")
    port = free_port()

    def connect():
        with suppress(OSError, websocket.WebSocketException):
            options = {"suppress_origin": True, "http_no_proxy": ["*"], "timeout": 600}
            return websocket.create_connection(f"ws://127.0.0.1:{port}/session", **options)

    options = ["--headless", "--no-remote", "--profile", profile, "--remote-debugging-port"]
    unseen = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([find_firefox(), *options, str(port)], **unseen) as browser:
        try:
            with closing(until(connect, "Firefox to start")) as socket:
                yield Page(socket)
        finally:
            browser.terminate()
