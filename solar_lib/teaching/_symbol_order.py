"""The order in which the lecture writes terms and factors. symbols.py fills it in."""

ORDER: dict[str, int] = {}


def rank(*names: str) -> None:
    for name in names:
        ORDER[name] = len(ORDER)
