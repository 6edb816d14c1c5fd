"""The manual's examples run, and the functions that it names exist."""

import re
from functools import reduce
from pathlib import Path

import pytest

import solar_lib as sl

ROOT = Path(__file__).parents[1]


@pytest.mark.parametrize("page", ["README.md", "docs/models.md"])
def test_the_example_runs(page):
    code = re.search(r"```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)[
        1
    ]
    variables = {}
    exec(code, variables)
    assert variables["r"].Q_u == pytest.approx(811.4, rel=1e-3)


def test_every_function_in_the_table_of_equations_exists():
    lines = (ROOT / "docs/equations.md").read_text(encoding="utf-8").splitlines()
    cells = [line.split("|")[-2].strip() for line in lines if line.startswith("| ")]
    assert len(cells) > 40
    for cell in set(cells) - {"Function"}:
        names = re.findall(r"`(\w+(?:\.\w+)+)", cell)
        assert names, cell
        for name in names:
            reduce(getattr, name.split("."), sl)
