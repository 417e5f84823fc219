"""One message for any error, in place of a traceback."""

from __future__ import annotations

import os
import traceback
from pathlib import Path

from ..design.faults import CalcdocError

NOT_DONE = 2
INTERRUPTED = 130


def error_message(error: Exception) -> str:
    if isinstance(error, CalcdocError):
        return str(error)
    if os.environ.get("CALCDOC_TRACEBACK"):
        return "".join(traceback.format_exception(error))
    if isinstance(error, MemoryError):
        return "calcdoc ran out of memory"
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'calcdoc could not finish'}: {error.strerror.lower()}"
    frame = traceback.extract_tb(error.__traceback__)[-1]
    what = " ".join(f"{type(error).__name__}: {error}".split())[:300]
    return (
        f"calcdoc met an error of its own, and gives no verdict ({what}, in {Path(frame.filename).name} line "
        f"{frame.lineno}). Please report it with the design; CALCDOC_TRACEBACK=1 shows more."
    )
