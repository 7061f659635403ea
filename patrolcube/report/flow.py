"""Filling pages from the top down. Lengths are in pixels of 1/96 inch, as on the map."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Protocol

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter

_FULL_ENOUGH = 0.7
_FIGURE_SCALES = (1, 0.85, 1.2, 1.45, 0.7, 1.8)
_PAGE_SHARES = tuple(percent / 100 for percent in range(100, 66, -3))
_TALLEST_FIGURE_SHARE = 0.9


@dataclass(frozen=True)
class Strip:
    """A slice of a page's width that is never split: a line of text, a figure."""

    height: float
    paint: Callable[[QPainter, QRectF], None]
    space_before: float = 0.0
    """Dropped at the top of a page."""
    keep_with_next: bool = False
    starts_page: bool = False
    fills_page: bool = False
    """A figure of about `height`, which takes up whatever room its page has left."""
    head: tuple["Strip", ...] = ()
    """Repeated above this strip when it opens a page."""


class Block(Protocol):
    """A part of the report that can be cut into strips for pagination."""

    def strips(self, width: float) -> Iterable[Strip]: ...


class PageBreak:
    def strips(self, width: float) -> Iterator[Strip]:
        yield Strip(0, lambda painter, rect: None, keep_with_next=True, starts_page=True)


Page = list[tuple[Strip, QRectF]]


def paginate(blocks: Iterable[Block], size: QSizeF) -> list[Page]:
    strips = (strip for block in blocks for strip in block.strips(size.width()))
    chapters: list[list[list[Strip]]] = [[]]
    for run in _runs(strips, tallest=size.height() / 2):
        if run[0].starts_page:
            chapters.append([])
        if any(strip.height for strip in run):
            chapters[-1].append(run)
    return [page for runs in chapters if runs for page in _well_filled(runs, size)] or [[]]


def _well_filled(runs: list[list[Strip]], size: QSizeF) -> list[Page]:
    """Try the figures at other sizes, and the pages cut shorter, so that none is left bare."""

    def merit(pages: list[Page]) -> tuple[float, int]:
        emptiest = min(map(_bottom, pages)) / size.height() if len(pages) > 1 else 1
        return min(emptiest, _FULL_ENOUGH), -len(pages)

    if len(plain := _filled(runs, size, 1, 1)) == 1:
        return plain
    trials = product(_PAGE_SHARES, _FIGURE_SCALES)
    return max((_filled(runs, size, share, scale) for share, scale in trials), key=merit)


def _filled(runs: list[list[Strip]], size: QSizeF, share: float, scale: float) -> list[Page]:
    """Fill `share` of each page's height, with the figures at `scale` times theirs."""
    foot = share * size.height()
    pages: list[Page] = [[]]
    used = 0.0
    for run in runs:
        sized = [
            replace(strip, height=min(scale * strip.height, _TALLEST_FIGURE_SHARE * foot))
            if strip.fills_page
            else strip
            for strip in run
        ]
        needed = sum(strip.space_before + strip.height for strip in sized)
        if pages[-1] and used + needed > foot:
            pages.append([])
            sized, used = [*sized[0].head, *sized], 0.0
        for strip in sized:
            top = used + strip.space_before if used else 0.0
            pages[-1].append((strip, QRectF(0, top, size.width(), strip.height)))
            used = top + strip.height
    return [_with_figures_grown(page, size.height()) for page in pages]


def _with_figures_grown(page: Page, foot: float) -> Page:
    if not (figures := sum(strip.fills_page for strip, _ in page)):
        return page
    growth = (foot - _bottom(page)) / figures
    grown: Page = []
    shift = 0.0
    for strip, rect in page:
        extra = growth if strip.fills_page else 0.0
        grown.append((strip, rect.adjusted(0, shift, 0, shift + extra)))
        shift += extra
    return grown


def paint_page(painter: QPainter, page: Page) -> None:
    for strip, rect in page:
        painter.save()
        strip.paint(painter, rect)
        painter.restore()


def _runs(strips: Iterable[Strip], *, tallest: float) -> Iterator[list[Strip]]:
    """Strips that share a page. One too tall is broken, or it could run off the paper."""
    run: list[Strip] = []
    for strip in strips:
        run.append(strip)
        if not strip.keep_with_next or sum(member.height for member in run) > tallest:
            yield run
            run = []
    if run:
        yield run


def _bottom(page: Page) -> float:
    return page[-1][1].bottom()
