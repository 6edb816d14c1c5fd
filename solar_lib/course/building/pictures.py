"""Whether a notebook's stored pictures are the ones that the library draws today."""

import base64
import functools
import hashlib
import io
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]
_DRAWS_NOTHING = ("course", "_workbook", "__pycache__")
# Another machine may shade a few edge pixels differently. A changed digit moves many more.
_SHADES, _PIXELS = 16, 20


def fingerprint(notebook: dict) -> str:
    """Changes with the pictures, and with any file that could have a hand in drawing them."""
    return hashlib.sha256("".join([_library(), *stored(notebook)]).encode()).hexdigest()[:16]


def stored(notebook: dict) -> list[str]:
    """Each PNG, in base64."""
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", []))
    pictures = (output.get("data", {}).get("image/png") for output in outputs)
    return ["".join(picture).strip() for picture in pictures if picture]


def alike(saved: dict, fresh: dict) -> bool:
    old, new = stored(saved), stored(fresh)
    return len(old) == len(new) and all(map(_look_alike, old, new))


def _look_alike(*pair: str) -> bool:
    import numpy as np
    from PIL import Image

    try:
        images = [Image.open(io.BytesIO(base64.b64decode(png))).convert("RGB") for png in pair]
    except (OSError, ValueError):
        return False
    a, b = (np.asarray(image, dtype=np.int16) for image in images)
    return a.shape == b.shape and bool(np.sum(np.abs(a - b).max(-1) > _SHADES) <= _PIXELS)


@functools.cache
def _library() -> str:
    digest = hashlib.sha256()
    for name in sorted(path.relative_to(_PACKAGE).parts for path in _PACKAGE.rglob("*.*")):
        path = _PACKAGE.joinpath(*name)
        if path.suffix in (".py", ".csv") and not set(name) & set(_DRAWS_NOTHING):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()
