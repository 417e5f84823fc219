import json
import os
import subprocess
import sys
import zipfile

import pytest

import calcdoc
from tests.support import INPUTS, ROOT, command, design_text, pdf_text, wall

EXAMPLE = INPUTS / "duronomic-example-1.yaml"


def test_check_prints_a_table_and_writes_nothing(tmp_path):
    done = command("check", EXAMPLE, cwd=tmp_path)
    assert done.returncode == 0
    assert "stud.deflection" in done.stdout and "88 %" in done.stdout and "\x1b" not in done.stdout
    assert list(tmp_path.iterdir()) == []


def test_check_has_one_line_for_each_part_and_all_that_does_not_pass(tmp_path):
    (tmp_path / "a.yaml").write_text(design_text(wall(), wall(id="Tall", height="4.5 m")), "utf-8")
    in_a_code_page = os.environ | {"PYTHONIOENCODING": "cp1252"}
    brief = command("check", tmp_path / "a.yaml", env=in_a_code_page).stdout
    lines = [line.split() for line in brief.splitlines()]
    assert [line[:5] for line in lines[2:5]] == [
        ["W", "stud.deflection", "88", "%", "pass"],
        ["Tall", "stud.deflection", "122", "%", "fail"],
        [],
    ]
    assert "Tall stud.deflection: fail" in brief and "stud.moment" not in brief and "─" in brief
    assert command("check", tmp_path / "a.yaml", "--all").stdout.count("stud.moment") == 2


def test_check_json():
    done = command("check", INPUTS / "duronomic-example-4.yaml", "--json")
    result = json.loads(done.stdout)
    assert (done.returncode, result["format"], result["status"]) == (1, 1, "fail")
    assert result["parts"][0]["values"]["L"] == {"value": 4100, "unit": "mm"}


def test_a_failing_design_still_gets_its_dossier(tmp_path):
    done = command("build", INPUTS / "duronomic-example-4.yaml", "--to", "html,json", cwd=tmp_path)
    assert done.returncode == 1
    assert sorted(path.suffix for path in (tmp_path / "output").iterdir()) == [".html", ".json"]


@pytest.mark.parametrize("options", [[], ["--to", "docx"], ["--detail", "all"], ["--language", "fi"]])
def test_bad_input_leaves_the_earlier_dossier(tmp_path, options):
    (tmp_path / "a.yaml").write_text(design_text(wall(height="4 m" if options else "4")), "utf-8")
    (tmp_path / "a.html").write_text("earlier")
    done = command("build", tmp_path / "a.yaml", "-o", tmp_path, *options)
    assert done.returncode == 2 and "Traceback" not in done.stderr and done.stderr
    assert (tmp_path / "a.html").read_text() == "earlier"
    assert len(list(tmp_path.iterdir())) == 2


def test_a_missing_file():
    done = command("check", "nowhere.yaml")
    assert (done.returncode, done.stderr) == (2, "nowhere.yaml: cannot be read: no such file or directory\n")


def test_catalogue():
    done = command("catalogue", "end-support")
    assert "Gyproc Handbok 10" in done.stdout and "4.06" in done.stdout
    assert "gamma_d" in command("catalogue").stdout


def test_without_pango(tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library libpango')")
    without = {"env": os.environ | {"PYTHONPATH": str(tmp_path)}}
    done = command("build", EXAMPLE, "-o", tmp_path / "out", **without)
    assert done.returncode == 2 and "Pango" in done.stderr and "install" in done.stderr
    assert not (tmp_path / "out").exists()
    assert command("build", EXAMPLE, "-o", tmp_path / "out", "--to", "html", **without).returncode == 0


def test_help_loads_neither_sympy_nor_weasyprint():
    call = [sys.executable, "-X", "importtime", "-m", "calcdoc", "--help"]
    done = subprocess.run(call, capture_output=True, text=True, cwd=ROOT)
    assert "build" in done.stdout and "typer" in done.stderr
    assert "sympy" not in done.stderr and "weasyprint" not in done.stderr


def test_a_result_is_false_unless_it_passes():
    assert calcdoc.check(calcdoc.load(EXAMPLE))
    assert not calcdoc.check(INPUTS / "duronomic-example-4.yaml")


def test_the_wheel_builds_the_same_dossier_outside_the_checkout(tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    (wheel,) = tmp_path.glob("*.whl")
    assert wheel.name.startswith(f"calcdoc-{calcdoc.__version__}-")
    assert "calcdoc/templates/fonts/LICENSE.md" in zipfile.ZipFile(wheel).namelist()
    site = tmp_path / "site"
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--no-index", "-t", site, wheel], check=True
    )
    for folder in [path for path in (site / "calcdoc").rglob("*") if path.is_dir()]:  # as macOS litters them
        for name in (".DS_Store", "._a.csv", "._a.yaml"):
            (folder / name).write_bytes(b"\0\0\0\1Bud1\xff")
    outside = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    where = [sys.executable, "-c", "from calcdoc.dossier.assets import TEMPLATES; print(TEMPLATES)"]
    assert subprocess.check_output(where, text=True, **outside).startswith(str(site.resolve()))
    assert command("build", EXAMPLE, "--detail", "summary", **outside).returncode == 0
    for here in calcdoc.build(EXAMPLE, tmp_path / "here", detail="summary").files:
        assert (tmp_path / "output" / here.name).read_bytes() == here.read_bytes(), here.name
    assert "Sida 2 av" in pdf_text(tmp_path / "output" / "duronomic-example-1.pdf")


def test_many_files_go_on_past_a_bad_one_and_end_with_a_summary(tmp_path):
    (tmp_path / "bad.yaml").write_text(design_text(wall(height="4")), "utf-8")
    done = command("build", "bad.yaml", EXAMPLE, INPUTS / "duronomic-example-4.yaml", "--to", "json", cwd=tmp_path)
    assert done.returncode == 2 and done.stderr.startswith("bad.yaml:")
    assert done.stdout.splitlines()[-3:-1] == ["3 designs: 1 pass, 1 fail, 1 not built", "  not built: bad.yaml"]
    assert len(list((tmp_path / "output").iterdir())) == 2


def test_progress_and_colour_show_in_a_terminal_only(tmp_path):
    pty = pytest.importorskip("pty")
    call = ["build", EXAMPLE, "--to", "json", "-o", tmp_path]
    piped = command(*call)
    assert piped.stderr == "" and "\x1b" not in piped.stdout
    screen, terminal = pty.openpty()
    colour = {key: value for key, value in os.environ.items() if key != "NO_COLOR"} | {"TERM": "xterm"}
    subprocess.run([sys.executable, "-m", "calcdoc", *call], stdout=terminal, stderr=terminal, env=colour, cwd=ROOT)
    shown = os.read(screen, 1 << 16).decode(errors="replace")
    for end in (screen, terminal):
        os.close(end)
    assert "building" in shown and "\x1b[32m" in shown
