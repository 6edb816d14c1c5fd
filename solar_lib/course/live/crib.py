"""The page on the instructor's desk. It is one file, and needs no network and no scripts."""

from __future__ import annotations

import html
import json
import re
from itertools import accumulate
from pathlib import Path
from typing import Any

import jinja2
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup, escape
from mdit_py_plugins.dollarmath import dollarmath_plugin

from solar_lib.course.errors import UserError
from solar_lib.course.live.plan import Section

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable("emphasis")
_MARKDOWN.use(dollarmath_plugin, renderer=lambda latex, _: _mathml(latex))


def crib_page(sections: list[Section], built: Path) -> str:
    """`built` is the executed lesson, from which the expected results are taken."""
    cells = json.loads(built.read_text(encoding="utf-8"))["cells"]
    outputs = {cell["id"]: cell.get("outputs", []) for cell in cells}
    if any(code.id not in outputs for section in sections for code in section.cells):
        raise UserError(f"{built.name} is older than its source. Run `solar-workbook build` first.")
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    pages.filters["prose"] = lambda text: Markup(_MARKDOWN.renderInline(text))
    pages.filters["results"] = lambda code: [_result(output) for output in outputs[code.id]]
    starts = accumulate((section.minutes for section in sections), initial=0)
    return pages.get_template("crib.html").render(
        title=sections[0].title, timed=list(zip(starts, sections, strict=False))
    )


def _result(output: dict[str, Any]) -> Markup:
    data = {kind: "".join(value) for kind, value in output.get("data", {}).items()}
    if "image/png" in data:
        alt = output["metadata"].get("image/png", {}).get("alt", "")
        tag = Markup('<img alt="{}" src="data:image/png;base64,{}">')
        return tag.format(alt, data["image/png"].strip())
    if data.get("text/html", "").startswith('<table class="solar-table"'):
        return Markup(data["text/html"])
    if 'class="solar-by-hand"' in data.get("text/html", ""):
        page = re.sub(r"<style>.*?</style>", "", data["text/html"]).replace(
            "<details", "<details open"
        )
        return Markup(re.sub(r"\$(.+?)\$", lambda maths: _mathml(html.unescape(maths[1])), page))
    if "text/latex" in data:
        return Markup(_mathml(data["text/latex"].strip("$"), display="block"))
    return Markup("<pre>{}</pre>").format(escape(data.get("text/plain") or "".join(output["text"])))


def _mathml(latex: str, display: str = "inline") -> str:
    # The converter takes the prime of h'_{fp} for a second base, and keeps \displaystyle's scope.
    latex = re.sub(r"('+)(_\{\w+\}|_\w)", r"\2\1", latex.replace(r"\displaystyle", ""))
    return convert(latex, display=display)
