"""Which column of a call log holds what."""

import math
import re
from collections.abc import Callable, Mapping, Sequence

from patrolcube.io.calls.crossings import split_crossing
from patrolcube.io.calls.dates import read_clock, read_moment
from patrolcube.io.calls.places import read_pair
from patrolcube.solver.call_options import CallColumns
from patrolcube.spelling import number, plain_heading
from patrolcube.words import tr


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
        "am_pm": tr("AM or PM"),
        "year": tr("Year"),
        "month": tr("Month"),
        "day": tr("Day"),
        "incident": tr("Incident number"),
        "priority": tr("Priority"),
        "unit": tr("Unit's call sign"),
        "status": tr("Unit's status"),
        "dispatch": tr("Dispatch"),
        "dispatch_date": tr("Date of dispatch"),
        "arrival": tr("Arrival on scene"),
        "arrival_date": tr("Date of arrival"),
        "close": tr("Close of call"),
        "close_date": tr("Date of close"),
        "duration": tr("Time on scene"),
        "origin": tr("Who began the call"),
    }


_ARRIVAL = r"onscene|arriv|chegada|llegada|arribo"
_CLOSE = r"close|clear|encerr|termino|cierre|finaliz"
_BOOKKEEPING = (
    rf"{_ARRIVAL}|{_CLOSE}|updat|load|indb|asof|enroute|birth|nasc|nacim|atualiz|actualiz"
)
_WHEN = (
    r"receiv|call|chamad|llamad|recib",
    r"event|occur|ocorr|fato|hecho|incid",
    r"dat|fecha|time",
)
_INCIDENT = (
    r"^(cad|incident|case|event|call|report)(no|nbr|num|number|id)$",
    r"^(n|no|nr|num|numero|id)(de|do|da)?(bo|boletim|ocorrencia|chamada|incidente|llamada|caso)$",
    r"^(folio|protocolo|expediente|bo)$",
)


def guess_columns(sample: Mapping[str, Sequence[str]]) -> CallColumns:
    """By heading, in English, Portuguese or Spanish, and by whether the cells bear it out."""

    def find(
        *patterns: str, fits: Callable[[str], object] = bool, but: str = "$^", share: float = 0.6
    ) -> str | None:
        for pattern in patterns:
            for heading, cells in sample.items():
                plain, filled = plain_heading(heading), [cell for cell in cells if cell]
                named = re.search(pattern, plain) and not re.search(but, plain or " ")
                if named and filled and sum(map(bool, map(fits, filled))) >= share * len(filled):
                    return heading
        return None

    def coordinate(degrees: str, axis: str, other: str) -> str | None:
        metres = rf"^(utm|point|geo|coord|coordenada|coordinate)?{axis}(utm|coord|coordinate)?$"
        return find(degrees, metres, other, fits=_is_number, share=0.3)

    year, month = find(r"^(year|ano|anio)", fits=_is_number), find(r"^(month|mes)")
    when = find(*_WHEN, fits=_is_day, but=_BOOKKEEPING) or find(
        "", fits=_is_spelt_day, but=_BOOKKEEPING
    )
    in_parts = when is None and year and month
    has_clock = (
        when
        and len({read_moment(cell)[2] % 43_200 for cell in sample[when] if _has_clock(cell)} - {0})
        > 0
    )
    return CallColumns(
        x=coordinate(r"longitud|^(lon|long|lng)$|(lon|lng)$", "x", r"^(easting|leste|este)$"),
        y=coordinate(r"latitud|^lat$|lat$", "y", r"^(northing|norte)$"),
        point=find(r"geom|wkt|point|coord|loca|ubica", "", fits=_is_pair, share=0.3),
        crossing=find(
            r"intersec|cross|cruz|cruce|esquina",
            r"addr|loca|ender|logra|direcc",
            fits=split_crossing,
            share=0.02,
        ),
        date=when,
        time=None
        if has_clock
        else find(r"time|hora|hour|tm$", fits=_is_clock, but=f"{_BOOKKEEPING}|dura|total|response"),
        year=year if in_parts else None,
        month=month if in_parts else None,
        day=find(r"^(day|dia)$", fits=_is_number) if in_parts else None,
        incident=_if_mostly_distinct(find(*_INCIDENT), sample),
        priority=find(r"priori.*final", r"priori"),
        arrival=find(_ARRIVAL, fits=_has_clock),
        close=find(_CLOSE, fits=_has_clock),
        duration=find(r"scene|nolocal|enellugar|^dura", fits=_is_number),
    )


def _if_mostly_distinct(heading: str | None, sample: Mapping[str, Sequence[str]]) -> str | None:
    return heading if heading and len(set(sample[heading])) > len(sample[heading]) / 10 else None


def _is_number(cell: str) -> bool:
    return math.isfinite(number(cell))


def _is_day(cell: str) -> bool:
    return any(map(math.isfinite, read_moment(cell)[:2]))


def _is_spelt_day(cell: str) -> bool:
    return not _is_number(cell) and len(cell) < 40 and _is_day(cell)


def _has_clock(cell: str) -> bool:
    return math.isfinite(read_moment(cell)[2])


def _is_clock(cell: str) -> bool:
    return math.isfinite(read_clock(cell))


def _is_pair(cell: str) -> bool:
    return math.isfinite(read_pair(cell)[0]) and not _is_number(cell)
