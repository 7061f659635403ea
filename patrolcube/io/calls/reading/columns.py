"""Which column of a call log holds what, judged by its values and by its heading."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from patrolcube.io.calls.headings import (
    ARRIVAL,
    CLOSE,
    EVENT,
    RECEIPT,
    Columns,
    has_word,
    is_blank,
    named_stage,
    status_stage,
)
from patrolcube.io.calls.reading.call_types import call_type_column
from patrolcube.io.calls.reading.categories import LONGEST_CALL_SIGN, is_category, is_private
from patrolcube.io.calls.reading.shorthand import BACKUP, units_in, unnumbered
from patrolcube.io.calls.times.durations import read_durations
from patrolcube.io.calls.times.plausible import is_likely_stay
from patrolcube.io.calls.times.stages import (
    STAGES,
    TimeSource,
    call_clock,
    call_time,
    stage_times,
    timed_columns,
)
from patrolcube.solver.arrays import Floats, Ints
from patrolcube.solver.call_log import HOUR_S
from patrolcube.solver.call_options import CallColumns
from patrolcube.wording.spelling import number, plain_words, yes_or_no
from patrolcube.wording.words import tr

PLACE_ROLES = ("x", "y", "point", "crossing", "cross_street", "house_number")

_ID = r"\b(n|no|nr|nro|id|cod|codigo|ref|key)\b|num|nbr|(no|id)$"
_INCIDENT = (
    r"\bcad|incid|case|event|call(?!er| ?sign)|report|\bcfs|\bjob|\bbo\b|boletim|ocorr"
    r"|chamad|llamad|caso|atendimento|servic|talao"
)
_FILE_NUMBER = r"folio|protocolo|expediente|^(bo|rdo|id|cad|incident|incidente|ocorrencia|event)$"
_UNIT = (
    r"unit|call ?sign|radio|\bcar\b|vehicle|resource|viatura|vtr|prefixo|unidad"
    r"|patrul|movil|recurso|equipe|guarni|indicativo|apparatus|appliance"
)
_NOT_A_UNIT = r"type|tipo|count|total|qtd|quant|cant|\bapt|apart|plate|placa"
_UNITS = r"\bunits\b|unidades|viaturas"
_COUNT = (
    r"^((n|no|nr|nro|num|number|count|total|sum|qtde?|quantidade|cantidad|numero) ?)?(of |de )?"
    r"(calls( for service)?|incidents|events|crimes|offen[cs]es|cfs|occurrences|records|cases"
    r"|reports|chamad[ao]s|ocorrencias|llamadas|incidentes|casos|hechos|delitos|registros)$"
    r"|^((call|incident|event|crime|record|cfs|case|row)s? ?)?(count|cnt|ct|total|volume|tally)$"
    r"|^count (of )?(\w+ ?)?(id|no|number)$"
    r"|^(n|freq|frequency|qty|quantity|qtde?|quantidade|cantidad|contagem|conteo|recuento)$"
)
_ON_SCENE = (
    r"scene|on site|no local|lugar|sitio|escena|^dura|permanen|t(ie|e)mpo (de )?aten|service time"
    r"|\bspent|(call|incident|event|total) duration|^(total |call |elapsed )?(hours|hrs|horas)$"
)
_NOT_ON_SCENE = (
    r"\bto\b|\bate\b|hasta|unit|officer|viatur|count"
    r"|queue|hold|\bring|talk|phone|respo|respu|travel|cheg|lleg|wait|esper|desloc"
)
_URGENCY = r"p ?\d|high|medium|low|urgente?|emergenc\w+|routine|r[ou]tina|(alt|medi|baix|baj)[ao]"
_GRADE = r"^((call|incident|response|final|initial|current) )?(grad(e|ed|ing|o)|grau)\b"
_GRADES = rf"((g|grade) ?)?[0-6]\b.*|[a-eisr]|.*\b({_URGENCY}|immediate|prompt|scheduled)\b.*"
_MEDICAL_LEVEL = re.compile(
    r"al(ph|f)a|bravo|charlie|delta|ech?o|omega|\d\d?-?[A-EO]-?\d\d?-?[A-Z]?", re.IGNORECASE
)
MEDICAL_DISPATCH = r"determinant|\b(a?mpds|pds|emd)\b"
_OWN_ACTIVITY = (
    r"(officer|self|field|unit|police|deputy) ?(init|generat)|on ?view|proa[ct]+iv|iniciativa"
    r"|de oficio|^(officer|self|patrol|patrulhamento|patrullaje|ronda)$|deparou|iniciad[ao] p"
)
_SAME_INCIDENT_S = 3 * HOUR_S
_MOSTLY = 0.9

Roles = dict[str, str | None]


def column_labels() -> dict[str, str]:
    """By field of CallColumns."""
    return {
        "x": tr("Longitude or X"),
        "y": tr("Latitude or Y"),
        "point": tr("Both coordinates"),
        "crossing": tr("Crossing"),
        "cross_street": tr("Cross street"),
        "house_number": tr("House number"),
        "date": tr("Date"),
        "time": tr("Time of day"),
        "minute": tr("Minute"),
        "am_pm": tr("AM or PM"),
        "year": tr("Year"),
        "month": tr("Month"),
        "day": tr("Day"),
        "incident": tr("Incident number"),
        "count": tr("Number of calls in the row"),
        "priority": tr("Priority"),
        "unit": tr("Unit's call sign"),
        "backup": tr("Backup units"),
        "status": tr("Unit's status"),
        "status_time": tr("Time of status"),
        "status_time_date": tr("Date of status"),
        "dispatch": tr("Dispatch"),
        "dispatch_date": tr("Date of dispatch"),
        "arrival": tr("Arrival on scene"),
        "arrival_date": tr("Date of arrival"),
        "close": tr("Close of call"),
        "close_date": tr("Date of close"),
        "duration": tr("Time on scene"),
        "origin": tr("Who began the call"),
        "call_type": tr("Call type"),
    }


def guess_columns(sample: Columns, places: Mapping[str, str]) -> CallColumns:
    """`sample` holds a log's first rows, and `places` the place columns that were found in it."""
    rest = {heading: cells for heading, cells in sample.items() if heading not in places.values()}
    timed = timed_columns(rest)
    count = len(next(iter(sample.values())))
    written = [*zip(*(sample[h] for h in places.values()), strict=True)] or [()] * count
    call = call_time(timed, np.array([any(cells) for cells in written]))
    parts = _date_parts(rest)
    if parts and (call is None or (call.stage in STAGES and parts["day"])):
        call = call_clock(timed)
    else:
        parts = {}
    roles: Roles = {**places, **parts}
    if call:
        roles |= {"date": call.date, "time": call.clock}
        roles |= {"minute": _minute(rest, call), "am_pm": _am_pm(rest, call)}
    times = {heading for column in timed for heading in (column.date, column.clock)}
    others = {heading: cells for heading, cells in rest.items() if heading not in times}

    place = _codes(written)
    time_s = _rough_time_s(call) if call else np.full(count, np.nan)
    incident = _incident(others, place, time_s)
    pairs = _pairs(_codes(others[incident]), time_s) if incident else np.empty((2, 0), int)
    others.pop(incident or "", None)
    others = {heading: cells for heading, cells in others.items() if not is_private(heading)}
    named_arrival = any(column.stage == ARRIVAL for column in timed)
    if status := None if named_arrival else _status(others, pairs):
        roles |= {"status": status, **_status_time(timed, call, pairs)}
        del others[status]
    else:
        for stage, column in stage_times(timed, call).items():
            roles |= column.roles(stage)
        if not (roles.get(ARRIVAL) and roles.get(CLOSE)):
            roles["duration"] = duration_column(
                {h: c for h, c in rest.items() if h not in roles.values()}
            )
    unit = _unit(others, pairs)
    roles["backup"] = _backup(others, unit) if unit else None
    # Beside an incident or a unit, it is how many people rang, or how many units went.
    roles["count"] = None if incident or unit or roles.get(ARRIVAL) else _count(others)
    return CallColumns(
        **roles,
        incident=incident,
        unit=unit,
        priority=_priority(others),
        origin=_origin(others),
        call_type=call_type_column(others),
    )


def is_own_activity(heading: str, value: str) -> bool:
    """Whether a cell says that an officer began the call, in words or as a flag."""
    words = plain_words(value)
    flagged = (yes_or_no(words) or words == "t") and has_word(heading, _OWN_ACTIVITY)
    return flagged or (bool(re.search(_OWN_ACTIVITY, words)) and not re.match("no[nt]? ", words))


def _share(cells: Sequence[str], fits: Callable[[str], object]) -> float:
    """Of the cells that are not blank. Only the commonest values are tried."""
    counts = [(cell, n) for cell, n in Counter(cells).most_common(200) if not is_blank(cell)]
    return sum(n for cell, n in counts if fits(cell)) / max(sum(n for _, n in counts), 1)


def _codes(values: Sequence[object]) -> Ints:
    """Equal for equal values, and -1 for a blank."""
    codes: dict[object, int] = {v: -1 for v in set(values) if isinstance(v, str) and is_blank(v)}
    return np.array([codes.setdefault(value, len(codes)) for value in values])


def _rough_time_s(call: TimeSource) -> Floats:
    return call.moments.day * 24 * HOUR_S + np.nan_to_num(call.moments.clock_s)


def _pairs(codes: Ints, time_s: Floats) -> Ints:
    """Two rows of row numbers: each row, and the next in time that has the same code."""
    rows = np.lexsort((time_s, codes))
    same = (np.diff(codes[rows]) == 0) & (codes[rows[1:]] >= 0)
    return np.array([rows[:-1][same], rows[1:][same]])


def _date_parts(sample: Columns) -> Roles:
    def find(pattern: str, fits: Callable[[str], object]) -> str | None:
        named = [h for h in sample if has_word(h, pattern) and not has_word(h, "week|seman|birth")]
        named = [heading for heading in named if named_stage(heading) not in STAGES]
        named.sort(key=lambda heading: named_stage(heading) not in (RECEIPT, EVENT))
        return next((h for h in named if _share(sample[h], fits) >= _MOSTLY), None)

    year = find(r"year|\b(yr|ano|anio)", lambda cell: 1971 <= number(cell) <= 2100)
    month = find(r"month|\b(mes|mo|mon)\b|^mes", bool)
    day = find(r"\b(day|dia)\b", lambda cell: 1 <= number(cell) <= 31)
    return {"year": year, "month": month, "day": day} if year and month else {}


def _minute(sample: Columns, call: TimeSource) -> str | None:
    if not call.clock or (call.moments.clock_s % HOUR_S > 0).any():
        return None
    named = (h for h in sample if has_word(h, r"\b(minute|minuto)$|^min$"))
    return next((h for h in named if _share(sample[h], lambda cell: number(cell) < 60) == 1), None)


def _am_pm(sample: Columns, call: TimeSource) -> str | None:
    if (call.moments.clock_s >= 13 * HOUR_S).any():
        return None
    is_half = re.compile(r"[ap]\.?\s?m\.?", re.IGNORECASE).fullmatch
    return next((h for h, cells in sample.items() if _share(cells, is_half) >= _MOSTLY), None)


def _incident(sample: Columns, place: Ints, time_s: Floats) -> str | None:
    """The column whose equal values share a place and a time, or else the one named like it."""

    def merit(heading: str) -> tuple[int, int]:
        cells = sample[heading]
        if has_word(heading, _COUNT) and len(set(cells)) < len(cells) / 10:
            return 0, 0
        if _share(cells, re.compile(r"(?=.*\d)\S+( \S+)?").fullmatch) < _MOSTLY:
            return 0, 0
        codes = _codes(cells)
        first, second = _pairs(codes, time_s)
        lags_s = time_s[second] - time_s[first]
        agree = (place[first] == place[second]) & ~(lags_s > _SAME_INCIDENT_S)
        named = has_word(heading, _ID) and has_word(heading, _INCIDENT)
        named = named and not has_word(heading, "type|tipo|natur|class|unit|officer|phone|tele")
        clue = 2 * named or int(has_word(heading, _FILE_NUMBER))
        varied = len(np.unique(codes)) > len(codes) / 50
        if clue:  # a number that starts again each day still joins the rows that are near
            repeats = int(agree.sum()) if agree.sum() >= len(agree) / 3 else 0
            return (repeats, clue) if varied or repeats else (0, 0)
        timed = len(np.unique(time_s[np.isfinite(time_s)] % (24 * HOUR_S))) > 1
        telling = timed and len(np.unique(codes)) >= 5 and len(agree) >= len(codes) / 20
        return (int(agree.sum()), 0) if telling and agree.mean() >= _MOSTLY else (0, 0)

    merits = {heading: merit(heading) for heading in sample}
    return max((h for h in sample if any(merits[h])), key=merits.__getitem__, default=None)


def _changes(cells: Sequence[str], pairs: Ints) -> float:
    """How often a column differs between two rows of one incident."""
    first, second = _codes(cells)[pairs]
    return float((first != second).mean()) if pairs.size else 0.0


def _status(sample: Columns, pairs: Ints) -> str | None:
    for heading, cells in sample.items() if pairs.size else ():
        stages = {status_stage(cell) for cell, _ in Counter(cells).most_common(30)}
        staged = ARRIVAL in stages and len(stages & set(STAGES)) > 1
        if staged and _share(cells, status_stage) >= 0.5 and _changes(cells, pairs) >= 0.25:
            return heading
    return None


def _status_time(timed: Sequence[TimeSource], call: TimeSource | None, pairs: Ints) -> Roles:
    """The time that moves on from row to row of an incident, unless that is the call's own."""

    def moves(column: TimeSource) -> tuple[int, bool]:
        steps_s = np.diff(column.moments.clock_s[pairs], axis=0)
        return int((np.abs(steps_s) > 0).sum()), column is call

    moving = max(timed, key=moves, default=None)
    return moving.roles("status_time") if moving and moving is not call else {}


def _unit(sample: Columns, pairs: Ints) -> str | None:
    """Short values under a unit's heading, or call signs that differ within an incident."""

    def merit(heading: str) -> float:
        cells = sample[heading]
        if has_word(heading, _NOT_A_UNIT):
            return 0
        if has_word(heading, _UNITS) and not _share(cells, lambda cell: units_in(cell)[1:]):
            return 0
        if has_word(heading, "vehicle") and not is_category(heading, cells):  # others' plates
            return 0
        if has_word(heading, _UNIT):
            short = _share(cells, _are_short) >= _MOSTLY
            return short * (1 + _changes(cells, pairs)) / (1 + has_word(heading, BACKUP))
        is_call_sign = re.compile(r"\d?[A-Z]{1,5}[ -]?\d{1,5}[A-Z]?").fullmatch
        if (
            pairs.size
            and _share(cells, is_call_sign) >= _MOSTLY
            and len(set(cells)) < len(cells) / 3
        ):
            return changes if (changes := _changes(cells, pairs)) >= 0.2 else 0
        return 0

    return max(filter(merit, sample), key=merit, default=None)


def _are_short(cell: str) -> bool:
    return max(map(len, units_in(cell))) <= LONGEST_CALL_SIGN


def _backup(sample: Columns, unit: str) -> str | None:
    """Named so, or numbered after the unit's column, and holding the same call signs."""
    known = {sign for cell in set(sample[unit]) for sign in units_in(cell)}
    for heading, cells in sample.items():
        named = has_word(heading, BACKUP) or unnumbered(heading) == unnumbered(unit)
        if heading == unit or has_word(heading, _NOT_A_UNIT):
            continue
        if not (named or has_word(heading, r"unit.*\d|(second|2nd) unit")):
            continue
        signs = _share(cells, lambda cell: not known.isdisjoint(units_in(cell)))
        alike = _share(cells, lambda cell: _are_short(cell) and re.match(r"\d*[A-Z]+.?\d", cell))
        further = any(cell != own for cell, own in zip(cells, sample[unit], strict=True) if cell)
        if further and (signs >= 0.5 or (named and alike >= _MOSTLY)) and (named or "" in cells):
            return heading
    return None


def _count(sample: Columns) -> str | None:
    """Small whole numbers that repeat, unlike a row's own number."""
    for heading, cells in sample.items():
        if has_word(heading, _COUNT) and _share(cells, re.compile(r"\d+(\.0+)?").fullmatch) == 1:
            counts = [number(cell) for cell in cells if not is_blank(cell)]
            if np.nanmax(counts) > 1 and len(set(counts)) < _MOSTLY * len(counts):
                return heading
    return None


def duration_column(sample: Columns) -> str | None:
    """Of those headed like a time on scene, one whose values are likely for it."""
    likely = {}
    for heading in sorted(sample, key=lambda heading: named_stage(heading) != ARRIVAL):
        if has_word(heading, _ON_SCENE) and not has_word(heading, _NOT_ON_SCENE):
            texts = [text for text in set(sample[heading]) if not is_blank(text)]
            minutes = read_durations(["", *texts], np.arange(len(texts) + 1), heading).minutes
            if np.isfinite(minutes).sum() > len(texts) / 2:
                likely[heading] = is_likely_stay(typical_stay_min(sample[heading], heading))
    return max(likely, key=likely.__getitem__, default=None)


def typical_stay_min(cells: Sequence[str], heading: str) -> float:
    texts, codes = np.unique(["", *cells], return_inverse=True)
    return read_durations(texts.tolist(), codes, heading).typical_min


def _priority(sample: Columns) -> str | None:
    """The final one rather than the first, and one that is filled in rather than either."""

    def merit(heading: str) -> tuple[bool, ...]:
        cells = sample[heading]
        return (
            has_word(heading, "priori"),
            sum(map(is_blank, cells)) < len(cells) / 2,
            has_word(heading, "final|last|current|clos|atual|actual|ultim|defin"),
            not has_word(heading, "orig|init|inici|first|prim"),
        )

    is_urgency = re.compile(_URGENCY).fullmatch
    named = r"priori|\b(pri|prio|prty|pty)\b|urgenc|severi|grav[ie]dad"
    named += f"|acuity|{MEDICAL_DISPATCH}"

    def is_graded(heading: str) -> bool:
        """Officers, pupils and offences have grades too."""
        is_grade = re.compile(_GRADES).fullmatch
        return has_word(heading, _GRADE) and (
            _share(sample[heading], lambda cell: is_grade(plain_words(cell))) >= 0.75
        )

    found = [h for h in sample if (has_word(h, named) and _share(sample[h], bool)) or is_graded(h)]
    found = found or [
        heading
        for heading, cells in sample.items()
        if _share(cells, lambda cell: is_urgency(plain_words(cell))) >= _MOSTLY
        and 1 < len(set(cells)) <= 6
        and not has_word(heading, _UNIT + "|beat|sector|setor|zon|distri")
    ]
    found = found or [  # sectors and shifts are also called Alpha and Bravo
        heading
        for heading, cells in sample.items()
        if has_word(heading, "level|nivel|response|code|codigo|triage|categ")
        and _share(cells, _MEDICAL_LEVEL.fullmatch) >= _MOSTLY
    ]
    return max(found, key=merit, default=None)


def _origin(sample: Columns) -> str | None:
    def merit(heading: str) -> tuple[bool, float]:
        share = _share(sample[heading], lambda cell: is_own_activity(heading, cell))
        return share > 0 and has_word(heading, f"{_OWN_ACTIVITY}|source|orig|fuente|fonte"), share

    few = [heading for heading, cells in sample.items() if len(set(cells)) <= 50]
    merits = {heading: merit(heading) for heading in few}
    return max((h for h in few if merits[h][1]), key=merits.__getitem__, default=None)
