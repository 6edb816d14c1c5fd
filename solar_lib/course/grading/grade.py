"""Grade a folder or zip of submissions, and write grades, feedback and a class summary.

Run it again to resume, or on a late file: only what is new is graded, and marks given by hand
stay. Without SUBMISSIONS it only writes the reports afresh. Students' code runs on this
computer with your rights; docs/instructors.md says what the limits do not protect against.
"""

from __future__ import annotations

import argparse
import os
import threading
from concurrent.futures import FIRST_COMPLETED, ThreadPoolExecutor, wait
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from solar_lib._core.files import Failures
from solar_lib.course.errors import UserError

from .intake.incoming import UNKNOWN, Incoming
from .intake.matching import Match, match_submissions
from .intake.submissions import Submission, read_submissions
from .issuing.course import Course, Release
from .options import add_assignment_and_course, deadline, positive
from .running.watchdog import Limits

if TYPE_CHECKING:
    from nbgrader.api import Gradebook


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    parser.add_argument("submissions", type=Path, nargs="?", help="a folder, a zip or a notebook")
    parser.add_argument("--force", action="store_true", help="grade unchanged files again too")
    parser.add_argument(
        "--due",
        type=deadline,
        metavar="TIME",
        help="such as '2026-12-05 17:00', by the LMS's clock",
    )
    for option, default, metavar, text in (
        ("--timeout", Limits.seconds, "SECONDS", "time limit for a cell"),
        ("--memory", Limits.megabytes, "MB", "memory limit for a notebook"),
        ("--jobs", min(os.cpu_count() or 1, 4), "N", "notebooks to run at once"),
    ):
        note = f"{text} (default: %(default)s)"
        parser.add_argument(option, type=positive, default=default, metavar=metavar, help=note)


def run(args: argparse.Namespace) -> int:
    release = Release.open(Course.open(args.course), args.assignment)
    submissions = _read(args.submissions, release.course) if args.submissions else []
    incoming = Incoming.open(release)
    if args.due:
        incoming.due = args.due.isoformat()
        incoming.save()

    from .marking.gradebook import open_gradebook, register
    from .reporting.reports import write_reports

    not_run, failures = 0, Failures()
    with open_gradebook(release.course) as gradebook:
        register(gradebook, release)
        if submissions:
            limits = Limits(args.timeout, args.memory)
            waiting = _take_in(gradebook, incoming, submissions, limits, args.force)
            not_run = _grade_all(gradebook, release, waiting, limits, args.jobs, failures)
        everyone = write_reports(gradebook, release, failures)
    if unknown := sum(standing.late == UNKNOWN for standing in everyone):
        print(f"\nFiles whose names show no time, so that their lateness is unknown: {unknown}.")
        print("For Moodle, 'return' reads the times from the worksheet.")
    if unmarked := sum(len(standing.to_mark) for standing in everyone):
        command = f'solar-workbook mark {release.name} --course "{args.course}"'
        print(f"\nAnswers that await your marking: {unmarked}. Run\n  {command}")
    failures.raise_any()
    return 1 if not_run else 0


def _read(path: Path, course: Course) -> list[Submission]:
    if course.root.is_relative_to(path.resolve()):
        raise UserError(f"{path} holds the course folder. Name a folder of submissions alone.")
    if not (submissions := read_submissions(path)):
        raise UserError(f"{path} holds no files.")
    return submissions


def _take_in(
    gradebook: Gradebook,
    incoming: Incoming,
    submissions: list[Submission],
    limits: Limits,
    force: bool,
) -> dict[str, Submission]:
    """Record who sent what, and return the files that have yet to be graded."""
    from .intake.common_cells import as_own
    from .marking.gradebook import read_result
    from .reporting.standing import earlier_files, is_current, record_intake

    release = incoming.release
    in_gradebook = [entry.student_id for entry in gradebook.assignment_submissions(release.name)]
    results = {key: result for key in in_gradebook if (result := read_result(release, key))}
    misfiled = {key: why for key in results if (why := incoming.misfiled(key, results[key]))}
    earlier = {key: file for key, file in earlier_files(release).items() if key not in misfiled}
    matches, unmatched = match_submissions(release, submissions, earlier)
    incoming.add(submissions, matches)
    incoming.save()
    matches = {key: Match(problem=why) for key, why in misfiled.items()} | matches
    alone = len(submissions) == 1  # such a file is the instructor's choice, however old
    for student_id in sorted(earlier.keys() & matches.keys()):
        if not alone and matches[student_id].is_superseded(earlier[student_id]):
            del matches[student_id]
            print(f"{student_id} keeps {earlier[student_id].name}, which replaced their file here.")
    record_intake(release, matches, unmatched, alone=alone)
    found = {key: match.submission for key, match in matches.items() if match.submission}
    waiting = {
        student_id: replace(submission, cells=as_own(release, student_id, submission.cells))
        for student_id, submission in found.items()
        if force
        or not is_current(results.get(student_id), release, student_id, submission.digest)
        or results[student_id]["limits"] != _describe(limits)
    }
    print(f"{len(waiting)} to grade, {len(found) - len(waiting)} already graded.", flush=True)
    return waiting


def _describe(limits: Limits) -> str:
    return f"{limits.seconds:g} s, {limits.megabytes:g} MB"


def _grade_all(
    gradebook: Gradebook,
    release: Release,
    waiting: dict[str, Submission],
    limits: Limits,
    jobs: int,
    failures: Failures,
) -> int:
    """Save each result as it comes, and return how many notebooks could not be run at all."""
    from .marking.autograde import autograde
    from .marking.gradebook import save
    from .running.launching import font_lists

    font_lists()
    cancelled = threading.Event()
    pool = ThreadPoolExecutor(jobs)
    not_run = 0
    try:
        running = {
            pool.submit(autograde, release, student_id, file.cells, limits, cancelled): student_id
            for student_id, file in waiting.items()
        }
        while running:
            # On Windows, Ctrl-C cannot break a wait that has no timeout.
            for finished in wait(running, timeout=0.5, return_when=FIRST_COMPLETED).done:
                student_id = running.pop(finished)
                file = waiting[student_id]
                progress = f"[{len(waiting) - len(running)}/{len(waiting)}] {student_id}"
                if error := finished.exception():
                    not_run += 1
                    print(f"{progress} could not be run: {error!r}", flush=True)
                    continue
                about = {
                    "file": file.name,
                    "digest": file.digest,
                    "fingerprint": release.fingerprint(student_id),
                    "limits": _describe(limits),
                }
                with failures.noted():
                    save(gradebook, release, student_id, finished.result(), about)
                print(f"{progress} {release.students[student_id].name}", flush=True)
    except KeyboardInterrupt:
        print("\nWhat was graded is saved. The same command goes on from here.", flush=True)
        raise
    finally:
        cancelled.set()
        pool.shutdown(cancel_futures=True)
    return not_run
