"""A plan and its figures, in forms that other programs read."""
