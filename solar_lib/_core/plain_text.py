"""Text for a console that lacks some of our symbols, as a redirected one on Windows does."""

import sys
import unicodedata

_SIGNS = {
    "′": "'",
    "″": "''",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "≈": "~",
    "→": "->",
    "\u0307": "_dot",
}
_SIGNS |= {"✓": "[ok]", "✗": "[x]", "○": "[ ]", "▸": ">"}


def printable(text: str, encoding: str | None = None) -> str:
    """Spell out whatever `encoding` lacks. The default is the console's.

    >>> printable("Δp, F′, ṁ and m²", "cp1252")
    "delta p, F', m_dot and m²"
    """
    encoding = encoding or getattr(sys.stdout, "encoding", None) or "utf-8"
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        if len(text) > 1:
            return "".join(printable(character, encoding) for character in text)
        return _spelled(text, encoding)
    return text


def _spelled(character: str, encoding: str) -> str:
    name, parts = unicodedata.name(character, ""), unicodedata.normalize("NFKD", character)
    if character in _SIGNS:
        return _SIGNS[character]
    if parts != character:
        return printable(parts, encoding)
    if name.startswith("GREEK"):
        return name.split()[-1].lower() + " " * ("CAPITAL" in name)
    return character.encode("ascii", "backslashreplace").decode()
