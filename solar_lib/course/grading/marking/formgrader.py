"""A Jupyter server with nothing but nbgrader's formgrader, which needs no network."""

import contextlib
import signal
from pathlib import Path
from typing import Any

import jinja2
from jupyter_server.serverapp import ServerApp
from traitlets.config import Config

from solar_lib.course.setup.lab import stay_interruptible

from .typesetting import cell_html

_ENDINGS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


class Formgrader(ServerApp):
    def find_server_extensions(self) -> None:
        self.jpserver_extensions: Any = {"nbgrader.server_extensions.formgrader": True}

    def init_signal(self) -> None:
        """Stop at the first Ctrl-C, without asking: every mark is already saved."""
        for number in _ENDINGS:
            signal.signal(number, lambda *_: self.stop(from_signal=True))

    def start_ioloop(self) -> None:
        token = self.identity_provider.token
        address = self.connection_url.rstrip("/") + self.default_url
        print(f"The formgrader is at\n  {address}{f'?token={token}' if token else ''}")
        print("Press Ctrl-C here when you have finished.", flush=True)
        stay_interruptible()
        super().start_ioloop()


@jinja2.pass_context
def _markdown_to_html(context: Any, source: str) -> str:
    return cell_html(source, context.get("cell", {}).get("attachments", {}))


def serve(course: Path, options: list[str]) -> None:
    """Serve until stopped. It runs in this process, so that it cannot outlive the command."""
    config = Config()
    # The formgrader would tie the login cookie to its first page, and then refuse its own requests.
    config.IdentityProvider.cookie_options = {"path": "/"}
    config.HTMLExporter.extra_template_paths = [str(Path(__file__).with_name("pages"))]
    config.HTMLExporter.template_file = "formgrader.html.j2"
    config.HTMLExporter.filters = {"markdown2html": f"{__name__}._markdown_to_html"}
    handlers = {number: signal.getsignal(number) for number in _ENDINGS}
    try:
        with contextlib.chdir(course):  # nbgrader reads its settings from here
            Formgrader.launch_instance(options, config=config)
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
