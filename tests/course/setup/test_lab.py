"""`solar-workbook start`, for a user with another kernel, and no token in their configuration."""

import json
import os
import re
import subprocess
import sys
from types import SimpleNamespace
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import psutil
import pytest

USER_CONFIG = json.dumps({"ServerApp": {"ip": "localhost"}, "IdentityProvider": {"token": ""}})
ADDRESS = re.compile(r"(http://[\d.]+:\d+)(/\S+)\?token=(\w+)")


def fetch(url):
    with build_opener(ProxyHandler({})).open(url, timeout=60) as reply:
        return reply.read().decode()


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    home = tmp_path_factory.mktemp("a home")
    (home / "config").mkdir()
    (home / "config/jupyter_server_config.json").write_text(USER_CONFIG)
    (home / "data/kernels/python3").mkdir(parents=True)
    spec = {"argv": ["no-such-python"], "display_name": "Other", "language": "python"}
    (home / "data/kernels/python3/kernel.json").write_text(json.dumps(spec))
    folders = {"JUPYTER_CONFIG_DIR": str(home / "config"), "JUPYTER_DATA_DIR": str(home / "data")}
    with subprocess.Popen(
        [sys.executable, "-m", "solar_lib.course", "start", "--no-browser", "--port", "18888"],
        cwd=home,
        env={**os.environ, **folders},
        stdout=subprocess.PIPE,
        errors="replace",
    ) as server:
        try:
            origin, page, token = next(filter(None, map(ADDRESS.search, server.stdout))).groups()

            def get(path):
                return fetch(f"{origin}{path}?token={token}")

            yield SimpleNamespace(home=home, origin=origin, page=page, get=get, pid=server.pid)
        finally:
            server.terminate()


def test_it_opens_on_the_first_lesson_of_a_personal_copy(lab):
    assert lab.page == "/lab/tree/notebooks/00_start_here.ipynb"
    assert (lab.home / "my-workbook/notebooks/00_start_here.ipynb").is_file()


def test_the_token_stays_on(lab):
    with pytest.raises(HTTPError, match="403"):
        fetch(f"{lab.origin}/api/contents")


def test_it_listens_on_loopback_only(lab):
    lab.get("/api/status")
    server = psutil.Process(lab.pid)
    sockets = [s for process in (server, *server.children()) for s in process.net_connections()]
    assert {s.laddr.ip for s in sockets if s.status == psutil.CONN_LISTEN} == {"127.0.0.1"}


def test_the_kernel_is_this_python(lab):
    specs = json.loads(lab.get("/api/kernelspecs"))["kernelspecs"]
    assert specs["python3"]["spec"]["argv"][0] == sys.executable


def test_a_shipped_notebook_is_trusted(lab):
    notebook = json.loads(lab.get("/api/contents/notebooks/00_start_here.ipynb"))["content"]
    assert {c["metadata"]["trusted"] for c in notebook["cells"] if "outputs" in c} == {True}


def test_docs_open_rendered_and_nothing_pops_up(lab):
    settings = json.loads(lab.get("/lab/api/settings/@jupyterlab/docmanager-extension:plugin"))
    viewers = settings["schema"]["properties"]["defaultViewers"]["default"]
    assert viewers == {"markdown": "Markdown Preview"}
    disabled = re.search(r'"disabledExtensions": (\[.*?\])', lab.get("/lab"))[1]
    assert "nbgrader" in disabled
    assert "announcements" in disabled


def test_the_users_configuration_is_untouched(lab):
    files = {p.name: p.read_text() for p in (lab.home / "config").rglob("*.*") if p.is_file()}
    assert files == {"jupyter_server_config.json": USER_CONFIG}
