"""The page that the class gets afterwards."""

import html
import re

import nbformat
import pytest
from nbformat import v4

from solar_lib.course.building.kernel import execute
from solar_lib.course.cli import main


def test_it_keeps_what_was_taught_and_fills_in_the_rest(tmp_path):
    main(["live", "05", "--out", str(tmp_path)])
    path = tmp_path / "05_efficiency_factor_live.ipynb"
    notebook = nbformat.read(path, as_version=4)
    first, _, third, fourth = [c for c in notebook.cells if c.source.startswith("# Step")][:4]
    del notebook.cells[notebook.cells.index(fourth) + 1 :]
    first.source += "T_bm_found = sp.solve(bottom, T_bm)[0]  # my way\nT_bm_found"
    third.source += "h_e_found = h_fp + h_r + h_fb"
    aside = v4.new_code_cell("print('<b>asked', 6 * 7)")
    slip = v4.new_code_cell("no_such_name", metadata={"tags": ["raises-exception"]})
    notebook.cells += [aside, slip, v4.new_markdown_cell("<script>x</script> $a<b$")]
    taught = v4.new_notebook()
    taught.cells = [notebook.cells[1], first, third, aside, slip]
    execute(taught, tmp_path)
    nbformat.write(notebook, path)
    before = path.read_bytes()

    assert main(["live", "--page", str(path)]) == 0
    page = (tmp_path / "05_efficiency_factor_class.html").read_text(encoding="utf-8")
    text = html.unescape(page)
    assert "# my way" in text
    assert page.count("(filled in from the lesson)") == 3
    assert text.index("h_fp + h_r + h_fb") < text.index("sp.solve(same_heat, h_e)")
    assert "&lt;b&gt;asked 42" in page
    assert "proved" in page
    assert 'class="solar-question' in page
    assert "data:image/png" in page
    for unwanted in ("no_such_name", "<script", "enable_fill", "own step"):
        assert unwanted not in page
    assert "$" not in re.sub(r'(?s)<pre class="code">.*?</pre>', "", page)
    assert path.read_bytes() == before


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"\xff\x00", "cannot be read"), (b"{", "cannot be read"), (b"[]", "not a live notebook")],
)
def test_another_file_is_refused(tmp_path, capsys, content, words):
    (tmp_path / "a.ipynb").write_bytes(content)
    assert main(["live", "--page", str(tmp_path / "a.ipynb")]) == 1
    assert words in capsys.readouterr().err
