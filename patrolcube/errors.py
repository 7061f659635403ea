class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy, for the user."""


class CancelledError(Exception):
    """Work was stopped before it had a result."""
