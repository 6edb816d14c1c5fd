"""Running code as a student does: in a kernel of the server that `solar-workbook start` opens."""

import asyncio
import contextlib
import json
import re
import socket
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import psutil
from tornado.httpclient import AsyncHTTPClient, HTTPClientError, HTTPRequest
from tornado.websocket import WebSocketError, websocket_connect

_PATIENCE = 120  # seconds, for each step
_ADDRESS = re.compile(r"(http\S+?)/lab\S*\?token=(\S+)\s")

Outputs = list[dict[str, Any]]


def run_in_server(cells: Sequence[str]) -> list[Outputs]:
    """What the kernel sends back for each cell. RuntimeError gives the server's last words."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        log = Path(folder, "server.log")
        command = ["start", str(Path(folder, "copy")), "--no-browser", f"--port={port}"]
        with log.open("wb") as stream:
            server = subprocess.Popen(
                [sys.executable, "-P", "-m", "solar_lib.course", *command],
                stdin=subprocess.DEVNULL,
                stdout=stream,
                stderr=stream,
            )
        try:
            origin, token = _address(server, log)
            outputs = asyncio.run(_converse(origin, f"?token={token}", cells))
            with contextlib.suppress(subprocess.TimeoutExpired):
                server.wait(10)
            return outputs
        except (OSError, HTTPClientError, WebSocketError) as error:
            said = re.findall(r"\w*(?:Error|Exception): .+", log.read_text("utf-8", "replace"))
            raise RuntimeError(said[-1] if said else str(error) or "no answer") from None
        finally:
            _stop(server)


def _address(server: subprocess.Popen[bytes], log: Path) -> tuple[str, str]:
    deadline = time.monotonic() + _PATIENCE
    while server.poll() is None and time.monotonic() < deadline:
        if found := _ADDRESS.search(log.read_text("utf-8", "replace")):
            return found[1], found[2]
        time.sleep(0.1)
    raise ConnectionError("the server did not start")


async def _converse(origin: str, query: str, cells: Sequence[str]) -> list[Outputs]:
    def request(url: str, **options: Any) -> HTTPRequest:
        # The user's own Jupyter configuration may give this loopback server a certificate.
        return HTTPRequest(url + query, request_timeout=_PATIENCE, validate_cert=False, **options)

    client = AsyncHTTPClient()
    try:
        started = await client.fetch(request(f"{origin}/api/kernels", method="POST", body="{}"))
        kernel = f"ws{origin.removeprefix('http')}/api/kernels/{json.loads(started.body)['id']}"
        channel = await websocket_connect(request(f"{kernel}/channels"))
        with contextlib.closing(channel):
            return [await asyncio.wait_for(_execute(channel, code), _PATIENCE) for code in cells]
    finally:
        with contextlib.suppress(OSError, HTTPClientError):
            await client.fetch(request(f"{origin}/api/shutdown", method="POST", body=""))


async def _execute(channel: Any, code: str) -> Outputs:
    header = {"msg_id": uuid.uuid4().hex, "msg_type": "execute_request", "version": "5.3"}
    content = {"code": code, "silent": False, "store_history": False, "stop_on_error": False}
    message = {"header": header, "parent_header": {}, "metadata": {}, "content": content}
    await channel.write_message(json.dumps(message | {"channel": "shell"}))
    outputs: Outputs = []
    while (text := await channel.read_message()) is not None:
        if isinstance(text, bytes):  # a widget's picture
            continue
        reply = json.loads(text)
        state = reply["content"].get("execution_state")
        if state in ("restarting", "dead"):
            break
        if reply["parent_header"].get("msg_id") == header["msg_id"]:
            if state == "idle":
                return outputs
            outputs.append(reply["content"])
    raise ConnectionError("the kernel stopped")


def _stop(server: subprocess.Popen[bytes]) -> None:
    if server.poll() is None:
        with contextlib.suppress(psutil.Error):
            for child in psutil.Process(server.pid).children(recursive=True):
                child.kill()
        server.kill()
    server.wait()
