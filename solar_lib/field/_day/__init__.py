"""From a day's readings to its heat, its efficiency and their uncertainties."""
