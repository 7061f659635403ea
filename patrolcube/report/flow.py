"""Filling pages from the top down. Lengths are in pixels of 1/96 inch, as on the map."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import dropwhile
from math import inf
from operator import itemgetter
from typing import Protocol

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

_MOST_SHRINKAGE = 0.3
# A page costs the square of the share that it leaves empty. The rest are on that scale.
_PAGE_COST = 0.02
_SPLIT_SECTION_COST, _SPLIT_TABLE_COST = 0.03, 0.15
_GROWING_COST, _SHRINKING_COST = 0.02, 1.0
_OVERFULL_COST = 10.0


@dataclass(frozen=True)
class Strip:
    """A slice of a page's width that is never split: a line of text, a figure."""

    height: float
    paint: Callable[[QPainter, QRectF], None]
    space_before: float = 0.0
    """Dropped at the top of a page."""
    keep_with_next: bool = False
    starts_page: bool = False
    starts_section: bool = False
    """A heading, before which a page may best end."""
    fills_page: bool = False
    """A figure of about `height`, which takes up whatever room its page has left."""
    shrinks: bool = True
    """Whether such a figure may also be lower than `height`."""
    head: tuple["Strip", ...] = ()
    """Repeated above this strip when it opens a page."""


class Block(Protocol):
    """A part of the report that can be cut into strips for pagination."""

    def strips(self, width: float) -> Iterable[Strip]:
        """The block at this width, from the top down."""


class PageBreak:
    """What follows starts a new page."""

    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(0, lambda painter, rect: None, keep_with_next=True, starts_page=True)


Page = list[tuple[Strip, QRectF]]
_Run = list[Strip]
"""Strips that must share a page."""
_Paging = tuple[float, list[list[Strip]]]
"""A cost, and the pages that have it."""


def paginate(blocks: Iterable[Block], size: QSizeF) -> list[Page]:
    """Lay the blocks out on pages of this size, with no page left bare if that can be helped."""
    strips = (strip for block in blocks for strip in block.strips(size.width()))
    chapters: list[list[_Run]] = [[]]
    for run in _runs(strips, tallest=size.height() / 2):
        if run[0].starts_page:
            chapters.append([])
        if any(strip.height for strip in run):
            chapters[-1].append(run)
    pages = (page for runs in chapters for page in _best_pages(runs, size.height()))
    return [_placed(page, size) for page in pages] or [[]]


def _best_pages(runs: list[_Run], height: float) -> list[list[Strip]]:
    """The page breaks that cost least in all, as in Knuth and Plass's breaking of lines."""
    best: dict[int, _Paging] = {len(runs): (0.0, [])}
    for first in reversed(range(len(runs))):
        page, choices = [*runs[first][0].head], list[_Paging]()
        for end in range(first + 1, len(runs) + 1):
            page = [*page, *runs[end - 1]]
            cost = _page_cost(page, height)
            if cost == inf and choices:
                break
            rest_cost, rest = best[end]
            choices.append((min(cost, _OVERFULL_COST) + rest_cost, [page, *rest]))
        cost, pages = min(reversed(choices), key=itemgetter(0))
        best[first] = cost + _break_cost(runs[first][0]), pages
    return best[0][1]


def _page_cost(page: list[Strip], height: float) -> float:
    """For paper left empty, or for figures far from their own size. Infinite if it overflows."""
    spare = height - _height_of(page)
    if figures_px := sum(strip.height for strip in page if strip.fills_page):
        growth = spare / figures_px
        if growth < -_MOST_SHRINKAGE * all(strip.shrinks for strip in page):
            return inf
        return _PAGE_COST + (_GROWING_COST if growth > 0 else _SHRINKING_COST) * growth**2
    if spare < 0:
        return inf
    return _PAGE_COST + (1 - _height_of(page) / height) ** 2


def _break_cost(first_on_page: Strip) -> float:
    if first_on_page.starts_section:
        return 0.0
    return _SPLIT_TABLE_COST if first_on_page.head else _SPLIT_SECTION_COST


def _height_of(page: list[Strip]) -> float:
    shown = list(dropwhile(lambda strip: not strip.height, page))
    return sum(strip.space_before + strip.height for strip in shown) - shown[0].space_before


def _placed(strips: list[Strip], size: QSizeF) -> Page:
    """Figures share whatever room the rest leaves."""
    figures = sum(strip.fills_page for strip in strips)
    growth = (size.height() - _height_of(strips)) / figures if figures else 0.0
    if not all(strip.shrinks for strip in strips):
        growth = max(growth, 0.0)
    page: Page = []
    used = 0.0
    for strip in strips:
        top = used + strip.space_before if used else 0.0
        used = top + strip.height + (growth if strip.fills_page else 0.0)
        page.append((strip, QRectF(0, top, size.width(), used - top)))
    return page


def paint_page(painter: QPainter, page: Page) -> None:
    """Paint each strip in its place, with the painter as it was given."""
    for strip, rect in page:
        painter.save()
        strip.paint(painter, rect)
        painter.restore()


def _runs(strips: Iterable[Strip], *, tallest: float) -> Iterator[_Run]:
    """A run that grows too tall is broken, or it could run off the paper."""
    run: _Run = []
    for strip in strips:
        run.append(strip)
        if not strip.keep_with_next or sum(member.height for member in run) > tallest:
            yield run
            run = []
    if run:
        yield run
