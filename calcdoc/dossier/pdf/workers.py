"""Processes that paint batches beside this one.

They are plain subprocesses: `multiprocessing` would run the caller's script again on Windows and macOS.
Whatever a worker does not deliver is painted here, so a worker that dies costs time and nothing else.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Self

from .batches import BATCH, weight
from .engine import Engine, load_weasyprint, running_engine
from .fonts import temporary_folder
from .pages import Painted, can_be_sent, paint

_MOST = 3  # each holds about 200 MB


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Painter:
    """Collects the garbage of layout seldom, since it takes time, but before it outgrows a few batches."""

    def __init__(self) -> None:
        self.since_collection = 0

    def paint(self, html: str, engine: Engine) -> Painted:
        if self.since_collection > BATCH / 2:
            gc.collect()
            self.since_collection = 0
        self.since_collection += weight(html)
        return paint(html, engine)


def serve() -> None:
    """A worker's main loop. On any error it ends; the main process then meets the same error and reports it."""
    gc.disable()
    load_weasyprint()
    gc.freeze()
    painter = _Painter()
    while True:
        html, level = pickle.load(sys.stdin.buffer)
        with running_engine(level) as engine:
            painted = painter.paint(html, engine)
        pickle.dump(painted, sys.stdout.buffer)
        sys.stdout.buffer.flush()


def _taken(queue: deque[int]) -> Iterator[int]:
    with contextlib.suppress(IndexError):
        while True:
            yield queue.popleft()


class Workers:
    """Worker processes, by default one for each further core. They start when needed, and end with the `with` block."""

    def __init__(self, count: int | None = None) -> None:
        is_python = Path(sys.executable or "").name.lower().startswith("python")  # not so in a frozen program
        if count is None:
            count = min(cores() - 1, _MOST)
        self.count = count if is_python else 0
        self._folder: str | None = None  # for their temporary files, which a killed process cannot remove
        self.processes: list[subprocess.Popen[bytes]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for process in self.processes:
            process.kill()
            with contextlib.suppress(OSError):  # what was left to send has no reader now
                process.communicate()
        if self._folder:
            shutil.rmtree(self._folder, ignore_errors=True)
        self.processes, self._folder = [], None

    def start(self, wanted: int = 1) -> None:
        """Called early, it lets a worker load WeasyPrint while the design is calculated."""
        command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
        pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
        with contextlib.suppress(OSError):
            while len(self.processes) < min(wanted, self.count):
                self._folder = self._folder or tempfile.mkdtemp(prefix="calcdoc-", dir=temporary_folder())
                environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path), "TMPDIR": self._folder}
                self.processes.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=quiet, env=environment))

    def paint(self, batches: Sequence[str], engine: Engine) -> list[Painted]:
        heaviest_first = sorted(range(len(batches)), key=lambda index: -weight(batches[index]))
        queue = deque(index for index in heaviest_first if can_be_sent(batches[index]))
        kept = [index for index in heaviest_first if index not in queue]
        done: dict[int, Painted] = {}

        def feed(process: subprocess.Popen[bytes]) -> None:
            assert process.stdin and process.stdout
            with contextlib.suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
                for index in _taken(queue):
                    pickle.dump((batches[index], engine.level), process.stdin)
                    process.stdin.flush()
                    done[index] = pickle.load(process.stdout)

        self.start(len(batches) - 1)
        feeders = [threading.Thread(target=feed, args=(process,), daemon=True) for process in self.processes]
        for feeder in feeders:
            feeder.start()
        painter = _Painter()
        for indexes in (kept, _taken(queue)):
            for index in indexes:
                done[index] = painter.paint(batches[index], engine)
        for feeder in feeders:
            feeder.join()
        return [done.get(index) or painter.paint(batch, engine) for index, batch in enumerate(batches)]
