"""The notebook that the class sees: cues for prose, and the derivation's steps left to type."""

from __future__ import annotations

from nbformat import NotebookNode, from_dict, v4

from solar_lib.course.building.sources import NOTEBOOK_METADATA
from solar_lib.course.live.plan import Code, Section

_LONGEST_SHOWN = 9  # lines; a longer cell starts folded, to leave the screen to its result
_FOLDED = {"jupyter": {"source_hidden": True}}


def projector_notebook(sections: list[Section]) -> NotebookNode:
    cells = []
    for number, section in enumerate(sections):
        lines = [f"{'#' * section.level} {section.title}", "", *(f"- {c}" for c in section.cues)]
        cells.append(v4.new_markdown_cell("\n".join(lines).strip(), id=f"section-{number}"))
        if number == 0:
            cells.append(v4.new_code_cell(_set_up(sections), id="set-up", metadata=_FOLDED))
        for code in section.shown:
            text = f"{_prompt(code)}\n" if code.step else code.source
            folded = code.folded or text.count("\n") >= _LONGEST_SHOWN
            cells.append(v4.new_code_cell(text, id=code.id, metadata=_FOLDED if folded else {}))
    return v4.new_notebook(cells=cells, metadata=from_dict(NOTEBOOK_METADATA))


def _prompt(code: Code) -> str:
    return f"# Step {code.step}. {code.prompt}" if code.step else ""


def _set_up(sections: list[Section]) -> str:
    # The code travels inside the notebook, so it works alone, and after the lesson is revised.
    codes = [code for section in sections for code in section.cells if not code.question]
    listing = "".join(f"    {(_prompt(code), code.source)!r},\n" for code in codes)
    return (
        "# Run this first: it is all the set-up. Stuck on a step? Type %fill in its cell.\n"
        "from solar_lib.teaching import enable_fill\n\n"
        f"enable_fill([\n{listing}])"
    )
