"""Explorers that move with no Python, through pictures and numbers made in advance."""
