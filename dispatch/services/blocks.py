"""Blocks on the line: obstructions and mishaps, and the row that every kind of block has."""

import datetime as dt
from collections.abc import Iterable

from bilingual import Text
from dispatch.models.blocks import Block
from dispatch.models.timetables import RunRecord
from dispatch.planning.network import Route, Track
from dispatch.planning.runs import RunKey
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal
from dispatch.rules.dangers import FOULS_BOTH_TRACKS, LEFT_BEHIND, MISHAPS, check_km, section_at
from dispatch.rules.facts import Stance
from dispatch.rules.places import stay_of, taken_over
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState
from dispatch.selectors.live import tracks as stored_tracks
from dispatch.services import places
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def place(
    cmd: Command, kind: BlockKind, route: Route, tracks: Iterable[Track], label: Text, km: float | None = None
) -> Block:
    return cmd.railway.blocks.create(
        kind=kind,
        route=list(route),
        tracks=sorted(tracks),
        label_sv=label.sv,
        label_en=label.en,
        km=km,
        placed_at=cmd.happened,
    )


def lift(cmd: Command, block: Block) -> None:
    block.lifted_at = max(cmd.happened, block.placed_at) if cmd.happened != cmd.now else cmd.now
    block.save(update_fields=["lifted_at"])


def concerned(cmd: Command, route: Iterable[str]) -> list[str]:
    """The stations on a piece of line, and those that guard it."""
    codes = tuple(route)
    return [*codes, *cmd.network.ends(codes)]


def require_witness(cmd: Command, route: Route) -> None:
    """Whoever may find something wrong on the line: those who work out there, its stations and the dispatcher."""
    on_the_line = not cmd.person.roles.isdisjoint(("supervisor", "crew", "keeper"))
    if not on_the_line and cmd.person.stations.isdisjoint(route):
        cmd.require_end(route, or_dispatcher=True)


def report_obstruction(
    cmd: Command, *, from_station: str, to_station: str, cause: str, km: float | None = None, one_track: bool = False
) -> Block:
    """Never refused by the rules: whoever finds the line impassable must be able to stop the traffic."""
    route = cmd.route(from_station, to_station)
    require_witness(cmd, route)
    tracks = cmd.network.tracks(route) if one_track else cmd.network.all_tracks(route)
    block = announce(cmd, place(cmd, BlockKind.OBSTRUCTION, route, tracks, Text.verbatim(cause), km))
    _also_where_the_km_is(cmd, block)
    return block


def _also_where_the_km_is(cmd: Command, block: Block) -> None:
    """When the stations and the kilometre disagree, both places stay blocked until someone knows."""
    if block.km is not None and (doubts := list(check_km(cmd.situation, tuple(block.route), block.km))):
        cmd.refuse_if(doubts)
        if route := section_at(cmd.situation, block.km):
            announce(
                cmd, place(cmd, BlockKind.OBSTRUCTION, route, cmd.network.all_tracks(route), block.label, block.km)
            )


def report_mishap(
    cmd: Command, *, train: str, kind: str, date: dt.date | None = None, km: float | None = None, remark: str = ""
) -> Block:
    """Blocks the section that the train is out on or, once it is in, the one that it came by. "In" does not lift it."""
    cmd.require(cmd.person.works, Text("personal i tjänst", "working staff"))
    key = cmd.run_key(train, date)
    # A train that has just ended its run after midnight is yesterday's.
    nearest = min(key, key._replace(date=date or key.date - dt.timedelta(days=1)), key=cmd.situation.time_to)
    records = cmd.railway.run_records.filter(train=train, date__in=[key.date, nearest.date])
    record = records.exclude(stance=Stance.UNBEGUN).order_by("-date").first()
    out = [c for c in cmd.live.clearances if record and c.run == record.key and c.state == ClearanceState.OUT]
    routes = [c.route for c in out] or ([record.came_by] if record and record.came_by else [])
    if not routes and (left := _left_unreported(cmd, key)):
        record, routes = left[0], [list(left[1])]
    if record is None or not routes:
        detail = Text(
            f"Tåg {train} är inte anmält ut. Anmäl hinder på sträckan, och låt tågledaren rätta tågets läge.",
            f"Train {train} is not reported out. Report an obstruction, and have the dispatcher correct its position.",
        )
        raise Invalid("train", detail)
    require_witness(cmd, tuple(routes[0]))
    if kind in LEFT_BEHIND and km is not None:
        routes = _ways_past(cmd, record, km) or routes
    label = phrases.because(Text(f"Tåg {train} ", f"Train {train} ") + MISHAPS[kind], remark)
    # A train that is found with no direction may be on any of several ways.
    first, *_ = (_block_for(cmd, record, tuple(route), label, km, kind in FOULS_BOTH_TRACKS) for route in routes)
    if not any(cmd.network.has_km(route, km) for route in routes if km is not None):
        _also_where_the_km_is(cmd, first)
    return first


def _ways_past(cmd: Command, record: RunRecord, km: float) -> list[list[str]]:
    """Those of the train's legs that have the place, each the way that it last went there."""
    legs = cmd.railway.clearances.filter(
        train=record.train, date=record.date, state__in=[ClearanceState.OUT, ClearanceState.IN]
    )
    routes = legs.order_by("id").values_list("route", flat=True)
    return list({frozenset(route): route for route in routes if cmd.network.has_km(route, km)}.values())


def _left_unreported(cmd: Command, key: RunKey) -> tuple[RunRecord, Route] | None:
    """For a train that stands where nobody is and came there by no report: its record, and its way out."""
    run = cmd.live.traffic.timetable(key)
    stay = stay_of(cmd.situation, (run and taken_over(cmd.situation, run)) or key)
    if stay is None or cmd.network.staffed(stay.station):
        return None
    run = places.known_run(cmd, *stay.run)
    places.ask_for(cmd, run, stay.position)
    ways = sorted(cmd.network.stretches(stay.station), key=lambda way: way[1] not in run.route(stay.position))
    return (cmd.run_record(run), ways[0][::-1]) if ways else None


def _block_for(cmd: Command, record: RunRecord, route: Route, label: Text, km: float | None, both: bool) -> Block:
    reported = cmd.railway.clearances.filter(
        train=record.train, date=record.date, route=list(route), state__in=[ClearanceState.OUT, ClearanceState.IN]
    )
    tracks, latest = cmd.network.all_tracks(route), reported.order_by("-id").first()
    if latest and not both:
        tracks &= stored_tracks(latest.tracks)
    block = place(cmd, BlockKind.OBSTRUCTION, route, tracks, label, km)
    block.train, block.date, block.excepts = record.train, record.date, [latest.pk] if latest else []
    block.save(update_fields=["train", "date", "excepts"])
    return announce(cmd, block)


def announce(cmd: Command, block: Block) -> Block:
    span, trains = cmd.network.span(block.route), [block.train] if block.train else []
    text = Text(f"Hinder {span}: ", f"Obstruction {span}: ") + block.label
    cmd.record("obstruction_reported", text, stations=concerned(cmd, block.route), trains=trains, obstruction=block.pk)
    return block


def lift_obstruction(cmd: Command, *, pk: int) -> Block:
    block = cmd.get(Block, pk, kind=BlockKind.OBSTRUCTION)
    cmd.require_end(block.route, or_dispatcher=True)
    detail = Text("Hinderanmälan är redan återkallad.", "The obstruction is already lifted.")
    cmd.require_state(block.lifted_at is None, detail=detail)
    if block.assistance.filter(state__in=[PossessionState.GRANTED, PossessionState.STARTED]).exists():
        detail = Text(
            "Hjälp är beviljad till hindret. Avsluta eller återkalla den ⟨bandisposition⟩en först.",
            "Help has been granted to the obstruction. End or withdraw that possession first.",
        )
        cmd.refuse(Refusal("wrong_state", detail, cmd.railway.book.rules["assistance"]))
    cmd.happened_after(block.placed_at, Text("Hinderanmälan", "The report of it"))
    lift(cmd, block)
    span = cmd.network.span(block.route)
    text = Text(f"Hinderanmälan {span} återkallas: ", f"Obstruction {span} lifted: ") + block.label
    cmd.record("obstruction_lifted", text, stations=concerned(cmd, block.route), obstruction=block.pk)
    return block
