"""The roll call, and the dated events that it takes up."""
