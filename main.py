"""Start PatrolCube from a checkout, setting up `.venv` first if need be.

    python3 main.py [ARGUMENTS]    the same as the `patrolcube` command
    python3 main.py check          every check and test

Only the standard library, and only syntax that Python 3.6 can parse, so that it gets the message.
"""

import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        f"PatrolCube needs Python 3.11 to 3.15, and this is {sys.version.split()[0]}. "
        "Install a newer Python and start main.py with that."
    )

import json
import os
import platform
import shutil
import signal
import subprocess
import sysconfig
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
WINDOWS = os.name == "nt"
SCRIPTS = VENV / ("Scripts" if WINDOWS else "bin")
PYTHON = SCRIPTS / ("python.exe" if WINDOWS else "python")
RECEIPT = VENV / "patrolcube-installed.json"
"""Written last, so a set-up that was interrupted has none."""
CHECKS = (
    "ruff check .",
    "ruff format --check .",
    "mypy",
    "lint-imports",
    "pytest tests -n 2 --dist worksteal",
)
INTERRUPTED = 130


class SetUpError(Exception):
    """The message names the cause and the remedy."""


def main(arguments: list[str]) -> int:
    checking = arguments == ["check"]
    try:
        set_up(requirements(dev=checking))
        return run_checks() if checking else run_app(arguments)
    except SetUpError as error:
        say(str(error))
    except OSError as error:
        say(f"PatrolCube could not be set up ({error}). It needs a folder that you can write to.")
    except KeyboardInterrupt:
        say("Stopped. Run the same command to carry on.")
        return INTERRUPTED
    return 1


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)  # Standard output belongs to the app's --json.


def requirements(*, dev: bool) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return project["dependencies"] + (project["optional-dependencies"]["dev"] if dev else [])


def set_up(wanted: list[str]) -> None:
    if is_installed(wanted):
        return
    lack = what_is_lacking()
    if lack:
        raise SetUpError(f"PatrolCube cannot be set up here, as its libraries need {lack}")
    say(f"Setting up PatrolCube in {VENV}. This is done once, and needs the internet.")
    RECEIPT.unlink(missing_ok=True)
    if not python_runs("-c", ""):
        create_venv()
    forget_half_installed_packages()
    if not (python_runs("-m", "pip", "--version") or python_runs("-m", "ensurepip")):
        raise missing_module("ensurepip")
    pip_install(wanted)
    receipt = {"python": str(PYTHON.resolve()), "requirements": wanted}
    RECEIPT.write_text(json.dumps(receipt), encoding="utf-8")
    say("PatrolCube is set up.")


def is_installed(wanted: list[str]) -> bool:
    """False too once the Python behind `.venv` has been removed or upgraded."""
    try:
        receipt = json.loads(RECEIPT.read_text(encoding="utf-8"))
        same_python = receipt["python"] == str(PYTHON.resolve(strict=True))
    except (OSError, ValueError):
        return False
    return same_python and set(wanted) <= set(receipt["requirements"])


def what_is_lacking() -> str:
    """What the dependencies' wheels need and this computer lacks, with the remedy. Or nothing."""
    system, machine, python = platform.system(), platform.machine(), sys.version_info[:2]
    if python > (3, 15):
        return "Python 3.11 to 3.15. Start main.py with one of those."
    if sys.maxsize < 2**32 or sysconfig.get_config_var("Py_GIL_DISABLED"):
        return "a 64-bit Python that is not free-threaded. Start main.py with one."
    if system == "Windows":
        is_x86 = sysconfig.get_platform() == "win-amd64"
        return "" if is_x86 else "a Python for x86-64, not for ARM. Start main.py with one."
    if system == "Darwin":
        if machine != "arm64":
            return "a Mac and a Python for Apple silicon, not for Intel. Use another computer."
        return "" if numbers(platform.mac_ver()[0]) >= (14,) else "macOS 14 or later. Upgrade it."
    oldest = {"x86_64": "2.28" if python < (3, 14) else "2.34", "aarch64": "2.39"}.get(machine)
    if system != "Linux" or not oldest:
        return "Windows, macOS or Linux, on x86-64 or 64-bit ARM. Use another computer."
    library, version = platform.libc_ver()
    if library != "glibc" or numbers(version) < numbers(oldest):
        return f"a Linux with glibc {oldest} or later. Upgrade it, or use another computer."
    return ""


def numbers(version: str) -> tuple[int, ...]:
    return tuple(int(part) for part in version.split(".") if part.isdigit())


def python_runs(*arguments: str) -> bool:
    try:
        return subprocess.run([PYTHON, "-I", *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def create_venv() -> None:
    try:
        import venv
    except ImportError:
        raise missing_module("venv") from None
    venv.create(VENV, clear=True, symlinks=not WINDOWS)


def missing_module(name: str) -> SetUpError:
    return SetUpError(
        f"This Python's {name} module is missing or does not work. On Debian or Ubuntu, run\n"
        f"    sudo apt install python3.{sys.version_info.minor}-venv\n"
        "and start again. Elsewhere, install Python in full, with pip."
    )


def forget_half_installed_packages() -> None:
    """pip takes any .dist-info folder for a whole package, but writes INSTALLER only at the end."""
    packages = "Lib/site-packages" if WINDOWS else "lib/*/site-packages"
    for folder in VENV.glob(f"{packages}/*.dist-info"):
        if not (folder / "INSTALLER").exists():
            shutil.rmtree(folder)


def pip_install(wanted: list[str]) -> None:
    # Building from source would take an hour, and then fail for want of LLVM or GDAL.
    options = ["--disable-pip-version-check", "--only-binary=:all:"]
    output = []
    say("Fetching the libraries. That can take a few minutes.")
    with subprocess.Popen(
        [PYTHON, "-I", "-m", "pip", "install", *options, *wanted],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        errors="replace",
    ) as process:
        for line in process.stdout or ():
            output.append(line)
            if line.startswith("Installing collected packages"):
                say("Installing them.")
    if process.returncode:
        say("".join(output))
        raise SetUpError(
            "The libraries that PatrolCube needs could not be installed; pip's reason is above. "
            "Check the internet connection and the free disk space, then run the same command."
        )


def run_app(arguments: list[str]) -> int:
    # -P: a numpy.py, say, in the user's working folder must not be imported.
    command = [str(PYTHON), "-P", "-m", "patrolcube", *arguments]
    search_path = os.pathsep.join(filter(None, [str(ROOT), os.environ.get("PYTHONPATH")]))
    environment = {**os.environ, "PYTHONPATH": search_path}
    if not WINDOWS:
        os.execve(PYTHON, command, environment)
    # Windows has no true exec. Ctrl-C reaches the app too, which decides what it means.
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.run(command, env=environment).returncode


def run_checks() -> int:
    """Run them all, so that one run shows everything there is to mend."""
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # or each program that a test starts is slow
    failed = []
    # Kernels compile on the core that mypy leaves idle, and not once in each of pytest's workers.
    compiler = [str(PYTHON), "-m", "patrolcube.api.compile_ahead"]
    with subprocess.Popen(compiler, cwd=ROOT, stderr=subprocess.DEVNULL):
        for check in CHECKS:
            say(f"\n== {check}")
            tool, *options = check.split()
            if subprocess.run([SCRIPTS / tool, *options], cwd=ROOT).returncode:
                failed.append(check)
    say(f"\nFailed: {', '.join(failed)}" if failed else "\nAll checks passed.")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
