"""Synthetic exports of one class, typed from the formats' descriptions and not by our own writer.

Students 107, 108 and 109 hand in B1, and 109 is 2 h 5 min late. 110 hands in nothing. `{107}`
and so on stand in B1's grade cells.
"""

import re
from typing import NamedTuple


class Export(NamedTuple):
    file_name: str
    encoding: str
    text: str
    downloads: dict[str, str]
    feedback: dict[str, str]

    def content(self, **grades):
        """With `s107="7"` and so on in the grade cells."""
        text = re.sub(r"\{(\d+)\}", lambda cell: grades.get(f"s{cell[1]}", ""), self.text)
        return text.encode(self.encoding)

    def write(self, folder, **grades):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / self.file_name).write_bytes(self.content(**grades))
        return folder / self.file_name


MOODLE = Export(
    "Grades-Solar-B1-77.csv",
    "utf-8-sig",
    'Identifier,"Full name","Email address",Status,Grade,"Maximum Grade","Grade can be changed",'
    '"Last modified (submission)","Last modified (grade)","Feedback comments"\n'
    '"Participant 108","Zoë Ash",za@example.org,"Submitted for grading",{107},10.00,Yes,'
    '"Saturday, 5 December 2026, 10:15 AM",-,"Two\n""lines"", kept"\n'
    '"Participant 109","Bo Birch",b_b@example.org,"Submitted for grading",{108},10.00,Yes,'
    '"Saturday, 5 December 2026, 1:07 PM",-,\n'
    '"Participant 110","Cy Cedar",cc@example.org,"Submitted for grading - 2 hours 5 mins late",'
    '{109},10.00,Yes,"Saturday, 5 December 2026, 7:05 PM",-,\n'
    '"Participant 107","Di Dogwood",dd@example.org,"No submission",{110},10.00,Yes,-,-,\n',
    {
        "107": "Zoë Ash_108_assignsubmission_file/B1.ipynb",
        "108": "Bo Birch_109_assignsubmission_file_/B1 (1).ipynb",
        "109": "Cy Cedar_110_assignsubmission_file/107.ipynb",
    },
    {
        "107": "Zoë Ash_108_assignsubmission_file/B1-feedback.html",
        "108": "Bo Birch_109_assignsubmission_file_/B1-feedback.html",
        "109": "Cy Cedar_110_assignsubmission_file/B1-feedback.html",
    },
)
CANVAS = Export(
    "2026-12-06T0900_Grades-Solar.csv",
    "utf-8",
    "Student,ID,SIS User ID,SIS Login ID,Section,B10 (3101),Homework B1 (3102),B1 Current Score\n"
    ",,,,,,Manual Posting,\n"
    "    Points Possible,,,,,30.00,10.00,(read only)\n"
    '"Ash, Zoë",4021,107,za,Solar,24.00,{107},80.00\n'
    '"Birch, Bo",4022,108,b_b,Solar,EX,{108},80.00\n'
    '"Cedar, Cy",4023,109,cc,Solar,24.00,{109},80.00\n'
    '"Dogwood, Di",4024,110,dd,Solar,24.00,{110},80.00\n'
    f'"Teilnehmer, Test",4999,,{"c3" * 20},Solar,,,\n',
    {
        "107": "ashzoë_4021_88211_B1.ipynb",
        "108": "birchbo_4022_88212_B1_link.ipynb",
        "109": "cedarcy_LATE_4023_88213_107.ipynb",
    },
    {
        "107": "ashzoë_4021_88211_B1_feedback.html",
        "108": "birchbo_4022_88212_B1_link_feedback.html",
        "109": "cedarcy_LATE_4023_88213_107_feedback.html",
    },
)
BLACKBOARD = Export(
    "gc_solar.xls",
    "utf-16-be",
    (
        '\ufeff"Last Name";"First Name";"Username";"Student ID";"Last Access";"Availability";'
        '"B1 resit [Total Pts: 10 Score] |70013";"B1 [Total Pts: 10 Score] |70012"\r\n'
        '"Ash";"Zoë";"za";"107";"2026-12-05 13:07:00";"Yes";"";"{107}"\r\n'
        '"Birch";"Bo";"b_b";"108";"2026-12-05 13:07:00";"Yes";"";"{108}"\r\n'
        '"Cedar";"Cy";"cc";"109";"2026-12-05 13:07:00";"Yes";"";"{109}"\r\n'
        '"Dogwood";"Di";"dd";"110";"2026-12-05 13:07:00";"Yes";"";"{110}"\r\n'
        '"Elm_PreviewUser";"Ed";"ee_previewuser";"";"2026-11-30 09:00:00";"Yes";"";""'
    ).replace(";", "\t"),
    {
        "107": "B1_110_za_attempt_2026-12-05-10-15-00_B1.ipynb",
        "108": "B1_110_b_b_attempt_2026-12-05-13-07-00_B1.ipynb",
        "109": "B1_110_cc_attempt_2026-12-05-19-05-00_107.ipynb",
    },
    {"107": "za.html", "108": "b_b.html", "109": "cc.html"},
)
BRIGHTSPACE = Export(
    "Solar_GradesExport.csv",
    "cp1252",
    "OrgDefinedId,Username,Last Name,First Name,Email,"
    "B1 Points Grade <Numeric MaxPoints:10 Weight:5>,End-of-Line Indicator\r\n"
    "#107,#za,Ash,Zoë,za@example.org,{107},#\r\n"
    "#108,#b_b,Birch,Bo,b_b@example.org,{108},#\r\n"
    "#109,#cc,Cedar,Cy,cc@example.org,{109},#\r\n"
    "#110,#dd,Dogwood,Di,dd@example.org,{110},#\r\n",
    {
        "107": "110-44235 - Zoë Ash - Dec 5, 2026 1015 AM/B1.ipynb",
        "108": "27002-44235 - Bo Birch - Dec 5, 2026 107 PM/B1.ipynb",
        "109": "27003-44235 - Cy Cedar - Dec 5, 2026 7:05 PM - 107 - final.ipynb",
    },
    {
        "107": "110-44235 - Zoë Ash - Dec 5, 2026 1015 AM/B1-feedback.html",
        "108": "27002-44235 - Bo Birch - Dec 5, 2026 107 PM/B1-feedback.html",
        "109": "27003-44235 - Cy Cedar - Dec 5, 2026 7:05 PM - B1-feedback.html",
    },
)
EXPORTS = {"moodle": MOODLE, "canvas": CANVAS, "blackboard": BLACKBOARD, "brightspace": BRIGHTSPACE}
NAMES = {"107": "Zoë Ash", "108": "Bo Birch", "109": "Cy Cedar", "110": "Di Dogwood"}
LOGINS = {"107": "za", "108": "b_b", "109": "cc", "110": "dd"}
