"""What start.py does: keep .venv fit for use, then run a command in it.

This runs before anything is installed, and on Python 3.8 while it looks for a later one. So it uses
the standard library only, and relative imports: importing solar_lib would need numpy.
"""
