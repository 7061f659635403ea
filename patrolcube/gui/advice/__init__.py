"""What follows a search: its verdict, remedies, moves, and how many units are needed."""
