class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy, for the user."""


class CancelledError(Exception):
    """Raised from a progress callback to abandon the work that called it."""
