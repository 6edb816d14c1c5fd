"""A notebook's prose and results as HTML that needs no network and no script."""

from __future__ import annotations

import html
import re
from pathlib import Path
from typing import Any

import jinja2
from latex2mathml.converter import convert
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

_OUR_OWN = re.compile(r'(<style>[^<]*</style>)?<(table|details|div) class="solar-(table|by-hand|q)')


def _markdown() -> MarkdownIt:
    def maths(latex: str, options: dict[str, Any]) -> str:
        return _mathml(latex, "block" if options["display_mode"] else "inline")

    return MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin, renderer=maths)


def render(template: str, **context: Any) -> str:
    """Fill in a page from this folder."""
    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    notes, cells = _markdown().disable("emphasis"), _markdown().enable("table").disable("image")
    pages.filters["note"] = lambda text: Markup(notes.renderInline(text))  # may hold T**4
    pages.filters["prose"] = lambda text: Markup(cells.renderInline(text))
    pages.filters["markdown"] = lambda text: Markup(cells.render(text))
    pages.filters["result"] = _result
    return pages.get_template(template).render(context)


def _result(output: dict[str, Any]) -> Markup:
    kinds = ("image/png", "text/html", "text/latex", "text/plain")
    data = {k: "".join(value) for k, value in output.get("data", {}).items() if k in kinds}
    if "image/png" in data:
        about = output["metadata"].get("image/png", {})
        width = Markup(' width="{}"').format(about["width"]) if "width" in about else ""
        tag = Markup('<img alt="{}"{} src="data:image/png;base64,{}">')
        return tag.format(about.get("alt", ""), width, data["image/png"].strip())
    if _OUR_OWN.match(page := data.get("text/html", "")):
        page = re.sub(r'(<details class="solar-by-hand")( open)?', r"\1 open", page)
        return Markup(re.sub(r"\$(.+?)\$", lambda maths: _mathml(html.unescape(maths[1])), page))
    if "text/latex" in data:
        formula = Markup(_mathml(data["text/latex"].strip().strip("$"), display="block"))
        return Markup('<div class="formula">{}</div>').format(formula)
    return Markup("<pre>{}</pre>").format(data.get("text/plain") or "".join(output.get("text", "")))


def _mathml(latex: str, display: str = "inline") -> str:
    # A raised prime is too small to see without a maths font, and F' would read as F.
    mended = re.sub(
        r"(?<![a-zA-Z\\])([a-zA-Z])('+)", lambda m: rf"{{{m[1]}\text{{{'′' * len(m[2])}}}}}", latex
    )
    mended = mended.replace(r"\displaystyle", "")  # The converter keeps its scope.
    mended = re.sub(r"(\\begin\{aligned\}|\\\\)&", r"\1 ", mended)
    mended = mended.replace(r"\begin{aligned}", r"\begin{array}{l}")
    mended = mended.replace(r"\end{aligned}", r"\end{array}")
    try:
        return convert(mended.replace("<", r"\lt ").replace(">", r"\gt "), display=display)
    except Exception:  # It has no error class of its own, and this LaTeX may be the instructor's.
        return f"<code>{html.escape(latex)}</code>"
