"""The fine picture that replaces the quick one when a slider rests."""

import asyncio
import base64
import io
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from PIL import Image

from solar_lib.teaching._explorer import explorer as _explorer
from tests.teaching.explorer.test_ahead import make


@pytest.fixture(autouse=True)
def short_rest(monkeypatch):
    monkeypatch.setattr(_explorer, "_SHARPEN_SECONDS", 0.001)


def shown(explorer):
    _, encoded = bytes(explorer._screen.image.value).split(b",")
    return Image.open(io.BytesIO(base64.b64decode(encoded)))


async def rest_after(explorer, *moves):
    """The picture straight after the moves, and the one after a rest."""
    for settings in moves:
        explorer.set(**settings)
    quick = shown(explorer)
    await asyncio.sleep(0.02)
    return quick, shown(explorer)


@pytest.mark.parametrize("draw_ahead", [False, True])
def test_it_is_the_same_picture_with_the_same_held_axes_and_faint_curve(draw_ahead):
    moves = {"slope": 12}, {"slope": 9}, {"slope": 5}
    quick, fine = asyncio.run(rest_after(make(draw_ahead=draw_ahead), *moves))
    assert (quick.size, fine.size, fine.format) == ((900, 330), (1800, 660), "PNG")
    coloured = [np.ptp(np.asarray(image), axis=2) > 25 for image in (quick, fine.reduce(2))]
    curves = [mask[:270, :450] for mask in coloured]
    assert (curves[0] & curves[1]).sum() > 0.75 * (curves[0] | curves[1]).sum()


def test_a_move_withdraws_the_fine_picture_and_a_message_gets_none():
    explorer = make(draw_ahead=True)
    asyncio.run(rest_after(explorer, {"slope": 3}))
    assert explorer._ahead.sharp
    asyncio.run(rest_after(explorer, {"slope": 4}, {"level": 0}))
    assert explorer.message and not explorer._ahead.sharp


def test_nothing_is_sharpened_on_a_second_thread():
    with ThreadPoolExecutor() as other_thread:
        quick, later = other_thread.submit(asyncio.run, rest_after(make(), {"slope": 3})).result()
    assert later.size == quick.size


def test_a_move_on_a_second_thread_is_drawn_on_the_kernels_own():
    async def moved():
        explorer, drawn_on = make(), []
        draw = explorer._draw
        explorer._draw = lambda *views: drawn_on.append(threading.current_thread()) or draw(*views)
        await asyncio.to_thread(setattr, explorer._inputs["level"], "value", 4)
        await asyncio.sleep(0)
        return drawn_on

    assert asyncio.run(moved()) == [threading.main_thread()]
