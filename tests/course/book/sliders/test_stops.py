"""Which of a control's values the book draws."""

import random

import pytest

from solar_lib.course.book.sliders.stops import MOST_STEPS, stops
from solar_lib.teaching import Choice, Slider


def test_a_short_slider_and_a_menu_keep_every_value():
    assert stops(Slider("ε", 0.05, 0.35, value=0.1, step=0.05)) == [
        *(0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35)
    ]
    assert stops(Choice("Covers", {"Two": 2, "One": 1}, value=1)) == [2, 1]


def test_a_log_slider_is_spread_over_its_decades():
    found = stops(Slider("Flow", 5, 800, value=200, log=True), named=[42, 42.42])
    assert {5, 10, 20, 42, 50, 100, 200, 400, 800} <= set(found) and 42.42 not in found
    assert max(b / a for a, b in zip(found, found[1:], strict=False)) < 2


def test_a_top_end_between_steps_is_kept():
    assert stops(Slider("n", 0, 10, value=3, step=3)) == [0, 3, 6, 9, 10]


@pytest.mark.parametrize("seed", range(40))
def test_a_thinned_slider_stops_only_where_the_live_one_can(seed):
    generator = random.Random(seed)
    step = generator.choice([1, 2, 5, 10, 0.5, 0.2, 0.05, 0.002])
    first, count = generator.randint(-20, 20), generator.randint(1, 400)
    every = [round((first + index) * step, 6) for index in range(count + 1)]
    opening, named = generator.choice(every), generator.choice(every)
    slider = Slider("x", every[0], every[-1], value=opening, step=step)
    found = stops(slider, [named, named + step / 3, every[-1] + step])
    assert found == sorted(set(found))
    assert {every[0], opening, named, every[-1]} <= set(found) <= set(every)
    assert {2 * opening, opening / 2} & set(every) <= set(found)
    assert {type(value) for value in found} == {type(step)}
    assert min(count + 1, MOST_STEPS // 3) <= len(found) <= MOST_STEPS + 6
