"""Where detonators, stop signals and boards go on either side of an obstruction, a possession or a restriction."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from math import ceil
from typing import Literal, NamedTuple

from bilingual import Text
from dispatch.rules.citations import BOOK_NAMES, Citation

Aspect = Literal["stop", "caution"]
Side = Literal["low", "high"]
Kind = Literal["detonators", "stop_signal", "caution_signal", "speed_board", "warning_board"]

FOT = Decimal("0.2969")  # metres
MAX_KM = 10_000
LONGEST_KM = 2_000


@dataclass(frozen=True, slots=True)
class Site:
    """A spot, or with `km_to` a stretch. The low side is the one with the lower kilometres, whichever is given first.

    `falling_from_low` says that a train coming from the low side runs downhill towards the site.
    """

    rulebook: str
    aspect: Aspect
    km_from: float | Decimal
    km_to: float | Decimal | None = None
    falling_from_low: bool = False
    falling_from_high: bool = False
    bad_weather: bool = False
    unattended: bool = False
    line_speed: int | None = None
    reduced_speed: int | None = None
    siding: bool = False

    def __post_init__(self) -> None:
        if self.rulebook not in BOOK_NAMES or ("sao-1968", self.aspect) not in LAYOUTS:
            raise ValueError(f"no protection for {self.aspect!r} under {self.rulebook!r}")
        if not all(km.is_finite() and abs(km) <= MAX_KM for km in self._ends()):
            raise ValueError(f"a kilometre must be a number within {MAX_KM} of zero")
        if self.high - self.low > LONGEST_KM:
            raise ValueError(f"a stretch is at most {LONGEST_KM} km long")

    def _ends(self) -> tuple[Decimal, Decimal]:
        return Decimal(str(self.km_from)), Decimal(str(self.km_from if self.km_to is None else self.km_to))

    @property
    def low(self) -> Decimal:
        return min(self._ends())

    @property
    def high(self) -> Decimal:
        return max(self._ends())


@dataclass(frozen=True, slots=True)
class Placement:
    """`count` of `kind` at `km`, for trains from `side`. `metres` is out from that end, negative inside."""

    kind: Kind
    count: int
    side: Side
    km: Decimal
    metres: int
    label: Text
    rule: Citation


@dataclass(frozen=True, slots=True)
class _Item:
    kind: Kind
    metres: int
    label: Text
    rule: Citation
    count: int = 1


class Layout(NamedTuple):
    """What goes out on one side, given whether the line falls there, and which of a site's conditions bear on it."""

    items: Callable[[Site, bool], Iterator[_Item]]
    conditions: tuple[str, ...] = ()


def protect(site: Site) -> list[Placement]:
    """Everything to put out, in order of kilometre."""
    layout = layout_of(site.rulebook, site.aspect)
    sides: tuple[tuple[Side, Decimal, int, bool], ...] = (
        ("low", site.low, -1, site.falling_from_low),
        ("high", site.high, 1, site.falling_from_high),
    )
    placements = [
        Placement(
            item.kind,
            item.count,
            side,
            end + Decimal(outwards * item.metres).scaleb(-3),
            item.metres,
            item.label,
            item.rule,
        )
        for side, end, outwards, falling in sides
        for item in layout.items(site, falling)
    ]
    return sorted(placements, key=lambda placement: placement.km)


def _saf_stop(site: Site, falling: bool) -> Iterator[_Item]:
    rule = Citation("saf-1915", "21")
    downhill = 800 if site.bad_weather else 600
    metres = downhill if falling else 400
    pair = Text("Två knalldosor, en på var räl", "Two detonators, one on each rail")
    yield _Item("detonators", metres, pair, rule, 2)
    if not site.unattended:
        yield _Item("stop_signal", metres, Text("Signalkarl visar stopp", "Flagman showing stop"), rule)
        return
    yield _Item("stop_signal", metres, Text("Röd tavla eller lykta", "Red board or lamp"), rule)
    # The book gives the spacing and not the direction; outwards is the one that cannot shorten the warning.
    for further in (100, 200):
        yield _Item("detonators", metres + further, Text("En knalldosa", "One detonator"), rule)


def _saf_caution(site: Site, falling: bool) -> Iterator[_Item]:
    label = Text(
        "Varsamhetssignal; signalkarl i mörker och tät dimma", "Caution signal; a flagman in darkness and thick fog"
    )
    yield _Item("caution_signal", 300, label, Citation("saf-1915", "23"))


def _sao_stop(site: Site, falling: bool) -> Iterator[_Item]:
    yield _Item("detonators", 900, Text("Fyra knalldosor", "Four detonators"), Citation("sao-1968", "27:1"), 4)
    yield _Item("stop_signal", 0, Text("Bansignaltavla, stopp", "Stop board"), Citation("sao-1968", "27:2"))


def _sao_caution(site: Site, falling: bool) -> Iterator[_Item]:
    rule, line, reduced = Citation("sao-1968", "28:4"), site.line_speed, site.reduced_speed
    speed = Text(f" {reduced} km/tim", f" {reduced} km/h") if reduced else ""
    yield _Item("speed_board", 0, Text("Hastighetstavla", "Speed board") + speed, rule)
    slight = line and reduced and line <= 80 and line - reduced <= 40
    if not slight and not site.siding:
        yield _Item("warning_board", 900, Text("Orienteringsmärke", "Warning board") + speed, rule)


def _fot(distance: int) -> int:
    """In whole metres, rounded away from the danger."""
    return ceil(distance * FOT)


def _old_stop(site: Site, falling: bool) -> Iterator[_Item]:
    rule = Citation("signals-1800s", "21")
    # § 20 lengthens the distances downhill without saying by how much.
    further = (
        Text("; något längre ut, eftersom banan lutar", "; somewhat further out, as the line falls") if falling else ""
    )
    for distance in (600, 1200):
        yield _Item("detonators", _fot(distance), Text("En knallsignal", "One detonator") + further, rule)
    pair = Text("Två knallsignaler med 50 fots (15 m) mellanrum", "Two detonators 50 fot (15 m) apart")
    yield _Item("detonators", _fot(1800), pair + further, rule, 2)
    yield _Item(
        "stop_signal",
        _fot(1800),
        Text("Röd flagga eller lykta", "Red flag or lamp") + further,
        Citation("signals-1800s", "13"),
    )


def _old_caution(site: Site, falling: bool) -> Iterator[_Item]:
    rule, label = Citation("signals-1800s", "17"), Text("Grön signal", "Green signal")
    lengths = max(1, ceil((site.high - site.low) * 1000 / (2000 * FOT)))
    # The book has one for every 2,000 fot "at the same place". Repeating them along the stretch can only help.
    yield _Item("caution_signal", _fot(600), label, rule, count=lengths)
    for repeat in range(1, lengths):
        yield _Item("caution_signal", _fot(-2000 * repeat), label, rule)


_FALLING = ("falling_from_low", "falling_from_high")
_SAO_STOP, _SAO_CAUTION = Layout(_sao_stop), Layout(_sao_caution, ("reduced_speed", "siding"))
# The early säo leaves its distances to a signal book that is not in the excerpt, and TÖJ has none of its own.
LAYOUTS: dict[tuple[str, Aspect], Layout] = {
    ("saf-1915", "stop"): Layout(_saf_stop, (*_FALLING, "bad_weather", "unattended")),
    ("saf-1915", "caution"): Layout(_saf_caution),
    ("sao-early", "stop"): _SAO_STOP,
    ("sao-early", "caution"): _SAO_CAUTION,
    ("toj-1950", "stop"): _SAO_STOP,
    ("toj-1950", "caution"): _SAO_CAUTION,
    ("sao-1968", "stop"): _SAO_STOP,
    ("sao-1968", "caution"): _SAO_CAUTION,
    ("signals-1800s", "stop"): Layout(_old_stop, _FALLING),
    ("signals-1800s", "caution"): Layout(_old_caution),
}
CONDITIONS = frozenset(name for layout in LAYOUTS.values() for name in layout.conditions)


def layout_of(rulebook: str, aspect: Aspect) -> Layout:
    """A book that has none of its own takes that of Säo 1968."""
    return LAYOUTS.get((rulebook, aspect)) or LAYOUTS["sao-1968", aspect]
