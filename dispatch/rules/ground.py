"""What each rule book says about stations, keepers and people on the line. Where one is silent, another speaks."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

from dispatch.rules.books import Figure, RuleBook
from dispatch.rules.citations import Citation

_sao, _saf, _early, _toj = (partial(Citation, book) for book in ("sao-1968", "saf-1915", "sao-early", "toj-1950"))


@dataclass(frozen=True)
class GroundRules:
    trip: Citation
    trip_overdue: Citation
    trip_meet: Citation
    trip_danger: Citation
    keeper_not_told: Citation
    station_work: Citation
    gang_in_station: Citation
    track_closed: Citation
    track_impassable: Citation
    shunting_in_route: Citation
    leaving_through_shunting: Citation
    spur: Citation
    keys: Citation
    # How long before a train a crossing is closed, and a movable bridge held for it.
    closing: Mapping[str, Figure]
    closing_only_in_the_dark: bool = False
    trips_go_to_dispatcher: bool = False
    track_change_by_order: bool = False
    # When work that closes a station's track needs the dispatcher. "always" makes it a possession, with its margin.
    work_consent: Literal["never", "if_hindering", "always"] = "if_hindering"
    # None where the book asks for no inspection; one can be recorded all the same.
    station_inspection: Citation | None = None
    line_inspection: Citation | None = None


_USUAL = GroundRules(
    trip=_sao("33:2"),
    trip_overdue=_sao("33:6"),
    trip_meet=_sao("33:7"),
    trip_danger=_sao("34:2"),
    keeper_not_told=_sao("34:6"),
    station_work=_sao("31:1"),
    gang_in_station=_sao("32:3"),
    track_closed=_sao("31:2"),
    track_impassable=_sao("31:2"),
    shunting_in_route=_sao("35:7"),
    leaving_through_shunting=_sao("35:7"),
    spur=_toj("Väderstad–Skänninge"),
    keys=_saf("10"),
    closing={"crossing": Figure(5, _saf("16")), "busy": Figure(5, _saf("16")), "bridge": Figure(15, _early("15:5"))},
)
BY_BOOK = {
    "saf-1915": replace(
        _USUAL,
        station_work=_saf("22:3"),
        work_consent="always",
        track_closed=_saf("22:3"),
        track_impassable=_saf("21"),
        leaving_through_shunting=_saf("41"),
        shunting_in_route=_saf("59"),
        trips_go_to_dispatcher=True,
        station_inspection=_saf("20"),
        line_inspection=_saf("20"),
    ),
    "sao-early": replace(
        _USUAL,
        station_work=_early("18:6"),
        track_closed=_early("18:6"),
        track_impassable=_early("19"),
        closing={**_USUAL.closing, "crossing": Figure(5, _early("16:4")), "busy": Figure(3, _early("16:4"))},
        closing_only_in_the_dark=True,
        track_change_by_order=True,
        work_consent="never",
        station_inspection=_early("17:1"),
        line_inspection=_early("15:3"),
    ),
    "toj-1950": replace(_USUAL, keys=_toj("90"), track_change_by_order=True),
}


def ground_rules(book: RuleBook) -> GroundRules:
    return BY_BOOK.get(book.slug, _USUAL)
