"""Making the notebooks from their text sources."""
