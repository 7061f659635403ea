"""How the station works: its rules by priority, and their fit to the log."""
