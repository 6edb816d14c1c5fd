"""A line of an author's Markdown as HTML, and the style sheets that go with an output."""

import functools
import html
import re
from pathlib import Path
from typing import Any


def prose(text: str) -> str:
    """Any HTML in `text` is escaped, and its $maths$ is left for the page to typeset.

    >>> prose("**Not** <b> $a*b < c*d$")
    '<strong>Not</strong> &lt;b&gt; $a*b &lt; c*d$'
    """
    return _markdown().renderInline(text)


@functools.cache
def style_sheet(path: Path) -> str:
    """A .css file as a compact element, since every output carries its own."""
    rules = re.sub(r"/\*.*?\*/", "", path.read_text(encoding="utf-8"), flags=re.DOTALL)
    return f"<style>{' '.join(rules.split())}</style>"


@functools.cache
def _markdown() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    markdown = MarkdownIt("commonmark", {"html": False}).use(dollarmath_plugin)
    markdown.add_render_rule(
        "math_inline", lambda _, tokens, index, *__: f"${html.escape(tokens[index].content)}$"
    )
    return markdown
