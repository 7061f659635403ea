"""Filling pages from the top down. Lengths are in pixels of 1/96 inch, as on the map."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Protocol

from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QPainter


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
    """Grows from `height` to the foot of the page."""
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
    pages: list[Page] = [[]]
    strips = (strip for block in blocks for strip in block.strips(size.width()))
    for run in _runs(strips, tallest=size.height() / 2):
        needed = sum(strip.space_before + strip.height for strip in run)
        if pages[-1] and (run[0].starts_page or _bottom(pages[-1]) + needed > size.height()):
            pages.append([])
            run = [*run[0].head, *run]
        for strip in run:
            above = _bottom(pages[-1]) if pages[-1] else 0.0
            top = above + strip.space_before if above else 0.0
            height = size.height() - top if strip.fills_page else strip.height
            pages[-1].append((strip, QRectF(0, top, size.width(), height)))
    return pages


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
