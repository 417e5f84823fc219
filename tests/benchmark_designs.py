"""The benchmark's buildings."""

import yaml

_FIXING = {"capacity": "30 kN", "source": "Example"}
_ANCHORS = {"capacity": "12 kN", "spacing": "600 mm", "source": "Example"}


def _window(number, at, width):
    return {
        "id": f"F{number}",
        "at": f"{at:.2f} m",
        "width": f"{width:.2f} m",
        "height": "1.3 m",
        "sill_height": "0.8 m",
    }


def _walls(storey, top):
    common = {"type": "stud_wall", "storey": storey, "height": "2.5 m", "spacing": "600 mm"}
    common["deflection_limit"] = "L/300"
    on_long_side = {"roof": "7.6 m"} if top else {"floor": "1.75 m"}
    for side, count in [("south", 8), ("north", 8), ("west", 3), ("east", 3)]:
        windows = [_window(number, 1.2 + 4.2 * number, 0.9 + number / 10) for number in range(count)]
        own = {"facade": side, "stud": "48xauto C24", "hold_down": {"capacity": "9 kN", "source": "Example"}}
        yield {
            "id": f"{side}{storey}",
            **common,
            **own,
            "carries": on_long_side if count == 8 else {},
            "openings": windows,
        }
    for mark in "ABC":
        own = {"facade": "internal", "length": "36 m", "weight": "0.3 kN/m²", "partition": "A 0.5 kN/m"}
        carries = {} if top else {"floor": "3.5 m", "walls": f"{mark}{storey + 1}"}
        yield {"id": f"{mark}{storey}", **common, **own, "stud": "GFR auto", "carries": carries}


def _bracing(storey):
    side = [{"board": "GR 13", "screws": "auto"}]
    lines = [("y", 2 + 4.5 * number, ["4.8 m"] * 2) for number in range(8)] + [("x", y, ["7.2 m"] * 3) for y in (5, 9)]
    walls = [
        {"id": f"W{number}", "wall_type": "gypsum", "along": along, "at": f"{at} m", "start": "1 m"}
        | {"segments": segments, "gaps": ["1 m"] * (len(segments) - 1)}
        for number, (along, at, segments) in enumerate(lines)
    ]
    gypsum = {"frame": "48x148 C24", "spacing": "600 mm", "board_width": "1200 mm", "sides": [side, side]}
    fixings = {"hold_down": _FIXING | {"capacity": "150 kN"}, "anchors": _ANCHORS, "end_studs": 3}
    own = {"id": f"bracing{storey}", "type": "bracing", "storey": storey, "height": "2.5 m"}
    return own | fixings | {"wall_types": {"gypsum": gypsum}, "walls": walls}


def ten_storeys():
    """70 stud walls with 220 windows, and 100 shear walls, all sized by `auto`. The lower storeys fail."""
    roof = {"shape": "duopitch", "pitch": "18°", "overhang": "0.6 m", "verge": "0 m", "weight": "0.8 kN/m²"}
    building = {"length": "36 m", "width": "14 m", "storeys": ["2.9 m"] * 10, "roof": roof | {"snow_guards": True}}
    building |= {"floors": {"weight": "0.6 kN/m²", "category": "A", "partitions": "0.5 kN/m²"}}
    building |= {"wall_weight": "0.5 kN/m²", "structural_factor": 1}
    site = {"snow": "3.5 kN/m²", "altitude": "100 m", "wind_speed": "22 m/s", "terrain": "III", "source": "Example"}
    parts = [part for storey in range(10, 0, -1) for part in (*_walls(storey, storey == 10), _bracing(storey))]
    head = {"rules": "TEK17", "reliability_class": 2, "project": {"name": "Ten storeys"}}
    return yaml.safe_dump(head | {"site": site, "building": building, "parts": parts}, allow_unicode=True)


def terrace(walls):
    """A plan of one storey with this many walls, in bays of 4.8 m. No two windows are alike."""
    bays = (walls - 1) // 3

    def wall(mark, start, end, *openings):
        ends = {"from": [f"{size:.1f} m" for size in start], "to": [f"{size:.1f} m" for size in end]}
        return {"id": mark, "type": "outer", **ends, "openings": list(openings)}

    found = [wall(f"T{bay}", (4.8 * bay, 0), (4.8 * bay, 7.2)) for bay in range(bays + 1)]
    for bay in range(bays):
        for mark, y, extra in [("S", 0, 0), ("N", 7.2, 0.01)]:
            window = _window(1, 1.8, 0.9 + 0.02 * bay + extra)
            found.append(wall(f"{mark}{bay}", (4.8 * bay, y), (4.8 * (bay + 1), y), window))
    outer = {"stud": "45x195 C24", "spacing": "600 mm", "weight": "0.5 kN/m²", "board_width": "1200 mm"}
    outer |= {"sides": [[{"board": "GHU 13"}], [{"board": "GN 13"}]], "hold_down": _FIXING, "ties": _FIXING}
    roof = {"id": "roof", "outline": [["0 m", "0 m"], [f"{4.8 * bays:.1f} m", "7.2 m"]], "spans": "y"}
    roof |= {"shape": "duopitch", "pitch": "27°", "overhang": "0.5 m", "spacing": "1200 mm", "weight": "0.9 kN/m²"}
    roof |= {"trusses": {"by": "The supplier"}, "diaphragm": {"by": "The supplier"}, "hold_down": _FIXING}
    storey = {"height": "2.5 m", "walls": found, "roofs": [roof]}
    site = {"snow": "2 kN/m²", "wind_speed": "24 m/s", "terrain": "III", "source": "Example"}
    head = {"format": 1, "rules": "BFS 2024:6", "safety_class": 2, "project": {"name": "Terrace"}, "site": site}
    plan = {"wall_types": {"outer": outer | {"anchors": _ANCHORS}}, "storeys": [storey]}
    return yaml.safe_dump(head | {"plan": plan}, allow_unicode=True)
