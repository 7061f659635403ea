"""The map. Only `view` and `gestures` need a widget: the rest also paints the report."""
