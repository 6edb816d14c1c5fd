"""An IPython extension that lets any cell of a live notebook run first in a new kernel."""

import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any


def load_ipython_extension(shell: Any) -> None:
    # Jupyter names the notebook here, and starts its kernel in the notebook's folder.
    notebook = Path(Path(os.environ.get("JPY_SESSION_NAME", "")).name)
    with suppress(OSError, ValueError, SyntaxError):  # Any other notebook is left alone.
        if b"enable_fill(" in (content := notebook.read_bytes()):
            from solar_lib.teaching._live.fill import attend
            from solar_lib.teaching._live.script import carried_by

            if listing := carried_by(json.loads(content)):
                attend(shell, listing)
