"""From the gradebook to grades, feedback, the summary and the LMS's upload."""
