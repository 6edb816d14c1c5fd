"""Reading what was handed in, and finding whose each file is."""
