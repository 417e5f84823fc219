"""Sets calcdoc up in this folder, and runs it. On Windows, write `py` for `python3`.

    python3 start.py                                     only set up
    python3 start.py build inputs/duronomic-wall.yaml    any calcdoc command
    python3 start.py test [pytest arguments]
    python3 start.py lint

Python's packages go into .venv, here. A PDF also needs the system's Pango library. In a terminal this asks before it
installs a system package; without one it installs on Debian and Ubuntu if no password is needed, and else says how.
"""

import hashlib
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

FOR_PDF = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]
FOR_TESTS = ["poppler-utils", "qpdf", "locales", "libjaxb-java", "chromium"]
HOMEBREW_LIBRARIES = ["/opt/homebrew/lib", "/usr/local/lib"]


class StepFailed(Exception):
    """Holds what the step printed."""


def say(text, end="\n"):
    print(text, end=end, file=sys.stderr, flush=True)


def succeeds(*command):
    return subprocess.run(command, capture_output=True).returncode == 0


def step(title, *command):
    """Run a command quietly, with a dot every two seconds. What it printed is shown only if it fails."""
    say(f"{title} ", end="")
    started = time.monotonic()
    with tempfile.TemporaryFile() as log:
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=log, stderr=log, cwd=ROOT) as process:
            while process.poll() is None:
                try:
                    process.wait(2)
                except subprocess.TimeoutExpired:
                    say(".", end="")
        if process.returncode:
            say(" failed")
            log.seek(0)
            raise StepFailed("\n".join(log.read().decode(errors="replace").splitlines()[-20:]))
    say(f" done in {time.monotonic() - started:.0f} s")


def someone_is_there():
    return sys.stdin.isatty() and sys.stderr.isatty() and not os.environ.get("CI")


def agrees(question):
    say(f"{question} [Y/n] ", end="")
    answer = sys.stdin.readline()
    return bool(answer) and answer.strip().lower() in ("", "y", "yes", "j", "ja")


def is_installed(package):
    found = subprocess.run(["dpkg-query", "-W", "-f=${Status}", package], capture_output=True, text=True)
    return "ok installed" in found.stdout


def may_install(packages, sudo):
    if sudo and not shutil.which("sudo"):
        return False
    if not someone_is_there():
        return not sudo or succeeds(*sudo, "true")
    if not agrees(f"calcdoc needs the system packages {', '.join(packages)}. Install them?"):
        return False
    return not sudo or subprocess.call(["sudo", "-v"]) == 0  # asks for the password


def install_debian(packages):
    if not (shutil.which("apt-get") and shutil.which("dpkg-query")):
        return
    missing = [package for package in packages if not is_installed(package)]
    if not missing:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if may_install(missing, sudo):
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
        # One source that does not answer fails the update, and need not stop the installation.
        for title, arguments in (
            ("Reading the lists of system packages", ["update"]),
            (f"Installing {', '.join(missing)}", ["install", "-y", "--no-install-recommends", *missing]),
        ):
            try:
                step(title, *apt, *arguments)
            except StepFailed as failure:
                say(failure)
    if not all(map(is_installed, missing)):
        say(f"Please run: sudo apt-get update && sudo apt-get install {' '.join(missing)}")


def install_pango_on_macos():
    if any(Path(folder, "libpango-1.0.dylib").exists() for folder in HOMEBREW_LIBRARIES):
        return
    if shutil.which("brew") and someone_is_there() and agrees("A PDF needs Pango. Install it with Homebrew?"):
        step("Installing Pango", "brew", "install", "pango")


def install_system(task):
    if sys.platform == "darwin":
        install_pango_on_macos()
    elif task == "test":
        install_debian(FOR_PDF + FOR_TESTS + ([] if shutil.which("javac") else ["default-jdk-headless"]))
    else:
        install_debian(FOR_PDF)


def install_python(extra):
    """Install the project, unless this pyproject.toml has been installed with this extra before."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:16]
    if any((VENV / f"installed-{digest}{done}").exists() for done in (extra, "[dev]")):
        return
    if not (PYTHON.exists() and succeeds(PYTHON, "-m", "pip", "--version")):
        if not succeeds(sys.executable, "-c", "import ensurepip"):
            install_debian(["python3-venv"])
        step("Making a place for Python's packages, in .venv", sys.executable, "-m", "venv", VENV)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    step("Fetching the packages, which is done once and may take minutes", *pip, "--editable", f".{extra}")
    (VENV / f"installed-{digest}{extra}").touch()


def environment():
    def with_more(name, *folders):
        return {name: os.pathsep.join(filter(None, [*folders, os.environ.get(name)]))}

    # Before 3.13, Python reads an editable install's path in the code page, and so misses a folder with å, ä or ö.
    found = {**os.environ, **with_more("PYTHONPATH", str(ROOT))}
    if sys.platform == "darwin":
        found.update(with_more("DYLD_FALLBACK_LIBRARY_PATH", *HOMEBREW_LIBRARIES, "/usr/lib"))
    return found


def run(*arguments, cwd=None):
    """Run a module in .venv, and give its exit status. Ctrl-C reaches it directly, and it is left to end by itself."""
    with subprocess.Popen([PYTHON, "-P", "-m", *arguments], cwd=cwd, env=environment()) as process:
        signal.signal(signal.SIGINT, lambda *_: None)
        signal.signal(signal.SIGTERM, lambda *_: process.terminate())
    return process.returncode if process.returncode >= 0 else 128 - process.returncode


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        say("calcdoc needs Python 3.11 or later; see docs/installing.md")
        return 2
    task = arguments[0] if arguments else ""
    try:
        if task in ("", "build", "test"):
            install_system(task)
        install_python("[dev]" if task in ("test", "lint") else "")
    except (StepFailed, OSError) as failure:
        say(f"{failure}\ncalcdoc could not be set up; see docs/installing.md")
        return 2
    except KeyboardInterrupt:
        say("")
        return 130
    if task == "test":
        return run("pytest", "-n", "auto", *arguments[1:], cwd=ROOT)
    if task == "lint":
        tools = (
            ["ruff", "check", ".", ".ci"],
            ["ruff", "format", "--check", ".", ".ci"],
            ["mypy", "--strict", "calcdoc"],
        )
        return max(run(*tool, cwd=ROOT) for tool in tools)
    if not task:
        start = "py start.py" if os.name == "nt" else "python3 start.py"
        say(f"calcdoc is set up. Try: {start} build inputs/duronomic-wall.yaml\nAll commands: {start} --help")
        return 0
    return run("calcdoc", *arguments)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
