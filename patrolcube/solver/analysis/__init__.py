"""What a plan means: its beats, how it compares, and how it holds."""
