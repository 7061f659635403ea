"""Adopting duties with a forecast, and holding that forecast against the next log."""
