"""From a lab sheet's readings to a collector's coefficients."""
