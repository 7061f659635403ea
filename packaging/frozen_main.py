"""Where the bundled program starts. PatrolCube is imported late, because that can fail."""

import ctypes
import io
import os
import sys
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path

_INFORMATION_ICON, _ERROR_ICON = 0x40, 0x10


def main() -> int:
    if sys.platform == "linux":
        os.environ.setdefault("LANG", "C.UTF-8")  # with no locale at all, Qt complains
        if not Path("/etc/fonts/fonts.conf").exists():
            own_fonts = Path(__file__).with_name("fonts") / "fonts.conf"
            os.environ.setdefault("FONTCONFIG_FILE", str(own_fonts))
    try:
        from patrolcube import cli
        from patrolcube.api import compile_ahead
    except (ImportError, OSError) as error:  # in English, as the translations need Qt
        print(
            f"PatrolCube cannot start, as one of its files is missing or blocked ({error}). "
            "Unpack the whole archive again, or install it again.",
            file=sys.stderr,
        )
        return 1
    if sys.argv[1:] == [compile_ahead.FROZEN_FLAG]:
        compile_ahead.main()
        return 0
    return cli.main()


def run_without_console(program: Callable[[], int], show: Callable[[str, int], None]) -> int:
    """Hand `show` the reason for a failure, or else any answer, such as that to --version."""
    with redirect_stdout(io.StringIO()) as answer, redirect_stderr(io.StringIO()) as complaint:
        try:
            status = program()
        except SystemExit as stop:
            status = 1 if stop.code else 0
    if text := (complaint if status else answer).getvalue().strip():
        show(text.removeprefix("patrolcube: "), _ERROR_ICON if status else _INFORMATION_ICON)
    return status


def show_message_box(text: str, icon: int) -> None:
    """Windows's own, since Qt may be what failed."""
    if sys.platform == "win32":
        ctypes.windll.user32.MessageBoxW(None, text, "PatrolCube", icon)


if __name__ == "__main__":
    sys.exit(main() if sys.stderr else run_without_console(main, show_message_box))
