"""What several sections have in common: plates, streams, the sky above and the back below."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from solar_lib.teaching._device.flows import Flow
from solar_lib.teaching._device.sheet import WIDTH, Sheet, corners
from solar_lib.teaching._figures import style
from solar_lib.teaching.sketches._kit import MATERIALS

Values = Mapping[str, Any]

END = 360  # of the device; the useful heat leaves beyond it
FLOOR = 40  # of the device; the sum and the colour scale stand below it
PLATE, COVER, GAP, BACK = 17, 15, 16, 22  # thicknesses
SKY = 38  # the least room over the cover
BASE = FLOOR + BACK  # the top of the insulation
SUN_LANE, LOSS_LANE = 118, 262


class Design(NamedTuple):
    """How to find a device's heat flows, and how to draw it. An `insulated` one has a back."""

    flows: Callable[[Values], dict[str, Flow]]
    draw: Callable[[Sheet, Values], None]
    unit: str = "W"
    insulated: bool = True


def mean(T: Any) -> float:
    """The mean of a temperature given at even steps from one end to the other."""
    T = np.atleast_1d(T)
    return float((T.sum() - (T[0] + T[-1]) / 2) / (T.size - 1) if T.size > 1 else T[0])


def degrees(T: float) -> str:
    return f"{T - 273.15:z.0f} °C"


def plate(sheet: Sheet, name: str, T: Any, bottom: float, thickness: float = PLATE) -> None:
    """A solid layer, with its temperature written on it: at both ends, if it has two."""
    T, middle = np.atleast_1d(T), bottom + thickness / 2
    sheet.body((0, bottom, END, bottom + thickness), T, edge=style.ABSORBER)
    if T.size == 1:
        return sheet.text((5, middle), f"{name} {degrees(T[0])}", on=T[0])
    sheet.text((5, middle), degrees(T[0]), on=at(T, 22))
    sheet.text((53, middle), name, on=at(T, 53 + 3.5 * len(name)))
    sheet.text((END - 5, middle), degrees(T[-1]), 1, on=T[-1])


def cover(sheet: Sheet, v: Values, bottom: float) -> None:
    """The glass, which is coloured only if the model knows its temperature."""
    if "T_c" in v:
        return plate(sheet, "cover", v["T_c"], bottom, COVER)
    glass = MATERIALS["glass"]
    outline = corners((0, bottom, END, bottom + COVER))
    sheet.shape(outline, style.PAPER, glass["edgecolor"], 1)
    sheet.text((5, bottom + COVER / 2), "cover")


def glazed_top(sheet: Sheet, v: Values, absorber: float) -> None:
    """The cover, the sunlight and the loss, over an absorber whose top is at that height."""
    glass = min(absorber + GAP, sheet.height - SKY - COVER)
    cover(sheet, v, glass)
    sun_and_loss(sheet, absorber, absorber, glass + COVER)


def sun_and_loss(sheet: Sheet, absorber: float, losing: float, roof: float) -> None:
    y = (roof + sheet.height) / 2
    sheet.upright("absorbed", "sunlight", SUN_LANE, (sheet.height, absorber), "absorbed", y=y)
    name = "top loss" if "back" in sheet.flows else "lost"  # a lumped model has only this one
    sheet.upright("top", "loss", LOSS_LANE, (losing, sheet.height), name, y=y)


def back_loss(sheet: Sheet, name: str = "back", flow: str = "back", x: float = LOSS_LANE) -> None:
    """An arrow down through the insulation, if the model has a loss there."""
    if flow in sheet.flows:
        right = sheet.arrow(flow, "loss", (x, BASE), (x, FLOOR - 2))[2]
        words = f"{name} {abs(sheet.rounded[flow])} {sheet.unit}"
        sheet.tag((right + 4, FLOOR + BACK / 2), words)


def outlet(sheet: Sheet, y: float, T: Any = None) -> None:
    """The useful heat, which leaves on the right."""
    _, bottom, _, top = sheet.arrow("useful", "carried", (END + 1, y), (WIDTH - 12, y))
    sheet.caption("useful", "useful", (WIDTH, top + 16), 1)
    if T is not None:
        sheet.text((WIDTH, bottom - 9), degrees(T), 1)


def stream(sheet: Sheet, name: str, T: Any, bottom: float, top: float) -> None:
    """A fluid that flows to the right, named where it enters."""
    T, middle = np.atleast_1d(T), (bottom + top) / 2
    sheet.body((0, bottom, END, top), T)
    sheet.text((5, middle + 7), f"{name} →", on=T[T.size // 16])
    sheet.text((5, middle - 7), degrees(T[0]), on=T[T.size // 16])


def at(T: Any, x: float) -> float:
    """The temperature of a layer at that distance from the left."""
    T = np.atleast_1d(T)
    return float(T[min(int(T.size * x / END), T.size - 1)])
