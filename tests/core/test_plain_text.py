"""Every result can be printed by a plain script on Windows."""

import ast
import io
import random
import sys
from pathlib import Path

import pytest
import sympy

import solar_lib as sl
from solar_lib import field, teaching
from solar_lib._core.plain_text import printable
from tests.heaters import FINS, HEATER, NOON


def results():
    size = {"L_1": 2, "L_2": 1, "tau_alpha": 0.8}
    holes = {"D": 0.006, "X": 0.06, "Z_1": 0.06, "Z_2": 0.08}
    tubes = {"W": 0.15, "D": 0.01, "D_i": 0.01, "delta": 0.0005, "k": 385, "h_fi": 300}
    links = {("absorber", "ambient"): 6, ("absorber", "air"): 20}
    for design in (
        HEATER,
        HEATER.replace(fins=FINS),
        sl.JetPlateAirHeater(**size, **holes),
        sl.CoverChannelAirHeater(**size, depth=0.015, U_t=15, U_b=0.8, eps_p=0.95, eps_c=0.88),
        sl.LiquidCollector(A_c=2, **tubes, U_l=8, tau_alpha=0.85, c_p=4190),
        sl.NetworkHeater(L_1=2, L_2=1, absorbs={"absorber": 0.85}, links=links, passes=["air"]),
    ):
        yield from (design, design.solve(NOON), design.solve(NOON.replace(m_dot=0.001)).notes)
    yield HEATER.solve(NOON).profile(1)
    yield field.fit_test(field.SYNTHETIC_SHEET, area=2, fluid="air")
    yield field.typical_year("Miami")
    yield teaching.confirm(1, 1)
    yield teaching.Practice(5).check("1a", sympy.Symbol("η"))
    yield teaching.progress()


def test_every_result_prints_on_a_cp1252_console(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    for result in results():
        print(result)
    printed = console.buffer.getvalue().decode("cp1252")
    assert "Part of delta p lost in the holes" in printed and "W/m²" in printed
    assert "[ok] 1 agrees" in printed


def test_no_note_of_a_model_needs_more_than_cp1252():
    """A result's `notes` are plain strings, which a script may print one by one."""
    root, found = Path(sl.__file__).parent, []
    for path in [*root.glob("*.py"), *root.glob("_solvers/*.py")]:
        nodes = list(ast.walk(ast.parse(path.read_bytes())))
        spared = {node.value for node in nodes if isinstance(node, ast.Expr)}
        for node in nodes:
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "quantity":
                spared.update(node.args)
        found += [n.value for n in nodes if isinstance(n, ast.Constant) and n not in spared]
    texts = [text for text in found if isinstance(text, str)]
    assert texts and [text for text in texts if printable(text, "cp1252") != text] == []


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252", "cp932", "utf-8"])
def test_any_text_comes_to_fit_and_then_stays(encoding):
    draw = random.Random(0)
    for _ in range(200):
        text = "".join(chr(draw.randrange(0x2800)) for _ in range(20))
        fitted = printable(text, encoding)
        assert fitted.encode(encoding) and printable(fitted, encoding) == fitted
        assert (fitted == text) or encoding != "utf-8"
