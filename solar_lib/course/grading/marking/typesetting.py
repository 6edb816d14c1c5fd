"""Markdown and LaTeX as HTML that needs no script and no network."""

import html
from collections.abc import Mapping
from typing import Any
from xml.etree.ElementTree import Element, tostring

from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from mdit_py_plugins.amsmath import amsmath_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin

_LONGEST_FORMULA = 5000
# LaTeX can also ask for links and styles, which a student's formula may not have.
_LAYOUT = frozenset(
    ("display", "displaystyle", "mathvariant", "stretchy", "fence", "form", "accent", "width")
    + ("linethickness", "columnalign", "minsize", "maxsize", "lspace", "rspace", "movablelimits")
)


def mathml(latex: str, *, block: bool = False) -> str:
    """A formula as MathML or, if it cannot be read, as it was typed."""
    try:
        if len(latex) <= _LONGEST_FORMULA:
            root = convert_to_element(latex, display="block" if block else "inline")
            return tostring(_cleaned(root), encoding="unicode", short_empty_elements=False)
    except Exception:  # the converter has an error of its own for each kind of slip
        pass
    return f"<code>{html.escape(latex)}</code>"


def _cleaned(root: Element) -> Element:
    for element in root.iter():
        element.attrib = {key: value for key, value in element.items() if key in _LAYOUT}
        element.text = html.unescape(element.text or "")  # the converter writes entities as text
    return root


def _markdown(**options: Any) -> MarkdownIt:
    def formula(latex: str, found: dict[str, Any]) -> str:
        return mathml(latex, block=found["display_mode"])

    parser = MarkdownIt("commonmark", options).enable("table")
    parser.use(dollarmath_plugin, renderer=formula, double_inline=True, allow_labels=False)
    return parser.use(amsmath_plugin, renderer=lambda latex: mathml(latex, block=True))


_CELLS = _markdown(html=True)
_ANSWERS = _markdown(html=False, breaks=True).disable(["link", "image", "autolink", "reference"])


def answer_html(text: str) -> str:
    """A student's own text: tags and links in it stay text."""
    return _ANSWERS.render(text)


def cell_html(source: str, attachments: Mapping[str, Mapping[str, str]]) -> str:
    """A cell of a graded notebook, in which the student's text is already disarmed."""
    page = _CELLS.render(source)
    for name, picture in attachments.items():
        page = page.replace(f'src="attachment:{name}"', f'src="{data_address(picture)}"')
    return page


def data_address(picture: Mapping[str, str]) -> str:
    kind, data = next(iter(picture.items()))
    return f"data:{kind};base64,{''.join(data.split())}"
