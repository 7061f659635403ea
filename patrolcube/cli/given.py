import sys
from typing import Any


def given(**options: object) -> dict[str, Any]:
    """Those that were typed. The others must leave the project's own values alone."""
    return {name: value for name, value in options.items() if value is not None}


def warn(note: str) -> None:
    print(note, file=sys.stderr)
