"""Importing a call log, and the figures drawn from it."""
