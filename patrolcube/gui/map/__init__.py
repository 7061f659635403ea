"""The map: `picture` and `posts` paint it on screen and on paper, and `view` is its widget."""
