"""The public functions. The window and the command line go through them too."""
