"""A real JupyterLab on loopback, and the Chromium on PATH to drive it."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

import psutil
from nbformat import v4

import solar_lib
from solar_lib.course.building.sources import NOTEBOOK_METADATA, write_notebook
from tests.browser.pages import Notebook

LAPTOP = (1366, 768)
PROJECTOR = (1024, 768)
PATIENCE_MS = 90_000

CHROMIUM_NAMES = ("chromium", "chromium-browser", "google-chrome", "chrome")
CHROMIUM_FLAGS = (
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
)
SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "apputils-extension/themes": {"adaptive-theme": True},
    "docmanager-extension/plugin": {"autosave": False},
}
# JupyterLab leaves cells out of view undrawn, where they could not be inspected.
EVERY_CELL = {"notebook-extension/tracker": {"windowingMode": "none", "scrollPastEnd": False}}
WORKBOOK_CONFIG = Path(solar_lib.__file__).parent / "course" / "setup" / "lab_config"


def find_chromium():
    return next(filter(None, map(shutil.which, CHROMIUM_NAMES)), None)


@contextmanager
def chromium():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=find_chromium(), args=CHROMIUM_FLAGS)
        try:
            yield browser
        finally:
            browser.close()


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def isolated_environment(home, every_cell=True):
    """Environment variables that keep Jupyter's settings and state in `home`, not the user's."""
    for name, values in (SETTINGS | (EVERY_CELL if every_cell else {})).items():
        path = home / "JUPYTERLAB_SETTINGS_DIR" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(values), encoding="utf-8")
    jupyter = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    lab = ("JUPYTERLAB_SETTINGS_DIR", "JUPYTERLAB_WORKSPACES_DIR")
    return os.environ | {name: str(home / name) for name in jupyter + lab}


@dataclass
class Lab:
    """A running server, whose files are in `root`."""

    url: str
    token: str
    root: Path

    def request(self, path, method="GET"):
        headers = {"Authorization": f"token {self.token}"}
        request = urllib.request.Request(f"{self.url}/{path}", headers=headers, method=method)
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(request, timeout=30) as reply:
            return json.loads(reply.read() or "null")

    @contextmanager
    def open(self, browser, path, *, size=LAPTOP, dark=False):
        """The notebook at `path` under the root, in a window of its own with a new kernel."""
        place = f"lab/workspaces/{secrets.token_hex(4)}/tree/{quote(Path(path).as_posix())}"
        try:
            with window(browser, size, dark) as page:
                page.goto(f"{self.url}/{place}?token={self.token}")
                yield Notebook(page)
        finally:
            for session in self.request("api/sessions"):
                if session["path"] == Path(path).as_posix():
                    self.request(f"api/sessions/{session['id']}", "DELETE")

    @contextmanager
    def run(self, browser, name, *sources, before_running=lambda page: None):
        """A new notebook of these code cells, opened and run."""
        cells = [v4.new_code_cell(source) for source in sources]
        write_notebook(v4.new_notebook(cells=cells, metadata=NOTEBOOK_METADATA), self.root / name)
        with self.open(browser, name) as notebook:
            before_running(notebook.page)
            notebook.run_all()
            yield notebook


@contextmanager
def jupyterlab(root, *options, every_cell=True):
    """Serve the folder `root`, with the token on and the settings that the workbook gives it."""
    port = free_port()
    lab = Lab(f"http://127.0.0.1:{port}", secrets.token_hex(16), Path(root))
    command = [
        *(sys.executable, "-m", "jupyterlab", "--no-browser", "--allow-root"),
        *("--ip=127.0.0.1", f"--port={port}", "--ServerApp.port_retries=0"),
        f"--ServerApp.root_dir={root}",
        "--LabApp.expose_app_in_browser=True",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
        *options,
    ]
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        log = Path(folder) / "server.log"
        environment = isolated_environment(Path(folder), every_cell)
        environment |= {"JUPYTER_TOKEN": lab.token, "JUPYTER_CONFIG_PATH": str(WORKBOOK_CONFIG)}
        with log.open("wb") as stream:
            server = subprocess.Popen(command, env=environment, stdout=stream, stderr=stream)
        try:
            _wait_until_serving(lab, server, log)
            yield lab
        finally:
            with suppress(OSError):
                lab.request("api/shutdown", "POST")
            try:
                server.wait(15)
            except subprocess.TimeoutExpired:
                server.kill()
                server.wait()


def _wait_until_serving(lab, server, log):
    deadline = time.monotonic() + PATIENCE_MS / 1000
    while server.poll() is None and time.monotonic() < deadline:
        with suppress(OSError):
            return lab.request("api/status")
        time.sleep(0.1)
    raise RuntimeError("JupyterLab did not start:\n" + log.read_text("utf-8", errors="replace"))


@contextmanager
def served(*command):
    """Run `solar-workbook COMMAND`, and give the address that it prints for the user."""
    words = [*map(str, command), "--no-browser", "--port", str(free_port())]
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home,
        subprocess.Popen(
            [sys.executable, "-m", "solar_lib.course", *words],
            env=isolated_environment(Path(home)),
            stdout=subprocess.PIPE,
            errors="replace",
        ) as server,
    ):
        try:
            yield next(line.strip() for line in server.stdout if "?token=" in line)
        finally:
            kernels = psutil.Process(server.pid).children(recursive=True)
            server.kill()
            for kernel in kernels:
                with suppress(psutil.NoSuchProcess):
                    kernel.kill()


@contextmanager
def window(browser, size=LAPTOP, dark=False):
    """A page in a window of its own."""
    context = browser.new_context(
        viewport={"width": size[0], "height": size[1]}, color_scheme="dark" if dark else "light"
    )
    context.set_default_timeout(PATIENCE_MS)
    try:
        yield context.new_page()
    finally:
        context.close()
