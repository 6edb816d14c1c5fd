"""Feedback pages and the class summary: plain HTML, with no script and nothing to fetch."""

from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape
from nbgrader.api import Gradebook

from solar_lib._core.files import Failures, write_atomically

from ..issuing.course import Release
from .feedback import shown_work
from .spreadsheet import write_grades
from .standing import Standing, read_intake, standings
from .summary import commonest_mistakes, tally, things_to_look_at

_MISTAKES_IN_CONSOLE = 5


def _with_code(text: str) -> Markup:
    """Set what stands between backticks as code."""
    pieces = enumerate(text.split("`"))
    return Markup().join(Markup("<code>%s</code>") % p if i % 2 else escape(p) for i, p in pieces)


_PAGES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).with_name("pages")),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_PAGES.filters.update(number=lambda value: f"{round(value, 2):g}", with_code=_with_code)


def write_reports(gradebook: Gradebook, release: Release, failures: Failures) -> list[Standing]:
    """Write grades, feedback and summary from the gradebook, and say what needs attention."""
    everyone = standings(gradebook, release)
    unmatched = read_intake(release)["unmatched"]
    mistakes = commonest_mistakes(everyone)
    feedback = release.course.root / "feedback" / release.name
    for standing in everyone:
        page, work = feedback / f"{standing.student.id}.html", shown_work(release, standing)
        with failures.noted():
            _write_page(page, "feedback", release, it=standing, work=work)
    summary = release.course.root / "grades" / f"{release.name}-summary.html"
    alike = things_to_look_at(release, everyone)
    facts = {"everyone": everyone, "unmatched": unmatched, "mistakes": mistakes, "alike": alike}
    tallies = {cell.id: tally(everyone, cell.id) for cell in release.assignment.questions}
    with failures.noted():
        _write_page(summary, "summary", release, tallies=tallies, **facts)
    grades = write_grades(release, everyone, failures)

    concerns = [
        f"{standing.student.id} {standing.student.name}: {'; '.join(standing.concerns)}"
        for standing in everyone
        if standing.concerns
    ]
    _print_list("Needs your attention", concerns + [f"unmatched: {line}" for line in unmatched])
    commonest = mistakes[:_MISTAKES_IN_CONSOLE]
    _print_list("Commonest mistakes", [f"{n} x {where}: {what}" for (where, what), n in commonest])
    if alike:
        print(f"\nResemblances to look at in the summary, with no penalty: {len(alike)}")
    graded = sum(bool(standing.marks) for standing in everyone)
    print(f"\n{graded} of {len(everyone)} students have marks.")
    print(f"Grades:   {grades[0] if grades else 'not written'}")
    print(f"Feedback: {feedback}\nSummary:  {summary}")
    return everyone


def _write_page(path: Path, page: str, release: Release, **facts: Any) -> None:
    html = _PAGES.get_template(f"{page}.html").render(assignment=release.assignment, **facts)
    write_atomically(path, html.encode("utf-8", "replace"))


def _print_list(heading: str, lines: list[str]) -> None:
    if lines:
        print(f"\n{heading}:", *lines, sep="\n  ")
