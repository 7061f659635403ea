"""What the user is told of an import: how it was read, and what to doubt."""
