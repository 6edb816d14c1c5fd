"""Grading one notebook."""

import threading
from dataclasses import dataclass
from typing import Any

from nbformat import NotebookNode
from nbformat.v4 import new_markdown_cell, new_output

from ..intake.submissions import TypedCell
from ..issuing.assignment import Assignment, Cell, Kind
from ..issuing.course import Release
from ..issuing.handout import WRITTEN_STUB, handout
from ..running.sandbox import Step, run_steps
from ..running.watchdog import Limits
from .merging import Merged, merge
from .successors import tests_in_force
from .untrusted import disarm_markdown, disarm_outputs
from .unused import explain_unused


@dataclass
class Graded:
    """The notebook for the formgrader, and for each question what the feedback needs.

    A question has `answer` (the student's text), `errors` (from their cells), `advice` (on those,
    in plain words), `parts` (one a hidden test), `stopped` (why a cell was left out), `unused` (why
    work that is there could not be marked) and `failure` (why there is no verdict).
    """

    notebook: NotebookNode
    questions: dict[str, dict[str, Any]]


def autograde(
    release: Release,
    student_id: str,
    typed: list[TypedCell],
    limits: Limits,
    cancelled: threading.Event,
) -> Graded:
    assignment, numbers = release.assignment, release.numbers[student_id]
    notebook = handout(release, student_id)
    stubs = {node.id: node.source for node in notebook.cells}
    merged = merge(assignment, notebook, typed, numbers)
    plan = _Plan(assignment, merged, numbers)
    run_steps(plan.steps, limits, cancelled)

    questions = {cell.id: _no_findings() for cell in assignment.questions}
    work: list[tuple[Merged, list[str]]] = []
    notebook.cells = []
    for index, cell in enumerate(merged):
        node, origin, question_id = cell
        step = plan.last_run(index)
        question = questions.get(question_id, _no_findings())
        notebook.cells.append(node)
        if step.struck_out:
            question["stopped"] = step.struck_out
        if origin is None:
            node.id = f"{question_id}-added-{index}"
        if origin and origin.kind is Kind.WRITTEN:
            if node.source != WRITTEN_STUB:
                question["answer"] = node.source
                disarm_markdown(node)
            notebook.cells.append(new_markdown_cell(f"**For the marker.**\n\n{origin.source}"))
            continue
        if origin is None or (origin.kind is Kind.ANSWER and node.source != stubs[origin.id]):
            work.append((cell, _errors(step)))
            question["answer"] = f"{question['answer']}\n\n{node.source}".strip()
        if node.cell_type == "code" and not step.tests:
            node.outputs = step.outputs
            disarm_outputs(node)
            question["errors"] += _errors(step)
            question["advice"] += [
                line for o in step.outputs for line in o.get("traceback", [])[1:]
            ]
        elif origin is None:
            disarm_markdown(node)
    for node, test, _ in merged:
        if test and test.kind is Kind.TEST:
            question = questions[test.id]
            question.update(_verdict(test, plan.looks[test.id]))
            explain_unused(test.id, question, work)
            node.outputs = verdict_outputs(question)
    return Graded(notebook, questions)


def _no_findings() -> dict[str, Any]:
    lists: dict[str, Any] = {key: [] for key in ("errors", "advice", "parts", "unused")}
    return lists | dict.fromkeys(("answer", "failure", "stopped"), "")


class _Plan:
    """The steps that run a notebook from the top, and test it.

    A question is tested at its check, again below the cells added under that, and again at the
    end. Last comes follow-through, apart, so that its failure can cost nothing.
    """

    def __init__(self, assignment: Assignment, merged: list[Merged], numbers: Any) -> None:
        self.steps: list[Step] = []
        self.looks: dict[str, list[Step]] = {}
        self._runs: list[list[Step]] = []
        self._numbers = numbers
        tests = assignment.of_kind(Kind.TEST)
        own_code: dict[int, list[Step]] = {}
        above: Cell | None = None
        for node, origin, _ in merged:
            if origin and above and above.kind is Kind.TEST and not self.steps[-1].tests:
                self._ask(above, "look_again", tests_in_force(above), taken=[])
            above = origin or above
            if origin and origin.kind is Kind.TEST:
                self._ask(origin, "look", tests_in_force(origin))
            else:
                source = node.source if node.cell_type == "code" else ""
                self.steps.append(Step(source, added=origin is None))
            self._runs.append([self.steps[-1]])
            if origin is None or origin.kind is Kind.ANSWER:
                own_code[len(self.steps) - 1] = self._runs[-1]
        # A notebook that was run out of order may use a name above the cell that sets it.
        for index, runs in own_code.items():
            runs.append(Step(runs[0].source, added=runs[0].added, repeats=index))
            self.steps.append(runs[-1])
        for test in tests:
            others = (other.id for other in tests if other is not test)
            taken = [name for other in others for name in assignment.checked_names(other)]
            self._ask(test, "look_again", tests_in_force(test), taken=taken)
        for test in tests:
            cells = assignment.cells[: assignment.cells.index(test)]
            model = [cell.source for cell in cells if cell.kind in (Kind.PROVIDED, Kind.ANSWER)]
            self._ask(test, "follow_through", model)

    def last_run(self, cell: int) -> Step:
        first, *repeats = self._runs[cell]
        return next((step for step in repeats if step.ran or step.struck_out), first)

    def _ask(self, test: Cell, method: str, code: Any, **more: Any) -> None:
        call = f"marker.{method}(*{(test.id, code, self._numbers)!r}, **{more!r})"
        self.steps.append(Step(call, tests=True))
        self.looks.setdefault(test.id, []).append(self.steps[-1])


def _errors(step: Step) -> list[str]:
    failures = (output for output in step.outputs if output.output_type == "error")
    return [f"{failure.ename}: {failure.evalue}" for failure in failures]


def _verdict(test: Cell, looks: list[Step]) -> dict[str, Any]:
    """Points need the tests' own report. That no error was raised proves nothing."""
    if reason := looks[0].struck_out:
        fault = f"Testing your answer was stopped because {reason}."
        part = {"name": "", "points": 0, "out_of": test.points, "fault": fault, "attempted": True}
        return {"parts": [part]}
    reports = [look.result for look in looks if look.result is not None]
    if not reports:
        return {"failure": "; ".join(_errors(looks[0])) or "its tests sent no result"}
    out_of = sum(part["out_of"] for part in reports[-1])
    if abs(out_of - test.points) > 1e-9:
        return {"failure": f"its tests are worth {out_of:g} points, not {test.points:g}"}
    stopped = [look.struck_out for look in looks[:-1] if look.struck_out]
    return {"parts": reports[-1], **({"stopped": stopped[0]} if stopped else {})}


def verdict_outputs(question: dict[str, Any]) -> list[NotebookNode]:
    """The verdict as nbgrader reads it: a last value is partial credit."""
    if question["failure"]:
        message = "The tests did not run. Mark this question by hand."
        return [new_output("error", ename="NoVerdict", evalue=message, traceback=[message])]
    lines = [
        f"{part['name']} {part['points']:g}/{part['out_of']:g} "
        f"{part['fault'] or part.get('remark', '')}".strip()
        for part in question["parts"]
    ]
    points = round(sum(part["points"] for part in question["parts"]), 9)
    return [
        new_output("stream", name="stdout", text="\n".join(lines)),
        new_output("execute_result", data={"text/plain": str(points)}, execution_count=None),
    ]
