"""How busy the units are, and who answers each call."""
