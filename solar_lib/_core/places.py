"""Where the workbook's own files are, and how a personal copy of them is known."""

from pathlib import Path

STATE_FOLDER = ".solar-workbook"

_PACKAGE = Path(__file__).resolve().parents[1]
_PACKAGED_WORKBOOK = _PACKAGE / "_workbook"


def workbook_root() -> Path:
    """The folder that holds notebooks/, exercises/, solutions/ and docs/."""
    return _PACKAGED_WORKBOOK if is_installed_copy() else _PACKAGE.parent


def is_installed_copy() -> bool:
    """Whether the workbook came from a wheel rather than a checkout."""
    return _PACKAGED_WORKBOOK.is_dir()
