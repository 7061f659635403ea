"""The domain and its maths. No Qt, no files."""
