"""`build --check` on stored pictures."""

import json

import pytest

from solar_lib.course.building import outputs, pictures
from solar_lib.course.building.build import build, stale_notebooks

LESSON = """\
# %%
from pathlib import Path
from IPython.display import display
from PIL import Image, ImageDraw

picture = Image.new("RGB", (200, 80), "white")
label = Path("label.txt").read_text(encoding="utf-8")
ImageDraw.Draw(picture).text((9, 9), label, "black", font_size=24)
display(picture)
"""


@pytest.fixture
def root(tmp_path):
    """A lesson whose picture depends on a file, as a real one's does on the library."""
    (tmp_path / "notebooks" / "src").mkdir(parents=True)
    (tmp_path / "notebooks" / "src" / "01_one.py").write_text(LESSON, encoding="utf-8")
    (tmp_path / "notebooks" / "label.txt").write_text("811 W", encoding="utf-8")
    build(tmp_path)
    return tmp_path


def test_a_picture_is_stale_only_if_the_library_now_draws_it_differently(root, monkeypatch):
    with monkeypatch.context() as unchanged:
        unchanged.setattr(outputs, "fill_outputs", lambda *_: pytest.fail("it need not run"))
        assert stale_notebooks(root) == []
    monkeypatch.setattr(pictures, "_library", lambda: "edited since")
    assert stale_notebooks(root) == []
    (root / "notebooks" / "label.txt").write_text("812 W", encoding="utf-8")
    assert stale_notebooks(root) == [
        "notebooks/01_one.ipynb has a picture that is now drawn differently"
    ]


def test_a_damaged_picture_is_stale(root):
    path = root / "notebooks" / "01_one.ipynb"
    notebook = json.loads(path.read_bytes())
    notebook["cells"][0]["outputs"][0]["data"]["image/png"] = "AAAA"
    path.write_text(json.dumps(notebook), encoding="utf-8")
    assert "picture" in stale_notebooks(root)[0]
