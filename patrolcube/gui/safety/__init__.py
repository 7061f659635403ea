"""So that no work is lost."""
