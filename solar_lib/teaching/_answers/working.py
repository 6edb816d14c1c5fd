"""A problem's working, stated once: its givens, and each step as a formula of what came before.

Formulas are Python text, in SI units and kelvin. See docs/writing-exercises.md.

>>> rise = Working(
...     Given("Q_u", 1.2, "kW"), Given("m_dot", 180, "kg/h"), Given("c_p", 1000),
...     Step("rise", "Q_u / (m_dot * c_p)", "K", "the rise in temperature"),
... )
>>> rise.answer("rise"), rise.with_givens({"m_dot": 360}).answer("rise")
(24.0, 12.0)
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property, lru_cache
from types import CodeType
from typing import Any

import numpy as np

from solar_lib.radiation import SIGMA

from . import quantities, units

Values = dict[str, Any]
Forms = Mapping[str, str]

_FUNCTIONS = "exp log log10 sqrt sin cos tan sinh cosh tanh abs maximum minimum where sum mean max"
BUILT_IN: Values = {name: getattr(np, name) for name in _FUNCTIONS.split()}
BUILT_IN |= {"inf": np.inf, "nan": np.nan, "hour": 3600.0, "__builtins__": {}}
CONSTANTS = {"pi": np.pi, "sigma": SIGMA}
NAME = re.compile(r"(?<![\w.])[A-Za-z]\w*")
_NOT_QUANTITIES = {*BUILT_IN, "if", "else", "and", "or", "not"}


@dataclass(frozen=True)
class Quantity:
    """`unit` and `words` default to those of a symbol in `quantities`."""

    name: str

    def __post_init__(self) -> None:
        for slot, usual in zip(
            ("unit", "words"), quantities.KNOWN.get(self.name, (None, None)), strict=True
        ):
            if getattr(self, slot) is None:
                if usual is None:
                    raise ValueError(f"{self.name} is not a usual symbol: give its unit and words")
                object.__setattr__(self, slot, usual)
        units.size(self.__dict__["unit"])

    @cached_property
    def si_unit(self) -> str:
        return units.si_name(self.__dict__["unit"])

    @cached_property
    def is_temperature(self) -> bool:
        return self.__dict__["unit"] == "°C" or quantities.is_temperature(self.name, self.si_unit)

    @cached_property
    def is_share(self) -> bool:
        return self.__dict__["unit"] == "%" or quantities.is_share(self.name, self.si_unit)

    @cached_property
    def called(self) -> str:
        """Its words and its symbol, as in "the width L_2"."""
        return f"{self.__dict__['words']} {quantities.symbol(self.name)}".strip()


@dataclass(frozen=True)
class Given(Quantity):
    """A number that the problem prints, in `unit`; with no `value`, a symbol or an argument.

    Attributes:
        span: Lowest and highest, in its unit, for `practice.again` and for trying a formula.
            By default a number moves by up to 25 %, a share by less, and a temperature by 6 K.
        fixed: `practice.again` leaves it alone, as it does c_p, rho, mu, k and Pr.
    """

    value: float | None = None
    unit: Any = None
    words: Any = None
    _: KW_ONLY
    span: tuple[float, float] | None = None
    fixed: bool = False


@dataclass(frozen=True)
class Step(Quantity):
    """One line of working. `unit` is the one that its value is asked in.

    Attributes:
        also: Other forms that students use, perhaps through steps that `formula` does not need.
        mistakes: {wrong formula: message}. The step's own name stands for its right value, as in
            "1 / F_prime", and "h_s = 0; m = m / 2" changes other givens or steps.
        must: {test: reason}, for bounds on the value. The reason follows "1.7 cannot be:".
        start, rounds: With `rounds="20"` or "n", the step is repeated from `start`, with the
            earlier steps that use it; give its balance under `also`. A formula `left == right`
            is solved for the step, from `start`.
    """

    formula: str
    unit: Any = None
    words: Any = None
    _: KW_ONLY
    also: Sequence[str] = ()
    mistakes: Mapping[str, str] = field(default_factory=dict)
    must: Mapping[str, str] = field(default_factory=dict)
    start: str = "1"
    rounds: str | None = None

    @property
    def forms(self) -> list[str]:
        return [self.formula, *self.also]


@lru_cache(maxsize=50_000)
def names_in(text: str) -> tuple[str, ...]:
    """Return the quantities that a formula names, in order."""
    return tuple(name for name in dict.fromkeys(NAME.findall(text)) if name not in _NOT_QUANTITIES)


def rename(text: str, replacements: Forms) -> str:
    """Put formulas, in brackets, in the place of names."""
    return NAME.sub(lambda n: f"({replacements[n[0]]})" if n[0] in replacements else n[0], text)


@lru_cache(maxsize=50_000)
def _compiled(text: str) -> CodeType:
    left, equals, right = text.partition("==")
    return compile(f"({left}) - ({right})" if equals else text.strip(), "<working>", "eval")


def value_of(text: str, values: Values) -> Any:
    """Evaluate an author's formula; for an equation, its left side less its right."""
    try:
        return eval(_compiled(text), BUILT_IN, values)
    except (ArithmeticError, ValueError, IndexError):
        return np.nan


def root(residual: Callable[[Any], Any], start: Any) -> Any:
    """Solve by the secant rule, for a whole array at once; nan where it does not settle."""
    a, b = start, 1.01 * start + 0.01
    at_a = residual(a)
    for _ in range(30):
        at_b = residual(b)
        move = at_b * (b - a) / (at_b - at_a + (at_b == at_a))
        a, at_a, b = b, at_b, b - move
        if not np.any(abs(move) > 1e-12 * abs(b)):
            break
    return np.where(abs(at_b) <= 1e-7 * abs(residual(1.01 * b + 0.01)), b, np.nan)[()]


class Working:
    """Givens and steps. `sensible` lists what new givens must keep true, as "Re > 2300"."""

    def __init__(self, *rows: Given | Step, sensible: Sequence[str] = ()) -> None:
        self.sensible = sensible
        self.steps = {row.name: row for row in rows if isinstance(row, Step)}
        self.givens = {row.name: row for row in rows if isinstance(row, Given)}
        if len(self.steps | self.givens) < len(rows):
            raise ValueError("a working gives each name once")
        for step in self.steps.values():
            for text in (*step.forms, step.start, step.rounds or "1"):
                _compiled(text)
                for name in names_in(text):
                    if name not in (*self.steps, *self.givens, *CONSTANTS):
                        self.givens[name] = Given(name)
        self.rows: dict[str, Given | Step] = {**self.givens, **self.steps}
        self.forms = {name: step.formula for name, step in self.steps.items()}
        # The steps inside a loop or an equation: those before it that use its value.
        self._inner: dict[str, list[str]] = {}
        for name, step in self.steps.items():
            if step.rounds or any("==" in form for form in step.forms):
                inner = self._inner[name] = []
                for earlier in list(self.steps)[: list(self.steps).index(name)]:
                    if {name, *inner} & set(names_in(" ".join(self.steps[earlier].forms))):
                        inner.append(earlier)
        self.looped = {name for inner in self._inner.values() for name in inner}

    def with_givens(self, printed: Mapping[str, float]) -> "Working":
        """Return the same working with other numbers, each in its given's printed unit."""
        if unknown := sorted(printed.keys() - self.givens.keys()):
            raise ValueError(f"{', '.join(unknown)}: not among this working's givens")
        givens = [replace(g, value=printed.get(n, g.value)) for n, g in self.givens.items()]
        return Working(*givens, *self.steps.values(), sensible=self.sensible)

    def called(self, name: str) -> str:
        return self.rows[name].called if name in self.rows else quantities.symbol(name) or name

    def needs(
        self, targets: Iterable[str], forms: Forms | None = None, stop: Collection[str] = ()
    ) -> list[str]:
        """Return the steps that lead to the targets, in order, going no further than `stop`."""
        forms = forms or self.forms
        found, pending = set(), list(targets)
        while pending:
            if (name := pending.pop()) in self.steps and name not in found:
                found.add(name)
                used = names_in(f"{forms[name]} {self.steps[name].start}")
                pending += [other for other in used if other not in stop]
        return [name for name in self.steps if name in found]

    def solve(self, printed: Mapping[str, Any] | None = None, **constants: float) -> Values:
        """Return every given and step in SI units. `printed` supplies or replaces givens."""
        numbers = {n: np.nan if g.value is None else g.value for n, g in self.givens.items()}
        values = CONSTANTS | {
            name: units.to_si(np.asarray(value, dtype=float)[()], self.givens[name].unit)
            for name, value in (numbers | dict(printed or {})).items()
            if name in self.givens
        }
        with np.errstate(all="ignore"):
            return self.rework(values | constants, self.forms, self.steps)

    def answer(self, name: str) -> float:
        """Return a step's value, in the unit that it is asked in."""
        return float(units.from_si(self.solve()[name], self.rows[name].unit))

    def rework(
        self,
        values: Values,
        forms: Forms,
        steps: Iterable[str],
        noted: Callable[[str, Any], Any] | None = None,
    ) -> Values:
        """Work `steps` again by `forms`. `noted` gives each value as it is written down."""
        values = dict(values)
        for name in steps:
            if name in self._inner:
                values[name] = self._iterate(name, values, forms)
            elif name not in self.looped:
                values[name] = value_of(forms[name], values)
            if noted and name not in self.looped:
                values[name] = noted(name, values[name])
        return values

    def _iterate(self, name: str, values: Values, forms: Forms) -> Any:
        def once(guess: Any) -> Any:
            values[name] = guess
            for inner in self._inner[name]:
                values[inner] = value_of(forms[inner], values)
            return value_of(forms[name], values)

        step = self.steps[name]
        guess = value_of(step.start, values) * np.float64(1)
        if "==" in forms[name]:
            return root(once, guess)
        for _ in range(int(value_of(forms.get(f"{name} rounds", step.rounds or "1"), values))):
            guess = once(guess)
        return guess
