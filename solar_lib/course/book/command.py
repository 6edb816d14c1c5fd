"""Make the book: the lessons, practice and manual as a searchable site that needs no network.

The lessons are run, to draw the pictures that their sliders move through: allow a few minutes.
No graded assignment is included. Files in DIR that this command did not make, or that you have
changed since, are never overwritten or deleted.
"""

import argparse
import importlib.util
import io
import sys
import tempfile
from pathlib import Path

from solar_lib.course.book.publish import check_destination, publish
from solar_lib.course.errors import UserError
from solar_lib.course.workbook import workbook_root

_BOOK_EXTRA = ("sphinx", "myst_nb", "furo", "sphinx-mathjax-offline")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, required=True, metavar="DIR", help="the folder for the site"
    )
    parser.add_argument(
        "--still", action="store_true", help="run nothing, and show each explorer as one picture"
    )


def run(args: argparse.Namespace) -> None:
    root, folder = workbook_root(), args.out.expanduser().resolve()
    check_destination(folder, root)
    _require_extra()
    print("Making the book...", flush=True)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as temporary:
        site, warnings = build_site(root, Path(temporary).resolve(), still=args.still)
        size = sum(path.stat().st_size for path in site.rglob("*") if path.is_file())
        print(f"Copying {size / 1e6:.1f} MB...", flush=True)
        publish(site, folder)
    for warning in warnings:
        print(warning, file=sys.stderr)
    print(f"Open {folder / 'index.html'} in a browser.")


def build_site(root: Path, scratch: Path, *, still: bool) -> tuple[Path, list[str]]:
    """Build the workbook at `root` under `scratch`. Returns the site and any warnings."""
    from sphinx.application import Sphinx
    from sphinx.util.console import strip_colors
    from sphinx.util.docutils import docutils_namespace, patch_docutils
    from tqdm import tqdm

    from solar_lib.course.book.pages import stage

    pages, site, settings = scratch / "pages", scratch / "site", Path(__file__).parent
    warnings = stage(root, pages, None if still else site)
    count = sum(path.suffix in (".md", ".rst", ".ipynb") for path in pages.rglob("*"))
    print(f"Setting {count} pages...", flush=True)
    log = io.StringIO()
    bar = tqdm(total=2 * count, leave=False, disable=None, bar_format="{l_bar}{bar}| {remaining}")
    with bar, patch_docutils(settings), docutils_namespace():
        sphinx = Sphinx(pages, settings, site, scratch / "cache", "html", status=None, warning=log)
        for read_or_written in ("doctree-read", "doctree-resolved"):
            sphinx.connect(read_or_written, lambda *_: bar.update())
        sphinx.build()
    if logged := strip_colors(log.getvalue()).replace(str(pages), ".").strip():
        warnings.append(f"Sphinx warned:\n{logged}")
    return site, warnings


def _require_extra() -> None:
    missing = [name.replace("_", "-") for name in _BOOK_EXTRA if not importlib.util.find_spec(name)]
    if missing:
        raise UserError(
            f"Making the book needs the optional `book` packages. Missing: {', '.join(missing)}.\n"
            "In the workbook's folder, `python start.py export --out DIR` installs them for you.\n"
            f"In an environment of your own, run: python -m pip install {' '.join(missing)}"
        )
