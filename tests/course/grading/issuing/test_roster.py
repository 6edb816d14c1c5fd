import pytest

from solar_lib.course.errors import UserError
from solar_lib.course.grading.issuing.roster import Student, read_roster, refuse_altered_ids
from tests.course.grading.exports import EXPORTS, LOGINS, MOODLE, NAMES

CLASS = [("007", "Zoë Student", "z@example.org"), ("12", "Student 012", "s@example.org")]
BODY = "007,Zoë Student,z@example.org\n12,Student 012,s@example.org\n"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "roster.csv")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        f"id,name,email\n{BODY}",
        f"Class list\n\n ID , NAME ,E-mail\n\n{BODY},,\n{BODY}".replace(",", ";"),
        f"Student ID,Full name,Email address\n{BODY}".replace("007", '="007"'),
        "First name,Last name,ID number,Email address\n"
        "Zoë,Student,007,z@example.org\nStudent,012,12,s@example.org\n",
        "Student,ID,SIS Login ID,Email,A1 (55)\n,,,,Manual Posting\n  Points Possible,,,,30\n"
        "Zoë Student,007,zs,z@example.org,\nStudent 012,12,s12,s@example.org,\n",
    ],
    ids=["clean", "excel", "protected", "moodle", "canvas"],
)
def test_exports_read_like_a_clean_roster(tmp_path, text, encoding):
    students, _ = read(tmp_path, text, encoding)
    assert [(s.id, s.name, s.email) for s in students] == CLASS


def test_the_choice_among_id_columns_is_announced(tmp_path):
    students, notes = read(tmp_path, "Last Name,First Name,Username,Student ID\n1,Student,s1,01\n")
    assert students == [Student("01", "Student 1", "", ("s1",))]
    assert "'Student ID'" in notes[0]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        *((f"{bad},A", "cannot name a folder") for bad in ("..", "../x", r"a\b", "C:x", "NUL")),
        ("a.,A", "cannot name a folder"),
        (",A", "line 2: the id is empty"),
        ("1,", "has no name"),
        ("2.02E+11,A", "Excel has rounded"),
        ("ab,A\nAB,B", "lines 2 and 3 share"),
        ("", "no students"),
    ],
)
def test_a_bad_row_is_refused_with_its_cause(tmp_path, rows, cause):
    with pytest.raises(UserError, match=cause):
        read(tmp_path, f"id,name\n{rows}\n")


def test_two_columns_of_one_name_are_ambiguous(tmp_path):
    with pytest.raises(UserError, match="two columns called 'id'"):
        read(tmp_path, "id,name,ID\n1,A,2\n")


def test_an_id_that_lost_its_zeros_is_noticed():
    refuse_altered_ids([Student("007", "A"), Student("7", "B")], ["007"])
    with pytest.raises(UserError, match="knows 007"):
        refuse_altered_ids([Student("7", "A")], ["007"])


@pytest.mark.parametrize(
    ("lms", "ids", "left_out"),
    [
        ("moodle", [f"{login}@example.org" for login in LOGINS.values()], None),
        ("canvas", ["4021", "4022", "4023", "4024"], "Teilnehmer, Test"),
        ("blackboard", list(NAMES), "Ed Elm_PreviewUser"),
        ("brightspace", list(NAMES), None),
    ],
)
def test_an_lms_sheet_is_a_roster_and_a_known_student_keeps_their_id(tmp_path, lms, ids, left_out):
    path = EXPORTS[lms].write(tmp_path)
    students, notes = read_roster(path)
    assert [student.id for student in students] == ids
    assert [left_out in note for note in notes if "Left out" in note] == [True] * bool(left_out)
    for other in EXPORTS.values():
        later, _ = read_roster(other.write(tmp_path), students)
        assert [student.id for student in later] == ids
    plain = [Student(key, name) for key, name in NAMES.items()]
    assert [student.id for student in read_roster(path, plain)[0]] == list(NAMES)


GERMAN = (
    "ID,Vollständiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,"
    "Zuletzt geändert (Bewertung)\n"
    'Teilnehmer/in5003,Zoë Ash,Za@example.org,Keine Abgabe,,"10,00",-\n'
)
UNTRANSLATED = "a,b,c,d,e,f,g (x),g (y)\nOsallistuja 5,Zoë Ash,za@example.org,-,,10.00,-,-\n"


@pytest.mark.parametrize(
    ("text", "student_id"),
    [
        (GERMAN, "za@example.org"),
        (UNTRANSLATED, "za@example.org"),
        (UNTRANSLATED.replace("za@", "o'za+1@"), "o-za-1@example.org"),
        ("Identifier,Full name,Status,Grade\nParticipant 5,Zoë Ash,No submission,\n", "zoe-ash"),
        ("Apellidos,Nombre,Usuario,Número,B1 [Puntos: 10] |7\nAsh,Zoë,za,,\n", "za"),
        (
            "First Name,Last Name,SID,Email,Role\n"
            "Ed,Elm,,ee@example.org,Instructor\nZoë,Ash,007,za@example.org,Student\n",
            "007",
        ),
        (
            "Last Name,First Name,Email Address,B1\nDate,,,5-Dec-2026\nPoints,,,10\n"
            "Ash,Zoë,za@example.org,\n",
            "za@example.org",
        ),
    ],
    ids=["german", "any", "odd email", "no email", "blackboard", "gradescope", "classroom"],
)
def test_other_languages_and_services(tmp_path, text, student_id):
    assert [(s.id, s.name) for s in read(tmp_path, text)[0]] == [(student_id, "Zoë Ash")]


def test_rows_that_are_nobody_become_no_student(tmp_path):
    text = "Student,ID,Section,B1 (7)\n  Mögliche Punkte,,,10\nZoë Ash,4021,A,\nTotal,,,3\n"
    students, notes = read(tmp_path, text)
    assert students == [Student("4021", "Zoë Ash")]
    assert notes == ["Left out Total (line 4): it has no id or email address."]


def test_brightspace_may_give_no_names(tmp_path):
    students, _ = read(tmp_path, "Username,End-of-Line Indicator\n#007,#\n")
    assert students == [Student("007", "007")]


def test_a_participant_number_is_never_an_id(tmp_path):
    first, _ = read(tmp_path, MOODLE.content().decode())
    assert (
        read(tmp_path, MOODLE.content().decode().replace("Participant 1", "Participant 9"))[0]
        == first
    )
    with pytest.raises(UserError, match="anonymous marking"):
        read(tmp_path, "Identifier,Status,Grade\nParticipant 5,No submission,\n")


def test_one_systems_number_is_not_taken_for_anothers(tmp_path):
    """Canvas calls Bo 107 and a newcomer 109, which the registry gave to Zoë and Cy."""
    (tmp_path / "canvas.csv").write_text(
        'Student,ID,SIS User ID,Section\n"Birch, Bo",107,108,A\n"Fir, Flo",109,111,A\n', "utf-8"
    )
    known = [Student(key, name) for key, name in NAMES.items()]
    assert [s.id for s in read_roster(tmp_path / "canvas.csv", known)[0]] == ["108", "111"]
