"""What the files in a folder of node and edge tables are called."""

from pathlib import Path

from patrolcube.io.endings import TABLE_ENDINGS
from patrolcube.spelling import plain_words

_LAST_WORDS = {
    "nodes": ("nodes", "node"),
    "edges": ("edges", "edge", "links", "link"),
    "geometry": ("geometry",),
    "config": ("config",),
}


def role_of(path: Path) -> str | None:
    """Which table a file is, if any. A name such as Lima_links.csv will do for the edges."""
    if path.suffix.lower() not in TABLE_ENDINGS:
        return None
    last_word = plain_words(path.stem).rpartition(" ")[2]
    return next((role for role, words in _LAST_WORDS.items() if last_word in words), None)
