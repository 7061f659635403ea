"""Opens a log's files, settles which column holds what, and reads the cells once."""
