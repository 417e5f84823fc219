"""calcdoc compiles a YAML description of a light-frame building into a calculation dossier.

`load`, `check` and `build` are the whole public interface, with the classes that they return and raise.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .api import CalcdocError, Design, DesignError, Result, build, check, load

__version__ = "0.2.0"
__all__ = ["CalcdocError", "Design", "DesignError", "Result", "build", "check", "load"]


def __getattr__(name: str) -> object:
    """Load the pipeline on first use, so that `calcdoc --help` starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'calcdoc' has no attribute '{name}'")
    from . import api

    return getattr(api, name)
