"""What `fit` and `day` are told about the rig, and how its readings become a flow of heat."""

from __future__ import annotations

import contextlib
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any, Self

import numpy as np

from solar_lib._core.quantities import Rule, positive
from solar_lib.field._sheet import fluids
from solar_lib.field._sheet.reading import Reading, Sheet

_RULES = {
    "area": positive("an area in square metres"),
    "c_p": Rule("a specific heat in J/(kg K), not kJ", low=100, high=20_000),
    "density": positive("a density in kg/m³"),
    "m_dot": positive("a flow in kg/s"),
    "duct_diameter": Rule("a diameter in metres, from 0.001 to 3", low=0.001, high=3),
    "duct_area": Rule("an area in square metres, above 0 and up to 7", 0, 7, above_low=True),
    "pyranometer": Rule("a sensitivity in µV per W/m², such as 8.5", low=0.5, high=1e5),
}
_STATIONS = {"outlet": "T_fo", "inlet": "T_fi"}


def one(name: str, value: Any, rule: Rule) -> float:
    number = rule.check(name, value)
    if not isinstance(number, float):
        raise ValueError(f"{name} must be one number, not an array.")
    return number


@contextlib.contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name on whatever goes wrong with it."""
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{path.name}: {error}") from None
    except MemoryError:
        raise ValueError(
            f"{path.name}: it is too large for this computer's free memory. Split it, or average "
            "it over minutes."
        ) from None


@dataclass(frozen=True, kw_only=True)
class Rig(Reading):
    """See `fit_test`."""

    area: float
    fluid: str | None
    c_p: float | None
    density: float | None
    m_dot: float | None
    duct_diameter: float | None
    duct_area: float | None
    flow_at: str | None

    @classmethod
    def among(cls, arguments: Mapping[str, Any]) -> Self:
        """The rig that a call's arguments describe, checked."""
        values = {entry.name: arguments[entry.name] for entry in fields(cls)}
        for name, rule in _RULES.items():
            if values[name] is not None or name == "area":
                values[name] = one(name, values[name], rule)
        if isinstance(values["fluid"], str):
            values["fluid"] = values["fluid"].strip().lower()
        rig = cls(**values)
        if rig.fluid not in fluids.FLUIDS and (rig.fluid is not None or rig.c_p is None):
            raise ValueError(
                "Say what flows: --fluid air or --fluid water, or for another fluid its specific "
                "heat alone, as --c-p 3900 (in Python, fluid='air' or c_p=3900)."
            )
        if rig.duct_diameter and rig.duct_area:
            raise ValueError("Give the duct's diameter or its area, not both.")
        if rig.flow_at not in (None, *_STATIONS):
            raise ValueError(f"flow_at = {rig.flow_at!r}: it must be 'inlet' or 'outlet'.")
        return rig

    @property
    def duct(self) -> float | None:
        """The duct's cross-section, m²."""
        return math.pi * self.duct_diameter**2 / 4 if self.duct_diameter else self.duct_area

    @property
    def flow_columns(self) -> list[tuple[str, ...]]:
        return [] if self.m_dot else [("speed", "m_dot") if self.duct else ("m_dot", "speed")]

    def settle_flow(self, sheet: Sheet) -> str:
        """Make the sheet's flow a mass or a volume, and return the temperature at its meter."""
        if self.m_dot:
            sheet.values["m_dot"] = np.full(len(sheet.lines), self.m_dot)
            sheet.notes.append(
                f"The flow was taken as {self.m_dot:g} kg/s in every row, as you asked."
            )
        heading = sheet.columns.get("m_dot", "")
        if sheet.flow_kind == "speed":
            if not self.duct:
                raise ValueError(
                    f"{heading!r} is a speed. Give the size of the duct where it was measured: "
                    "--duct-diameter in m, or --duct-area in m² (in Python, duct_diameter=)."
                )
            sheet.values["m_dot"] = sheet.values["m_dot"] * self.duct
            sheet.notes.append(
                f"{heading!r} was taken as the mean speed across a duct of {self.duct:.3g} m². A "
                "reading on the duct's axis is higher than the mean."
            )
        elif self.duct:
            sheet.notes.append("The duct's size was not used, as no speed was read.")
        named = "outlet" if re.search(r"out|exit|\b[vu]_?o\b", heading, re.I) else "inlet"
        station = self.flow_at or named
        if sheet.flow_kind != "mass flow":
            sheet.notes.append(self._on_density(station, heading))
        return _STATIONS[station]

    def _on_density(self, station: str, heading: str) -> str:
        start = "The volume flow was turned into mass with"
        if self.density:
            return f"{start} a density of {self.density:g} kg/m³, as you asked."
        if not self.fluid:
            raise ValueError("its flow is a volume, so give --density too (in Python, density=).")
        pressure = " and sea-level pressure" if self.fluid == "air" else ""
        told = self.flow_at or re.search(r"out|exit|inlet|entry|_in", heading, re.IGNORECASE)
        other = "" if told else " If the meter was at the outlet, give --flow-at outlet."
        return (
            f"{start} the density of {self.fluid} at the {station} temperature{pressure}.{other} "
            "If the meter saw another, give the density."
        )

    def heat(
        self, values: Mapping[str, np.ndarray], flow_kind: str, meter: str
    ) -> tuple[np.ndarray, np.ndarray]:
        """ṁ and Q_u from readings with no gaps. `meter` is what `settle_flow` returned."""
        m_dot, T_fi, T_fo = values["m_dot"], values["T_fi"], values["T_fo"]
        if flow_kind != "mass flow":
            m_dot = m_dot * (self.density or fluids.density(self.fluid or "", values[meter]))
        c_p = self.c_p or fluids.specific_heat(self.fluid or "", (T_fi + T_fo) / 2)
        return m_dot, m_dot * c_p * (T_fo - T_fi)
