"""From one student's cells to their marks in the gradebook."""
