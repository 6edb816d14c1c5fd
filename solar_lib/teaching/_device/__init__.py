"""A worked example as a picture of the device, and as a chain of formulas with numbers in."""
