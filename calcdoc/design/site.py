"""The site and the building of a design."""

from __future__ import annotations

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from ..sheet import Quantity, quantity
from .faults import InputError
from .fields import Flag, Model, Reads, Words, choice, measure, weight

CATEGORIES = ("A", "B", "C1", "C2", "C3", "C4", "C5", "D1", "D2", "E1")
MAX_STOREYS = 30

Pressure = Annotated[Quantity, measure("0 kN/m²", "20 kN/m²")]
Weight = Annotated[Quantity, weight("0 kN/m²", "30 kN/m²")]
DeckSpacing = Annotated[Quantity, measure("100 mm", "6 m")]
Altitude = Annotated[Quantity, measure("-10 m", "2500 m")]
Category = Annotated[str, choice("a category of imposed load", CATEGORIES, {"E": "E1"})]
Storey = Annotated[int, Reads(choice("a storey", range(1, MAX_STOREYS + 1)).parse, {"type": "integer", "minimum": 1})]


def one_or_more(item: Any) -> BeforeValidator:
    """Lets a single value stand for a list of one."""
    return BeforeValidator(
        lambda given: given if isinstance(given, list) else [given], json_schema_input_type=item | list[item]
    )


class SnowRise(Model):
    """Norway's rule for snow above the municipality's reference altitude; `snow` is then s_k,0."""

    above: Altitude
    """H_g, the altitude above which the load rises."""
    step: Pressure
    """Δs_k, for each 100 m begun."""
    at_most: Pressure | None = None
    """s_k,max, if the table gives one."""


class SurfacePressures(Model):
    """Characteristic wind pressures under BKR, as magnitudes."""

    windward_wall: Pressure
    """Pressure on the windward wall."""
    leeward_wall: Pressure
    """Suction on the leeward wall."""
    windward_roof: Pressure = quantity("0 kN/m²")
    """Pressure on the windward roof."""
    leeward_roof: Pressure = quantity("0 kN/m²")
    """Suction on the leeward roof."""
    facade_stud: Pressure | None = None
    """The worst net pressure on a stud of a façade."""
    internal_wall: Pressure | None = None
    """The pressure difference across an internal wall."""
    roof_uplift: Pressure | None = None
    """The net uplift on the roof; by default the leeward suction."""


class Site(Model):
    """Climate values from the official maps. They are never guessed from a place name."""

    snow: Pressure | None = None
    """The snow load on the ground. It also selects the Swedish ψ factors for snow."""
    wind_speed: Annotated[Quantity, measure("5 m/s", "60 m/s")] | None = None
    """The reference wind speed: v_b in Sweden, v_b,0 in Norway."""
    terrain: (
        Annotated[
            str, choice("a terrain type", ("0", "I", "II", "III", "IV"), {"1": "I", "2": "II", "3": "III", "4": "IV"})
        ]
        | None
    ) = None
    """The terrain type."""
    q_p: Annotated[Quantity, measure("0.1 kN/m²", "10 kN/m²")] | None = None
    """The peak velocity pressure, in place of `wind_speed` and `terrain`."""
    topography: Annotated[Quantity, measure("1", "2")] | None = None
    """c_0, for a hill or an escarpment; by default flat ground."""
    altitude: Altitude | None = None
    """The height above the sea."""
    region: Annotated[str, choice("a region", ("south", "middle", "north"))] | None = None
    """Norway, for c_alt: `south` up to Sør-Trøndelag, `middle` up to Troms, `north`."""
    snow_rise: SnowRise | None = None
    """Norway's altitude rule for snow."""
    exposure: Annotated[Quantity, measure("0.8", "1.5")] = quantity("1.0")
    """C_e; 1,2 for a sheltered site."""
    thermal: Annotated[Quantity, measure("0.1", "1.2")] = quantity("1.0")
    """C_t."""
    height: Annotated[Quantity, measure("1 m", "50 m")] | None = None
    """Without a building, the height at which `[site.q_p]` is worked out."""
    surface_pressures: SurfacePressures | None = None
    """The wind under BKR."""
    source: Words | None = None
    """Where the values were read."""

    @model_validator(mode="after")
    def _keys_agree(self) -> Self:
        if self.q_p and (self.wind_speed or self.topography):
            raise InputError("give either 'q_p' or 'wind_speed' with 'terrain'", "q_p")
        if self.snow_rise and not (self.altitude and self.snow):
            raise InputError("'snow_rise' needs 'snow' and 'altitude'", "snow_rise")
        if self.snow_rise and self.snow_rise.at_most and self.snow and self.snow_rise.at_most < self.snow:
            raise InputError("the cap is below the snow load itself", "snow_rise", "at_most")
        return self


class Roof(Model):
    """The roof. A monopitch roof has its low eave on the south side, at y = 0."""

    shape: Annotated[str, choice("a roof shape that is covered", ("flat", "monopitch", "duopitch"))] = "flat"
    """flat, monopitch or duopitch."""
    pitch: Annotated[Quantity, measure("0°", "90°")] = quantity("0°")
    """Its slope, at most 75°."""
    overhang: Annotated[Quantity, measure("0 m", "3 m")] = quantity("0 m")
    """How far it reaches past the long walls, in plan."""
    verge: Annotated[Quantity, measure("0 m", "3 m")] | None = None
    """How far it reaches past the gables; by default as `overhang`."""
    weight: Weight | None = None
    """Its weight per m² of slope, with the ceiling under it."""
    spacing: DeckSpacing | None = None
    """The distance between trusses or rafters. Without it they must be no further apart than the studs."""
    snow_guards: Flag = False
    """Whether snow is kept from sliding off."""
    carried_by: Words | None = None
    """What carries the part of it that no wall in this design does."""

    @property
    def is_flat(self) -> bool:
        """To the wind, any roof below 5° is flat."""
        return self.pitch < quantity("5°")

    @model_validator(mode="after")
    def _is_covered(self) -> Self:
        if self.shape == "flat" and not self.is_flat:
            raise InputError("a flat roof slopes less than 5°; give its shape as monopitch or duopitch", "pitch")
        if self.shape != "flat" and "pitch" not in self.model_fields_set:
            raise InputError(f"a {self.shape} roof needs its 'pitch'")
        if self.pitch > quantity("75°"):
            raise InputError("the pressure coefficients end at a pitch of 75°", "pitch")
        return self


class Floor(Model):
    """A floor above a storey."""

    weight: Weight
    """Its own weight."""
    category: Category
    """The category of its imposed load."""
    imposed: Weight | None = None
    """The imposed load, in place of the category's."""
    partitions: Weight | None = None
    """An addition to the imposed load for light partitions."""
    spacing: DeckSpacing | None = None
    """The distance between joists. Without it they must be no further apart than the studs."""
    carried_by: Words | None = None
    """What carries the part of it that no wall in this design does."""


class Building(Model):
    """A rectangular building. The origin is its south-west corner."""

    length: Annotated[Quantity, measure("1 m", "200 m")]
    """Along x and the ridge: the south and north façades."""
    width: Annotated[Quantity, measure("1 m", "100 m")]
    """Along y: the west and east gables."""
    storeys: tuple[Annotated[Quantity, measure("1 m", "15 m")], ...] = Field(min_length=1, max_length=MAX_STOREYS)
    """The heights from floor to floor, from the ground up; the last one up to the eaves."""
    plinth: Annotated[Quantity, measure("0 m", "10 m")] = quantity("0 m")
    """From the ground to the lowest floor."""
    roof: Roof
    """The roof."""
    floors: Annotated[tuple[Floor, ...], one_or_more(Floor)] = ()
    """The floor above each storey but the top one, or one for all; one more is an attic floor."""
    wall_weight: Weight | None = None
    """The weight of the façades, unless a wall gives its own."""
    structural_factor: Annotated[Quantity, measure("0.8", "2")] | None = None
    """c_s·c_d. It is 1 below 15 m; a higher building needs it given."""

    def floor_above(self, storey: int) -> Floor | None:
        if len(self.floors) == 1 and storey < len(self.storeys):
            return self.floors[0]
        return self.floors[storey - 1] if storey <= len(self.floors) else None

    @model_validator(mode="after")
    def _floors_fit(self) -> Self:
        count = len(self.storeys)
        if len(self.floors) not in (0, 1, count - 1, count):
            raise InputError(
                f"{count} storeys have {count - 1} floors between them; give those, or one for all", "floors"
            )
        return self
