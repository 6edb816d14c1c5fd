"""Sliders, and the picture and numbers that follow them."""
