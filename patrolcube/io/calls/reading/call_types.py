"""The column that gives each call's type, and what a type's words say of it."""

import re
from collections import Counter

from patrolcube.io.calls.headings import Columns, has_word, is_blank
from patrolcube.io.calls.reading.categories import is_category
from patrolcube.solver.call_options import CallKind
from patrolcube.wording.spelling import plain_words

_TYPE = (
    r"type|\btyp\b|tipo|tipif|natur|offen[cs]e|problem|crime|delito|categor|classif|motivo|rubrica"
    r"|complaint|signal"
)
_OF_THE_CALL = r"call|incid|event|\bcad|\bcfs|final|initial|orig|ocorr|chamad|llamad|hecho"
_OF_SOMETHING_ELSE = (
    r"unit|unid|vehic|viatura|loca|place|lugar|premis|street|logra|\bvia\b|disp|clear|outcome"
    r"|result|desfecho|source|agenc|priori|status|weapon|arma|record|geo|\bday|shift|beat|zon"
)
_WHAT_HAPPENS = re.compile(
    r"theft|burgl|robb|larcen|assault|batter|disturb|domestic|alarm|suspici|noise|crash|accident"
    r"|collision|traffic|vandal|trespass|fraud|welfare|fight|shot|drug|narcot|parking|medical"
    r"|furto|roubo|agress|ameaca|perturba|acidente|transito|trafico|violen|lesao|suspeit"
    r"|\brobo|hurto|agresion|amenaza|ruido|\brina|sospech|lesion"
)
_OWN = re.compile(
    r"\b(traffic|traf|veh|vehicle|car|subject|subj|ped|pedestrian|person|bike|bicycle|t) ?stop\b"
    r"|(directed|foot|bike|routine|proactive|preventive|special) patrol|^patrol( check)?$"
    r"|(area|building|business|premises?|park|bar|school) check|field (interview|contact)"
    r"|(traffic|speed|radar) enforcement|checkpoint|stop and (search|frisk)|community policing"
    r"|(officer|self) init|on view|meal break|report writing|^(training|court|follow ?up)$"
    r"|abordagem|patrulhamento|ponto base|\bblitz|^rondas?\b|averiguacao de rotina"
    r"|patrullaje|recorrido preventivo|control (vehicular|de (identidad|transito))|\breten\b"
)
_NO_CALL = re.compile(r"(system |cad )?(test|teste|prueba)( call| event| incident| only)?")
_VALUES_TRIED = 100


def call_type_column(sample: Columns) -> str | None:
    """A category whose values tell what happened, or else one that is headed like it."""

    def merit(heading: str) -> float:
        if has_word(heading, _OF_SOMETHING_ELSE) or not is_category(heading, sample[heading]):
            return 0
        common = Counter(sample[heading]).most_common(_VALUES_TRIED)
        counts = [(plain_words(cell), n) for cell, n in common if not is_blank(cell)]
        telling = sum(n for words, n in counts if _WHAT_HAPPENS.search(words) or _OWN.search(words))
        share = telling / len(sample[heading])
        if not has_word(heading, _TYPE):
            return share if share >= 0.3 else 0
        if len(counts) < 2 and not share:
            return 0
        return (
            0.3 + share + 0.2 * has_word(heading, _OF_THE_CALL) + 0.1 * has_word(heading, "final")
        )

    merits = {heading: merit(heading) for heading in sample}
    return max(filter(merits.get, merits), key=merits.__getitem__, default=None)


def guess_kind(call_type: str) -> CallKind:
    words = plain_words(call_type)
    if _NO_CALL.fullmatch(words):
        return CallKind.LEFT_OUT
    return CallKind.OWN if _OWN.search(words) else CallKind.PUBLIC
