"""Blocks on the line: obstructions and mishaps, and the row that every kind of block has."""

import datetime as dt
from collections.abc import Iterable

from bilingual import Text
from dispatch.models.blocks import Block
from dispatch.planning.network import Route, Track
from dispatch.rules import phrases
from dispatch.rules.citations import Refusal
from dispatch.rules.dangers import FOULS_BOTH_TRACKS, MISHAPS
from dispatch.rules.situation import Stance
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState
from dispatch.selectors.live import tracks as stored_tracks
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
        placed_at=cmd.now,
    )


def lift(cmd: Command, block: Block) -> None:
    block.lifted_at = cmd.now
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
    return _announce(cmd, place(cmd, BlockKind.OBSTRUCTION, route, tracks, Text.verbatim(cause), km))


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
    route = tuple(out[0].route if out else record.came_by if record else ())
    if record is None or not route:
        detail = Text(
            f"Tåg {train} är inte anmält ut. Anmäl hinder på sträckan, och låt tågledaren rätta tågets läge.",
            f"Train {train} is not reported out. Report an obstruction, and have the dispatcher correct its position.",
        )
        raise Invalid("train", detail)
    require_witness(cmd, route)
    tracks = cmd.network.all_tracks(route)
    reported = cmd.railway.clearances.filter(
        train=train, date=record.date, route=list(route), state__in=[ClearanceState.OUT, ClearanceState.IN]
    )
    latest = list(reported.order_by("-id")[:1])
    if latest and kind not in FOULS_BOTH_TRACKS:
        tracks &= stored_tracks(latest[0].tracks)
    label = phrases.because(Text(f"Tåg {train} ", f"Train {train} ") + MISHAPS[kind], remark)
    block = place(cmd, BlockKind.OBSTRUCTION, route, tracks, label, km)
    block.train, block.date, block.excepts = train, record.date, [clearance.pk for clearance in out or latest]
    block.save(update_fields=["train", "date", "excepts"])
    return _announce(cmd, block)


def _announce(cmd: Command, block: Block) -> Block:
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
            "Hjälp är beviljad till hindret. Avsluta eller återkalla den bandispositionen först.",
            "Help has been granted to the obstruction. End or withdraw that possession first.",
        )
        cmd.refuse(Refusal("wrong_state", detail, cmd.railway.book.rules["assistance"]))
    lift(cmd, block)
    span = cmd.network.span(block.route)
    text = Text(f"Hinderanmälan {span} återkallas: ", f"Obstruction {span} lifted: ") + block.label
    cmd.record("obstruction_lifted", text, stations=concerned(cmd, block.route), obstruction=block.pk)
    return block
