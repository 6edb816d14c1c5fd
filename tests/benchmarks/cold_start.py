"""From a fresh download to lesson 00 run in JupyterLab: the first release, and this checkout.

    python -m tests.benchmarks.cold_start

Each is a new copy with empty caches, started by `python start.py` on the Python behind `.venv`. The
clock stops when Chromium has run every cell and shows the first explorer. It needs the network, git
and the project's history.
"""

import argparse
import contextlib
import io
import json
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import psutil

from solar_lib.course.setup.launcher.pythons import probe
from tests.browser.lab import chromium, free_port, isolated_environment, window
from tests.browser.pages import Notebook

ROOT = Path(__file__).parents[2]
RELEASE = "9665b01"


def git(*words):
    return subprocess.check_output(["git", *words], cwd=ROOT)


def released(folder):
    zipfile.ZipFile(io.BytesIO(git("archive", "--format=zip", RELEASE))).extractall(folder)


def checkout(folder):
    for name in git("ls-files", "-z", "-co", "--exclude-standard").decode().split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)


def fresh_user(home):
    environment = isolated_environment(home)
    environment |= {n: str(home / n) for n in ("PIP_CACHE_DIR", "UV_CACHE_DIR", "MPLCONFIGDIR")}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    config = Path(environment["JUPYTER_CONFIG_DIR"])
    config.mkdir()
    exposed = json.dumps({"LabApp": {"expose_app_in_browser": True}})
    (config / "jupyter_lab_config.json").write_text(exposed, encoding="utf-8")
    return environment


def cold_start(browser, download, scratch):
    """Seconds to the address and to the lesson run, the longest silence, and megabytes."""
    folder = scratch / "solar workbook é"
    download(folder)
    command = [probe(sys.executable).path, "start.py", "--no-browser", f"--port={free_port()}"]
    options = {"env": fresh_user(scratch / "home"), "cwd": folder, "errors": "replace"}
    moments = [time.perf_counter()]
    with subprocess.Popen(command, stdout=subprocess.PIPE, **options) as start:
        try:
            for line in start.stdout:
                moments.append(time.perf_counter())
                if "?token=" in line:
                    break
            else:
                sys.exit("start.py gave no address")
            with window(browser) as page:
                page.goto(line.strip())
                notebook = Notebook(page)
                notebook.run_all()
                whole = time.perf_counter() - moments[0]
                assert notebook.explorers() and not notebook.problems()
        finally:
            with contextlib.suppress(psutil.NoSuchProcess):
                for process in psutil.Process(start.pid).children(recursive=True):
                    with contextlib.suppress(psutil.NoSuchProcess):
                        process.kill()
            start.kill()
    silence = max(after - before for before, after in zip(moments, moments[1:], strict=False))
    size = sum(path.lstat().st_size for path in folder.glob(".venv*/**/*")) / 1e6
    return moments[-1] - moments[0], whole, silence, size


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--only-checkout", action="store_true", help="leave out the release")
    ways = {"This checkout": checkout}
    if not parser.parse_args().only_checkout:
        ways[RELEASE] = released  # second, so that it gains from any cache on the way
    print("| Workbook | To the address, s | To lesson 00 run, s | Longest silence, s | MB |")
    print("|---|--:|--:|--:|--:|")
    times = []
    with chromium() as browser:
        for name, download in ways.items():
            with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
                address, whole, silence, size = cold_start(browser, download, Path(scratch))
            print(f"| {name} | {address:.1f} | {whole:.1f} | {silence:.1f} | {size:.0f} |")
            times.append(whole)
    if len(times) == 2:
        print(f"\nThis checkout takes {times[0] / times[1]:.2f} of the release's time.")


if __name__ == "__main__":
    main()
