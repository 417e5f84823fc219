"""The three-moment equations against closed forms, sympy's beam and equilibrium."""

import itertools
import random

import pytest
import sympy
from sympy.physics.continuum_mechanics.beam import Beam

from calcdoc.analysis.beam import Line, Point, System, solve
from calcdoc.analysis.beam_envelope import Effect, Factored, Influences, Piece
from tests.support import digits


def uniform(start, end, size):
    return Line(start, end, size, size)


def greatest(system, load, effect, sign=1):
    return Influences(system, [Piece((load,))]).extreme([Factored(((0,),), 1.0)], effect, sign)


@pytest.mark.parametrize(
    ("load", "reactions", "moment", "deflection"),
    [
        (uniform(0, 5, 2), (5, 5), 2 * 5**2 / 8, 5 * 2 * 5**4 / 384),
        # F·a·b/L, and F·a·(L² − a²)^1.5 / (9√3·L)
        (Point(2, 10), (6, 4), 12, 10 * 2 * 21**1.5 / (9 * 3**0.5 * 5)),
        # Half the span: 9qL²/128, and 0.006563·qL⁴
        (uniform(0, 2.5, 4), (7.5, 2.5), 9 * 4 * 5**2 / 128, 0.006563 * 4 * 5**4),
        # A triangle: qL²/(9√3), and 0.006522·qL⁴
        (Line(0, 5, 0, 6), (5, 10), 6 * 5**2 / (9 * 3**0.5), 0.006522 * 6 * 5**4),
    ],
)
def test_a_simple_span(load, reactions, moment, deflection):
    system = System((5,))
    assert solve(system, [load]).reactions == pytest.approx(reactions)
    assert greatest(system, load, Effect.MOMENT).size == pytest.approx(moment)
    assert greatest(system, load, Effect.DEFLECTION).size == pytest.approx(deflection, rel=1e-4)


def test_the_tip_of_a_cantilever_with_shear_deformation():
    # F·a²·(L + a)/3 in bending, and ρ·F·a·(1 + a/L) in shear
    tip = greatest(System((4,), (0, 1.5), 0.2), Point(5.5, 3), Effect.DEFLECTION)
    assert (tip.x, tip.size) == pytest.approx((5.5, 3 * 1.5**2 * 5.5 / 3 + 0.2 * 3 * 1.5 * (1 + 1.5 / 4)))


def test_limtreboka_two_spans_with_shear_deformation():
    # Example 9: GL30c 115×360, 2 × 6.5 m, 1 kN/m
    system = System((6.5, 6.5), shear_ratio=13000 / 650 * 1.2 * 0.36**2 / 12)
    solution = solve(system, [uniform(0, 13, 1)])
    assert -solution.support_moments[1] == digits("5.186")
    assert solution.reactions[:2] == (digits("2.452"), digits("8.096"))
    stiffness = 13e6 * 0.115 * 0.36**3 / 12
    assert 1000 * greatest(system, uniform(0, 13, 1), Effect.DEFLECTION).size / stiffness == digits("1.934")


def random_beam(seed):
    pick = random.Random(seed)
    spans = tuple(pick.randint(4, 24) / 4 for _ in range(pick.randint(1, 4)))
    system = System(spans, (pick.choice([0, 0.75]), pick.choice([0, 1.25])))
    places = [step / 4 for step in range(int(system.length * 4) + 1)]
    loads = [Point(pick.choice(places), pick.randint(-9, 20)) for _ in range(2)]
    loads += [Line(*sorted(pick.sample(places, 2)), pick.randint(-3, 9), pick.randint(0, 9)) for _ in range(2)]
    return system, loads


@pytest.mark.parametrize("seed", range(5))
def test_random_beams_agree_with_sympy(seed):
    system, loads = random_beam(seed)
    exact = sympy.Rational
    # One metre longer, since sympy leaves out what acts at the very end.
    beam = Beam(exact(system.length) + 1, 1, 1)
    unknowns = sympy.symbols(f"R:{len(system.supports)}")
    for unknown, support in zip(unknowns, system.supports, strict=True):
        beam.apply_load(-unknown, exact(support), -1)
    beam.bc_deflection = [(exact(support), 0) for support in system.supports]
    for load in loads:
        if isinstance(load, Point):
            beam.apply_load(load.size, exact(load.at), -1)
        else:
            start, end = exact(load.start), exact(load.end)
            beam.apply_load(load.size, start, 0, end=end)
            beam.apply_load((load.end_size - load.size) / (end - start), start, 1, end=end)
    beam.solve_for_reaction_loads(*unknowns)
    solution = solve(system, loads)
    assert solution.reactions == pytest.approx([float(beam.reaction_loads[one]) for one in unknowns], abs=1e-8)
    moment, deflection = beam.bending_moment(), beam.deflection()
    for x in (0.1, 0.37 * system.length, 0.93 * system.length):
        assert solution.moment(x) == pytest.approx(float(moment.subs(beam.variable, x)), abs=1e-7)
        assert solution.deflection(x) == pytest.approx(float(deflection.subs(beam.variable, x)), abs=1e-6)


@pytest.mark.parametrize("seed", range(60))
def test_random_beams_balance_and_stay_on_their_supports(seed):
    plain, loads = random_beam(seed)
    system = System(plain.spans, plain.cantilevers, 0.3)
    solution = solve(system, loads)
    force = turning = 0
    for load in loads:
        if isinstance(load, Point):
            force, turning = force + load.size, turning + load.size * load.at
        else:
            length = load.end - load.start
            force += (load.size + load.end_size) * length / 2
            turning += load.size * length / 2 * (load.start + length / 3)
            turning += load.end_size * length / 2 * (load.end - length / 3)
    assert sum(solution.reactions) == pytest.approx(force)
    assert sum(r * x for r, x in zip(solution.reactions, system.supports, strict=True)) == pytest.approx(turning)
    assert [solution.deflection(x) for x in system.supports] == pytest.approx([0] * len(system.supports), abs=1e-7)


@pytest.mark.parametrize("seed", range(8))
def test_the_envelope_is_the_worst_of_all_patterns(seed):
    system, _ = random_beam(seed)
    whole, parts = uniform(0, system.length, 1), [uniform(*field, 3) for field in system.fields]
    influences = Influences(system, [Piece((load,)) for load in (whole, *parts)])
    actions = [Factored(((0,),), 1.35, 1.0), Factored((tuple(range(1, len(parts) + 1)),), 1.5)]
    solutions = [
        solve(system, [whole.scaled(factor), *(part.scaled(on) for part, on in zip(parts, pattern, strict=True))])
        for factor in (1.35, 1.0)
        for pattern in itertools.product((0, 1.5), repeat=len(parts))
    ]
    places = [system.length * step / 200 for step in range(201)] + list(system.supports)
    for sign in (1, -1):
        worst = max(sign * solution.moment(x) for solution in solutions for x in places)
        assert worst - 1e-7 <= influences.extreme(actions, Effect.MOMENT, sign).size <= worst * 1.005 + 1e-7
