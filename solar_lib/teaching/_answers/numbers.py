"""Find the slip behind a wrong number, from its value alone.

>>> from .working import Given, Step
>>> heater = Working(
...     Given("Q_u", 1206), Given("I_T", 900), Given("A_c", 3), Step("eta", "Q_u / (I_T * A_c)")
... )
>>> found = diagnose(heater, "eta", 1206 / 900 * 3)
>>> found.status, found.causes[0].message
('wrong', 'In the efficiency η, the brackets round `I_T * A_c` are missing.')
"""

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from . import equivalence as eq
from . import evidence, quantities, units
from .diagnosis import RIGHT, UNEXPLAINED, Cause, Diagnosis, likeliest
from .slips import Slip, routes, slips
from .working import Values, Working, names_in, value_of

# How many times likelier than chance the slips must make a value, to be named, and unhedged.
_NAMED, _SURE = 2.5, 15.0
_CLOSEST = 30


def accepts(
    value: float, right: float, unit: str, rel: float = 0.005, within: float | None = None
) -> bool:
    """Tell whether a value is within the margin that a number of this unit is allowed."""
    # Half a per cent of 340 K would let most mistakes through, and of 1 °C nobody.
    if within is None and (unit == "°C" or (unit == "K" and right > 200)):
        within = max(0.2, rel * abs(right - (units.ZERO_CELSIUS if unit == "K" else 0)))
    return eq.close(value, right, rel=rel, within=within)


def broken_bound(working: Working, name: str, value: float) -> Cause | None:
    """Say why a step cannot have a value, if it cannot."""
    step, values = working.steps[name], working.solve()
    si = units.to_si(value, step.unit)
    reasons = [why for test, why in step.must.items() if not value_of(test, values | {name: si})]
    if step.is_share and not 0 <= si <= 1 and 0 <= values[name] <= 1:
        reasons.insert(0, f"{step.called} must lie between 0 and {1 / units.size(step.unit):g}")
    elif step.is_temperature and si <= 0:
        reasons.insert(0, "it is below absolute zero")
    elif si <= 0 < values[name] and not quantities.may_be_negative(step.si_unit):
        reasons.insert(0, f"{step.called} must be above zero")
    if not reasons:
        return None
    return Cause("bound", f"{written(value, step.unit)} cannot be: {reasons[0]}.", (name,), name)


def written(value: float, unit: str) -> str:
    return f"{value:.6g} {unit}".strip()


def diagnose(
    working: Working,
    name: str,
    value: float,
    *,
    earlier: Mapping[str, float | Sequence[float]] | None = None,
    labels: Mapping[str, str] | None = None,
    typed: Collection[float] = (),
    rel: float = 0.005,
    within: float | None = None,
) -> Diagnosis:
    """Judge a student's value for the step `name`. All values are in their steps' own units.

    `labels` says what the student calls each step that is asked for, as {"F_prime": "2b"}.
    `earlier` holds their answers to those: one, or several with the latest last. `typed` holds
    the numbers in their own arithmetic, and only settles ties. For a student's own givens, pass
    `working.with_givens(...)`. The lines of a wrong answer that nothing explains are empty.
    """
    answers = {part: list(np.ravel(got)) for part, got in (earlier or {}).items() if part != name}
    labels = {part: working.called(part) for part in answers} | dict(labels or {})
    labels.pop(name, None)
    with np.errstate(all="ignore"):
        return _Inquiry(working, name, value, answers, labels, typed, rel, within).diagnosis()


class _Candidate(NamedTuple):
    slip: Slip
    value: float
    weight: float
    values: Values
    held: Collection[str]
    spoils: str  # the first earlier part that the slip has made wrong, if any


@dataclass
class _Inquiry:
    working: Working
    name: str
    value: float
    answers: Mapping[str, Sequence[float]]
    labels: Mapping[str, str]
    typed: Collection[float]
    rel: float
    within: float | None

    def __post_init__(self) -> None:
        self.unit = self.working.steps[self.name].unit
        self.exact = self.working.solve()
        self.right = self._asked(self.exact[self.name])
        self.routes = [route for route, _, _ in routes(self.working, [self.name])]
        self._orders = {id(r): self.working.needs([self.name], r) for r in self.routes}

    def _asked(self, si: float) -> float:
        return float(units.from_si(si, self.unit))

    def _accepts(self, right: float) -> bool:
        return math.isfinite(right) and accepts(self.value, right, self.unit, self.rel, self.within)

    def diagnosis(self) -> Diagnosis:
        computed = evidence.is_computed(self.value)
        close = self._accepts(self.right)
        if close and (not computed or abs(self.value - self.right) <= 3e-4 * abs(self.right)):
            return RIGHT
        habit = evidence.USUAL if computed else evidence.CAREFUL
        if self._rounding(habit)[0] and (computed or evidence.figures(self.value) >= 3):
            return RIGHT
        if close:
            # Inside the margin, only a slip that gives this value to the last digit counts.
            found = self._search(certain=True)
            return found if found.causes else RIGHT
        passed = {part: got[0] for part in self.answers if (got := self._answers(part, right=True))}
        # A small difference can magnify an error that was accepted in an earlier part.
        ours = self._asked(self._from(passed, self.working.forms)[self.name])
        if passed and accepts(self.value, ours, self.unit, within=5e-4 * abs(ours)):
            return RIGHT
        found = self._follow_through(passed) or self._search()
        # The bounds of one unit mean nothing for an answer in another.
        if any(c[::2] == ("unit", (self.name,)) for c in found.causes):
            return found
        return found.adding(broken_bound(self.working, self.name, self.value))

    def _rounding(self, habit: evidence.Habit) -> tuple[float, float]:
        """Return how often right working, so rounded, gives the value, and its density there."""
        best = (0.0, 0.0)
        for route in self.routes if abs(self.value - self.right) < 0.1 * abs(self.right) else ():
            tried = evidence.roundings(self.working, self.exact, route, [self.name], habit=habit)
            share = evidence.share_giving(self.value, units.from_si(tried[self.name], self.unit))
            best = max(best, (share, share / evidence.resolution(self.value)))
        return best

    def _answers(self, part: str, right: bool) -> list[float]:
        """Return a part's right or its wrong answers, in SI units, the latest first."""
        unit = self.working.steps[part].unit
        wanted = units.from_si(self.exact[part], unit)
        found = [got for got in self.answers[part] if accepts(got, wanted, unit) == right]
        return [units.to_si(np.float64(got), unit) for got in reversed(found)]

    def _carried(self) -> Iterator[dict[str, float]]:
        """Yield the wrong earlier answers that may have been carried in: each, then all."""
        used = {step for order in self._orders.values() for step in order}
        parts = [part for part in reversed(self.working.steps) if part in self.answers]
        wrong = {part: self._answers(part, right=False) for part in parts if part in used}
        yield from ({part: got} for part in wrong for got in wrong[part])
        if len(latest := {part: got[0] for part, got in wrong.items() if got}) > 1:
            yield latest

    def _from(self, carried: Mapping[str, float], route: Mapping[str, str]) -> Values:
        others = [step for step in self.working.steps if step not in carried]
        return self.working.rework(self.exact | dict(carried), route, others)

    def _follow_through(self, passed: Mapping[str, float]) -> Diagnosis | None:
        for carried in self._carried():
            # A wrong part may be used beside a later one that was got right without it.
            for held, route in itertools.product((carried, {**passed, **carried}), self.routes):
                if self._accepts(self._asked(self._from(held, route)[self.name])):
                    used = self.working.needs([self.name], route, stop=carried)
                    names = names_in(" ".join(route[step] for step in used))
                    parts = [part for part in reversed(carried) if part in names]
                    cause = self._mend(parts or list(carried), carried)
                    return Diagnosis("follows", (cause.message,), (cause,))
        return None

    def _mend(self, parts: Sequence[str], carried: Mapping[str, float]) -> Cause:
        said = " and ".join(self.labels[part] for part in parts)
        message = f"This is right for your {said}, so mend {said}, and then work this again."
        unit = self.working.steps[parts[0]].unit
        if len(parts) == 1 and units.to_si(self.answers[parts[0]][-1], unit) != carried[parts[0]]:
            message = f"This is right for your earlier {said}. Work it again with your new {said}."
        return Cause("follow-through", message, tuple(parts), parts[0])

    def _candidates(self) -> Iterator[_Candidate]:
        made = list(slips(self.working, [self.name], self.exact))
        worlds: list[Mapping[str, float]] = [{}, *list(self._carried())[-1:]]
        for carried in worlds:
            start = self._from(carried, self.working.forms)
            plans: dict[int, tuple[list[str], list[str]]] = {}
            for slip in made:
                if id(slip.route) not in plans:
                    needs = self.working.needs
                    whole = needs([self.name], slip.route, stop=carried)
                    plans[id(slip.route)] = whole, needs([self.name], slip.route, stop=self.labels)
                whole, own = plans[id(slip.route)]
                weight = slip.weight * (0.3 if carried else 1)
                values = slip.worked(self.working, start, whole)
                spoilt = [p for p in whole if p in self.labels and values[p] != start[p]]
                spoilt = [p for p in spoilt if not abs(values[p] / start[p] - 1) < 1e-9]
                got = self._asked(slip.shown(self.name, values))
                if not spoilt:
                    yield _Candidate(slip, got, weight, values, carried, "")
                    continue
                checked = any(part in self.answers for part in spoilt)
                share = 0.02 if checked else 0.5 * 0.7 ** len(spoilt)
                yield _Candidate(slip, got, weight * share, values, carried, spoilt[0])
                if any(step in slip.changes for step in own):
                    values = slip.worked(self.working, start, own)
                    got = self._asked(slip.shown(self.name, values))
                    yield _Candidate(slip, got, weight * 0.6, values, list(self.labels), "")

    def _search(self, certain: bool = False) -> Diagnosis:
        value, step = self.value, evidence.resolution(self.value)
        least = (1e-3 if certain else 1e-6) * abs(self.right)
        found = [c for c in self._candidates() if least < abs(c.value - self.right) < math.inf]
        total = sum(candidate.weight for candidate in found) or 1
        reach = 0.03 * abs(value) + step
        near = [c for c in found if abs(c.value - value) <= reach]
        near.sort(key=lambda c: -c.weight / (abs(c.value - value) + 1e-4 * abs(value) + step))
        scored: list[tuple[float, Cause]] = []
        spoils: dict[Cause, tuple[float, str]] = {}
        best = (0.0, 0.0)  # the highest score, and the unrounded value of the slip that has it
        for candidate in near[:_CLOSEST]:
            slip = candidate.slip
            goals = names_in(slip.changes.get(f"{self.name} shown", self.name))
            tried = evidence.roundings(
                self.working, candidate.values, slip.forms, goals, candidate.held
            )
            outcomes = units.from_si(slip.shown(self.name, tried), self.unit)
            if certain and not evidence.share_giving(value, outcomes):
                continue
            score = candidate.weight * evidence.density(value, candidate.value, outcomes)
            scored.append((score, slip.cause))
            best = max(best, (score, candidate.value))
            spoils[slip.cause] = max(spoils.get(slip.cause, (0, "")), (score, candidate.spoils))
        # A written mistake with the same value wins, even if the trial roundings missed it.
        written = (c for c in near if c.slip.cause.kind == "written")
        twins = (c for c in written if best[0] and math.isclose(c.value, best[1], rel_tol=1e-4))
        scored += [(1.01 * best[0], twin.slip.cause) for twin in twins]
        if not certain:
            scored += self._too_coarse()
        # Where single slips crowd together, so do the double ones that cannot be named.
        apart = [c for c in near if abs(c.value - value) > 0.05 * reach + step]
        crowd = sum(candidate.weight for candidate in apart) / total / (2 * reach)
        chance = max(evidence.chance_density(value, self.right), crowd)
        odds = sum(score for score, _ in scored) / total / chance
        # Chance almost never comes close to a slip in many figures, so less will do there.
        if odds < (_NAMED / 4 if evidence.is_computed(value) else _NAMED):
            return UNEXPLAINED
        named = likeliest([(s * self._seen_in_cell(c), c) for s, c in scored], odds >= _SURE)
        return self._with_part(named, {spoils.get(c, (0, ""))[1] for c in named.causes})

    def _too_coarse(self) -> Iterator[tuple[float, Cause]]:
        step = evidence.resolution(self.value)
        if any(self.value == float(f"{self.right:.{count}g}") for count in (1, 2)):
            message = "This is rounded too far to be checked. Give at least three figures."
            yield 300 / step, Cause("rounding", message, (self.name,), self.name)
        elif density := self._rounding(evidence.COARSE)[1]:
            message = "This is what rounding too early would give. Carry four figures throughout."
            yield 8 * density, Cause("rounding", message, (), self.name)

    def _with_part(self, named: Diagnosis, parts: set[str]) -> Diagnosis:
        """Send the student back to the earlier part in which the slip lies."""
        if len(parts) > 1 or not (part := parts.pop()):
            return named
        label = self.labels[part]
        message = f"That would make {label} wrong, and this follows from it. Check {label} first."
        if part in self.answers:
            return replace(named, lines=(*named.lines, f"Look at the {label} that you used here."))
        return named.adding(Cause("follow-through", message, (part,), part))

    def _seen_in_cell(self, cause: Cause) -> float:
        """Favour a cause that agrees with which numbers the student typed."""
        if len(self.typed) < 2 or not cause.names or cause.names[-1] not in self.working.rows:
            return 1
        name = cause.names[-1]
        forms = [self.exact[name], units.from_si(self.exact[name], self.working.rows[name].unit)]
        seen = any(math.isclose(a, b, rel_tol=2e-3) for a in self.typed for b in forms)
        if cause.kind == "dropped" and len(cause.names) == 1:
            return 0.3 if seen else 3
        if cause.kind in ("wrong-input", "doubled", "reciprocal") and name != self.name:
            return 1.5 if seen else 0.3
        return 1
