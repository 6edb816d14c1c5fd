"""No file ever goes to the wrong student, in classes whose ids look like times and counters."""

import random
from datetime import datetime, timedelta

import pytest

from solar_lib.course.grading.intake.matching import match_submissions
from solar_lib.course.grading.intake.submissions import Stamp, Submission
from solar_lib.course.grading.issuing.assignment import read_assignment
from solar_lib.course.grading.issuing.course import Course, Release
from solar_lib.course.grading.issuing.roster import Student
from solar_lib.course.grading.lms.systems import read_time
from solar_lib.course.grading.new_assignment import template

ASSIGNMENT = read_assignment(template(), "B1")
FIRST = ["Zoë", "Bo", "Cy", "Di", "May", "Jean-Luc", "Ana María", "明"]
LAST = ["Ash", "Birch", "O'Cedar", "van Dogwood", "Elm-Fir", "Dec", "林"]
NUMBERS = [*range(100, 125), 2026, 1015, 44235]


def lms_name(lms, rng, person, file_name):
    first, last, login, number = person
    time = datetime(2026, 12, 5, 13) + timedelta(minutes=rng.randrange(25))
    if lms == "moodle":
        end = rng.choice(["/", "_/", "_"])
        return f"{first} {last}_{number}_assignsubmission_file{end}{file_name}"
    if lms == "canvas":
        name = "".join(filter(str.isalnum, f"{last}{first}".lower()))
        return f"{name}_{rng.choice(['', 'LATE_'])}{number}_{rng.choice([2026, 88211])}_{file_name}"
    if lms == "blackboard":
        return f"Week_107_{login}_attempt_{time:%Y-%m-%d-%H-%M-%S}_{file_name}"
    when = f"Dec 5, 2026 1{rng.choice(['', ':'])}{time:%M} PM"
    return f"{number}-44235 - {first} {last} - {when}{rng.choice(['/', ' - '])}{file_name}"


def made_from(release, holder, name):
    stamp = Stamp("B1", holder, release.code(holder))
    return Submission(name, digest=name, stamps=frozenset([stamp]))


def a_release(tmp_path, students):
    return Release(Course(tmp_path, "secret"), ASSIGNMENT, {s.id: s for s in students})


@pytest.mark.parametrize("lms", ["moodle", "canvas", "blackboard", "brightspace"])
def test_every_file_goes_to_its_sender_and_a_strangers_to_nobody(tmp_path, lms):
    for seed in range(150):
        rng = random.Random(seed)
        names = rng.sample([(first, last) for first in FIRST for last in LAST], 12)
        ids = list(map(str, rng.sample(NUMBERS, 10)))
        logins = [rng.choice([f"u{i}", f"x{i}_{rng.choice(ids)}", f"u.{i}"]) for i in range(12)]
        people = [
            (*name, login, number)
            for name, login, number in zip(names, logins, rng.sample(NUMBERS, 12), strict=True)
        ]
        students = [
            Student(
                key, rng.choice([f"{first} {last}", f"{last}, {first}"]), f"{login}@example.org"
            )
            for key, (first, last, login, _) in zip(ids, people, strict=False)
        ]
        release = a_release(tmp_path, students)
        batch, sent, borrowed = [], {}, set()
        for key, person in list(zip([*ids, None, None], people, strict=True))[2:]:
            other = rng.randrange(10)
            second_hand = lms_name(
                rng.choice([lms, "canvas", "blackboard"]), rng, people[other], "B1"
            )
            own = rng.choice(["B1", ids[other], f"B1_{ids[other]}", second_hand.replace("/", " ")])
            name = rng.choice(["", "107/", "Solar 2026/"]) + lms_name(
                lms, rng, person, f"{own}.ipynb"
            )
            holder = key if key and rng.random() < 0.7 else rng.choice(ids)
            batch.append(made_from(release, holder, name))
            sent[name] = key
            borrowed |= {key} if key and holder != key else set()

        matches, unmatched = match_submissions(release, batch, {})
        placed = {name: key for key, match in matches.items() for name in match.names}
        assert placed == {name: key for name, key in sent.items() if key}, seed
        assert len(unmatched) == 2
        told = {
            key for key, match in matches.items() if "another student" in "".join(match.warnings)
        }
        assert told == borrowed


CLASS = [Student("107", "Student One"), Student("108", "Student Two"), Student("2", "Bo Birch")]


@pytest.mark.parametrize(
    ("name", "holder", "owner"),
    [
        ("27002-44235 - Student Two - Dec 5, 2026 107 PM/B1.ipynb", "108", "108"),
        ("27002-44235 - Student Two - 5. Dezember 2026 107/B1.ipynb", "107", "108"),
        ("saved at 107 PM.ipynb", "108", None),
        ("saved at 107 PM.ipynb", "107", "107"),
        ("B1-2.ipynb", "108", "108"),
        ("B1 (2).ipynb", "108", "108"),
        ("visitorsome_107_88213_B1.ipynb", "108", None),
    ],
)
def test_a_stray_number_decides_nothing(tmp_path, name, holder, owner):
    release = a_release(tmp_path, CLASS)
    matches, unmatched = match_submissions(release, [made_from(release, holder, name)], {})
    assert (list(matches), len(unmatched)) == (([owner], 0) if owner else ([], 1))


@pytest.mark.parametrize(("account", "taken"), [("27002", "1205 PM"), ("27003", None)])
def test_attempts_go_by_time_but_two_accounts_are_two_people(tmp_path, account, taken):
    release = a_release(tmp_path, CLASS)
    names = [
        f"{account}-44235 - Student Two - Dec 5, 2026 1205 PM/B1.ipynb",
        "27002-44235 - Student Two - Dec 5, 2026 915 AM/B1.ipynb",
    ]
    found = match_submissions(release, [made_from(release, "108", n) for n in names], {})[0]["108"]
    assert taken in found.submission.name if taken else found.problem.startswith("duplicate")


@pytest.mark.parametrize(
    ("text", "time"),
    [
        ("Dec 5, 2026 1207 AM", datetime(2026, 12, 5, 0, 7)),
        ("Dec 15, 2026 1_07 PM", datetime(2026, 12, 15, 13, 7)),
        ("5 December 2026 1307", datetime(2026, 12, 5, 13, 7)),
        ("Saturday, 5 December 2026, 12:07\u202fPM", datetime(2026, 12, 5, 12, 7)),
        ("2026-12-05-10-15-59", datetime(2026, 12, 5, 10, 15, 59)),
        ("5. Dezember 2026 1307", None),
        ("2026-13-05-10-15-00", None),
    ],
)
def test_times(text, time):
    assert read_time(text) == time
