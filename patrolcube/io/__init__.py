"""Files in and out. No widgets."""
