"""The one gate for text that users read.

Give these functions literal templates and whole sentences, so that they can be translated.
"""


def tr(template: str, /, **values: object) -> str:
    return template.format(**values)


def tr_count(one: str, many: str, n: int, /, **values: object) -> str:
    """The singular or the plural template, whichever suits `n`."""
    return tr(one if n == 1 else many, n=n, **values)
