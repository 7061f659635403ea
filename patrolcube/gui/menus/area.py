from patrolcube.gui.menus.menu import Menu
from patrolcube.gui.parts import Parts
from patrolcube.words import tr


class AreaMenu(Menu):
    def __init__(self, parts: Parts) -> None:
        super().__init__(tr("Area"), parts)
