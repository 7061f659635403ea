"""Adopting a plan, and learning whether it worked."""
