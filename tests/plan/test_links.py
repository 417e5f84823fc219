"""A part beside a plan can take a value from one of its elements."""

from pytest import approx

import calcdoc

DESIGN = """
rules: EKS
safety_class: 3
project: {name: Carport}
site: {snow: 2 kN/m², wind_speed: 24 m/s, terrain: III}
plan:
  storeys:
    - height: 2.5 m
      beams:
        - {id: B1, from: [0 m, 0 m], to: [5 m, 0 m], section: 90x315 GL30c}
        - {id: B2, from: [0 m, 3 m], to: [5 m, 3 m], section: {by: K1}}
      posts:
        - {id: P1, at: [0 m, 0 m], section: {by: K1}}
        - {id: P2, at: [4 m, 0 m], section: {by: K1}}
        - {id: P3, at: [0 m, 3 m], section: {by: K1}}
        - {id: P4, at: [5 m, 3 m], section: {by: K1}}
      roofs:
        - {id: T, outline: [[0 m, 0 m], [5 m, 3 m]], spans: y, spacing: 600 mm, trusses: {by: K2}, weight: 0.3 kN/m²}
parts:
  - {id: Pile, type: post, section: 140x140 GL30c, height: 1 m, loads: [{axial: "[1:B1.support.2]"}]}
"""


def test_a_post_takes_the_reaction_of_a_plans_beam(tmp_path):
    (path := tmp_path / "carport.yaml").write_text(DESIGN, "utf-8")
    pile = calcdoc.check(path).to_dict()["parts"][-1]
    # Snow of 0.8 × 2 × 1.5 m = 2.4 kN/m on 5 m, with the supports 4 m apart: 12 × 2.5 / 4 = 7.5 kN.
    assert max(one["vertical"] for one in pile["reactions"] if one["action"] == "snow") == approx(7.5)
