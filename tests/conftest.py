import compileall
import gc
from pathlib import Path

from hypothesis import HealthCheck, settings

# As the command line does: the examples that are kept hold millions of objects, and little of it is garbage.
gc.set_threshold(1_000_000, 2, 2)

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=40, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Where Python is told to write no bytecode, every command that a test runs would compile the package anew."""
    if not hasattr(config, "workerinput"):
        compileall.compile_dir(Path(__file__).parents[1] / "calcdoc", quiet=2)
