"""The course folder, its class and assignments, and the notebooks that go out."""
