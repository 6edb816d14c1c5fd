"""Running a notebook on this interpreter, whatever kernels the user has registered."""

import os
import subprocess
import tempfile
import time
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import ensure_event_loop
from nbclient import NotebookClient
from nbformat import NotebookNode

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"


class OwnKernelSpecs(KernelSpecManager):
    """Offers one kernel, "python3": ipykernel on the running interpreter."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.kernel_dirs = []


class _OwnKernelManager(AsyncKernelManager):
    def __init__(self, **options: Any) -> None:
        super().__init__(kernel_spec_manager=OwnKernelSpecs(), **options)


def execute(notebook: NotebookNode, folder: Path, cell_timeout: int = 300) -> dict[int, float]:
    """Run `notebook` in place, from `folder`, and return the seconds taken by cell index.

    Raises nbclient's errors when a cell raises or times out, or the kernel dies.
    """
    started: dict[int, float] = {}
    seconds: dict[int, float] = {}

    def begin(cell_index: int, **_: Any) -> None:
        started[cell_index] = time.perf_counter()

    def end(cell_index: int, **_: Any) -> None:
        seconds[cell_index] = time.perf_counter() - started[cell_index]

    ensure_event_loop(prefer_selector_loop=True)  # zmq warns of Windows's default loop
    client = NotebookClient(
        notebook,
        kernel_name="python3",
        kernel_manager_class=_OwnKernelManager,
        timeout=cell_timeout,
        startup_timeout=120,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        on_cell_execute=begin,
        on_cell_executed=end,
    )
    # An empty profile keeps the user's IPython start-up files out of the results.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        environment = {**os.environ, "IPYTHONDIR": profile}
        environment.pop("MPLBACKEND", None)
        client.execute(cwd=str(folder), env=environment, stderr=subprocess.DEVNULL)
    return seconds
