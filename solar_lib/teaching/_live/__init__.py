"""What a projector notebook runs in its kernel."""
