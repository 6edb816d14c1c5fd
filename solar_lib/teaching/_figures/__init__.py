"""Panels and static pictures, in one style."""
