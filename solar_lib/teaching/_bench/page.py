"""What stands under each cross-section: where the sunlight goes, and the formulas."""

from __future__ import annotations

from collections.abc import Sequence

from solar_lib.result import AirResult
from solar_lib.teaching._bench.designs import Case
from solar_lib.teaching._bench.formulas import line
from solar_lib.teaching._figures import style

# Fixed heights, so that nothing jumps when a design is changed.
_CSS = """<style>
.solar-bench {display:grid; grid-template-columns:repeat(2, minmax(0, 1fr)); column-gap:12px}
.solar-shares {display:flex; height:16px; gap:2px}
.solar-key {height:24px; white-space:nowrap}
.solar-key i {display:inline-block; width:11px; height:11px; margin-right:3px}
.solar-formulas {height:200px; display:flex; flex-direction:column; justify-content:space-around;
  font:15px/17px "Times New Roman", Times, serif; white-space:nowrap; overflow:auto hidden}
.solar-formulas sub, .solar-formulas sup {line-height:0; font-size:11px}
.solar-fraction {display:inline-flex; flex-direction:column; vertical-align:middle;
  text-align:center; margin:0 2px}
.solar-fraction > :first-child {border-bottom:1px solid; padding-bottom:2px}
</style>"""


def columns(cases: Sequence[Case]) -> str:
    parts = "".join(f"<div>{_shares(case.result)}{_formulas(case)}</div>" for case in cases)
    return f'{_CSS}<div class="solar-bench">{parts}</div>'


def _shares(r: AirResult) -> str:
    """One bar for the absorbed power. A share that is negative is only named."""
    stripes = f"repeating-linear-gradient(45deg,{style.LOSS} 0 5px,#F2B48A 5px 7px)"
    shares = [
        ("to the air", r.Q_u, style.GAIN),
        ("top loss", r.Q_top, stripes),
        ("back", r.Q_back, style.MUTED),
    ]
    bar = "".join(
        f'<div style="flex:{max(float(watts or 0), 0):.1f};background:{fill}"></div>'
        for _, watts, fill in shares
    )
    key = " + ".join(
        f'<i style="background:{fill}"></i>{watts:.0f} {name}' for name, watts, fill in shares
    )
    total = f"{r.Q_absorbed:.0f} W in ="
    return f'<div class="solar-shares">{bar}</div><div class="solar-key">{total} {key}</div>'


def _formulas(case: Case) -> str:
    lines = (line(name, formula, case.values) for name, formula in case.formulas.items())
    return f'<div class="solar-formulas">{"".join(f"<div>{text}</div>" for text in lines)}</div>'
