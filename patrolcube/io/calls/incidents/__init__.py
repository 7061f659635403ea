"""What: from rows to calls, each with its times, priority and units."""
