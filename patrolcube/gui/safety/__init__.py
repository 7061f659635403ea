"""Autosave and the handling of unexpected errors."""
