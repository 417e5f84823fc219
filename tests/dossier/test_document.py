import http.server
import re
import threading

import pytest

import calcdoc
from calcdoc.dossier.pdf import print_pdf
from tests.support import ceiling, design, design_text, dossier, pdf_text, wall, words

AWKWARD = """<b>{{ 7*7 }}</b> "x" 'y' \\ </style> & {x} $M$"""


def test_chapters_come_in_order():
    page = dossier("duronomic-wall", "sv")
    ids = ["cover", "summary", "basis", "chapter-3", "schedules", "checklist", "sources", "versions"]
    places = [page.index(f'id="{name}"') for name in ids]
    assert places == sorted(places)


def test_html_is_self_contained_and_its_links_lead_somewhere():
    page = dossier("duronomic-wall")
    assert set(re.findall(r'(?:src=|url\()"(\w+)', page)) == {"data"}
    ids = re.findall(r' id="([^"]+)"', page)
    assert len(ids) == len(set(ids))
    assert set(re.findall(r'href="#?([^"]+)"', page)) <= set(ids)


def test_a_failure_is_on_the_cover():
    cover = words(dossier("duronomic-example-4", "sv").split('id="summary"')[0])
    assert "EJ OK" in cover


def test_departures_are_among_the_assumptions():
    text = words(dossier("duronomic-example-2"))
    assert "exponent 0.85" in text and "has 0.8" in text
    assert "seems to count on the boards" in text
    assert "shift along the web" in text


def test_overrides_and_assumed_factors_are_marked():
    loads = [{"kind": "imposed", "category": "C", "axial": "1 kN/m"}]
    text = words(dossier(design(wall(loads=loads), factors={"gamma_Q": {"value": 1.6, "source": "Memo 4"}})))
    assert "1.6 Memo 4; overrides the rule set's 1.5" in text
    assert "0.7 EN 1990 *" in text


def test_auto_says_why_the_lighter_profile_fails():
    # 7,95 · 0,225 · 0,1 · 4⁴ = 45,8 mm against 20 mm
    assert "GFR 45 Deflection 45.8 20.0 229 % Rejected" in words(dossier(design(wall(stud="GFR auto"))))
    assert "No alternative passes" in words(dossier(design(wall(stud="GFR auto", height="10 m"))))


def test_an_interpolation_prints_its_table_points():
    assert "L1 = 2.5 m; ζ1 = 3.22 mm/(kN·m³); L2 = 3 m; ζ2 = 3.16" in words(dossier(design(wall(height="2.8 m"))))


def test_detail_levels():
    steps = [dossier("duronomic-example-2", detail=level).count(' step"') for level in ("summary", "standard", "full")]
    assert 0 == steps[0] < steps[1] < steps[2]


def test_withdrawn_rules_are_on_the_cover():
    assert "BKR has been withdrawn" in words(dossier(design(wall(), rules="BKR")).split('id="summary"')[0])


def awkward_design():
    load = {"kind": "design", "pressure": "0.5 kN/m²", "name": AWKWARD, "case": AWKWARD}
    supplied = [{"M_Rd": "1 kNm", "source": AWKWARD}]
    part = wall(id=AWKWARD, name=AWKWARD, loads=[load], supplied=supplied, elsewhere={"stud.shear": AWKWARD})
    project = dict.fromkeys(("name", "number", "revision", "firm", "status", "prepared_by"), AWKWARD)
    return design_text(part, ceiling(), project=project)


def test_the_users_text_stays_text(tmp_path):
    (tmp_path / "a.yaml").write_text(awkward_design(), "utf-8")
    html, pdf, _ = calcdoc.build(tmp_path / "a.yaml", tmp_path, language="nb", detail="summary").files
    page = html.read_text("utf-8")
    assert "<b>{{" not in page and page.count("</style>") == 1
    assert AWKWARD in words(page)
    pages = pdf_text(pdf, "-layout").split("\f")[:-1]
    for number, text in enumerate(pages, start=1):
        assert AWKWARD in " ".join(text.split())[:200]
        assert f"Side {number} av {len(pages)}" in text


def test_rendering_reads_no_address_and_no_file(tmp_path):
    requests = []

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            requests.append(self.path)
            self.send_error(404)

    (tmp_path / "marker.txt").write_text("marker")
    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        for markup in (
            f'<img src="http://127.0.0.1:{server.server_port}/a.png">',
            f'<link rel="attachment" href="{(tmp_path / "marker.txt").as_uri()}">',
        ):
            with pytest.raises(calcdoc.CalcdocError, match="is not read"):
                print_pdf(markup)
        server.shutdown()
    assert requests == []
