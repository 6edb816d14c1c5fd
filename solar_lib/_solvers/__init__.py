"""What the designs need beyond the lecture's chain."""
