from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.support import dossier, fault, run, words

TYPES = {
    name: {"frame": "timber", "spacing": "600 mm", "board_width": "1200 mm", "sides": [[{"board": "GN 13"}]] * sides}
    for name, sides in (("one", 1), ("two", 2))
}


def storey(walls, forces, **keys):
    """Walls are (id, axis, place in dm, length in dm, type); forces (axis, place in dm, kN)."""
    return {
        "id": "P",
        "type": "bracing",
        "height": "2.4 m",
        "wall_types": TYPES,
        "walls": [
            {"id": name, "wall_type": kind, "along": along, "at": f"{at} dm", "segments": [f"{length} dm"]}
            for name, along, at, length, kind in walls
        ],
        "forces": [{"along": along, "at": f"{at} dm", "force": f"{force} kN"} for along, at, force in forces],
        **keys,
    }


def forces_of(part):
    return {name: check["demand"] for name, check in part.checks.items() if name.endswith(".racking")}


LINE = [("A", "y", 0, 24, "one")]
CROSS = [("B", "x", 0, 24, "one"), ("C", "x", 50, 24, "one")]


def test_no_wall_along_the_force():
    part = run(storey(CROSS, [("y", 10, 5)]))
    assert part.status == "fail" and "No wall along y" in part["stability_y"]["message"]


def test_one_line_of_walls_cannot_take_a_twist():
    for distribution in ("length", "units"):
        part = run(storey(LINE + CROSS[:1], [("y", 10, 5)], distribution=distribution))
        assert part.status == "fail" and "twist" in part["stability_y"]["message"]
    assert run(storey(LINE, [("y", 0, 5)]))["equilibrium_y"]["status"] == "pass"


def test_cross_walls_take_the_twist_of_a_single_line():
    # 5 kN · 2 m over 5 m
    assert forces_of(run(storey(LINE + CROSS, [("y", 20, 5)]))) == {"A.racking": 5, "B.racking": 2, "C.racking": 2}


def test_a_force_outside_the_walls_pulls_one_of_them_backwards():
    part = run(storey([*LINE, ("B", "y", 20, 24, "one")], [("y", 40, 3)]))
    assert forces_of(part) == {"A.racking": 3, "B.racking": 6}


def test_forces_add_up_unless_they_are_cases():
    part = storey([*LINE, ("B", "y", 40, 24, "one")], [("y", 10, 4), ("y", 30, 4)])
    assert forces_of(run(part)) == {"A.racking": 4, "B.racking": 4}
    for force, case in zip(part["forces"], "ab", strict=True):
        force["case"] = case
    assert forces_of(run(part)) == {"A.racking": 3, "B.racking": 3}


def test_elsewhere_can_name_a_check_of_all_walls():
    part = run(storey(LINE + CROSS, [("y", 20, 5)], elsewhere={"uplift": "K-12"}))
    assert {part[f"{wall}.uplift"]["status"] for wall in "ABC"} == {"elsewhere"}


def test_references_to_nothing():
    assert "not a wall type" in fault(storey([("A", "y", 0, 24, "three")], [("y", 0, 5)]))
    assert "already used" in fault(storey(LINE * 2, [("y", 0, 5)]))


def test_one_wall_of_each_type_is_worked_in_full():
    standard, full = (words(dossier("bracing-example-2b", detail=detail)) for detail in ("standard", "full"))
    assert (standard.count("Boards and screws "), full.count("Boards and screws ")) == (3, 11)  # one is the schedule
    assert "Wall V1, type" in standard and "Wall V5, type" in standard  # 10,08 of 10,10 kN; 8,61 of 8,64


def walls_along(axis):
    places = st.lists(st.integers(0, 200), min_size=2, max_size=4, unique=True)
    build = st.tuples(st.integers(12, 80), st.sampled_from(list(TYPES)))
    return st.tuples(places, st.lists(build, min_size=4, max_size=4)).map(
        lambda drawn: [(f"{axis}{i}", axis, at, *drawn[1][i]) for i, at in enumerate(drawn[0])]
    )


plans = st.tuples(walls_along("x"), walls_along("y")).map(lambda both: both[0] + both[1])
loads = st.tuples(st.sampled_from("xy"), st.integers(-20, 220), st.integers(1, 60))
distributions = st.sampled_from(["length", "units"])


@given(plans, loads, distributions)
def test_the_walls_balance_the_load(walls, load, distribution):
    axis, at, force = load
    part = run(storey(walls, [load], distribution=distribution))
    shares = [part.data["values"].get(f"{axis}.H_{n}", {"value": 0})["value"] for n in range(1, len(walls) + 1)]
    pairs = list(zip(walls, shares, strict=True))
    assert sum(share for wall, share in pairs if wall[1] == axis) == approx(force)
    assert sum(share for wall, share in pairs if wall[1] != axis) == approx(0, abs=1e-9)
    assert sum(share * wall[2] for wall, share in pairs) == approx(force * at, abs=1e-6)
    assert all(force >= abs(share) for force, share in zip(forces_of(part).values(), shares, strict=True))


@given(plans, loads, distributions, st.integers(-500, 500), st.sampled_from([1, -1]), st.randoms())
def test_origin_mirror_and_order_change_nothing(walls, load, distribution, shift, mirror, random):
    moved = [(name, axis, mirror * at + shift, *rest) for name, axis, at, *rest in walls]
    random.shuffle(moved)
    first = run(storey(walls, [load], distribution=distribution))
    second = run(storey(moved, [(load[0], mirror * load[1] + shift, load[2])], distribution=distribution))
    assert (forces_of(first), first.chosen) == (forces_of(second), second.chosen)
