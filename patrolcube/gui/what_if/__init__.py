"""How the plan holds when the shift is not as planned."""
