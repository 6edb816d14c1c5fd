"""The comparison bench: any two air heaters, side by side under the same sun and flow."""

from __future__ import annotations

import ipywidgets

from solar_lib import Conditions
from solar_lib.teaching._bench import designs
from solar_lib.teaching._explorer.controls import Choice, Slider
from solar_lib.teaching._explorer.explorer import Explorer
from solar_lib.teaching._explorer.view import View
from solar_lib.teaching._figures.labels import for_page

# Tall enough for every design, so that nothing jumps when one is changed.
_CSS = """<style>
.solar-bench {display:grid; column-gap:8px;
  grid-template:minmax(204px, auto) / repeat(2, minmax(0, 1fr))}
.solar-bench .solar-chain {font-size:14.5px; line-height:16px; row-gap:2px}
.solar-bench .solar-chain > div {padding-block:0}
/* Each heater's choice heads its column. Under them, one band holds the sliders of both. */
.solar-two > .widget-gridbox {grid-template-columns:repeat(2, minmax(0, 1fr)) !important;
  position:relative; padding:0 0 0 62px; overflow:visible}
.solar-two .widget-dropdown {margin:2px 39px 4px -62px}
.solar-two .widget-dropdown + .widget-dropdown {margin:2px 0 4px -23px}
.solar-two .widget-dropdown .widget-label {font-weight:bold; width:76px !important}
.solar-two .widget-slider .widget-label {width:120px !important}
.solar-two > .widget-gridbox::before {content:"For both heaters"; position:absolute;
  inset:34px 0 0; padding:0 calc(100% - 76px) 0 8px; display:flex; align-items:center;
  font:bold 14px/16px var(--jp-ui-font-family); color:var(--jp-ui-font-color1);
  background:#56B4E922; border:1px solid #56B4E9; border-radius:6px; pointer-events:none}
</style>"""


def comparison_bench() -> Explorer:
    """An explorer that compares any two air heaters. `solar-workbook bench` serves it alone."""
    names = list(designs.DESIGNS)
    bench = Explorer(
        _compare,
        first=Choice("Heater A", names),
        second=Choice("Heater B", names, value=names[1]),
        flow=Slider("Air flow, kg/h", 20, 800, value=200, step=10),
        sun=Slider("Sunlight, W/m²", 200, designs.BRIGHTEST, value=950, step=50),
        inlet=Slider("Inlet air, °C", 20, 80, value=20, step=2),
        depth=Slider("Duct depth, mm", 12, 60, value=20, step=1),
        height=296,
        draw_ahead=True,
        alt="Two air heaters in section, coloured by temperature, with arrows for where the "
        "absorbed sunlight goes. Under each are its efficiency, outlet temperature and blower "
        "power, and its formulas with the present numbers.",
    )
    bench.widget.add_class("solar-two")
    return bench


def projector_page() -> ipywidgets.Widget:
    """The bench under a heading, growing in steps to fill the window."""
    zooms = "".join(
        f"@media (min-width:{940 * zoom:.0f}px) and (min-height:{768 * zoom:.0f}px)"
        f"{{.solar-page {{zoom:{zoom}}}}}"
        for zoom in (1.15, 1.3, 1.45, 1.9, 2.8)
    )
    zooms += "@media (max-height:767px) {.solar-page {zoom:.92}}"
    heading = ipywidgets.HTML(
        f"<style>.jp-Notebook {{padding:0 !important}} {zooms}</style>"
        '<div style="line-height:20px; font-size:14px"><b>Two solar air heaters.</b> '
        f"{for_page(designs.SHARED)}</div>"
    )
    layout = {"max_width": "904px", "margin": "0 auto"}
    return ipywidgets.VBox([heading, comparison_bench().widget], layout=layout).add_class(
        "solar-page"
    )


def _compare(first: str, second: str, flow: float, sun: float, inlet: float, depth: float) -> View:
    conditions = Conditions(I_T=sun, T_a=designs.T_A, T_fi=inlet + 273.15, m_dot=flow / 3600)
    cases = {
        letter: designs.DESIGNS[name](conditions, depth / 1000)
        for letter, name in (("A", first), ("B", second))
    }
    numbers, notes = {}, []
    for letter, case in cases.items():
        r = case.result
        numbers[f"{letter}: efficiency"] = f"{r.eta:.1%}"
        numbers[f"{letter}: outlet air"] = f"{r.T_fo - 273.15:.1f} °C"
        numbers[f"{letter}: blower"] = f"{r.P_blower:.1f} W"
        notes += [f"{letter}: {note}" for note in r.notes]
    sections = [case.section for case in cases.values()]
    chains = "".join(case.chain.html() for case in cases.values())
    html = f'{_CSS}<div class="solar-bench">{chains}</div>'
    return View(*sections, numbers=numbers, notes=notes, html=html)
