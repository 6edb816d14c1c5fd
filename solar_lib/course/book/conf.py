"""Sphinx's settings for the book."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from sphinx.application import Sphinx

project = html_title = "Solar workbook"
extensions = [
    "myst_nb",
    "sphinx.ext.autodoc",
    "sphinx.ext.mathjax",
    "sphinx.ext.napoleon",
    "solar_lib.course.book.docstrings",
    "solar_lib.course.book.maths",
]

# Read Markdown as JupyterLab does.
nb_execution_mode = "off"
nb_merge_streams = True
myst_enable_extensions = ["dollarmath"]
myst_dmath_double_inline = True
myst_dmath_allow_labels = False
myst_heading_anchors = 6
myst_heading_slug_func = "solar_lib.course.book.conf.heading_anchor"
smartquotes_action = "D"  # Dashes only: a curled quote would spoil "lumped" or a prime.
highlight_language = "none"

default_role = "py:obj"
autodoc_typehints = "none"  # They name private aliases; the docstrings give the units.
napoleon_numpy_docstring = False
napoleon_use_param = False
napoleon_custom_sections = [("Attributes", "params_style")]
toc_object_entries_show_parents = "hide"

# The menu's other renderers and speech are not copied. As in JupyterLab, a cell's HTML output,
# such as a question, may hold maths between dollars.
mathjax3_config = {
    "options": {"enableMenu": False},
    "tex": {"inlineMath": [["$", "$"], ["\\(", "\\)"]]},
}
myst_mathjax_classes = "math|text_html"

html_theme = "furo"
html_theme_options = {"top_of_page_buttons": ()}
html_static_path = ["static", "../../teaching/_explorer/explorer.css"]
html_css_files = ["book.css", "explorer.css", "sliders.css"]
html_js_files = ["sliders.js"]
html_copy_source = False
html_show_copyright = False
html_use_index = False
html_domain_indices = False
html_scaled_image_link = False
# A browser may not fetch the excerpts from file://, and they would give solutions away.
html_show_search_summary = False


def heading_anchor(heading: str) -> str:
    """JupyterLab's anchor for a heading, so that one link serves there and in the book."""
    return heading.replace(" ", "-")


def setup(app: Sphinx) -> None:
    app.connect("html-page-context", _style_formula_sheet)


def _style_formula_sheet(app: Sphinx, page: str, *_: Any) -> None:
    if page == "docs/formulas":
        app.add_css_file("formulas.css", priority=900)
