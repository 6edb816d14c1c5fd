"""The step that every problem on radiation between two plates shares."""

from solar_lib.teaching._answers.working import Step


def emissivity_term(other: str) -> Step:
    """What divides the black plates' exchange, between the absorber and a plate of `other`."""
    return Step(
        "grey",
        f"1 / eps_p + 1 / {other} - 1",
        "",
        f"the emissivity term 1/ε_p + 1/{other.replace('eps', 'ε')} − 1",
        mistakes={
            f"1 / (eps_p * {other})": (
                "You have multiplied the emissivities. That forgets the radiation that is "
                "reflected to and fro between the two surfaces."
            ),
            "1": "This is for two black surfaces. Bring in the emissivities.",
        },
        must={"grey > 1": "grey surfaces exchange less than black ones, so it must exceed 1"},
    )
