"""From gestures and commands on the map to edits of the document."""
