import pytest

import calcdoc
from tests.support import WIND, design_text, fault, faults, parts_of, wall

CLEAN = """\
rules: EKS
safety_class: 2
project: {name: Växjö}
parts:
  - id: W
    type: stud_wall
    height: 4 m
    spacing: 450 mm
    stud: GFR 70
    loads:
      - {kind: wind, pressure: 0.5 kN/m²}
"""


def moment(tmp_path, data):
    (tmp_path / "a.yaml").write_bytes(data)
    return parts_of(calcdoc.check(tmp_path / "a.yaml"))["W"]["stud.moment"]["demand"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_encodings_and_line_ends(tmp_path, encoding):
    assert moment(tmp_path, CLEAN.replace("\n", "\r\n").encode(encoding)) == 0.61425
    assert calcdoc.load(tmp_path / "a.yaml").model.project.name == "Växjö"


def test_two_encodings_in_one_file_are_not_garbled(tmp_path):
    with pytest.raises(calcdoc.DesignError, match="character on line 12"):
        moment(tmp_path, CLEAN.encode() + "# vägg".encode("cp1252"))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("4 m", "4,0 m"), ("4 m", "4.0m"), ("4 m", "4 000 mm"), ("4 m", "4\u00a0000\u202fmm"), ("4 m", "400 cm"),
        ("450 mm", "c 450 mm"), ("450 mm", "c/c 450 mm"), ("450 mm", "c450mm"), ("0.5 kN/m²", "0,5 kN/m2"),
        ("0.5 kN/m²", "0,5 kPa"), ("0.5 kN/m²", "500 N/m^2"), ("0.5 kN/m²", "−0,5 kN / m²"), ("GFR 70", "gfr70"),
        ("GFR 70", "Gyproc GFR 70 DUROnomic"), ("GFR 70", "GFR 70/1,2"), ("EKS", "eks 12"), ("wind", "Wind"),
        (" ", "\u00a0"),
    ],
)  # fmt: skip
def test_as_people_type(tmp_path, clean, typed):
    assert moment(tmp_path, CLEAN.replace(clean, typed).encode()) == 0.61425


@pytest.mark.parametrize(
    ("clean", "typed", "line", "column", "message"),
    [
        ("height:", "heigth:", 7, 5, "did you mean 'height'?"),
        ("4 m", "4", 7, 13, "needs a unit"),
        ("4 m", "4 kN", 7, 13, "wrong unit"),
        ("4 m", "2400 m", 7, 13, "not plausible"),
        ("4 m", "-4 m", 7, 13, "not plausible"),
        ("4 m", ".nan", 7, 13, "not a number"),
        ("4 m", "[4 m]", 7, 13, "single value"),
        ("GFR 70", "GFR 75", 9, 11, "not a known profile"),
        ("stud_wall", "studwall", 6, 11, "did you mean 'stud_wall'?"),
        ("    stud: GFR 70\n", "", 5, 5, "'stud' is missing"),
        ("    stud:", "    height: 5 m\n    stud:", 9, 5, "given twice"),
        ("    stud:", "\tstud:", 9, 1, "tab"),
        ("kind: wind", "kind: imposed", 11, 9, "category"),
        ("safety_class: 2\n", "", 1, 8, "'safety_class' is missing"),
        ("EKS", "TEK17", 2, 15, "use 'reliability_class'"),
        ("rules: EKS", "format: 2\nrules: EKS", 1, 9, "format"),
        ("4 m", "!!python/object/apply:os.getcwd []", 7, 13, "tag"),
        ("{name: Växjö}", "{name: Eken, Växjö}", 3, 23, "in quotes"),
    ],
)
def test_one_located_message_per_fault(clean, typed, line, column, message):
    (found,) = faults(CLEAN.replace(clean, typed))
    assert (found.file, found.line, found.column) == ("test.yaml", line, column)
    assert message in found.message


def test_all_faults_at_once_with_their_lines_shown():
    found = faults(CLEAN.replace("4 m", "4").replace("GFR 70", "X").replace("wind", "vind"))
    assert [one.line for one in found] == [7, 9, 11]
    assert str(found[0]).splitlines()[1:] == ["        height: 4", "                ^"]


@pytest.mark.parametrize("text", ["", "just words", "- a", "a: [", "\x00\x01", "a: 1\n---\nb: 2", "a: *x"])
def test_not_a_design(text):
    assert len(faults(text)) == 1


def test_text_stays_text(tmp_path):
    (tmp_path / "a.yaml").write_text(
        CLEAN.replace("{name: Växjö}", "{name: 1:20, number: 0301, revision: no, date: 20.12.2026}\nlanguage: no"),
        "utf-8",
    )
    design = calcdoc.load(tmp_path / "a.yaml")
    project = design.model.project
    assert (project.name, project.number, project.revision, str(project.date)) == ("1:20", "0301", "no", "2026-12-20")
    assert design.language == "nb"


def test_limits():
    bomb = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
    bomb += "".join(f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
    assert "aliases expanded" in faults(bomb)[0].message
    assert "nest" in faults("a: " + "[" * 50_000)[0].message
    assert "nested" in faults("a: &a [*a]")[0].message


def test_contradictions():
    assert "already used" in fault(wall(), wall())
    assert "did you mean 'gamma_Q'" in fault(wall(), factors={"gamma_q": 1.4})
    assert "cannot be zero" in fault(wall(), factors={"gamma_M0": 0})
    assert "does not fit" in fault(wall(track="GFS 95"))
    assert "not a check of this part" in fault(wall(elsewhere={"stud.momnet": "x"}))
    assert "within the span" in fault(wall(loads=[{"kind": "wind", "point": "1 kN", "at": "4 m"}]))
    assert "belongs to" in fault(wall(loads=[WIND | {"at": "1 m"}]))
    assert "needs 'loads'" in fault(wall(loads=[]))


@pytest.mark.parametrize("logo", ["../logo.png", "/etc/hostname", "C:\\logo.png", "link.png"])
def test_images_come_from_the_designs_folder_only(tmp_path, logo):
    (tmp_path / "logo.png").write_bytes(b"")
    (folder := tmp_path / "design").mkdir()
    (folder / "link.png").symlink_to(tmp_path / "logo.png")
    (folder / "a.yaml").write_text(design_text(wall(), project={"name": "x", "logo": logo}), "utf-8")
    with pytest.raises(calcdoc.DesignError, match="design's own folder"):
        calcdoc.load(folder / "a.yaml")


def test_an_image_must_be_whole_and_self_contained():
    def message(data):
        return fault(wall(), project={"name": "x", "logo": "a"}, files={"a": data})

    assert "damaged" in message(b"\x89PNG\r\n")
    assert "not a PNG" in message(b"words")
    assert "another file" in message(b'<svg xmlns="http://www.w3.org/2000/svg"><image href="b.png"/></svg>')
