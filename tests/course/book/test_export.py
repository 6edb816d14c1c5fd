"""The `export` command's care for the user's folder, and its messages."""

import json
import shutil
import sys

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook, new_output

from solar_lib.course.book import command
from solar_lib.course.book.pages import stage
from solar_lib.course.book.publish import RECORD, publish
from solar_lib.course.cli import main
from solar_lib.course.errors import UserError
from tests.course.book.built import ROOT, export_small
from tests.held_files import hold

FIRST = {"index.html": "one", "_images/old.png": "old", "_images/kept.png": "kept"}
SECOND = {"index.html": "two", "_images/new.png": "new", "_images/kept.png": "kept"}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def held(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_text("utf-8") for path in files}


@pytest.fixture
def out(tmp_path):
    return tmp_path / "my book"


@pytest.fixture
def export(tmp_path_factory, out):
    return lambda files: publish(write(tmp_path_factory.mktemp("site"), files), out)


def test_exporting_again_renews_our_files_and_leaves_the_users(export, out):
    theirs = {"CNAME": "mine", "_images/photo.png": "mine"}
    write(out, theirs)
    export(FIRST)
    (out / "_images/kept.png").unlink()
    export(SECOND)
    assert held(out) == SECOND | theirs


@pytest.mark.parametrize("obstacle", ["index.html", "_images", "index.html/notes.txt"])
def test_a_users_file_in_the_way_stops_everything(export, out, obstacle):
    write(out, {obstacle: "mine"})
    with pytest.raises(UserError, match=obstacle.partition("/")[0]):
        export(FIRST)
    assert held(out) == {obstacle: "mine"}


def test_an_exported_file_that_was_edited_is_the_users(export, out):
    export(FIRST)
    write(out, {"index.html": "edited", "_images/old.png": "edited"})
    with pytest.raises(UserError, match="index.html"):
        export(SECOND)
    (out / "index.html").unlink()
    export(SECOND)
    assert held(out) == SECOND | {"_images/old.png": "edited"}


def test_a_users_file_that_happens_to_match_is_never_claimed(export, out):
    write(out, {"_images/old.png": "old"})
    export(FIRST)
    export(SECOND)
    assert held(out) == SECOND | {"_images/old.png": "old"}


def test_an_interrupted_export_can_be_run_again(export, out, monkeypatch):
    from solar_lib._core.files import write_unless_edited

    def stop_at_the_front_page(path, *rest):
        if path.name == "index.html":
            raise KeyboardInterrupt
        return write_unless_edited(path, *rest)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr("solar_lib.course.book.publish.write_unless_edited", stop_at_the_front_page)
        export(FIRST)
    export(SECOND)
    assert held(out) == SECOND


@pytest.mark.parametrize(
    ("record", "message"),
    [
        ("{", "damaged"),
        (json.dumps({"format": 1, "files": {"../notes.txt": "0"}}), "damaged"),
        (json.dumps({"format": 2}), "newer"),
    ],
)
def test_a_record_that_cannot_be_trusted_is_refused(out, capsys, record, message):
    write(out, {RECORD: record})
    assert main(["export", "--out", str(out)]) == 1
    assert message in capsys.readouterr().err
    assert [path.read_text("utf-8") for path in out.iterdir()] == [record]


@pytest.mark.parametrize(
    ("name", "message"),
    [("", "originals"), ("docs/book", "originals"), ("a.txt", "a file"), ("a.txt/b", "a file")],
)
def test_a_bad_destination_is_refused(tmp_path, monkeypatch, capsys, name, message):
    monkeypatch.setattr(command, "workbook_root", lambda: write(tmp_path, {"a.txt": "mine"}))
    assert main(["export", "--out", str(tmp_path / name)]) == 1
    assert message in capsys.readouterr().err
    assert held(tmp_path) == {"a.txt": "mine"}


def test_without_the_extra_it_says_what_to_install(out, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "myst_nb", None)
    assert main(["export", "--out", str(out)]) == 1
    assert "myst-nb" in capsys.readouterr().err.partition("pip install")[2]
    assert not out.exists()


@pytest.mark.parametrize("fault", ["missing or damaged", "older than its source"])
def test_an_unbuilt_solution_says_what_to_build(tmp_path, fault):
    source = "solutions/src/05_efficiency_factor.py"
    write(tmp_path, {source: (ROOT / source).read_text("utf-8") + "\n# %%\nnew = 1\n"})
    if "older" in fault:
        shutil.copy(ROOT / "solutions/05_efficiency_factor.ipynb", tmp_path / "solutions")
    with pytest.raises(UserError, match=f"{fault}. Run `solar-workbook build 05`"):
        stage(tmp_path, tmp_path / "pages")


def test_a_small_workbook_with_a_dangling_link(tmp_path, out, capsys):
    """Also what no lesson may have today: an anchor, and two pictures from one cell."""
    pictures = [
        new_output("display_data", {"image/png": data}, metadata={"image/png": {"alt": alt}})
        for data, alt in (("AAAA", "First"), ("BBBB", "Second"))
    ]
    text = "# One\n\n[here](../docs/setup.md#Two-words) and [gone](../docs/gone.md)"
    notebook = new_notebook(
        cells=[new_markdown_cell(text), new_code_cell("draw()", outputs=pictures)]
    )
    notebook.metadata["language_info"] = {"name": "python"}
    files = {
        "notebooks/src/01_one.py": "",
        "notebooks/01_one.ipynb": nbformat.writes(notebook),
        "docs/setup.md": "# Set-up\n\n## Two words\n",
    }
    assert export_small(write(tmp_path / "root", files), out) == 0
    warnings = capsys.readouterr().err
    assert warnings.count("WARNING") == 1 and "gone.md" in warnings
    page = (out / "notebooks/01_one.html").read_text("utf-8")
    assert 'href="../docs/setup.html#two-words"' in page
    assert page.index('alt="First"') < page.index('alt="Second"')


def test_a_held_page_costs_no_other(export, out, monkeypatch):
    export(FIRST)
    with monkeypatch.context() as patch, pytest.raises(OSError, match="index.html"):
        hold(patch, "index.html")
        export(SECOND)
    assert held(out) == SECOND | {"index.html": FIRST["index.html"]}
    export(SECOND)
    assert held(out) == SECOND
