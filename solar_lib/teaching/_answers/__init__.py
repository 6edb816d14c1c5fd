"""Judging a student's answer, and saying why it is wrong."""
