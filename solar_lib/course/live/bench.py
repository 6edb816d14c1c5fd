"""Serve the comparison bench alone, on this computer only: any two air heaters side by side."""

import argparse
import logging
import os
import secrets
import tempfile
import threading
import webbrowser
from pathlib import Path
from urllib.parse import urlencode

from solar_lib.course.building.sources import NOTEBOOK_METADATA, write_notebook
from solar_lib.course.setup.lab import add_server_arguments, kernel_encryption, stay_interruptible

_PAGE = "from solar_lib.teaching._bench import projector_page\n\nprojector_page()"
# Voilà's page waits for icon fonts from the internet. The bench has no icons, so refuse them.
_HEADERS = {"Content-Security-Policy": "style-src 'self' 'unsafe-inline'"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_server_arguments(parser, port=8866)


def run(args: argparse.Namespace) -> None:
    from nbformat import from_dict, v4

    metadata = from_dict(NOTEBOOK_METADATA | {"title": "Comparison bench"})
    notebook = v4.new_notebook(cells=[v4.new_code_cell(_PAGE)], metadata=metadata)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder) / "bench.ipynb"
        write_notebook(notebook, path)
        _serve(path, args.port, not args.no_browser)


def _serve(notebook: Path, port: int, open_browser: bool) -> None:
    from jupyter_core.paths import jupyter_data_dir
    from voila.app import Voila

    Path(jupyter_data_dir()).mkdir(parents=True, exist_ok=True)  # nbformat 5.10 takes it as made
    logging.getLogger("tornado").setLevel(logging.ERROR)  # it warns of Jupyter's own defaults
    token = os.environ.get("JUPYTER_TOKEN") or secrets.token_hex(24)

    class Bench(Voila):
        def launch_browser(self) -> None:
            """Voilà calls this once it has a port. Its own would leave out the token."""
            address = f"{self.connection_url}?{urlencode({'token': token})}"
            print(
                f"The bench is at\n    {address}\nLeave this window open. To stop, press Ctrl+C.",
                flush=True,
            )
            stay_interruptible()
            if open_browser:
                threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()

    Bench.launch_instance(
        [
            str(notebook),
            "--Voila.ip=127.0.0.1",
            f"--Voila.port={port}",
            f"--Voila.token={token}",
            "--Voila.open_browser=True",
            "--Voila.log_level=ERROR",
            "--Voila.kernel_websocket_connection_class="
            "solar_lib.course.setup.kernel_socket.PromptConnection",
            "--VoilaConfiguration.kernel_spec_manager_class=solar_lib.course.building.kernel.OwnKernelSpecs",
            "--VoilaConfiguration.show_tracebacks=True",
            *kernel_encryption(),
        ],
        tornado_settings={"headers": _HEADERS},
    )
