"""Checks to run before Qt starts: on Linux it aborts the process when it cannot open a window.

Nothing here imports Qt, since that import is one of the things that can fail.
"""

import ctypes
import os
import socket
import sys
from importlib.util import find_spec
from pathlib import Path

from patrolcube.errors import InputError
from patrolcube.wording.words import tr

_APT_PACKAGES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libfreetype.so.6": "libfreetype6",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libzstd.so.1": "libzstd1",
}
_X_APT_PACKAGES = _APT_PACKAGES | {
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-render.so.0": "libxcb-render0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-shm.so.0": "libxcb-shm0",
    "libxcb-sync.so.1": "libxcb-sync1",
    "libxcb-util.so.1": "libxcb-util1",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
    "libxcb-xkb.so.1": "libxcb-xkb1",
    "libxcb.so.1": "libxcb1",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
}
_WAYLAND_APT_PACKAGES = _APT_PACKAGES | {
    "libwayland-client.so.0": "libwayland-client0",
    "libwayland-cursor.so.0": "libwayland-cursor0",
}


def require_display() -> None:
    """Raise `InputError` unless one of the platforms that Qt will try can open a window."""
    if sys.platform != "linux":
        return
    refusals = []
    for platform in _platforms():
        try:
            _require_platform(platform)
        except InputError as refusal:
            refusals.append(refusal)
        else:
            return
    raise refusals[0]


def require_qt_libraries() -> None:
    """Raise `InputError` unless Qt can paint, as it must to write a PDF even with no screen."""
    if sys.platform == "linux":
        _require_plugin("offscreen", _APT_PACKAGES)


def _platforms() -> list[str]:
    """In Qt's order. Its variable reads like "wayland;xcb:option"."""
    entries = os.environ.get("QT_QPA_PLATFORM", "").lower().split(";")
    if chosen := [entry.partition(":")[0] for entry in entries if entry]:
        return chosen
    if os.environ.get("WAYLAND_DISPLAY") or os.environ.get("XDG_SESSION_TYPE") == "wayland":
        return ["wayland", "xcb"]
    return ["xcb"]


def _require_platform(platform: str) -> None:
    if platform == "xcb":
        _require_x()
    elif platform.startswith("wayland"):
        _require_wayland()
    else:
        require_qt_libraries()


def _require_x() -> None:
    display = os.environ.get("DISPLAY")
    if not display:
        raise InputError(
            tr(
                "There is no screen to open the window on. Start PatrolCube from a desktop, or "
                "work without the window: patrolcube solve --report plan.pdf"
            )
        )
    _require_plugin("xcb", _X_APT_PACKAGES)
    xcb = ctypes.CDLL("libxcb.so.1")
    xcb.xcb_connect.restype = ctypes.c_void_p
    # Left open: a server resets when its last client leaves, and might then turn Qt away.
    connection = ctypes.c_void_p(xcb.xcb_connect(os.fsencode(display), None))
    if xcb.xcb_connection_has_error(connection):
        raise _cannot_open(display)


def _require_wayland() -> None:
    if sys.platform == "linux" and "WAYLAND_SOCKET" not in os.environ:  # Else already connected.
        display = os.environ.get("WAYLAND_DISPLAY") or "wayland-0"
        with socket.socket(socket.AF_UNIX) as probe:
            try:
                probe.connect(str(Path(os.environ.get("XDG_RUNTIME_DIR", ""), display)))
            except OSError as error:
                raise _cannot_open(display) from error
    _require_plugin("wayland", _WAYLAND_APT_PACKAGES)


def _cannot_open(display: str) -> InputError:
    return InputError(
        tr(
            "The screen “{display}” cannot be opened. Start PatrolCube from your own desktop, or "
            "work without the window: patrolcube solve --report plan.pdf",
            display=display,
        )
    )


def _require_plugin(platform: str, apt_packages: dict[str, str]) -> None:
    """Load the plugin as Qt will. The loader stops at one missing library, so ask after each."""
    plugin = _bundled_plugin(platform)
    reason = _load_error(str(plugin)) if plugin else ""
    if not reason:
        return
    # Each error starts with the library at fault, which may be one that this one needs.
    at_fault = {Path(_load_error(library).partition(":")[0]).name for library in apt_packages}
    missing = sorted(at_fault & apt_packages.keys())
    if not missing:
        raise InputError(
            tr(
                "A system library cannot be loaded ({reason}). Install or update its package.",
                reason=reason,
            )
        )
    raise InputError(
        tr(
            "PatrolCube needs system libraries that are missing or broken: {libraries}. "
            "On Debian or Ubuntu, install them with:\n    sudo apt install {packages}",
            libraries=", ".join(missing),
            packages=" ".join(apt_packages[library] for library in missing),
        )
    )


def _bundled_plugin(platform: str) -> Path | None:
    """None for a Qt from the system's own packages, which bring their libraries with them."""
    package = find_spec("PySide6")
    if package is None or package.origin is None:
        return None
    plugin = Path(package.origin).parent / "Qt" / "plugins" / "platforms" / f"libq{platform}.so"
    return plugin if plugin.exists() else None


def _load_error(library: str) -> str:
    try:
        ctypes.CDLL(library)
    except OSError as error:
        return str(error)
    return ""
