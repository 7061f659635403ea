"""Designing fixed beats, and adjusting them by hand."""
