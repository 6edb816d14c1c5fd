"""The questions in a lesson: read from its source, shown as HTML, and heard when clicked."""
