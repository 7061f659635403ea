"""The window and the painted report."""
