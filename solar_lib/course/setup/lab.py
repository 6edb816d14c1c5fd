"""Open a personal copy of the workbook in JupyterLab, on this computer only.

The copy is laid out or brought up to date first. A file that you have changed is never overwritten.
"""

import argparse
import os
import secrets
import sys
from pathlib import Path
from urllib.parse import urlencode

from solar_lib.course.setup.personal_copy import STATE_FOLDER, lay_out
from solar_lib.course.workbook import lessons, workbook_root

# Read by this one server, ahead of the user's own Jupyter configuration, which stays as it is.
_LAB_CONFIG = Path(__file__).with_name("lab_config")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder", nargs="?", type=Path, metavar="DIR", help="your copy (default: my-workbook)"
    )
    add_server_arguments(parser, port=8888)


def add_server_arguments(parser: argparse.ArgumentParser, port: int) -> None:
    parser.add_argument(
        "--no-browser", action="store_true", help="print the address instead of opening it"
    )
    parser.add_argument(
        "--port",
        type=_port,
        default=port,
        metavar="N",
        help=f"the first port to try (default: {port})",
    )


def run(args: argparse.Namespace) -> None:
    folder = (args.folder or default_folder()).expanduser().resolve()
    outcome = lay_out(workbook_root(), folder)
    print(outcome.describe(folder), flush=True)
    if outcome.failures.errors:
        print(outcome.failures, file=sys.stderr, flush=True)
    notebooks = [name for name in outcome.as_shipped if name.endswith(".ipynb")]
    _serve(folder, args.port, not args.no_browser, trusted=notebooks)


def default_folder() -> Path:
    """Someone standing in their copy means that one, not a new copy inside it."""
    here = Path.cwd()
    return here if (here / STATE_FOLDER).is_dir() else here / "my-workbook"


def _port(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 65535:
        raise argparse.ArgumentTypeError(f"{text} is not a port number from 1 to 65535")
    return int(text)


def _serve(folder: Path, port: int, open_browser: bool, trusted: list[str]) -> None:
    _prepend("JUPYTER_CONFIG_PATH", _LAB_CONFIG)
    _prepend("PATH", Path(sys.executable).parent)
    os.environ["JUPYTERLAB_WORKSPACES_DIR"] = str(folder / STATE_FOLDER / "workspaces")

    import nbformat.reader
    from jupyterlab.labapp import LabApp

    first = next((lesson for lesson in lessons() if lesson.notebook.is_file()), None)
    page = f"/lab/tree/notebooks/{first.notebook.name}" if first else "/lab"
    token = os.environ.get("JUPYTER_TOKEN") or secrets.token_hex(24)
    # The server runs in this process, so these options, token included, are in no process list.
    server = LabApp.initialize_server(
        argv=[
            "--ServerApp.ip=127.0.0.1",
            f"--ServerApp.port={port}",
            f"--ServerApp.root_dir={folder}",
            f"--ServerApp.open_browser={open_browser}",
            f"--LabApp.open_browser={open_browser}",
            f"--LabApp.default_url={page}",
            f"--IdentityProvider.token={token}",
            "--ServerApp.kernel_spec_manager_class=solar_lib.course.building.kernel.OwnKernelSpecs",
            "--ServerApp.allow_root=True",
            "--ServerApp.log_level=ERROR",
            "--LabApp.log_level=ERROR",
            "--LabApp.extension_manager=readonly",
            *kernel_encryption(),
        ]
    )
    # Until a notebook is trusted, JupyterLab strips the styles from its stored outputs.
    for name in trusted:
        text = (folder / name).read_text(encoding="utf-8")
        server.contents_manager.notary.sign(nbformat.reader.reads(text))
    address = f"{server.connection_url.rstrip('/')}{page}?{urlencode({'token': token})}"
    directions = (
        f"\n{'If no page opens, paste' if open_browser else 'Paste'} this address into a browser:\n"
        f"    {address}\n"
        "Leave this window open while you work. To stop, use File > Shut Down in JupyterLab."
    )
    # Queued behind the server's own start, so the address works by the time it is shown.
    server.io_loop.add_callback(print, directions, flush=True)
    stay_interruptible()
    server.start()


def stay_interruptible() -> None:
    """Wake a server often. On Windows, Ctrl-C does not reach one that is waiting for a request."""
    from tornado.ioloop import PeriodicCallback

    PeriodicCallback(lambda: None, 500).start()


def kernel_encryption() -> list[str]:
    """Turn it on where Jupyter has it. Without it, each kernel warns of eavesdropping."""
    import zmq
    from jupyter_client.manager import KernelManager
    from jupyter_server.services.kernels.kernelmanager import MappingKernelManager

    # A new server hands the option to its client, and an old client then starts no kernel.
    managers = (MappingKernelManager, KernelManager)
    if zmq.has("curve") and all(hasattr(each, "transport_encryption") for each in managers):
        return ["--MappingKernelManager.transport_encryption=auto"]
    return []


def _prepend(variable: str, folder: Path) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [str(folder), os.environ.get(variable)]))
