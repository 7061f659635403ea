"""The map's widget, with its gestures, tools and cards. `patrolcube.drawing` paints it."""
