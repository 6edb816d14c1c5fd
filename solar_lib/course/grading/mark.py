"""Open nbgrader's formgrader in your browser, to mark the written answers.

Marks and comments are saved as you type. Press Ctrl-C here when you are done, and the grades
and feedback are written afresh.
"""

import argparse

from solar_lib._core.files import Failures
from solar_lib.course.errors import UserError
from solar_lib.course.setup.lab import add_server_arguments

from .issuing.course import Course, Release
from .options import add_assignment_and_course


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_assignment_and_course(parser)
    add_server_arguments(parser, port=8890)


def run(args: argparse.Namespace) -> None:
    from .marking.formgrader import serve
    from .marking.gradebook import open_gradebook, register
    from .reporting.reports import write_reports

    release = Release.open(Course.open(args.course), args.assignment)
    with open_gradebook(release.course) as gradebook:
        register(gradebook, release)
        if not gradebook.assignment_submissions(release.name):
            raise UserError(f"Nothing of {release.name} has been graded. Run 'grade' first.")
    options = [
        "--ServerApp.ip=127.0.0.1",
        f"--ServerApp.port={args.port}",
        f"--ServerApp.root_dir={release.course.root}",
        f"--ServerApp.default_url=/formgrader/gradebook/{release.name}/{release.name}",
        f"--ServerApp.open_browser={not args.no_browser}",
        "--ServerApp.allow_root=True",
        "--ServerApp.log_level=ERROR",
    ]
    serve(release.course.root, options)
    with Failures() as failures, open_gradebook(release.course) as gradebook:
        write_reports(gradebook, release, failures)
