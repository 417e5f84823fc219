"""Sets up a virtual environment in the checkout, then runs calcdoc or the project's checks in it.

    python3 .ci/start.py build inputs/duronomic-wall.yaml    any calcdoc command
    python3 .ci/start.py test [pytest arguments]
    python3 .ci/start.py lint

It uses the standard library only. Debian's packages are installed if that needs no password; otherwise the
command to run is printed.
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

FOR_PDF = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]
FOR_TESTS = ["poppler-utils", "libjaxb-java", "chromium"] + ["default-jdk-headless"] * (not shutil.which("javac"))


def succeeds(*command):
    return subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode == 0


def is_installed(package):
    found = subprocess.run(["dpkg-query", "-W", "-f=${Status}", package], capture_output=True, text=True)
    return "ok installed" in found.stdout


def install_debian(packages):
    if not (shutil.which("apt-get") and shutil.which("dpkg-query")):
        return
    missing = [package for package in packages if not is_installed(package)]
    if not missing:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo", "-n"]
    if not sudo or (shutil.which("sudo") and succeeds("sudo", "-n", "true")):
        print(f"Installing {' '.join(missing)} ...", file=sys.stderr)
        apt = [*sudo, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get"]
        succeeds(*apt, "update")
        if succeeds(*apt, "install", "-y", "--no-install-recommends", *missing):
            return
    print(f"Please run: sudo apt-get update && sudo apt-get install {' '.join(missing)}", file=sys.stderr)


def install_python(extra):
    """Install the project, unless this pyproject.toml has been installed with this extra before."""
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + str(ROOT).encode()).hexdigest()[:16]
    if any((VENV / f"installed-{digest}{done}").exists() for done in (extra, "[dev]")):
        return
    print("Setting up .venv ...", file=sys.stderr)
    if not (PYTHON.exists() and succeeds(PYTHON, "-m", "pip", "--version")):
        if not succeeds(sys.executable, "-c", "import ensurepip"):
            install_debian(["python3-venv"])
        subprocess.run([sys.executable, "-m", "venv", VENV], check=True, stdout=sys.stderr)
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--editable", f".{extra}"], check=True, cwd=ROOT, stdout=sys.stderr)
    (VENV / f"installed-{digest}{extra}").touch()


def main(arguments):
    if sys.version_info < (3, 11):  # noqa: UP036
        return "calcdoc needs Python 3.11 or later"
    task = arguments[0] if arguments else ""
    install_debian(FOR_PDF + FOR_TESTS * (task == "test"))
    try:
        install_python("[dev]" if task in ("test", "lint") else "")
    except subprocess.CalledProcessError:
        return "The virtual environment could not be set up; see the messages above."
    if task == "test":
        return subprocess.call([PYTHON, "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    if task == "lint":
        tools = (
            ["ruff", "check", ".", ".ci"],
            ["ruff", "format", "--check", ".", ".ci"],
            ["mypy", "--strict", "calcdoc"],
        )
        return max(subprocess.call([PYTHON, "-m", *tool], cwd=ROOT) for tool in tools)
    return subprocess.call([PYTHON, "-m", "calcdoc", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
