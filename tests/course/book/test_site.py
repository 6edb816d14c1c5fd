"""What the exported book holds."""

import json
import re
import shutil
import sys
import zlib
from importlib import import_module
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from bs4 import BeautifulSoup

from solar_lib.course.book.pages import stage
from solar_lib.course.building.sources import read_source, tags
from solar_lib.course.workbook import lessons
from tests.course.book.built import ROOT, built_book

STEMS = [lesson.stem for lesson in lessons() if lesson.source.exists()]
PRACTICE = [lesson.stem for lesson in lessons() if lesson.practice_source.exists()]


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    return built_book(tmp_path_factory)


@pytest.fixture(scope="module")
def pages(book):
    return {
        path.relative_to(book.site).as_posix(): BeautifulSoup(path.read_bytes(), "html.parser")
        for path in book.site.rglob("*.html")
    }


def squeezed(text):
    return "".join(text.split())


def test_sphinx_has_no_warning(book):
    assert book.stderr == ""
    assert str(Path("site", "index.html")) in book.stdout


def test_the_front_page_leads_to_every_lesson_practice_and_manual_page(book, pages):
    docs = {path.stem for path in (book.workbook / "docs").glob("*.md")}
    assert docs >= {"notation", "formulas", "errata", "models", "equations"}
    assert {link["href"] for link in pages["index.html"].select("article a")} >= {
        *(f"notebooks/{stem}.html" for stem in STEMS),
        *(f"exercises/{stem}.html" for stem in PRACTICE),
        *(f"docs/{stem}.html" for stem in docs),
        "reference/index.html",
    }


def test_every_link_resolves_and_nothing_loads_from_the_network(book, pages):
    anchors = {name: {tag["id"] for tag in page.select("[id]")} for name, page in pages.items()}
    broken = []
    for name, page in pages.items():
        for tag in page.select("[href], [src]"):
            address = urlsplit(tag.get("href") or tag.get("src") or "")
            if address.scheme or address.netloc:
                good = tag.name == "a" or address.scheme == "data"
            else:
                here = book.site / name
                path = (here.parent / unquote(address.path)).resolve() if address.path else here
                good = path.is_file() and path.is_relative_to(book.site)
                if good and address.fragment:
                    target = path.relative_to(book.site).as_posix()
                    good = unquote(address.fragment) in anchors[target]
            if not good:
                broken.append(f"{name}: {address.geturl()}")
    assert broken == []
    assert "Apache License" in (book.site / "_static/mathjax/LICENSE.txt").read_text("utf-8")


@pytest.mark.parametrize("stem", STEMS)
def test_a_lesson_keeps_its_code_pictures_and_formulas(book, pages, stem):
    page = pages[f"notebooks/{stem}.html"]
    cells = json.loads((book.workbook / f"notebooks/{stem}.ipynb").read_bytes())["cells"]
    code = [cell for cell in cells if cell["cell_type"] == "code"]
    typed = [cell for cell in code if "remove-input" not in cell["metadata"].get("tags", ())]
    shown = [output for cell in code for output in cell["outputs"] if "data" in output]
    assert [squeezed(cell.text) for cell in page.select(".cell_input")] == [
        squeezed("".join(cell["source"])) for cell in typed
    ]
    folds = page.select("details.book-code:not([open]):has(.cell_input)")
    assert [squeezed(fold.summary.text).replace("_", "") for fold in folds] == [
        squeezed(cell["metadata"]["fold"]).replace("_", "")
        for cell in typed
        if "fold" in cell["metadata"]
    ]
    assert not page.select("details.book-code .cell_output")
    assert len(page.select(".solar-question")) == sum("question" in c["metadata"] for c in code)
    pictures = page.select("article img:not([alt='']), article .book-panels")
    assert [each.get("alt") or each["aria-label"] for each in pictures] == [
        output["metadata"]["image/png"]["alt"] for output in shown if "image/png" in output["data"]
    ]
    formulas = [output for output in shown if output["data"].keys() == {"text/latex", "text/plain"}]
    assert len(page.select(".cell_output .math.text_latex")) == len(formulas)
    assert "\\" not in page.title.text


@pytest.mark.parametrize("stem", PRACTICE)
def test_problems_are_in_sight_and_solutions_are_folded(book, pages, stem):
    page = pages[f"exercises/{stem}.html"]
    cells = read_source(book.workbook / f"solutions/src/{stem}.py").cells
    inputs = page.select(".cell_input")
    folded = {squeezed(cell.text) for cell in inputs if cell.find_parent("details")}
    in_sight = {squeezed(cell.text) for cell in inputs if not cell.find_parent("details")}
    for tag, place in (("solution", folded), ("blank", in_sight)):
        code = {squeezed(c.source) for c in cells if c.cell_type == "code" and tag in tags(c)}
        assert code and code <= place
    folds = page.select("details.solution")
    assert len(folds) >= len(page.select("article h2")) >= 4
    assert not page.select("details[open], details h2, details h3, details details.solution")
    verdicts = page.select(".practice-correct")
    assert verdicts and all(verdict.find_parent("details") for verdict in verdicts)
    assert "Shift+Enter" not in page.article.text and "Worked solutions" not in page.article.text


def test_the_reference_has_the_public_names_and_no_others(book, pages):
    inventory = zlib.decompress((book.site / "objects.inv").read_bytes().split(b"\n", 4)[4])
    documented = set(re.findall(r"^(\S+) py:", inventory.decode(), re.MULTILINE))
    for name in ("solar_lib", "solar_lib.duct", "solar_lib.field", "solar_lib.teaching"):
        assert {f"{name}.{each}" for each in import_module(name).__all__} <= documented
    entries = [tag["id"] for page in pages.values() for tag in page.select("dt.sig[id]")]
    assert "solar_lib.AirHeater.solve" in entries
    assert not [name for name in entries if "._" in name or ".course" in name]
    heater = pages["reference/solar_lib.air_heater.html"].article
    assert "Heat removal factor" in heater.table.text
    assert heater.select("a[href$='#solar_lib.Glazing']")


def test_no_page_shows_a_path_of_this_machine(book, pages):
    for name, page in pages.items():
        assert str(book.site.parent) not in page.text and sys.prefix + "/lib" not in page.text, name


def test_no_graded_solution_is_in_any_file(book, pages):
    graded = "\n".join(
        path.read_text("utf-8") for path in (book.workbook / "solutions/graded").glob("A*.py")
    )
    blocks = re.findall(r"BEGIN (?:SOLUTION|HIDDEN TESTS)(.*?)#+ END", graded, re.DOTALL)
    # One line may be a formula that a lesson teaches; two long ones in a row would be the answer.
    lines = [[squeezed(line) for line in block.splitlines() if line.strip()] for block in blocks]
    secrets = {a + b for block in lines for a, b in zip(block, block[1:], strict=False)}
    secrets = {secret for secret in secrets if len(secret) > 30}
    assert len(secrets) > 20
    files = [path for path in book.site.rglob("*") if path.is_file()]
    texts = [page.text for page in pages.values()]
    texts += [path.read_text("utf-8") for path in files if path.suffix in (".js", ".txt", ".json")]
    everything = squeezed("".join(texts))
    assert [secret for secret in secrets if secret in everything] == []
    assert not [path for path in files if path.suffix in (".py", ".ipynb", ".pickle", ".doctree")]


def test_the_pages_are_the_same_without_the_graded_assignments(tmp_path):
    def staged(name):
        stage(tmp_path / "root", tmp_path / name)
        paths = sorted(path for path in (tmp_path / name).rglob("*") if path.is_file())
        return [(path.name, re.sub(rb'"id": "\w+"', b"", path.read_bytes())) for path in paths]

    for name in ("notebooks", "solutions", "docs"):
        shutil.copytree(ROOT / name, tmp_path / "root" / name)
    with_graded = staged("with")
    shutil.rmtree(tmp_path / "root/solutions/graded")
    assert staged("without") == with_graded
