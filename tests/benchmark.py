"""Times calcdoc against handcalcs with pdflatex, as whole processes on the same job.

    pip install handcalcs        # and pdflatex, from Debian's texlive-latex-base; and Chromium
    python -m tests.benchmark

Runs on Linux and macOS. docs/performance.md has the method and the figures.
"""

import argparse
import compileall
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.browser import chromium

FLAGSHIP = Path(__file__).parents[1] / "inputs" / "house-se.yaml"
CALCDOC = (sys.executable, "-m", "calcdoc")

PEER = r"""
import subprocess
from handcalcs.decorator import handcalc

@handcalc(jupyter_display=False)
def member(q, L, W, f_y, gamma):
    M = q * L**2 / 8
    M_Rd = W * f_y / gamma
    u = M / M_Rd
    if u <= 1: passes = 1
    return locals()

body = []
for number, (q, L) in enumerate(MEMBERS, start=1):
    latex, values = member(q, L, 0.194, 355, 1.05)
    assert values["passes"]
    body.append(f"\\section*{{B{number}}}\n{latex}")
with open("peer.tex", "w") as file:
    file.write("\\documentclass[a4paper]{article}\\usepackage{amsmath}\\begin{document}\n")
    file.write("\n".join(body) + "\n\\end{document}\n")
subprocess.run(["pdflatex", "-interaction=batchmode", "-halt-on-error", "peer.tex"], check=True)
"""


def members(count):
    """Loads in kN/m and spans in m; no two members are alike."""
    return [(round(2 + number / 100, 2), round(3 + number % 20 / 10, 1)) for number in range(count)]


def design(count, parts):
    """The job as one part with a heading for each member, or with `parts` as one part for each."""
    lines = ["format: 1", "rules: BFS 2024:6", "safety_class: 3", "project: {name: Beams, date: 2026-01-01}", "parts:"]
    for number, (load, span) in enumerate(members(count), start=1):
        n = "" if parts else f",{number}"
        sub = n.replace(",", "_")
        if parts or number == 1:
            lines += [f"  - id: B{number}", "    type: calculation", "    steps:"]
        steps = [] if parts else [f"heading: B{number}"]
        steps += [f"q{sub} = {load} kN/m", f"L{sub} = {span} m", f"W{sub} = 194e3 mm³", f"f_y{n} = 355 MPa"]
        steps += [f"gamma{sub} = 1.05", f"M{sub} = q{sub}*L{sub}^2/8 -> kNm"]
        steps += [f"M_Rd{n} = W{sub}*f_y{n}/gamma{sub} -> kNm", f"u{sub} = M{sub}/M_Rd{n}", f"check: u{sub} <= 1"]
        lines += [f"      - {step}" for step in steps]
    return "\n".join(lines) + "\n"


def _memory_of(pid):
    """Megabytes held by a process and its children, shared pages counted once. Zero where there is no /proc."""
    try:
        rollup = Path(f"/proc/{pid}/smaps_rollup").read_text()
        children = [child for task in Path(f"/proc/{pid}/task").iterdir() for child in _children(task)]
        own = sum(int(line.split()[1]) for line in rollup.splitlines() if line.startswith("Pss:"))
    except OSError:
        return 0
    return own / 1024 + sum(map(_memory_of, children))


def _children(task):
    return (task / "children").read_text().split()


def seconds(command, folder):
    start = time.perf_counter()
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - start


def peak_memory(command, folder):
    """In a run of its own, since sampling takes time."""
    peak = 0
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, _memory_of(process.pid))
            time.sleep(0.2)
    return peak


def preview(source, folder, rounds):
    """The seconds from saving a design until Chromium has its new page."""
    file, text = folder / "watched.yaml", source.read_text("utf-8")
    file.write_text(text, "utf-8")
    with subprocess.Popen((*CALCDOC, "watch", file), stdout=subprocess.PIPE, text=True) as process:
        try:
            with chromium(re.search(r"http://\S+", process.stdout.readline())[0], folder / source.stem) as tab:
                tab.wait_for("document.readyState == 'complete' && !!document.querySelector('nav')")
                for number in range(rounds):
                    time.sleep(1)
                    start = time.perf_counter()
                    file.write_text(text.replace("name: ", f"name: Round {number} ", 1), "utf-8")
                    tab.wait_for(f"document.querySelector('nav').innerText.startsWith('Round {number}')")
                    yield time.perf_counter() - start
        finally:
            process.terminate()


def jobs(folder):
    (folder / "peer.py").write_text(f"MEMBERS = {members(100)}\n{PEER}")
    for name, count, parts in [("parts", 100, True), ("headings", 100, False), ("tenfold", 1000, True)]:
        (folder / f"{name}.yaml").write_text(design(count, parts), "utf-8")
    return {
        "handcalcs and pdflatex": ((sys.executable, "peer.py"), None, None),
        "PDF": ((*CALCDOC, "build", "parts.yaml", "--to", "pdf"), "handcalcs and pdflatex", 0.75),
        "PDF, one part": ((*CALCDOC, "build", "headings.yaml", "--to", "pdf"), "handcalcs and pdflatex", 0.75),
        "HTML": ((*CALCDOC, "build", "parts.yaml", "--to", "html"), "handcalcs and pdflatex", 0.25),
        "check of the house": ((*CALCDOC, "check", FLAGSHIP), "handcalcs and pdflatex", 0.25),
        "build of the house": ((*CALCDOC, "build", FLAGSHIP), None, None),
        "PDF, 1000 members": ((*CALCDOC, "build", "tenfold.yaml", "--to", "pdf"), "PDF", 11),
    }


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rounds", type=int, default=5, help="the median of this many runs is reported")
    parser.add_argument("--quick", action="store_true", help="leave out the tenfold job")
    options = parser.parse_args()
    if not shutil.which("pdflatex"):
        sys.exit("pdflatex is needed; on Debian: sudo apt-get install texlive-latex-base")
    compileall.compile_dir(FLAGSHIP.parents[1] / "calcdoc", quiet=1)  # as an installation does
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        todo = {name: job for name, job in jobs(folder).items() if not (options.quick and job[1] == "PDF")}
        # The jobs take turns, so that a busy spell on the machine slows them all.
        rounds = [{name: seconds(job[0], folder) for name, job in todo.items()} for _ in range(options.rounds)]
        median = {name: statistics.median(times[name] for times in rounds) for name in todo}
        print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}, median of {options.rounds}")
        for name, (_, against, target) in todo.items():
            spread = sorted(times[name] for times in rounds)
            line = f"{name:24}{median[name]:6.2f} s ({spread[0]:.2f} to {spread[-1]:.2f})"
            if against:
                ratio = median[name] / median[against]
                line += f"  {ratio:.2f} of '{against}', target {target}: {'met' if ratio <= target else 'MISSED'}"
            print(line)
        for source in (FLAGSHIP.with_name("duronomic-wall.yaml"), FLAGSHIP):
            times = sorted(preview(source, folder, options.rounds))
            print(f"{'watch ' + source.stem:24}{statistics.median(times):6.2f} s ({times[0]:.2f} to {times[-1]:.2f})")
        if not options.quick:
            print(f"peak memory of 1000 members: {peak_memory(todo['PDF, 1000 members'][0], folder):.0f} MB")


if __name__ == "__main__":
    main()
