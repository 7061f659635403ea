"""Starting the application, and compiling the search in the background."""
