from functools import partial

from patrolcube.gui import dialogs
from patrolcube.gui.menus.menu import Key, Menu
from patrolcube.gui.parts import Parts
from patrolcube.words import tr


class FileMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("&File"), parts)
        files, printing, add = parts.files, parts.printing, self.add
        self.open = add(tr("&Open…"), files.choose_and_open, parts.idle, Key.Open)
        add(tr("Open the sample &town"), lambda: files.open(None), parts.idle)
        service_roads = self.addAction(tr("Keep service &roads when opening a town"))
        service_roads.setCheckable(True)
        service_roads.toggled.connect(partial(setattr, files, "service_roads"))
        add(tr("&What was left out…"), self._show_warnings, parts.editable)
        self.addSeparator()
        self.save = add(tr("&Save"), files.save, parts.editable, Key.Save)
        self.save_as = add(tr("Save &as…"), files.save_as, parts.editable, "Ctrl+Shift+S")
        self.addSeparator()
        self.preview = add(tr("Print pre&view…"), printing.preview, parts.has_plan)
        self.preview.setIconText(tr("Print report"))
        self.print = add(tr("&Print…"), printing.print, parts.has_plan, Key.Print)
        self.pdf = add(tr("Save the report as P&DF…"), printing.save_pdf, parts.has_plan, "Ctrl+E")
        self.addSeparator()
        add(tr("&Quit"), parts.window.close, keys="Ctrl+Q")

    def _show_warnings(self) -> None:
        warnings = self._parts.document.project.warnings
        dialogs.inform(self._parts.window, "\n\n".join(warnings) or tr("Nothing was left out."))
