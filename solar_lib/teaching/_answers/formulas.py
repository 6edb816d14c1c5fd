"""Judge a formula or an equation against a working, and find the slip in a wrong one."""

import math
import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from . import equivalence as eq
from . import quantities, spelling, units
from .diagnosis import RIGHT, UNEXPLAINED, Cause, Diagnosis, likeliest
from .edits import Formula, joined
from .evaluation import evaluate, leaves, mp, variable_name
from .slips import sentence, slips
from .working import CONSTANTS, Forms, Given, Values, Working, names_in, root, value_of

_POINTS = 5
_SYMPY = {"abs": sp.Abs, "maximum": sp.Max, "minimum": sp.Min, "inf": sp.oo, "hour": 3600}


def symbolic(working: Working, name: str, forms: Forms | None = None) -> sp.Expr:
    """Return a step as a sympy formula of the givens. An equation must be linear in its step."""
    forms = forms or working.forms
    known = _SYMPY | {
        given: sp.Symbol(given, positive=True) for given in (*working.givens, "sigma")
    }
    for step in working.needs([name], forms):
        left, equals, right = forms[step].partition("==")
        own = known[step] = sp.Symbol(step)
        formula = sp.parse_expr(f"{left} - ({right})" if equals else left, dict(known))
        known[step] = -formula.subs(own, 0) / formula.diff(own) if equals else formula
    return known[name]


def diagnose_formula(
    working: Working,
    name: str,
    answer: Any,
    *,
    shorthands: Sequence[str] = (),
    equation: bool = False,
) -> Diagnosis:
    """Judge a formula for the step `name`, or with `equation` a balance that fixes it.

    `shorthands` are the steps that may stand in the answer. Raises FormError for a non-formula.
    """
    unknown = sp.Symbol(name, positive=True)
    formula = eq.as_equation(answer) if equation else eq.as_expression(answer, unknown)
    with np.errstate(all="ignore"):
        return _Inquiry(working, name, formula, shorthands, equation).diagnosis()


@dataclass
class _Inquiry:
    working: Working
    name: str
    formula: Any
    shorthands: Sequence[str]
    equation: bool

    def __post_init__(self) -> None:
        self.expected = symbolic(self.working, self.name)
        self.wanted = sorted(str(symbol) for symbol in self.expected.free_symbols)
        typed = {name for leaf in leaves(self.formula) if (name := variable_name(leaf))}
        own = {spelling.key(name): name for name in (*self.working.rows, "sigma")}
        usual = {spelling.key(name): name for name in quantities.KNOWN}
        # What each of the student's symbols is called here.
        self.ours = {
            name: own.get(spelling.match(name, own))
            or usual.get(spelling.key(name), spelling.readable(name))
            for name in sorted(typed)
        }
        self.held = set(self.ours.values())

    def diagnosis(self) -> Diagnosis:
        if self._is_right():
            return RIGHT
        allowed = {*self.working.givens, *self.shorthands, "sigma"}
        strangers = sorted(self.held - allowed - ({self.name} if self.equation else set()))
        if constants := [name for name in strangers if re.fullmatch(r"C_?\d", name)]:
            message = f"A boundary condition has yet to fix {_listed(constants)}."
            return UNEXPLAINED.adding(Cause("symbol", message, tuple(constants)))
        known = [n for n in strangers if n in quantities.KNOWN and n not in self.working.rows]
        if known == strangers:
            rows = [*self.working.rows.values(), *map(Given, known)]
            self.working = Working(*rows)
            if (found := self._slipped()).causes or (found := self._repaired()).causes:
                return found
        needed = {n for s in self.shorthands for n in map(str, self._meaning(s).free_symbols)}
        if extra := sorted(
            {*strangers, *(self.held & self.working.givens.keys())} - {*self.wanted, *needed}
        ):
            message = (
                f"Your answer holds {_listed(extra[:6])}, which the result should not. Eliminate "
                "what is still unknown, and check your spelling against the problem's symbols."
            )
            return UNEXPLAINED.adding(Cause("symbol", message, tuple(extra)))
        return UNEXPLAINED.adding(self._lacking() or self._dimensions() or self._limit())

    def _meaning(self, step: str) -> sp.Expr:
        return symbolic(self.working, step)

    def _span(self, name: str) -> tuple[float, float] | None:
        given = self.working.givens[name]
        if given.span:
            return units.to_si(given.span[0], given.unit), units.to_si(given.span[1], given.unit)
        if given.is_temperature and "sigma" in self.wanted:
            return 280, 400  # where radiation is as large as the other terms
        return (0.1, 0.95) if given.is_share else None

    def _is_right(self) -> bool:
        spans = {sp.Symbol(n): span for n in self.working.givens if (span := self._span(n))}
        meanings = {sp.Symbol(step): self._meaning(step) for step in self.shorthands}
        expected, unknown = self.expected, sp.Symbol(self.name)
        if "sigma" not in self.held:
            expected = expected.subs(sp.Symbol("sigma", positive=True), CONSTANTS["sigma"])
        options: dict[str, Any] = {"definitions": meanings, "ranges": spans}
        if self.equation:
            return eq.same_equation(self.formula, unknown, expected, **options)
        return eq.equivalent(self.formula, expected, **options)

    @cached_property
    def _points(self) -> Values:
        """The givens at a few points, as arrays, with every step worked out."""
        values: Values = dict(CONSTANTS)
        for name in self.working.givens:
            low, high = self._span(name) or (0.5, 2.5)
            draw = random.Random(name)
            values[name] = np.array([draw.uniform(low, high) for _ in range(_POINTS)])
        return self._worked(values)

    def _worked(self, values: Values) -> Values:
        return self.working.rework(values, self.working.forms, self.working.steps)

    def _theirs(self, values: Values) -> Any:
        """Return the student's value for the step at each point; nan where it has none."""

        def at(index: int) -> float:
            point = {
                n: mp.mpf(np.broadcast_to(v, _POINTS)[index].item()) for n, v in values.items()
            }

            def value(formula: Any, unknown: Any = 0) -> Any:
                known = point | {self.name: mp.mpf(float(unknown))}
                got = evaluate(formula, {n: known.get(ours) for n, ours in self.ours.items()})
                return np.float64(np.nan if got is None or mp.im(got) else mp.re(got))

            if not self.equation:
                return value(self.formula)
            residual = sp.Add(self.formula.lhs, -self.formula.rhs, evaluate=False)
            return root(lambda guess: value(residual, guess), np.float64(point[self.name]))

        return np.array([at(index) for index in range(_POINTS)])

    def _agree(self, ours: Any, theirs: Any) -> bool:
        rounded = any(leaf.is_Float for leaf in self._leaves)
        known = np.isfinite(theirs)
        close = abs(ours - theirs) <= (3e-3 if rounded else 1e-7) * abs(theirs)
        return bool(known.sum() >= 3 and close[known].all())

    @cached_property
    def _leaves(self) -> list[Any]:
        return list(leaves(self.formula))

    def _slipped(self) -> Diagnosis:
        right, theirs = self._points, self._theirs(self._points)
        scored = []
        for slip in slips(self.working, [self.name], right):
            values = slip.worked(self.working, right, self.working.needs([self.name], slip.route))
            ours = slip.shown(self.name, values)
            if self._agree(ours, theirs) and not np.allclose(ours, right[self.name], 1e-9, 0):
                scored.append((slip.weight, slip.cause))
        return likeliest(scored)

    def _repaired(self) -> Diagnosis:
        """Look for one change that puts the student's own arrangement right."""
        names = {
            leaf: sp.Symbol(self.ours[n]) for leaf in self._leaves if (n := variable_name(leaf))
        }
        formula = self.formula.xreplace(names) if len(self._leaves) < 60 else sp.S.Zero
        text = f"{formula.lhs} == {formula.rhs}" if isinstance(formula, sp.Eq) else str(formula)
        right = self._points
        if len(text) > 600 or not set(names_in(text)) <= right.keys():
            return UNEXPLAINED
        scored = []
        for weight, cause, mended in self._repairs(Formula(text, self.working.called)):
            value = self._value_of(mended)
            if self._agree(value, right[self.name] + np.zeros(_POINTS)):
                scored.append((weight, cause))
        return likeliest(scored)

    def _value_of(self, text: str) -> Any:
        right = self._points
        if self.equation:
            return root(lambda guess: value_of(text, right | {self.name: guess}), right[self.name])
        return value_of(text, right)

    def _repairs(self, formula: Formula) -> Iterator[tuple[float, Cause, str]]:
        called = self.working.called
        for edit in formula.edits():
            if edit.kind in ("sign", "reciprocal") and edit.names:
                yield edit.weight, Cause(edit.kind, sentence(edit.clause), edit.names), edit.text
        for use in formula.uses():
            message = sentence(f"{called(use.id)} stands in a place where it does not belong")
            yield 0.5, Cause("doubled", message, (use.id,)), formula.put(use, "1")
            for name in (n for n in self.wanted if n != use.id):
                message = sentence(f"{called(use.id)} is used where {called(name)} belongs")
                yield 1, Cause("wrong-input", message, (name, use.id)), formula.put(use, name)
                cause = Cause(
                    "dropped", sentence(f"{called(name)} is left out in one place"), (name,)
                )
                yield from ((1, cause, formula.put(use, f"{use.id} {op} {name}")) for op in "*/")

    def _lacking(self) -> Cause | None:
        held = self.held.union(
            *(map(str, self._meaning(s).free_symbols) for s in self.shorthands if s in self.held)
        )
        wanted = [*self.wanted, self.name] if self.equation else self.wanted
        if not (missing := [name for name in wanted if name not in held and name != "sigma"]):
            return None
        what = joined([self.working.called(name) for name in missing[:3]])
        message = f"Your answer does not depend on {what}, and it must."
        return Cause("symbol", message, tuple(missing))

    def _dimensions(self) -> Cause | None:
        """Measure in other units: a sound formula changes just as its own unit does."""
        sizes = np.array([1.3, 1.7, 0.6, 1.45])

        def scale(unit: str) -> float:
            return math.prod(sizes ** np.array(units.dimensions(unit)))

        right = self._points
        other = {name: right[name] * scale(g.unit) for name, g in self.working.givens.items()}
        other = self._worked(right | other | {"sigma": right["sigma"] * scale("W/m²K⁴")})
        unit = self.working.steps[self.name].si_unit
        if not np.allclose(other[self.name], right[self.name] * scale(unit)):
            return None
        ratio = self._theirs(other) / self._theirs(right)
        hidden = "sigma" in self.wanted and "sigma" not in self.held
        if hidden or not np.isfinite(ratio).all() or np.allclose(ratio, scale(unit)):
            return None
        if np.allclose(ratio, ratio[0]):
            needed = f"come out in {unit}" if unit else "be a pure number"
            message = f"The dimensions disagree: the result must {needed}, and yours does not."
        else:
            message = (
                "The dimensions disagree: terms of different units are added, or a function "
                "such as exp is given something that has units."
            )
        return Cause("dimensions", message, (self.name,))

    def _limit(self) -> Cause | None:
        """Find a symbol that, made tiny or huge, sends the two formulas different ways."""
        for name in (name for name in self.wanted if name in self.working.givens):
            given = self.working.givens[name]
            for power, going in ((-1, "goes to zero"), (1, "grows without limit")):
                if given.is_temperature or (power > 0 and given.is_share):
                    continue
                at = [
                    self._worked(self._points | {name: np.float64(10.0 ** (power * n))})
                    for n in (4, 6)
                ]
                ours = _trend(*(np.ravel(values[self.name])[0] for values in at))
                theirs = _trend(*(self._theirs(values)[0] for values in at))
                if ours and theirs and ours != theirs:
                    message = (
                        f"Try a limit. As {given.called} {going}, your result {theirs}, and the "
                        f"true one {ours}."
                    )
                    return Cause("limit", message, (name,))
        return None


def _trend(near: float, nearer: float) -> str:
    if not (math.isfinite(near) and math.isfinite(nearer)):
        return ""
    if abs(nearer) <= abs(near) / 3:
        return "goes to zero"
    if abs(nearer) >= 3 * abs(near):
        return "grows without limit"
    return "levels off" if math.isclose(near, nearer, rel_tol=0.02) else ""


def _listed(names: Sequence[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)
