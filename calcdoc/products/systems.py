"""The products that a design can name. A new one is a package beside this file, and a line in `PRODUCTS`."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache

from ..design.faults import not_among
from .duronomic.system import Duronomic
from .profiles import Profile, Selection, product_key
from .supplied.system import OtherMaker
from .system import StudSystem
from .thermonomic.system import Thermonomic
from .timber.system import Timber

_OTHER_MAKER = OtherMaker()
PRODUCTS: tuple[StudSystem, ...] = (
    Duronomic(),
    Thermonomic(),
    Timber(),
    _OTHER_MAKER,
)
SYSTEMS: Mapping[str, StudSystem] = {family: product for product in PRODUCTS for family in product.families}


def system_of(profile: Profile) -> StudSystem:
    return SYSTEMS[profile.family]


def same_product(first: Profile, second: Profile) -> bool:
    return SYSTEMS.get(first.family, first.family) == SYSTEMS.get(second.family, second.family)


def can_share_a_wall(first: Profile, second: Profile) -> bool:
    return system_of(first).kind == system_of(second).kind


def profile_key(name: str) -> str:
    """One spelling for the ways people write a profile's name."""
    key = product_key(name)
    for product in PRODUCTS:
        key = product.respell(key)
    return key


@cache
def selections() -> dict[str, Selection]:
    return {profile_key(found.name): found for product in PRODUCTS for found in product.selections()}


def select(name: str) -> Selection:
    """Read a product name in any case and spacing, with or without its trade name."""
    if found := selections().get(profile_key(name)):
        return found
    for product in PRODUCTS:
        if found := product.any_size(name):
            return found
        if advice := product.advise_on_name(name):
            raise ValueError(advice)
    start = profile_key(name)[:3]
    alike = [found.name for key, found in selections().items() if key.startswith(start)]
    if alike:
        raise ValueError(not_among(name, alike, "a known profile"))
    raise ValueError(
        f"'{name}' is not a known profile; write one such as GFR 70, THR 145/1,0 or 45x145 C24, "
        "or another maker's with its depth and thickness, such as RY 145/1,0"
    )


def select_or_other(name: str) -> Selection:
    """As `select`, but a name such as `RY 145/1,0` is another maker's profile, of which nothing is known."""
    is_ours = profile_key(name).startswith(tuple(start for product in PRODUCTS for start in product.name_starts))
    other = None if is_ours else _OTHER_MAKER.read(name)
    return other or select(name)
