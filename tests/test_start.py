"""start.py, in a copy with stand-ins for the system's installers. Nothing is installed."""

import importlib.util
import io
import os
import shutil
import signal
import subprocess
import sys

import pytest

import calcdoc
from tests.support import INPUTS, ROOT

pytestmark = pytest.mark.skipif(os.name == "nt", reason="the stand-ins are shell scripts")


def script(path, body):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n", "utf-8")
    path.chmod(0o755)


@pytest.fixture
def clone(tmp_path):
    """Its .venv has a Python that notes calls of pip, and passes all others on."""
    folder = tmp_path / "Björns klon"
    shutil.copytree(ROOT / ".ci", folder / ".ci")
    for name in ("start.py", "pyproject.toml"):
        shutil.copy(ROOT / name, folder)
    for name in ("calcdoc", "templates"):
        (folder / name).symlink_to(ROOT / name)
    noted = f'echo "$@" >> "{folder}/pip.log"; echo chatter; exit ${{PIP_STATUS:-0}}'
    script(
        folder / ".venv/bin/python",
        f'if [ "$2" = pip ] && [ "$3" = install ]; then {noted}; fi\nexec "{sys.executable}" "$@"',
    )
    return folder


def started(path, *arguments, **environment):
    options = {"cwd": path.anchor, "env": os.environ | environment, "stdin": subprocess.DEVNULL}
    return subprocess.run([sys.executable, path, *arguments], capture_output=True, text=True, **options)


def test_it_sets_up_once_quietly_and_the_old_path_works(clone):
    failed = started(clone / "start.py", "--version", PIP_STATUS="1")
    assert failed.returncode == 2 and "chatter" in failed.stderr and "Traceback" not in failed.stderr
    first, second = started(clone / "start.py", "--version"), started(clone / ".ci/start.py", "--version")
    assert first.stdout == second.stdout == f"calcdoc {calcdoc.__version__}\n"
    assert "Fetching the packages" in first.stderr and "chatter" not in first.stderr and second.stderr == ""
    assert len((clone / "pip.log").read_text("utf-8").splitlines()) == 2


def test_ctrl_c_ends_watch_without_a_traceback(clone):
    call = [sys.executable, clone / "start.py", "watch", INPUTS / "duronomic-example-1.yaml"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(call, start_new_session=True, **pipes) as process:
        assert process.stdout.readline().startswith("Showing")
        os.killpg(process.pid, signal.SIGINT)
        assert "Traceback" not in process.communicate()[1] and process.returncode == 0


@pytest.mark.parametrize(("answer", "installs"), [("\n", True), ("n\n", False), ("", False), (None, True)])
def test_it_asks_before_it_installs_system_packages_if_someone_is_there(clone, monkeypatch, capsys, answer, installs):
    specification = importlib.util.spec_from_file_location("start", clone / "start.py")
    start = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(start)
    log = clone / "apt.log"
    script(clone / "bin/apt-get", f'echo "$@" >> "{log}"')
    script(clone / "bin/dpkg-query", f'[ -e "{log}" ] && echo install ok installed')
    (clone / "bin/env").symlink_to(shutil.which("env"))
    monkeypatch.setenv("PATH", str(clone / "bin"))
    monkeypatch.setattr(os, "geteuid", lambda: 0)
    monkeypatch.setattr(start, "someone_is_there", lambda: answer is not None)
    monkeypatch.setattr(sys, "stdin", io.StringIO(answer))
    start.install_debian(["libpango-1.0-0"])
    said = capsys.readouterr().err
    assert (log.exists(), "Please run" in said, "Install them?" in said) == (installs, not installs, answer is not None)
