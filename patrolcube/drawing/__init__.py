"""The map as a picture, on screen and on paper. Painting only: no widgets."""
