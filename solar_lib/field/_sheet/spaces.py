"""Split the lines of a sheet that has only spaces between its columns."""

import re

_STARTS_AS_NUMBER = re.compile(r'\s*"?[-−+]?[.,]?\d')
# A date with its time, and a time with its "PM", are one cell each.
_READING = re.compile(
    r'"[^"]*"|(?:\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}\s+)?\d+:[\d:.,]+(?:\s[ap]m\b)?(?!\S)|\S+', re.I
)
_UNIT = r"\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\)"
_WORD = re.compile(rf'"[^"]*"|(?:{_UNIT}|\S)+')
_ALONE = re.compile(r"time|timestamp|date|day|run|point|no\.?", re.IGNORECASE)


def split_at_spaces(line: str) -> tuple[str, ...]:
    """A heading may itself hold spaces, if wider gaps or a unit in brackets show where it ends.

    >>> split_at_spaces("Time Solar radiation [W/m2] T_a (C)")
    ('Time', 'Solar radiation [W/m2]', 'T_a (C)')
    >>> split_at_spaces("2025-06-01 1:05 PM  900 22.5")
    ('2025-06-01 1:05 PM', '900', '22.5')
    """
    line = line.lstrip("#")  # as numpy and gnuplot mark a header
    readings = _READING.findall(line)
    if 2 * sum(bool(_STARTS_AS_NUMBER.match(cell)) for cell in readings) > len(readings):
        return tuple(cell.strip('"') for cell in readings)
    wide = re.split(r"\s{2,}|\t", line.strip())
    cells = [cell for part in wide for cell in _headings(part, whole=len(wide) >= 3)]
    for i in range(len(cells) - 1):
        if cells[i].lower() == "date" and cells[i + 1].lower().startswith("time"):
            return (*cells[:i], f"{cells[i]} {cells[i + 1]}", *cells[i + 2 :])
    return tuple(cells)


def _headings(text: str, whole: bool) -> list[str]:
    """Words with no unit after them are one heading if `whole`, and otherwise one each."""
    headings: list[str] = []
    pending: list[str] = []
    for word in _WORD.findall(text):
        if word.endswith(("]", ")", '"')):
            while pending and _ALONE.fullmatch(pending[0]) and (pending[1:] or word[0] not in "[("):
                headings.append(pending.pop(0))
            headings.append(" ".join([*pending, word]).strip('"'))
            pending = []
        else:
            pending.append(word)
    return headings + ([" ".join(pending)] if whole and pending else pending)
