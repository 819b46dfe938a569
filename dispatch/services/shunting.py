"""Shunting out from a station: beyond its limit (Säo 1968 § 35:6), and along a spur (TÖJ)."""

import datetime as dt

from bilingual import Text
from dispatch.models.keys import Key
from dispatch.models.stations import Shunting
from dispatch.planning.network import Route
from dispatch.rules import stations as rules
from dispatch.rules import subjects
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import SHUNTING_KINDS
from dispatch.rules.receipts import receipts_missing
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import BlockKind, OrderForm, ShuntingKind
from dispatch.rules.vocabulary.states import ShuntingState
from dispatch.services import blocks, keys, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

USUAL = dt.timedelta(hours=1)


def begin(
    cmd: Command,
    *,
    from_station: str,
    to_station: str,
    leader: str,
    minutes: int | None = None,
    key_number: str = "",
    one_track: bool = False,
) -> Shunting:
    """Onto a spur it is a trip with the key; elsewhere it is shunting beyond the limit.

    Without `minutes` it gets the time that is left before the next train, up to an hour.
    """
    route, code = cmd.route(from_station, to_station)[:2], from_station
    cmd.require_duty(code)
    cmd.about(stations=route)
    cmd.require_staffed(code)
    kind = ShuntingKind.SPUR if cmd.network.section(*route).spur else ShuntingKind.SHUNTING
    route = rules.spur_from(cmd.network, route) if kind == ShuntingKind.SPUR else route
    inward = one_track and kind == ShuntingKind.SHUNTING
    tracks = cmd.network.tracks(route[::-1]) if inward else cmd.network.all_tracks(route)
    left = [row for row in cmd.live.shuntings if row.state == ShuntingState.WAGONS_LEFT and tuple(row.route) == route]
    situation = cmd.situation
    trains = rules.next_trains(situation, route, tracks)
    latest = min((rules.shunting_limit(situation, route, train) for train in trains), default=cmd.now + USUAL)
    asked = dt.timedelta(minutes=minutes) if minutes else max(min(latest - cmd.now, USUAL), dt.timedelta(minutes=1))
    until = cmd.now + asked
    taken = _key(cmd, route, key_number, needed=kind == ShuntingKind.SPUR)
    told = [subjects.wagons(row.pk) for row in left]
    cmd.refuse_if(
        [
            *rules.check_room(situation, kind, route, tracks),
            *rules.check_deadline(situation, route, trains, until),
            *receipts_missing(situation, [r for r in situation.unsigned if r.subject in told], "spur"),
            *(keys.check_at_hand(cmd, taken, code) if taken else ()),
        ]
    )
    block = blocks.place(cmd, BlockKind(kind), route, tracks, SHUNTING_KINDS[kind] + f", {leader}")
    block.excepts = [holder.id for holder in situation.holders(tracks)]
    block.save(update_fields=["excepts"])
    row = cmd.railway.shuntings.create(
        kind=kind, route=list(route), leader=leader, key=taken, block=block, started_at=cmd.now, until=until
    )
    time = situation.clock(until)
    _record(cmd, "shunting_begun", row, Text(f"medgiven till {time}", f"allowed until {time}"))
    if taken:
        keys.hand_out(cmd, taken, leader)
    for earlier in left:
        _close(cmd, earlier)
    return row


def end(cmd: Command, *, pk: int, wagons_left: str = "") -> Shunting:
    """With wagons left on a spur there is no clear report, and it stays closed to all but the next trip."""
    row = cmd.get(Shunting, pk)
    cmd.require_duty(row.route[0])
    cmd.about(stations=row.route)
    cmd.require_state(
        row.state == ShuntingState.OUT, detail=Text("Rörelsen är redan inne.", "The movement is already back.")
    )
    if wagons_left and row.kind != ShuntingKind.SPUR:
        detail = Text(
            "Vagnar får bara lämnas på ett bispår. Anmäl hinder först om de står kvar på linjen.",
            "Wagons may be left only on a spur. If they remain on the line, report an obstruction first.",
        )
        raise Invalid("wagons_left", detail)
    if wagons_left:
        row.state, row.wagons_left = ShuntingState.WAGONS_LEFT, wagons_left
        row.save()
        label = Text("Vagnar på linjen: ", "Wagons on the line: ") + wagons_left
        row.block.label_sv, row.block.label_en = label.sv, label.en
        row.block.save()
        _record(cmd, "shunting_ended", row, Text("inne. ", "back. ") + label)
        # The station hands it to the next trip, which waits for that.
        name = cmd.network.name(row.route[0])
        text = Text(
            f"Till föraren och befälhavaren på nästa färd: vagnar finns på linjen och ska införas till {name}: ",
            f"To the driver and the leader of the next trip: wagons stand on the line, to be brought in to {name}: ",
        )
        orders.issue(
            cmd, OrderForm.S11, text + wagons_left, row.route[:1], date=cmd.today, subject=subjects.wagons(row.pk)
        )
    else:
        _close(cmd, row)
        words = Text("bispåret klart", "the spur is clear") if row.kind == "spur" else Text("avslutad", "ended")
        _record(cmd, "shunting_ended", row, words)
    if row.key:
        keys.take_back(cmd, row.key, row.route[0])
    return row


def _key(cmd: Command, route: Route, number: str, *, needed: bool) -> Key | None:
    """A spur's key is asked for only at a station that has keys in the register."""
    register = cmd.live.keys
    if number:
        if found := next((key for key in register if key.number == number), None):
            return found
        raise Invalid(
            "key_number", Text(f"Nyckel {number} finns inte i förteckningen.", f"Key {number} is not in the register.")
        )
    if needed and (here := ", ".join(key.number for key in register if key.station == route[0])):
        detail = Text(
            f"Huvudnyckeln ska följa med. Ange den: {here}.", f"The master key must go along. Name it: {here}."
        )
        cmd.refuse(Refusal("key_needed", detail, ground_rules(cmd.situation.book).spur))
    if needed and (away := _keys_away(cmd, route)):
        listed = ", ".join(f"{key.number} ({key.holder or cmd.network.name(key.station)})" for key in away)
        name = cmd.network.name(route[0])
        detail = Text(
            f"Huvudnyckeln ska följa med, men stationens nycklar finns på annat håll: {listed}. "
            f"Låt lämna tillbaka den i {name}, eller låt tågledaren avföra den om den är borta.",
            f"The master key must go along, but the station's keys are elsewhere: {listed}. "
            f"Have it returned at {name}, or have the dispatcher strike it off if it is lost.",
        )
        cmd.refuse(Refusal("key_needed", detail, ground_rules(cmd.situation.book).spur))
    return None


def _keys_away(cmd: Command, route: Route) -> list[Key]:
    """Those that were entered at the spur's station or have been out on it. The register says only where they hang."""
    if not cmd.live.keys:
        return []
    added = cmd.railway.entries.filter(kind="key_added", stations__contains=[route[0]]).values_list("data", flat=True)
    own = {data.get("key") for data in added}
    own.update(cmd.railway.shuntings.filter(kind=ShuntingKind.SPUR, route=list(route)).values_list("key", flat=True))
    return [key for key in cmd.live.keys if key.pk in own]


def _close(cmd: Command, row: Shunting) -> None:
    blocks.lift(cmd, row.block)
    row.state, row.ended_at = ShuntingState.ENDED, cmd.now
    row.save()
    cmd.changed()


def _title(cmd: Command, row: Shunting) -> Text:
    return SHUNTING_KINDS[row.kind] + f" {cmd.network.span(row.route)}, {row.leader}"


def _record(cmd: Command, kind: EntryKind, row: Shunting, words: Text) -> None:
    cmd.record(kind, _title(cmd, row) + ": " + words, stations=blocks.concerned(cmd, row.route), shunting=row.pk)
