"""Which text may leave an import: only the values of a true category, such as a call's type.

A name, a telephone number or a narrative must reach neither the project nor a warning.
"""

import re
from collections import Counter
from collections.abc import Sequence

from patrolcube.io.calls.headings import has_word, is_blank

_FEWEST_USES = 3
_LEAST_REPEATED = 0.7
_LONGEST_LABEL = 80
_PRIVATE = (
    r"narra|comm?ent|remark|\bnotes?\b|\bnotas?\b|memo|\bobs\b|observa|histori|relato|resum"
    r"|summary|synops|free text|phone|telef|\btel\b|fone|celular|e ?mail|plate|placa|addr|endere"
    r"|direcc|domicil|caller|complainant|victim|vitima|suspe|witness|solicitante|denunciante"
)
_NAME = r"name|\bnomes?\b|\bnombres?\b|apellido"
_NAMED_THING = (
    r"type|tipo|natur|offen|crime|delito|categ|class|problem|incid|event|\bcall\b|priori|unit|unid"
    r"|agenc|dispo|status|beat|district|sector|zon"
)
_PERSONAL = re.compile(r"\d(?:[ ().-]{0,2}\d){6}|\w@\w")  # a telephone, a document, an e-mail


def is_private(heading: str) -> bool:
    """Whether a heading announces free text, or something about a person."""
    of_a_person = has_word(heading, _NAME) and not has_word(heading, _NAMED_THING)
    return of_a_person or has_word(heading, _PRIVATE)


def is_category(heading: str, cells: Sequence[str]) -> bool:
    """Whether a column draws on a list of values, as shown by their coming again and again."""
    uses = [n for cell, n in Counter(cells).items() if not is_blank(cell)]
    repeated = sum(n for n in uses if n > 1)
    return repeated > _LEAST_REPEATED * sum(uses) and not is_private(heading)


def is_label(value: str, calls: int) -> bool:
    """Whether a category's value may be kept. A rare one may have been typed in by hand."""
    return calls >= _FEWEST_USES and len(value) <= _LONGEST_LABEL and not _PERSONAL.search(value)
