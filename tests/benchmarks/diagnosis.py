"""How well the practice checker names the cause of a wrong answer.

    python -m tests.benchmarks.diagnosis [first | second | third] [--show] [--sets 05 06]

slips/ holds model-written answers, made from what a student reads, with no sight of the checker.
Each has one slip and says which, or is right. `first` and `second` have shaped the checker, and
`third` is kept for measuring it. The checker gets the value alone.

A cause is counted as agreeing if it is of the slip's own kind, or a mistake written for that
problem. That is only a guide, since two kinds can describe one slip: `--show` prints every reply
beside what the student did, to be read.
"""

import argparse
import ast
import contextlib
import io
import json
import math
import time
from collections import Counter
from pathlib import Path
from unittest import mock

import numpy as np
import sympy as sp

from solar_lib.course.building.sources import exercise_notebook, read_source
from solar_lib.teaching import Practice, _problems

HERE = Path(__file__).parent
SOURCES = HERE.parents[1] / "solutions" / "src"
NOT_A_CAUSE = {"bound", "symbol", "dimensions", "limit"}  # these give a way on, but name no slip


def names_of(lesson):
    """What a student's notebook has defined by its end, with nothing answered."""
    (source,) = SOURCES.glob(f"{lesson}*.py")
    names = {"np": np, "sp": sp, "math": math, "display": lambda *shown, **options: None}
    quiet = contextlib.redirect_stdout(io.StringIO())
    with quiet, mock.patch("sympy.init_printing"), contextlib.chdir(SOURCES.parent):
        for cell in exercise_notebook(read_source(source)).cells:
            if cell.cell_type == "code":
                exec(cell.source, names)
    return names


def value_of(typed, names):
    *before, last = ast.parse(typed).body
    names = dict(names)
    if isinstance(last, ast.Expr):
        exec(compile(ast.Module(before, []), "<answer>", "exec"), names)
        return eval(compile(ast.Expression(last.value), "<answer>", "eval"), names)
    exec(typed, names)
    return names[last.name]


def judged(case, names):
    """The verdict on a case, and the seconds that its check took."""
    practice = Practice(case["set"])
    with contextlib.redirect_stdout(io.StringIO()):
        for label, typed in case.get("earlier", {}).items():
            practice.check(label, value_of(typed, names))
        answer = value_of(case["answer"], names)
        start = time.process_time()
        verdict = practice.check(case["label"], answer)
    return verdict, time.process_time() - start


def outcome(case, verdict):
    if case["kind"] == "right":
        return "right, accepted" if verdict else "right, REFUSED"
    if verdict:
        return "wrong, ACCEPTED"
    kinds = {cause.kind for cause in verdict.causes} - NOT_A_CAUSE
    if kinds & {case["kind"], "written"}:
        return "wrong, a cause that agrees"
    return "wrong, a cause of another kind" if kinds else "wrong, no cause named"


def chance_rate(lessons, tries=6):
    """The share of random wrong numbers, within a factor of 3, that are given a cause."""
    rng, named = np.random.default_rng(0), {"as computed": [], "to three figures": []}
    for lesson in lessons:
        for label, problem in _problems.load(lesson).items():
            for _ in range(tries if isinstance(problem, _problems.Number) else 0):
                value = problem.expected * rng.uniform(1.03, 3) ** rng.choice([-1, 1])
                for form, typed in zip(named, (value, float(f"{value:.3g}")), strict=True):
                    verdict = Practice(lesson).check(label, typed)
                    kinds = {cause.kind for cause in verdict.causes}
                    named[form].append(bool(kinds - NOT_A_CAUSE))
    return named


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("slips", nargs="?", default="third", choices=["first", "second", "third"])
    parser.add_argument("--show", action="store_true", help="print every reply, and skip chance")
    parser.add_argument("--sets", nargs="*", help="only these practice sets")
    args = parser.parse_args()
    lines = (HERE / "slips" / f"{args.slips}.jsonl").read_text(encoding="utf-8").splitlines()
    cases = [case for case in map(json.loads, lines) if case["set"] in (args.sets or [case["set"]])]
    names = {lesson: names_of(lesson) for lesson in sorted({case["set"] for case in cases})}
    counts, seconds = Counter(), {}
    for case in cases:
        verdict, took = judged(case, names[case["set"]])
        counts[result := outcome(case, verdict)] += 1
        kind = type(_problems.load(case["set"])[case["label"]]).__name__
        seconds.setdefault(kind, []).append(took)
        if args.show and result != "right, accepted":
            print(f"[{result}] {case['set']} {case['label']}, {case['kind']}: {case['did']}")
            print("    " + " | ".join(verdict.lines))
    for result, count in sorted(counts.items()):
        print(f"{result:32}{count:5}")
    for kind, times in seconds.items():
        print(f"{kind:14} median {np.median(times):.2f} s, slowest {max(times):.2f} s")
    for form, named in () if args.show else chance_rate(names).items():
        print(f"Random numbers {form}: {np.mean(named):.1%} of {len(named)} get a cause")


if __name__ == "__main__":
    main()
