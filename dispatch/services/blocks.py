"""Blocks on the line, and the alarm for a train that is already out there."""

from collections.abc import Iterable

from bilingual import Text
from dispatch.models.blocks import Block
from dispatch.planning.network import Route, Track
from dispatch.rules.dangers import dangers
from dispatch.services import alarms
from dispatch.services.command import Command


def place(
    cmd: Command, kind: str, route: Route, tracks: Iterable[Track], label: Text, km: float | None = None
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


def report_obstruction(
    cmd: Command, *, from_station: str, to_station: str, cause: str, km: float | None = None, one_track: bool = False
) -> Block:
    """Never refused by the rules: whoever finds the line impassable must be able to stop the traffic."""
    route = cmd.route(from_station, to_station)
    on_the_line = not cmd.person.roles.isdisjoint(("supervisor", "crew", "keeper"))
    if not on_the_line and cmd.person.stations.isdisjoint(route):
        cmd.require_end(route, or_dispatcher=True)
    tracks = cmd.network.tracks(route) if one_track else cmd.network.all_tracks(route)
    block = place(cmd, "obstruction", route, tracks, Text.verbatim(cause), km)
    span = cmd.network.span(route)
    text = Text(f"Hinder {span}: {cause}", f"Obstruction {span}: {cause}")
    cmd.record("obstruction_reported", text, stations=concerned(cmd, route), obstruction=block.pk)
    review_dangers(cmd)
    return block


def lift_obstruction(cmd: Command, *, pk: int) -> Block:
    block = cmd.get(Block, pk, kind="obstruction")
    cmd.require_end(block.route, or_dispatcher=True)
    detail = Text("Hinderanmälan är redan återkallad.", "The obstruction is already lifted.")
    cmd.require_state("lifted" if block.lifted_at else "standing", "standing", detail=detail)
    lift(cmd, block)
    span = cmd.network.span(block.route)
    text = Text(f"Hinderanmälan {span} återkallas: ", f"Obstruction {span} lifted: ") + block.label
    cmd.record("obstruction_lifted", text, stations=concerned(cmd, block.route), obstruction=block.pk)
    review_dangers(cmd)
    return block


def review_dangers(cmd: Command) -> None:
    """Raises `train_endangered` for each train that is out where it should not be, and ends it for the rest."""
    endangered = dict(dangers(cmd.situation))
    clearances = {clearance.pk: clearance for clearance in cmd.live.clearances}
    for alarm in list(cmd.live.alarms):
        if alarm.kind == "train_endangered" and alarm.clearance_id not in endangered:
            alarms.clear_deadlines(cmd, alarm.subject, alarm.kind)
    for pk, text in endangered.items():
        clearance = clearances[pk]
        crew = [duty.user.username for duty in cmd.live.crews.get(clearance.run, ())]
        stations = concerned(cmd, clearance.route)
        alarms.set_deadline(cmd, "train_endangered", clearance, text, due_at=cmd.now, stations=stations, people=crew)
