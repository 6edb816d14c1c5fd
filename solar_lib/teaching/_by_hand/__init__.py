"""Algebra as on paper, with every line proved."""
