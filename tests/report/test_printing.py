import pytest
from PySide6.QtGui import QPageRanges
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QProgressDialog

from patrolcube.gui import dialogs
from patrolcube.gui.output.paper import ask_and_print
from tests.report.test_output import pages_of, printout_of, town

pytestmark = pytest.mark.usefixtures("qapp")


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plan.pdf"


def answer_print_dialog(monkeypatch, path, pages):
    def choose(dialog):
        dialog.printer().setOutputFileName(str(path))
        dialog.printer().setPageRanges(QPageRanges.fromString(pages))
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", choose)


def test_printing_keeps_to_the_pages_asked_for(path, monkeypatch):
    answer_print_dialog(monkeypatch, path, "2")
    ask_and_print(None, printout_of(town(3)))
    (page,) = pages_of(path)
    assert "Page 2 of" in page


@pytest.mark.parametrize(("collated", "order"), [(True, "2121"), (False, "2211")])
def test_printing_honours_copies_collation_and_order(path, monkeypatch, collated, order):
    def choose(dialog):
        printer = dialog.printer()
        printer.setOutputFileName(str(path))
        printer.setFromTo(1, 2)
        printer.setCopyCount(2)
        printer.setCollateCopies(collated)
        printer.setPageOrder(QPrinter.PageOrder.LastPageFirst)
        return 1

    monkeypatch.setattr(QPrintDialog, "exec", choose)
    ask_and_print(None, printout_of(town(3)))
    assert "".join(page.split("Page ")[-1][0] for page in pages_of(path)) == order


def test_cancelled_printing_paints_no_more_pages(path, monkeypatch):
    answer_print_dialog(monkeypatch, path, "1-3")
    monkeypatch.setattr(QProgressDialog, "wasCanceled", lambda box: "Page 2" in box.labelText())
    ask_and_print(None, printout_of(town(3)))
    assert len(pages_of(path)) == 1


def test_printing_pages_that_do_not_exist_is_refused(path, monkeypatch):
    answer_print_dialog(monkeypatch, path, "40-50")
    warnings = []
    monkeypatch.setattr(dialogs, "warn", lambda _, text: warnings.append(text))
    ask_and_print(None, printout_of(town(3)))
    assert ["ends at page" in text for text in warnings] == [True]
