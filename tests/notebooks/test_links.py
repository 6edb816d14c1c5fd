"""Every relative link leads somewhere, as JupyterLab follows it."""

import json
import os
from pathlib import Path
from urllib.parse import unquote, urlsplit

from bs4 import BeautifulSoup
from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solar_lib.course.cli import main
from solar_lib.course.setup.personal_copy import learner_files

ROOT = Path(__file__).parents[2]
MARKDOWN = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, double_inline=True)


def rendered(path):
    texts = [path.read_text(encoding="utf-8")]
    if path.suffix == ".ipynb":
        cells = json.loads(texts[0])["cells"]
        texts = ["".join(cell["source"]) for cell in cells if cell["cell_type"] == "markdown"]
    return BeautifulSoup("".join(map(MARKDOWN.render, texts)), "html.parser")


def anchors(page):
    """JupyterLab keeps a heading's case and punctuation, and turns its spaces into hyphens."""
    headings = page.select("h1, h2, h3, h4, h5, h6")
    return {heading.text.replace(" ", "-") for heading in headings if not heading.select(".math")}


def exists_as_spelled(root, target):
    """A link in the wrong case works on Windows and macOS, and nowhere else."""
    if not target.is_relative_to(root) or not target.exists():
        return False
    parts = (path for path in (target, *target.parents) if root in path.parents)
    return all(path.name in {each.name for each in path.parent.iterdir()} for path in parts)


def broken_links(root, names):
    broken = []
    for name in (name for name in names if name.endswith((".md", ".ipynb"))):
        for tag in rendered(root / name).select("a[href], img[src]"):
            link = urlsplit(tag.get("href") or tag["src"])
            if link.scheme:
                continue
            relative = (root / name).parent / unquote(link.path) if link.path else root / name
            target = Path(os.path.normpath(relative))
            if not exists_as_spelled(root, target) or (
                link.fragment and unquote(link.fragment) not in anchors(rendered(target))
            ):
                broken.append(f"{name}: {link.geturl()}")
    return broken


def test_links_in_the_checkout():
    assert broken_links(ROOT, ["README.md", *learner_files(ROOT)]) == []


def test_links_in_a_personal_copy(tmp_path):
    assert main(["copy", str(tmp_path)]) == 0
    names = learner_files(tmp_path)
    assert "notebooks/00_start_here.ipynb" in names
    assert broken_links(tmp_path, names) == []


def test_the_check_tells_good_links_from_bad(tmp_path):
    good = ["a.md", "#Two-words", "../docs/a.md#Two-words", "https://example.org/b.md"]
    bad = ["b.md", "A.md", "#two-words", "a.md#Three", "../../a.md"]
    page = "# Two words\n\n`[code](c.md)` $[x](y)$ " + " ".join(f"[x]({to})" for to in good + bad)
    (tmp_path / "root/docs").mkdir(parents=True)
    for path in (tmp_path / "root/docs/a.md", tmp_path / "a.md"):
        path.write_text(page, encoding="utf-8")
    assert broken_links(tmp_path / "root", ["docs/a.md"]) == [f"docs/a.md: {to}" for to in bad]
