from threading import Event

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, QObject

from patrolcube.gui.worker import Worker
from tests.processes import PATIENCE_S


@pytest.mark.parametrize("ending", ["closed", "deleted"])
def test_work_that_outlasts_its_worker_is_stopped_unheard_and_not_waited_for(qtbot, caplog, ending):
    under_way, may_end, heard, told_to_stop = Event(), Event(), [], []

    def stubborn(job):
        under_way.set()
        may_end.wait(PATIENCE_S)
        job.report("late")
        told_to_stop.append(job.should_stop())

    dialog = QObject()
    worker = Worker(dialog)
    worker.submit(stubborn, heard.append, heard.append)
    assert under_way.wait(PATIENCE_S)
    if ending == "closed":
        worker.close()
    dialog.deleteLater()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert not told_to_stop
    may_end.set()
    worker.close(wait=True)
    QCoreApplication.processEvents()
    assert (told_to_stop, heard, caplog.messages) == ([True], [], [])
