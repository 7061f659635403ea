"""Looking for good posts."""
