"""Which file is graded for which student, and what the instructor must hear about."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple

from ..issuing.course import Release
from .file_names import Directory, Sender
from .submissions import Submission


class Earlier(NamedTuple):
    """The file that an earlier run took for a student, and the keys of all that they have sent."""

    digest: str = ""
    name: str = ""
    seen: frozenset[str] = frozenset()


class _File(NamedTuple):
    """`holders` are the students whose handouts, or numbers, the file was made from."""

    submission: Submission
    sender: Sender
    holders: set[str]


@dataclass
class Match:
    """The file to grade, or else the `problem`. `warnings` go to the instructor alone.

    `keys` and `names` are those of all the student's files in this batch.
    """

    submission: Submission | None = None
    problem: str = ""
    warnings: list[str] = field(default_factory=list)
    keys: set[str] = field(default_factory=set)
    names: set[str] = field(default_factory=set)

    def is_superseded(self, earlier: Earlier) -> bool:
        """Whether these are only old files, and another has been taken in their place since."""
        taken = self.submission.digest if self.submission else ""
        return earlier.digest not in ("", taken) and self.keys <= earlier.seen


def match_submissions(
    release: Release, submissions: list[Submission], earlier: dict[str, Earlier]
) -> tuple[dict[str, Match], dict[str, str]]:
    """A match for each student who sent something, and a line for each file that is nobody's.

    The file's name outranks the handout inside it, or a copied handout would go to its first
    owner. The lines map to their files' keys.
    """
    names = [submission.path for submission in submissions]
    directory = Directory(release.students.values(), release.name, names)
    typed_ids = release.typed_ids()
    files: dict[str, list[_File]] = {}
    nameless = []
    for submission in submissions:
        sender = directory.sender(submission.name)
        if submission.folder and not (sender.ids or sender.download):
            sender = directory.sender(submission.path)
        file = _File(submission, sender, _holders(release, submission, typed_ids))
        ids = sender.ids if len(sender.ids) == 1 else (sender.ids or sender.hints) & file.holders
        if len(ids) == 1:
            files.setdefault(min(ids), []).append(file)
        else:
            nameless.append(file)
    named = set(files)
    # Where none of an LMS's names is on the roster, they are hidden or in another alphabet.
    names_tell = bool(named) or len(nameless) < 3
    unmatched = {}
    for file in nameless:
        submission, sender, holders = file
        why = _why_unmatched(file)
        if len(holders) == 1 and not sender.ids:
            (holder,) = holders
            before = earlier.get(holder, Earlier())
            if not sender.download:
                is_theirs = sender.hints <= named
            else:  # a sender whom the LMS names, but the roster does not, displaces nobody
                is_theirs = holder not in named and (
                    not names_tell
                    or submission.key in before.seen
                    or directory.could_be(holder, sender.download)
                )
            if is_theirs and not _displaces(submission, before, submissions):
                files.setdefault(holder, []).append(file)
                continue
            why += ", who has sent another file" * (holder in named or is_theirs)
            why += f". If it is theirs, copy it to {holder}.ipynb"
        unmatched[f"{submission.name}: {why}"] = submission.key
    matches = {}
    for student_id, theirs in files.items():
        match = _choose(release, student_id, theirs, earlier.get(student_id, Earlier()).digest)
        match.keys = {file.submission.key for file in theirs}
        match.names = {file.submission.name for file in theirs}
        if others := set().union(*(file.sender.ids for file in theirs)) - set(files):
            match.warnings.append(f"matched by its handout: the name fits {min(others)} too")
        matches[student_id] = match
    return matches, unmatched


def _displaces(nameless: Submission, earlier: Earlier, batch: list[Submission]) -> bool:
    """Whether a file, perhaps a friend's copy of the handout, would quietly replace its owner's."""
    if not earlier.digest or nameless.key in earlier.seen:
        return False
    if any(file.digest == earlier.digest for file in batch):
        return False  # both are here, and are reported as duplicates
    # One name means one file within a batch, but any late file may be called A1.ipynb.
    return len(batch) == 1 or nameless.name != earlier.name


def _holders(release: Release, submission: Submission, typed_ids: dict[str, str]) -> set[str]:
    holders = {
        stamp.student_id
        for stamp in submission.stamps
        if stamp.student_id in release.students and stamp.code == release.code(stamp.student_id)
    }
    if _is_common(release, submission) and (owner := typed_ids.get(submission.typed_id.lower())):
        holders.add(owner)
    return holders


def _is_common(release: Release, submission: Submission) -> bool:
    return any(stamp.code == release.common_code for stamp in submission.stamps)


def _why_unmatched(file: _File) -> str:
    submission, sender, holders = file
    reasons = [f"its name fits {' and '.join(sorted(sender.ids)) or 'nobody on the roster'}"]
    if sender.hints and not (sender.ids or sender.download):
        reasons = [f"its name holds {' and '.join(sorted(sender.hints))}, perhaps by chance"]
    if holders:
        reasons.append(f"made from the handout of {' and '.join(sorted(holders))}")
    return "; ".join(filter(None, [*reasons, submission.problem]))


def _why_unusable(release: Release, submission: Submission) -> str:
    if submission.problem:
        return submission.problem
    others = {stamp.assignment for stamp in submission.stamps}
    if others and release.name not in others:
        return f"a handout of {min(others)}, not {release.name}"
    ours = {cell.id for cell in release.assignment.cells}
    if not others and not any(ours.intersection(cell.labels) for cell in submission.cells):
        return "not made from the handout"
    return ""


def _choose(release: Release, student_id: str, files: list[_File], graded: str) -> Match:
    faults = [(file, _why_unusable(release, file.submission)) for file in files]
    unusable = [f"{file.submission.name} ({fault})" for file, fault in faults if fault]
    usable = [file for file, fault in faults if not fault]
    if not usable:
        return Match(problem=f"unreadable: {', '.join(unusable)}")
    versions = {file.submission.digest: file for file in _last_attempt(usable)}
    names = ", ".join(file.submission.name for file in usable)
    if len(versions) > 1 and graded not in versions:
        return Match(problem=f"duplicate: {names}")
    file = versions.get(graded) or next(iter(versions.values()))
    warnings = [f"duplicate: took {file.submission.name} of {names}"] if len(usable) > 1 else []
    if unusable:
        warnings.append(f"also sent, and not graded: {', '.join(unusable)}")
    if disagreement := _disagreement(release, student_id, file):
        warnings.append(disagreement)
    if file.sender.download and not file.sender.ids:
        warnings.append(f"matched by its handout alone: no such name as in {file.submission.name}")
    return Match(file.submission, warnings=warnings)


def _last_attempt(files: list[_File]) -> list[_File]:
    """All of them, if they come from two accounts: those are namesakes, not attempts."""
    downloads = [file.sender.download for file in files]
    if len({download["account"] for download in downloads if download}) > 1:
        return files
    times = [(download and download.time) or datetime.min for download in downloads]
    return [file for file, time in zip(files, times, strict=True) if time == max(times)]


def _disagreement(release: Release, student_id: str, file: _File) -> str:
    """How the handout differs from the one that this student was given."""
    others = ", ".join(sorted(file.holders - {student_id}))
    if _is_common(release, file.submission):
        if others:
            return f"made with another student's id ({others})"
        typed = file.submission.typed_id
        fault = f"the id typed in it, {typed!r}, is nobody's" if typed else "no id is typed in it"
        return "" if file.holders else fault
    if others:
        return f"made from another student's handout ({others})"
    if len(file.submission.stamps) > len(file.holders):
        return "made from a handout that this course did not issue"
    return "" if file.holders else "the handout code has been removed"
