"""The staffing study in the window: how many units and officers, and at what hours."""
