"""The units that a lab sheet may use, however they are spelt."""

import re
import unicodedata
from typing import NamedTuple

_POUND, _CUBIC_FOOT = 0.45359237, 0.3048**3


class Unit(NamedTuple):
    """A value in SI is `scale` times the sheet's, plus `offset`."""

    kind: str
    name: str
    scale: float = 1.0
    offset: float = 0.0


def squash(text: str) -> str:
    """Letters and digits alone, in lower case and without accents: "W/m²" gives "wm2"."""
    text = unicodedata.normalize("NFKD", text.replace("\N{INCREMENT}", "Δ"))
    return re.sub(r"[\W_]", "", text.casefold())


def _spellings() -> dict[str, Unit]:
    plain = {
        Unit("temperature", "°C", 1, 273.15): "c oc degc degreec degreesc celsius degreescelsius",
        Unit("temperature", "K"): "k degk kelvin",
        Unit("temperature", "°F", 5 / 9, 459.67 * 5 / 9): "f of degf degreesf fahrenheit",
        Unit("irradiance", "W/m²"): "wm2 wsqm wattm2 wattsm2",
        Unit("irradiance", "kW/m²", 1000): "kwm2",
        Unit("irradiance", "mW/cm²", 10): "mwcm2",
        Unit("irradiance", "Btu/(h ft²)", 1055.05585262 / 3600 / 0.3048**2): "btuhft2 btuhrft2",
        Unit("volume flow", "L/min", 1e-3 / 60): "lpm",
        Unit("volume flow", "L/h", 1e-3 / 3600): "lph",
        Unit("volume flow", "ft³/min", _CUBIC_FOOT / 60): "cfm",
        Unit("time", "d", 86400): "d day days",
        Unit("time", "mm:ss"): "mmss minsec",
        Unit("time", "hh:mm"): "hhmm hmm hmin hrmin hhmmss",
        Unit("speed", "m/s"): "ms ms1 msec mps",
        Unit("speed", "km/h", 1 / 3.6): "kmh kmh1 kmhr kph",
        Unit("speed", "ft/min", 0.3048 / 60): "ftmin fpm",
        Unit("speed", "ft/s", 0.3048): "fts",
        Unit("voltage", "mV", 1e-3): "mv millivolt millivolts",
        Unit("voltage", "µV", 1e-6): "μv uv microvolts",
        Unit("voltage", "V"): "v volt volts",
    }
    known = {word: unit for unit, words in plain.items() for word in words.split()}
    spans = {
        Unit("time", "s"): "s sec second seconds",
        Unit("time", "min", 60): "min mins minute minutes",
        Unit("time", "h", 3600): "h hr hrs hour hours",
    }
    amounts = {
        Unit("mass flow", "kg"): "kg",
        Unit("mass flow", "g", 1e-3): "g",
        Unit("mass flow", "lb", _POUND): "lb lbm lbs",
        Unit("volume flow", "m³"): "m3",
        Unit("volume flow", "L", 1e-3): "l dm3 litre litres liter liters",
        Unit("volume flow", "mL", 1e-6): "ml cm3",
        Unit("volume flow", "ft³", _CUBIC_FOOT): "ft3",
    }
    for span, span_words in spans.items():
        for per in span_words.split():
            known[per] = span
            for amount, words in amounts.items():
                rate = Unit(amount.kind, f"{amount.name}/{span.name}", amount.scale / span.scale)
                for word in words.split():
                    known[word + per] = known[f"{word}{per}1"] = rate  # as in kg s⁻¹
    return known


_KNOWN = _spellings()


def read_unit(text: str) -> Unit | None:
    """The unit that `text` spells, or None.

    >>> read_unit("kg h^-1").name, read_unit("[W·m⁻²]").name, read_unit("deg C").name
    ('kg/h', 'W/m²', '°C')
    """
    # Some programs save a degree sign as "Â°".
    return _KNOWN.get(squash(re.sub(r"Â|\bper\b|^in\b", "", text)))
