"""Patrol rounds: hot spots, circuits through them, and what they cost in response time."""
