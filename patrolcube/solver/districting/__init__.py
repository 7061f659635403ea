"""Beats made of zones: the zones, their figures, and the design of beats."""
