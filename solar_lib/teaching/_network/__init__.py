"""A `NetworkHeater`, drawn and written out as balances."""
