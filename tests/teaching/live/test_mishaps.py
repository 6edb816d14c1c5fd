"""Every live notebook, taught with seeded mishaps, reaches its last explorer's right numbers."""

import ast
import random
import re

import pytest
import sympy as sp

from solar_lib.teaching import Explorer
from tests.teaching.live.classroom import EVERY_NOTEBOOK, classroom

MISHAPS = ["right", "symbol", "wrapped", "renamed", "wrong", "typo", "unclosed", "skip", "restart"]


def statements(code):
    """The cell without the last line, if that only shows something."""
    body = ast.parse(code).body
    only_shows = isinstance(body[-1], ast.Expr) and not re.match(
        r"\w+\.(append|update|extend)\(", ast.unparse(body[-1])
    )
    return "\n".join(map(ast.unparse, body[: len(body) - only_shows]))


def stumble(room, prompt, code, mishap, chance):
    """Type one step badly, and mend it only as the screen advises."""
    named = re.search(r"Call the \w+ (\w+)$", prompt)
    if mishap == "restart":
        room.restart()
    if mishap == "skip" or not named:
        return
    name, typed = named[1], statements(code)
    if mishap in ("typo", "unclosed"):
        typed += f"\n{name} = " + ("sp.slove(T_a)" if mishap == "typo" else f"({name} +")
        failed = room.run(f"{prompt}\n{typed}")
        assert not failed.ok
        assert failed.said.count("✗") == 1
        return
    if mishap == "wrong":
        assert "≠" in room.run(f"{prompt}\n{typed}\n{name} = sp.Symbol('oops') + 1").said, prompt
        return
    if mishap == "wrapped" and "expression" in named[0]:
        typed += f"\n{name} = [{name}]"
    if mishap == "renamed":
        typed += f"\nmine = {name}\ndel {name}"
    if mishap == "symbol":
        spare = [
            n for n in ("h_e", "T_a", "U_l", "S", "T_pm") if not re.search(rf"\b{n}\b.* =", code)
        ]
        symbols = [n for n in spare if isinstance(room.names.get(n), sp.Symbol)]
        typed += f"\n{chance.choice(symbols)} = {name}"
    typed = room.run(f"{prompt}\n{typed}")
    if typed.ok and "follows from" not in typed.said and "cannot be checked" not in typed.said:
        assert "✓" in typed.said, (prompt, mishap, typed.said)
        assert "is back" in typed.said or mishap != "symbol", (prompt, typed.said)


@pytest.mark.parametrize("name", EVERY_NOTEBOOK)
def test_a_class_with_mishaps_reaches_the_last_explorer(name):
    chance = random.Random(name)
    with classroom(name) as room:
        last = max(i for i, (_, code) in enumerate(room.listing) if "Explorer(" in code)
        plain = {}
        for _, code in room.listing[: last + 1]:
            exec(statements(code), plain)
        explorer = room.listing[last][1]
        expected = eval(ast.unparse(ast.parse(explorer).body[-1]), plain).view.numbers

        mishaps = chance.sample(MISHAPS, len(MISHAPS)) + chance.choices(MISHAPS[:-1], k=40)
        for prompt, code in room.listing[:last]:
            if prompt:
                stumble(room, prompt, code, mishaps.pop(0), chance)
            elif "prove(" in code and not room.run(code).ok:
                assert room.run(f"{code}\n%fill").ok, code
            elif chance.random() < 0.1:
                room.run(chance.choice(["T_a = 300", "U_l = 7", "sp = 1", "U_b + nothing", "S^2"]))
        shown = room.run(explorer)
        if not shown.ok:
            shown = room.run(f"%fill\n{explorer}")
        assert isinstance(shown.value, Explorer)
        assert shown.value.view.numbers == expected != {}
