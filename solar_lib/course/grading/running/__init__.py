"""Running students' code, each notebook apart and within limits."""
