"""How far a student has got: the record in their personal copy, and the view of the course."""
