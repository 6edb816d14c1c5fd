"""Proving an assignment before it is frozen, and drawing its figures."""

import json
import threading
from concurrent.futures import ThreadPoolExecutor

from solar_lib.course.errors import UserError

from ..intake.submissions import parse
from ..issuing.assignment import Kind
from ..issuing.course import Release
from ..issuing.handout import handout
from ..running.launching import font_lists
from ..running.sandbox import Step, run_steps
from ..running.watchdog import Limits
from .autograde import Graded, autograde

_GENEROUS = Limits(seconds=120, megabytes=2000)


def prove(release: Release, student_id: str) -> None:
    """Refuse unless the model answers earn every point and the blank handout none."""
    cancelled = threading.Event()

    def attempt(solved: bool) -> Graded:
        notebook = json.dumps(handout(release, student_id, solved=solved)).encode()
        return autograde(release, student_id, parse("", notebook).cells, _GENEROUS, cancelled)

    font_lists()
    with ThreadPoolExecutor() as pool:
        try:
            figures = pool.submit(_draw_figures, release, cancelled)
            model, blank = pool.map(attempt, (True, False))
            release.figures = figures.result()
        except RuntimeError as error:
            raise UserError(
                f"No notebook would run ({error}). Try 'solar-workbook check'."
            ) from None
        finally:
            cancelled.set()
    faults = []
    for name, question in model.questions.items():
        wrong = [f"{part['name']}: {part['fault']}" for part in question["parts"] if part["fault"]]
        lines = filter(None, [*question["errors"], question["failure"], *wrong])
        faults += [f"{name}, with the model answer: {line}" for line in lines]
        if any(part["points"] for part in blank.questions[name]["parts"]):
            faults.append(f"{name}: the blank handout earns points, so it holds an answer")
    if faults:
        raise UserError("\n  ".join([f"{release.name} was not released. Mend these:", *faults]))


def _draw_figures(release: Release, cancelled: threading.Event) -> dict[str, str]:
    """Figures go into handouts as pictures, so students see them before running anything."""
    steps = {cell.id: Step(cell.source) for cell in release.assignment.of_kind(Kind.FIGURE)}
    if steps:
        run_steps(list(steps.values()), _GENEROUS, cancelled)
    figures = {}
    for cell_id, step in steps.items():
        drawn = [
            out.data["image/png"] for out in step.outputs if "image/png" in out.get("data", {})
        ]
        if not drawn:
            cause = "".join(out.get("evalue", "") for out in step.outputs)
            raise UserError(f"The figure cell {cell_id} of {release.name} drew nothing. {cause}")
        figures[cell_id] = drawn[0]
    return figures
