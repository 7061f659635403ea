"""The map. `picture` and `posts` paint it, in the window and in the report; `view` is its widget."""
