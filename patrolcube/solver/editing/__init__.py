"""Edits: each is a function from one project to the next."""
