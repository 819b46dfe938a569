"""The five rule books as data. Each is Säo 1968 except where it has a word of its own."""

import datetime as dt
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal, TypedDict

from bilingual import Text, use_terms
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import own_rules, terms
from dispatch.rules.citations import Citation, own
from dispatch.rules.own_rules import STRICTER, OwnRules
from dispatch.rules.vocabulary.kinds import BlockKind


def _sao(place: str) -> Citation:
    return Citation("sao-1968", place)


def _saf(place: str) -> Citation:
    return Citation("saf-1915", place)


def _early(place: str) -> Citation:
    return Citation("sao-early", place)


@dataclass(frozen=True, slots=True)
class Figure:
    minutes: int
    rule: Citation

    @property
    def time(self) -> dt.timedelta:
        return dt.timedelta(minutes=self.minutes)


FigureName = Literal[
    "margin_work",
    "margin_vehicles",
    "margin_trolley",
    "margin_current",
    "margin_shunting",
    "following_interval",
    "following_caution",
    "train_overdue",
    "delay_notice",
    "daily_notice",
    "trip_limit",
]
# What each figure means, and whether a railway makes it stricter by raising or by lowering it.
FIGURES: dict[FigureName, tuple[Text, Literal["raise", "lower"]]] = {
    "margin_work": (Text("⟨A-arbete⟩ klart före tåg", "Work clear before a train"), "raise"),
    "margin_vehicles": (Text("⟨Vagnuttagning⟩ klar före tåg", "Vehicles clear before a train"), "raise"),
    "margin_trolley": (Text("A-fordonsfärd klar före tåg", "Trolley clear before a train"), "raise"),
    "margin_current": (Text("Ledningen tillkopplad före eltåg", "Current on before an electric train"), "raise"),
    "margin_shunting": (Text("Växling utanför gränsen slut före tåg", "Shunting outside ends before a train"), "raise"),
    "following_interval": (Text("Tid mellan tåg i följd", "Time between following trains"), "raise"),
    "following_caution": (Text("Varsamhet efter föregående tåg", "Caution behind the train before"), "raise"),
    "train_overdue": (Text("Larm om uteblivet tåg efter", "A train is overdue after"), "lower"),
    "delay_notice": (Text("Försening meddelas vakter över", "Keepers hear of delays over"), "lower"),
    "daily_notice": (
        Text("Vakternas dagsunderrättelse före midnatt", "Keepers' daily notice before midnight"),
        "raise",
    ),
    "trip_limit": (Text("Längsta B- eller C-fordonsfärd", "Longest B- or C-vehicle trip"), "lower"),
}


class Citations(TypedDict):
    """The paragraph that a book cites for each rule. Every book has them all."""

    one_train: Citation  # One train in a section.
    meet: Citation
    overtaking: Citation
    single_line: Citation
    possession: Citation  # No train enters its line.
    vehicles: Citation  # The same for a vehicle movement or a trolley.
    possession_receipts: Citation  # The stations sign before it starts.
    vehicle_receipts: Citation
    supervisor_receipt: Citation
    possession_behind: Citation  # It starts behind a train.
    possession_sharing: Citation  # Several on the same line.
    possession_vehicles: Citation
    possession_past_station: Citation
    possession_passed: Citation  # That train must have passed.
    possession_clear: Citation
    possession_passengers: Citation
    possession_brakes: Citation
    assistance: Citation
    current: Citation
    current_receipts: Citation
    obstruction: Citation
    shunting: Citation
    spur: Citation
    banker: Citation
    extra: Citation
    extra_receipts: Citation
    extra_crews: Citation  # An extra waits for the crews that it meets.
    cancellation: Citation
    formation: Citation
    unstaffed_approval: Citation
    following: Citation  # A railcar follows another.
    railcars_unstaffed: Citation  # A station is unstaffed for railcars only.
    railcar_speed: Citation  # Their speed through it.
    speed_limit: Citation
    consultation: Citation  # With the other end, before a station master's grant.
    setting_back: Citation
    train_key: Citation  # A train brings its key back.
    keepers_of_vehicles: Citation


@dataclass(frozen=True, eq=False)
class RuleBook:
    slug: str
    figures: Mapping[FigureName, Figure]
    rules: Citations
    may_waive_margin: bool = True
    station_may_grant: bool = True
    # Who gets an S1 besides the end stations and the supervisor.
    s1_addressees: frozenset[str] = frozenset({"between", "requester"})
    # How much before its booked time a train without passengers may leave.
    early_running: dt.timedelta = field(default_factory=dt.timedelta)
    following: Literal["never", "railcars", "by_interval"] = "never"
    # An extra waits for the receipts of the crews that it meets, who are told at their origin.
    extra_waits_for_crews: bool = False
    crew_orders_at_origin: bool = False
    guard_moves_meets: bool = False
    # At a moved meet the late train is taken in first.
    late_train_enters_first: bool = False
    railcar_told_before_release: bool = False
    # Any station may be left unstaffed for railcars, approved or not.
    railcars_pass_unstaffed: bool = False
    # A vehicle movement has one axle in this many braked by hand; without it, brakes as a train.
    hand_braked_one_in: int | None = None
    # Keepers work their crossings for a vehicle movement as for a train, unless its supervisor answers for them.
    keepers_guard_vehicles: bool = False
    bankers: bool = True
    # A staffed station with one track does not free the line behind a train.
    loops_free_the_line: bool = False
    delay_needs_cause: bool = False
    # Each has a receipt of his own for a timetable or an ändringsbesked.
    guard_and_driver_sign: bool = False
    # For any train, in km/h, and its axles.
    top_speed: int | None = None
    most_axles: int | None = None
    # A timetable must state the brake percentage, which then follows from the book's table.
    brake_table: bool = False
    words: terms.Terms = field(default_factory=dict)
    own: OwnRules = own_rules.NONE

    def closing_rule(self, kind: BlockKind) -> Citation:
        """The paragraph by which a block of this kind closes the line."""
        match kind:
            case BlockKind.POSSESSION:
                return self.rules["possession"]
            case BlockKind.CURRENT:
                return self.rules["current"]
            case BlockKind.OBSTRUCTION:
                return self.rules["obstruction"]
            case BlockKind.BANKER:
                return self.rules["banker"]
            case BlockKind.SHUNTING:
                return self.rules["shunting"]
            case BlockKind.SPUR:
                return self.rules["spur"]

    def earliness(self, run: Run) -> dt.timedelta:
        return self.early_running if run.without_passengers else dt.timedelta()

    def lets_follow(self, leader: Run, follower: Run) -> bool:
        if self.following == "railcars":
            return leader.traction == follower.traction == "railcar"
        return self.following == "by_interval"

    def may_follow(self, first: Passage, second: Passage) -> bool:
        """As `lets_follow`, for booked times."""
        spaced = second.enters - first.enters >= self.figures["following_interval"].time
        return self.lets_follow(first.run, second.run) and spaced and first.leaves <= second.leaves

    def stricter(self, figures: Mapping[str, int]) -> "RuleBook":
        """The book with a railway's own figures; see `laxer` for those that it may not set."""
        return _stricter(self, tuple(sorted(figures.items())))

    def with_own(self, own_: OwnRules) -> "RuleBook":
        """The book with the rest of a railway's own rules."""
        flags: dict[str, Any] = {STRICTER[name][1]: STRICTER[name][2] for name in own_.stricter}
        return replace(
            self, own=own_, words={**self.words, **(terms.UP_IS_RISING if own_.up_is_rising else {})}, **flags
        )

    def laxer(self, figures: Mapping[str, int]) -> dict[str, Text]:
        """What is wrong with each figure that is unknown or would relax the book."""
        problems = {}
        for name, value in figures.items():
            if name not in FIGURES:
                known = ", ".join(FIGURES)
                problems[name] = Text(f"Okänt värde. Välj bland {known}.", f"Unknown figure. Choose from {known}.")
                continue
            book = self.figures[name]
            low, high = (book.minutes, 24 * 60) if FIGURES[name][1] == "raise" else (1, book.minutes)
            if not low <= value <= high:
                problems[name] = Text(
                    f"Får bara skärpas: {low}–{high} minuter ({book.rule}).",
                    f"May only be made stricter: {low}–{high} minutes ({book.rule}).",
                )
        return problems


@lru_cache(maxsize=64)
def _stricter(book: RuleBook, figures: tuple[tuple[str, int], ...]) -> RuleBook:
    # A figure that was stricter under another book may be laxer under this one, and then does not count.
    changed = {
        name: Figure(value, own("local"))
        for name, value in figures
        if name in FIGURES and not book.laxer({name: value}) and value != book.figures[name].minutes
    }
    return replace(book, figures={**book.figures, **changed}) if changed else book


SAO_1968 = RuleBook(
    slug="sao-1968",
    figures={
        "margin_work": Figure(5, _sao("29:2")),
        "margin_vehicles": Figure(5, _sao("29:2")),
        "margin_trolley": Figure(5, _sao("29:2")),
        "margin_current": Figure(5, _sao("30:1")),
        "margin_shunting": Figure(10, _sao("35:6")),
        "following_interval": Figure(0, own("one-train")),
        "following_caution": Figure(0, own("one-train")),
        "train_overdue": Figure(30, own("overdue")),
        "delay_notice": Figure(10, _sao("34:3")),
        "daily_notice": Figure(0, _sao("34:4")),
        "trip_limit": Figure(60, _sao("33:2")),
    },
    rules={
        "one_train": own("one-train"),
        "meet": own("meets"),
        "overtaking": own("meets"),
        "single_line": own("single-line"),
        "possession": _sao("29:4"),
        "vehicles": _sao("29:4"),
        "possession_receipts": _sao("29:4"),
        "vehicle_receipts": _sao("29:4"),
        "supervisor_receipt": _sao("29:5"),
        "possession_behind": _sao("29:1"),
        "possession_sharing": _sao("29:7"),
        "possession_vehicles": _sao("29:1"),
        "possession_past_station": _sao("29:3"),
        "possession_passed": _sao("29:5"),
        "possession_clear": _sao("29:6"),
        "possession_passengers": _sao("29:9"),
        "possession_brakes": _sao("29:10"),
        "assistance": _sao("27:4"),
        "current": _sao("30:1"),
        "current_receipts": _sao("30:4"),
        "obstruction": _sao("27:3"),
        "shunting": _sao("35:6"),
        # No other book has a spur.
        "spur": Citation("toj-1950", "Väderstad–Skänninge"),
        "banker": _sao("37:1"),
        "extra": _sao("36:4"),
        "extra_receipts": own("receipts"),
        "cancellation": _sao("36:7"),
        "formation": _sao("45"),
        "unstaffed_approval": _sao("24"),
        "speed_limit": _sao("28:1"),
        "consultation": _sao("29:3"),
        "train_key": _sao("35:9"),
        # Säo 1968 has none of these rules. A book that takes one up without a word of its own cites the book that has.
        "extra_crews": _saf("54"),
        "setting_back": _saf("48:2"),
        "keepers_of_vehicles": Citation("toj-1950", "32"),
        "following": Citation("toj-1950", "101"),
        "railcars_unstaffed": Citation("toj-1950", "87"),
        "railcar_speed": Citation("toj-1950", "91"),
    },
)


def derive(slug: str, figures: Mapping[FigureName, Figure], rules: Citations) -> RuleBook:
    """A book that is Säo 1968 but for these figures and citations. `replace` then sets its flags and words."""
    return replace(SAO_1968, slug=slug, figures={**SAO_1968.figures, **figures}, rules=rules)


SAF_1915 = replace(
    derive(
        "saf-1915",
        {
            "margin_work": Figure(10, _saf("22:3")),
            "margin_vehicles": Figure(15, _saf("29:1")),
            # § 30 only has a trolley announced. Given a possession, it counts as a vehicle.
            "margin_trolley": Figure(15, own("trolley")),
        },
        {
            **SAO_1968.rules,
            "one_train": _saf("41"),
            "meet": _saf("56:3"),
            "overtaking": _saf("63 b"),
            "vehicle_receipts": _saf("29:1"),
            "possession": _saf("63 d"),
            "vehicles": _saf("63 d"),
            "banker": _saf("35"),
            "speed_limit": _saf("42"),
            "possession_receipts": _saf("22:3"),
            "supervisor_receipt": own("receipts"),
            "possession_brakes": _saf("29:1"),
            "assistance": _saf("48:3"),
            "obstruction": _saf("21"),
            "extra": _saf("54"),
            "extra_crews": _saf("54"),
        },
    ),
    may_waive_margin=False,
    station_may_grant=False,
    s1_addressees=frozenset({"between", "requester", "track_staff", "next_crews"}),
    extra_waits_for_crews=True,
    crew_orders_at_origin=True,
    guard_moves_meets=True,
    late_train_enters_first=True,
    hand_braked_one_in=3,
    bankers=False,
    loops_free_the_line=True,
    guard_and_driver_sign=True,
    top_speed=40,
    most_axles=60,
    brake_table=True,
    words=terms.SAF,
)

SAO_EARLY = replace(
    derive(
        "sao-early",
        # § 18:2 leaves vehicles to a chapter that is not in the excerpt.
        {"margin_work": Figure(5, _early("18:10"))},
        {
            **SAO_1968.rules,
            "possession": _early("18:12"),
            "possession_receipts": _early("18:5"),
            "supervisor_receipt": own("receipts"),
            "obstruction": _early("19"),
        },
    ),
    may_waive_margin=False,
    station_may_grant=False,
    s1_addressees=frozenset({"between", "requester", "track_staff"}),
    early_running=dt.timedelta(minutes=3),
    words=terms.EARLY,
)

TOJ_1950 = replace(
    derive(
        "toj-1950",
        {},
        {
            **SAO_1968.rules,
            "following": Citation("toj-1950", "101"),
            "railcars_unstaffed": Citation("toj-1950", "87"),
            "railcar_speed": Citation("toj-1950", "91"),
        },
    ),
    following="railcars",
    railcar_told_before_release=True,
    railcars_pass_unstaffed=True,
    keepers_guard_vehicles=True,
    delay_needs_cause=True,
    words=terms.TOJ,
)

SIGNALS_1800S = replace(
    derive(
        "signals-1800s",
        {
            "following_interval": Figure(5, Citation("signals-1800s", "2")),
            "following_caution": Figure(10, Citation("signals-1800s", "2")),
        },
        SAO_1968.rules,
    ),
    following="by_interval",
)

BOOKS = {book.slug: book for book in (SAO_1968, SAF_1915, SAO_EARLY, TOJ_1950, SIGNALS_1800S)}


_in_use: ContextVar[RuleBook] = ContextVar("book", default=SAO_1968)


def in_use() -> RuleBook:
    """The book of the railway that is being worked or shown."""
    return _in_use.get()


def adopt(book: RuleBook) -> None:
    """From now on texts, phrases and citations are in this book's words. For use within `worded_by`."""
    _in_use.set(book)
    use_terms(book.words)
    own_rules.in_use.set(book.own)


@contextmanager
def worded_by(book: RuleBook) -> Iterator[None]:
    before = _in_use.get()
    adopt(book)
    try:
        yield
    finally:
        adopt(before)
