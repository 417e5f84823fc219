"""The earlier place of start.py, which is now at the top level."""

import runpy
from pathlib import Path

runpy.run_path(str(Path(__file__).resolve().parent.parent / "start.py"), run_name="__main__")
