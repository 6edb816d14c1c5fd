"""From a weather file to checked hourly records."""
