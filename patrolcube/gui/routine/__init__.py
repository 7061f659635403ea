"""What makes the daily routine short: next steps, dropped files, search, memory and help."""
