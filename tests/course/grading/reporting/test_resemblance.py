import random

from solar_lib.course.grading.reporting.resemblance import Fit, alike_texts, fitting_numbers

# Model-written answers.
QUESTION = "Should the shaded half of the heater be the inlet or the outlet, and why is that so?"
ANSWER = (
    "Shade the inlet half, because air that is still near ambient loses very little while it "
    "crosses the dark part, whereas warm air would give some of its heat back there."
)
OWN = (
    "The inlet. Losses grow with the temperature of the air, so the dark part does least harm "
    "where the air is cold, and the sunny part then has the last word."
)


def test_a_reworded_copy_is_listed_and_the_same_idea_is_not():
    texts = {
        "1": ANSWER,
        "2": OWN,
        "3": ANSWER.upper().replace("VERY", "RATHER").replace(",", ""),
        "4": f"{ANSWER} That is all.",
        "5": "The inlet half.",
        "6": "The inlet half.",
        "7": f"{QUESTION} The inlet.",
        "8": f"{QUESTION} The outlet.",
    }
    assert alike_texts(texts, QUESTION) == [["1", "3", "4"]]


def a_class(rng, size):
    return {str(i): {"F": rng.uniform(0.6, 0.8), "h": rng.uniform(12, 20)} for i in range(size)}


def test_one_rounded_number_is_enough_in_a_small_class():
    expected = {"1": {"F": 0.71234}, "2": {"F": 0.65432}, "3": {"F": 0.68}}
    assert fitting_numbers({"1": {"F": 0.654}, "3": {"F": 0.7}}, expected) == [
        Fit("1", ["F"], ["2"])
    ]


def test_in_a_large_class_copies_are_found_and_chance_fits_are_rare():
    false_alarms = 0
    for seed in range(10):
        rng = random.Random(seed)
        expected = a_class(rng, 300)
        wrong = a_class(rng, 60)
        wrong["100"] = {name: float(f"{value:.4g}") for name, value in expected["200"].items()}
        wrong["101"] = {"h": expected["201"]["h"]}
        fits = fitting_numbers(wrong, expected)
        assert fits[-2:] == [Fit("100", ["F", "h"], ["200"]), Fit("101", ["h"], ["201"])]
        false_alarms += len(fits) - 2
    assert false_alarms <= 10  # of 600 wrong students, nearly all within 0.5 % of somebody
