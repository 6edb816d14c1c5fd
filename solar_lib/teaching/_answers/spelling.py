"""Recognise one symbol under the many names that students give it."""

import re
import unicodedata
from collections.abc import Collection

_GREEK = re.compile(r"GREEK (?:LUNATE )?(SMALL |CAPITAL )?(?:LETTER )?(\w+)")
_REWRITES = [
    (r"\\(?:mathrm|text|rm|mathit|left|right)\b", ""),
    (r"^\\?dot[ {_]*([A-Za-z])", r"\1dot"),
    (r"[\\{}_^,() ]", ""),
    ("\N{COMBINING DOT ABOVE}", "dot"),
    (r"^([A-Za-z])(\w+)dot$", r"\1dot\2"),
    (r'"|doubleprime|dprime|2prime|prime2|(?<=^F)pp$', "''"),
    ("prime|\N{PRIME}|(?<=^F)p$", "'"),
    (r"var(?=epsilon|phi)", ""),
    ("epsilon", "eps"),
    ("^Qdot", "Q"),
]


def _spell_out(character: str) -> str:
    greek = _GREEK.match(unicodedata.name(character, ""))
    if greek is None:
        return character
    return greek[2].title() if greek[1] == "CAPITAL " else greek[2].lower()


def key(name: str) -> str:
    r"""Strip a name of its typography.

    >>> key(r"\dot{m}"), key("m_dot"), key("F_prime"), key("h_{fp}")
    ('mdot', 'mdot', "F'", 'hfp')
    """
    name = "".join(map(_spell_out, unicodedata.normalize("NFKD", name)))
    for pattern, replacement in _REWRITES:
        name = re.sub(pattern, replacement, name)
    return name


def match(name: str, known: Collection[str]) -> str:
    """Return the known key that a name stands for, or else the name's own key.

    Letter case counts only where it tells two known symbols apart, as with D and d.
    """
    own = key(name)
    alike = [other for other in known if other.lower() == own.lower()]
    return alike[0] if len(alike) == 1 else own


def readable(name: str) -> str:
    """Return a name without its LaTeX, for a message."""
    name = re.sub(r"\\dot\{(\w)\}", r"\1_dot", name).replace(r"\varepsilon", "eps")
    return re.sub(r"[\\{}]", "", name)
