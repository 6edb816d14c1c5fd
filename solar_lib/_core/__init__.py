"""What every part shares: input checks, quantities, notes, numerics, tables and safe writing."""
