"""What a lab sheet may hold, and the names that people give it."""

import re
from typing import NamedTuple

from solar_lib.field._sheet.units import Unit, squash


class Quantity(NamedTuple):
    meaning: str
    kinds: tuple[str, ...]
    usual_units: str
    names: str
    # Letters that stand for other things too, and so count only beside a fitting unit.
    letters: tuple[str, ...] = ()


_T, _OF = "(t|te|temp|temperature)", "(collector|heater|fluid|air|water)?"
_WHERE = "((at|in)?(inlet|in|entry|outlet|out|exit)?(duct|pipe)?)"
_FLOWS = ("mass flow", "volume flow", "speed")


def _temperature(meaning: str, subscripts: str, words: str) -> Quantity:
    names = f"{_T}({subscripts})|{_OF}({_T}(of|at)?)?{_OF}({words}){_OF}{_T}?"
    return Quantity(meaning, ("temperature",), "C, K or F", names)


QUANTITIES = {
    "I_T": Quantity(
        "irradiance on the collector's plane",
        ("irradiance", "voltage"),
        "W/m2, kW/m2 or mV",
        "it|gt|gti|gpoa|poa(global|irradiance)?|(pyrano|solari)meter(output|reading|signal|voltage)?"
        "|solar(flux)?|sunlight|(global|total)?(tilted|inplane|incident)?(solar)?(irradiance|"
        "irradiation|irr|radiation|insolation|intensity)(intensity)?",
        ("i", "g", "e", "sun"),
    ),
    "T_a": _temperature("ambient temperature", "a|ext|env|inf", "amb|ambient|outdoor|outside"),
    "T_fi": _temperature("inlet temperature", "fi|i|fin", "in|inlet|entry"),
    "T_fo": _temperature("outlet temperature", "fo|o|fout", "out|outlet|exit"),
    "rise": Quantity(
        "temperature rise",
        ("temperature",),
        "K, C or F",
        f"(delta|δ){_T}|{_OF}{_T}?rise(in{_T})?|{_OF}{_T}(diff|difference|gain|increase)|"
        "t(out|fo|o)t(in|fi|i)",
        ("dt",),
    ),
    "m_dot": Quantity(
        "flow",
        _FLOWS,
        "kg/s, kg/h, g/s, L/min, m3/h or cfm",
        f"[mv]dot|mfr|{_WHERE}(air|water|fluid)?(mass|m|vol|volume|volumetric)?flow(rate)?{_WHERE}",
        ("m", "mf", "v", "vf", "q"),
    ),
    "speed": Quantity(
        "air speed in a duct",
        ("speed",),
        "m/s, km/h or ft/min",
        f"(mean|average)?(air)?{_WHERE}(air)?(flow)?(speed|velocity|vel|anemometer)(ofair)?{_WHERE}",
        ("u", "vair", "vduct", "vin", "vi", "vout", "vo", "vexit", "uin", "uout"),
    ),
    "time": Quantity(
        "time",
        ("time",),
        "s, min, h or d",
        "(local|solar|standard|clock|elapsed)?(date(and)?)?(time|hour)(stamps?|of(the)?day)?"
        "(utc|local)?|elapsed|clock|stopwatch|hours|minutes?|seconds?|zeit|uhrzeit|heure|hora",
        ("t",),
    ),
    "date": Quantity("date", (), "", "date|day|datum|fecha"),
}
TEMPERATURES = ("T_a", "T_fi", "T_fo", "rise")
MEASURED = ("I_T", *TEMPERATURES, "m_dot", "speed")

# What tells apart several thermometers at one station.
SENSOR_TAG = re.compile(
    r"(sensor|probe|tc)?\d{1,2}|left|right|cent(re|er)|mid(dle)?|top|bottom", re.IGNORECASE
)
_TILTED = re.compile(r"tilt|inclin|in.?plane|poa|collector.{0,3}plane|(from|to)( the)? horiz")
_OTHER_SUNLIGHT = {
    "sunlight on a horizontal plane": r"horiz|\b(ghi|gh|ih|hor|[gih] h|level ground)\b",
    "only a part of the sunlight": r"diffuse|beam|direct|reflect|\b(dni|dhi)\b",
}


def is_named(key: str, name: str, unit: Unit | None) -> bool:
    quantity = QUANTITIES[key]
    # "Inlet temperature (T_fi)" and "Inlet temperature, T_fi" each give two names.
    # The "in" of "Outlet in °C" is no part of the name.
    parts = (name, name.removesuffix(" in"), *re.split(r"[(),]", name))
    for word in set(map(squash, parts)):
        # A numbered sensor is a candidate, so that one of two is never picked unasked.
        bare = SENSOR_TAG.sub("", word) if key in TEMPERATURES else word
        if re.fullmatch(rf"({quantity.names})\d?", bare):
            return True
        if word in quantity.letters and unit and unit.kind in quantity.kinds:
            return True
    return False


def other_sunlight(heading: str) -> str | None:
    """What an irradiance's heading says that it is, if not all the sunlight on the collector."""
    words = re.sub(r"[\W_]+", " ", heading.casefold())
    for what, pattern in _OTHER_SUNLIGHT.items():
        if re.search(pattern, words) and not ("horiz" in pattern and _TILTED.search(words)):
            return what
    return None
