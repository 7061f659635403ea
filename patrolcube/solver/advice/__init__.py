"""Why the targets are missed, and what would meet them."""
