"""Processes that paint batches beside this one.

They are plain subprocesses: `multiprocessing` would run the caller's script again on Windows and macOS.
Whatever a helper does not deliver is painted here, so a helper that dies costs time and nothing else.
"""

from __future__ import annotations

import contextlib
import gc
import os
import pickle
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Self

from .batches import BATCH, weight
from .engine import load_weasyprint
from .pages import Painted, can_be_sent, paint

_MOST = 3  # each holds about 200 MB


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class _Painter:
    """Collects the garbage of layout seldom, since it takes time, but before it outgrows a few batches."""

    def __init__(self) -> None:
        self.since_collection = 0

    def paint(self, html: str, level: str) -> Painted:
        if self.since_collection > BATCH / 2:
            gc.collect()
            self.since_collection = 0
        self.since_collection += weight(html)
        return paint(html, level)


def serve() -> None:
    """The life of a helper. On any error it ends, and the main process meets and reports the same error."""
    gc.disable()
    load_weasyprint()
    gc.freeze()
    painter = _Painter()
    while True:
        pickle.dump(painter.paint(*pickle.load(sys.stdin.buffer)), sys.stdout.buffer)
        sys.stdout.buffer.flush()


def _taken(queue: deque[int]) -> Iterator[int]:
    with contextlib.suppress(IndexError):
        while True:
            yield queue.popleft()


class Workers:
    """By default one for each further core. They start when needed, and end with the `with` block."""

    def __init__(self, count: int | None = None) -> None:
        is_python = Path(sys.executable or "").name.lower().startswith("python")  # not so in a frozen program
        self.count = (min(cores() - 1, _MOST) if count is None else count) * is_python
        self.processes: list[subprocess.Popen[bytes]] = []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        for process in self.processes:
            process.kill()
            with contextlib.suppress(OSError):  # what was left to send has no reader now
                process.communicate()
        self.processes = []

    def start(self, wanted: int = 1) -> None:
        """Called early, it lets a helper load WeasyPrint while the design is calculated."""
        command = [sys.executable, "-P", "-c", f"from {__name__} import serve; serve()"]
        environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
        pipe, quiet = subprocess.PIPE, subprocess.DEVNULL
        with contextlib.suppress(OSError):
            while len(self.processes) < min(wanted, self.count):
                self.processes.append(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=quiet, env=environment))

    def paint(self, batches: Sequence[str], level: str) -> list[Painted]:
        heaviest_first = sorted(range(len(batches)), key=lambda index: -weight(batches[index]))
        queue = deque(index for index in heaviest_first if can_be_sent(batches[index]))
        kept = [index for index in heaviest_first if index not in queue]
        done: dict[int, Painted] = {}

        def feed(process: subprocess.Popen[bytes]) -> None:
            assert process.stdin and process.stdout
            with contextlib.suppress(OSError, EOFError, ValueError, pickle.UnpicklingError):
                for index in _taken(queue):
                    pickle.dump((batches[index], level), process.stdin)
                    process.stdin.flush()
                    done[index] = pickle.load(process.stdout)

        self.start(len(batches) - 1)
        feeders = [threading.Thread(target=feed, args=(process,), daemon=True) for process in self.processes]
        for feeder in feeders:
            feeder.start()
        painter = _Painter()
        for indexes in (kept, _taken(queue)):
            for index in indexes:
                done[index] = painter.paint(batches[index], level)
        for feeder in feeders:
            feeder.join()
        return [done.get(index) or painter.paint(batch, level) for index, batch in enumerate(batches)]
