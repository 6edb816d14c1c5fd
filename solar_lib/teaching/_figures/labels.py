"""One plain spelling for labels, such as ``T_fo, °C``, set with subscripts wherever it is shown."""

import html
import re
import textwrap

_SUBSCRIPT = re.compile(r"(?<![^\W\d_]{3})(?<=[^\s_])_([A-Za-z0-9]{1,6})(?!\w)")


def for_figure(label: str, wrap: int | None = None) -> str:
    """The label as matplotlib takes it. One that holds ``$maths$`` is left as written."""
    if label.count("$") >= 2:
        return label
    if wrap:
        lines = (textwrap.fill(line, wrap, break_long_words=False) for line in label.split("\n"))
        label = "\n".join(lines)
    return _SUBSCRIPT.sub(r"$_{\\mathrm{\1}}$", label)


def for_page(label: str) -> str:
    """The label as HTML, with any markup in it escaped.

    >>> for_page("T_fo < 60 °C")
    'T<span class="solar-sub">fo</span> &lt; 60 °C'
    """
    # A widget's description would drop a <sub> tag.
    return _SUBSCRIPT.sub(r'<span class="solar-sub">\1</span>', html.escape(label))
