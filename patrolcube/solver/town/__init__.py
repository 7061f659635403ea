"""The streets, places and areas of a town, and travel through it."""
