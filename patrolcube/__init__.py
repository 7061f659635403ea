"""Tells a police station where to post its units."""
