from dataclasses import dataclass

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QSizeF
from PySide6.QtGui import QImage, QPainter

from patrolcube.report.blocks import Figure, HalfPages, Illustrated, Paragraph, heading
from patrolcube.report.flow import Strip, paginate, paint_page
from patrolcube.report.table import Column, Table
from patrolcube.report.text import BODY

PAGE = QSizeF(600, 900)


@dataclass
class Given:
    given: list

    def strips(self, width):
        return self.given


@given(st.lists(st.tuples(st.integers(1, 300), st.integers(0, 20), st.booleans()), max_size=25))
def test_every_strip_is_placed_once_in_order_and_on_the_paper(sizes):
    strips = [Strip(height, print, space, keep) for height, space, keep in sizes]
    pages = paginate([Given(strips)], PAGE)
    assert [strip for page in pages for strip, _ in page] == strips
    assert all(rect.bottom() <= 900 for page in pages for _, rect in page)


def test_a_heading_is_not_left_at_the_foot_of_a_page(qapp):
    pages = paginate([Figure(print, 850), heading("Posts"), Paragraph("Text")], PAGE)
    assert [len(page) for page in pages] == [1, 2]


def test_a_figure_can_take_the_rest_of_its_page(qapp):
    [page] = paginate([heading("Map"), Figure(print, 30, fills_page=True), heading("Next")], PAGE)
    _, (_, figure), (_, last) = page
    assert figure.height() > 30
    assert figure.bottom() < last.top()
    assert last.bottom() == pytest.approx(PAGE.height())


def test_a_last_page_is_not_left_with_a_few_lines():
    pages = paginate([Given([Strip(PAGE.height() / 20, print)] * 41)], PAGE)
    assert min(map(len, pages)) >= 10


def test_a_figure_shrinks_a_little_rather_than_leave_half_a_page_empty():
    pages = paginate([Figure(print, 480), Figure(print, 480, fills_page=True)], PAGE)
    assert [rect.height() for _, rect in pages[0]] == [480, 410]


def test_a_page_ends_before_a_heading_rather_than_within_its_table(qapp):
    table = Table([Column("Name")], [["row"]] * 28)
    _, second = paginate([Figure(print, 740), heading("Posts"), table], PAGE)
    assert second[0][0].starts_section


@pytest.mark.parametrize("above_px", range(400, 900, 50))
def test_a_short_table_is_never_split_from_its_heading_or_itself(qapp, above_px):
    table = Table([Column("Name")], [["row"]] * 16)
    pages = paginate([Figure(print, above_px), heading("Posts"), table, Figure(print, 600)], PAGE)
    assert max(sum(strip.paint is not print for strip, _ in page) for page in pages) == 1 + 2 * 17


def test_a_sheet_with_too_much_text_stays_in_its_half_of_the_page(qapp):
    feet = []
    last = Figure(lambda painter, rect: feet.append(painter.transform().mapRect(rect).bottom()), 90)
    column = [Paragraph("word " * 400), last]
    sheet = Illustrated(column, lambda *_: None, QSizeF(300, 200), fills_page=True)
    [page] = paginate([HalfPages([sheet], [sheet])], PAGE)
    image = QImage(9, 9, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        paint_page(painter, page)
    assert feet[0] < 450 < feet[1] <= 901


def test_a_row_taller_than_a_page_stays_on_the_paper(qapp):
    pages = paginate([Table([Column("Name")], [["word " * 3000]])], PAGE)
    assert len(pages) > 1
    assert all(rect.bottom() <= 900 for page in pages for _, rect in page)


@given(text=st.text("aW é<&😀", max_size=120))
def test_wrapping_loses_no_letter_and_keeps_to_the_width(qapp, text):
    lines = BODY.wrap(text, 80)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert all(BODY.width(line) <= 81 for line in lines)


def test_a_line_does_not_end_within_a_units_name(qapp):
    text = "Car 31, Car 29, Car 23"
    assert BODY.wrap(text, BODY.width(text) - 5) == ["Car 31, Car 29,", "Car 23"]


def test_a_long_cell_wraps_only_when_the_short_ones_have_no_room_to_give(qapp):
    table = Table([Column("A"), Column("B"), Column("C")], [["x", "y", "word " * 14]])
    assert len(list(table.strips(PAGE.width()))) == 4, "a line and a rule, for the head and the row"
