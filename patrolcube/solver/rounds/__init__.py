"""Patrol rounds: hot spots, tours through them, and what they cost in response time."""
