"""Writes docs/corrections.md from the register: `python -m tests.corrections_page`."""

from pathlib import Path

from calcdoc.archive.corrections import corrections

PAGE = Path(__file__).resolve().parent.parent / "docs" / "corrections.md"
HEAD = """\
# Corrections

These are the results that an earlier release got wrong. If you have signed a dossier with one, run
`calcdoc verify` on it: that [calculates it again](signing.md#when-results-differ) and names the corrections that
concern it. An error on the **unsafe** side could give a pass that was not due.

| Correction | In | Side | Designs | What was wrong |
|---|---|---|---|---|
"""


def page():
    rows = [
        (f"`{one.id}`", ", ".join(one.versions), "**unsafe**" if one.unsafe else "safe", one.designs, one.error)
        for one in corrections()
    ]
    cells = ([" ".join(cell.split()).replace("|", r"\|") for cell in row] for row in rows)
    return HEAD + "".join(f"| {' | '.join(row)} |\n" for row in cells)


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
