"""Where: from a log's coordinates or addresses to corners of the town."""
