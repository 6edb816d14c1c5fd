"""Installing the workbook, laying out a personal copy, and opening it."""
