"""The week in the window: its figures by day and hour, and the tours that give them."""
