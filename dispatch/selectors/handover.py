"""Everything that is open at a station, as whoever takes it over must see it."""

import datetime as dt
import hashlib
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.rules import expecting, keepers, parties, phrases
from dispatch.rules.claims import Body, claims_of, whereabouts
from dispatch.rules.lineside import describe
from dispatch.rules.meets import open_waits
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import ClearanceState, OrderState, PossessionState, StationWorkState
from dispatch.selectors.live import Live, work
from dispatch.selectors.restrictions import wording

CLEARANCE_STATES = {
    ClearanceState.REQUESTED: Text("klart begärt", "asked for"),
    ClearanceState.GRANTED: Text("har klart", "granted"),
    ClearanceState.OUT: Text("ute", "out"),
    ClearanceState.IN: Text("inne", "in"),
    ClearanceState.REFUSED: Text("nekat", "refused"),
    ClearanceState.REVOKED: Text("återtaget", "revoked"),
}
POSSESSION_STATES = {
    PossessionState.REQUESTED: Text("begärd", "requested"),
    PossessionState.GRANTED: Text("beviljad", "granted"),
    PossessionState.STARTED: Text("pågår", "under way"),
    PossessionState.CLEAR: Text("anmäld klar", "reported clear"),
    PossessionState.ENDED: Text("avslutad", "ended"),
    PossessionState.REFUSED: Text("avslagen", "refused"),
    PossessionState.WITHDRAWN: Text("återkallad", "withdrawn"),
}


class OpenItem(NamedTuple):
    kind: str
    id: int | None
    text: Text


def open_items(live: Live, code: str) -> list[OpenItem]:
    return [item for part in (_trains, _holds, _line, _station, _orders) for item in part(live, code)]


def digest(items: list[OpenItem]) -> str:
    """Tells whether what is open is still what someone was shown."""
    return hashlib.sha256(repr(items).encode()).hexdigest()


def _trains(live: Live, code: str) -> Iterator[OpenItem]:
    for clearance in live.clearances:
        if code in clearance.route:
            words = f"{clearance.train} {live.network.span(clearance.route)}: "
            yield OpenItem(
                "clearance", clearance.pk, Text("Tåg ", "Train ") + words + CLEARANCE_STATES[clearance.state]
            )
    claims = claims_of(live.situation)
    for claim in claims.standing_at(code):
        n = claim.run.number if claim.run else ""
        yield OpenItem("train", None, Text(f"Tåg {n} står på stationen", f"Train {n} is at the station"))
    unstaffed = (each for way in live.network.stretches(code) for each in way[1:] if not live.network.staffed(each))
    for claim in (claim for each in dict.fromkeys(unstaffed) for claim in claims.standing_at(each)):
        yield OpenItem("train", None, whereabouts(live.situation, claim))
    for run in live.situation.current_runs():
        at = run.find(code, live.progress(run.key).position)
        if at is None or _gone(live, run, at):
            continue
        if run.extra:
            n, time = run.number, live.situation.clock(run.stops[at].arrival)
            yield OpenItem("extra", None, Text(f"Extratåg {n} är anordnat, {time}", f"Extra train {n} runs, {time}"))
        if late := live.situation.expected(run, at):
            yield OpenItem("delay", None, phrases.late(run.number, late // dt.timedelta(minutes=1)))


def _holds(live: Live, code: str) -> Iterator[OpenItem]:
    for change in live.meet_changes:
        runs = map(live.traffic.run, (change.held_run, change.advancing_run)) if code == change.station else ()
        for run in filter(None, runs):
            for wait in open_waits(live.situation, run):
                if wait.ordered and wait.station == code and wait.other in change.pair:
                    a, b = run.number, wait.other.number
                    text = Text(f"Tåg {a} hålls här för tåg {b}", f"Train {a} is held here for train {b}")
                    yield OpenItem("meet_change", change.pk, text)


def _line(live: Live, code: str) -> Iterator[OpenItem]:
    network, clock = live.network, live.situation.clock

    def concerns(route: Sequence[str]) -> bool:
        return code in route or code in network.ends(route)

    for p in live.possessions:
        if concerns(p.route):
            words = f" {network.span(p.route)} {clock(p.start)}–{clock(p.end)}, {p.supervisor.name}: "
            yield OpenItem("possession", p.pk, KINDS[p.kind] + words + POSSESSION_STATES[p.state])
    for block in live.blocks:
        if block.kind not in (BlockKind.POSSESSION, BlockKind.CURRENT, BlockKind.BANKER) and concerns(block.route):
            span = network.span(block.route)
            yield OpenItem(block.kind, block.pk, Text(f"{span} avstängd: ", f"{span} blocked: ") + block.label)
    out = {claim.id: claim for claim in claims_of(live.situation).of(Body.BANKER)}
    for banker in (banker for banker in live.bankers if concerns(banker.route)):
        n, span = banker.train, network.span(banker.route)
        ordered = Text(f"Pålok på tåg {n} {span}", f"Banker on train {n} {span}")
        yield OpenItem(
            "banker", banker.pk, whereabouts(live.situation, out[banker.pk]) if banker.pk in out else ordered
        )
    for r in live.restrictions:
        if concerns(r.route):
            yield OpenItem("restriction", r.pk, wording(live, r))
    for working in live.single_lines:
        if concerns(working.route):
            yield OpenItem("single_line", working.pk, working.title(network))
    for party in live.situation.parties:
        if concerns(party.route):
            text = expecting.title(live.situation, party) + ": " + parties.STATES[party.state]
            if party.meets:
                text += Text(f", möter tåg {party.meets.number}", f", meets train {party.meets.number}")
            yield OpenItem("party", party.id, text)
    for keeper, crossings in keepers.posts(network).items():
        row = live.keepers.get(keeper)
        names = ", ".join(crossing.name for crossing in crossings if concerns(crossing.route))
        if names and row and row.order.state == OrderState.ISSUED and (row.sent or row.signed or row.unsigned):
            whom = Text(f" är inte kvitterad av vakten vid {names}", f" is not signed by the keeper at {names}")
            yield OpenItem("notice", row.order_id, row.order.name + whom)


def _station(live: Live, code: str) -> Iterator[OpenItem]:
    network = live.network
    for row in live.works:
        if row.station == code or code in network.answering(row.station):
            text = Text.verbatim(f"{network.name(row.station)}: ") + describe(work(row))
            if row.state == StationWorkState.REQUESTED:
                text += Text(" (väntar på medgivande)", " (waiting for consent)")
            yield OpenItem("station_work", row.pk, text)
    current = {run.key for run in live.situation.current_runs()} if live.tracks else set()
    for (key, at), track in live.tracks.items():
        run = live.traffic.run(key)
        if run and run.station(at) == code and key in current and not _gone(live, run, at):
            n = key.number
            yield OpenItem("track_change", None, Text(f"Tåg {n} går på spår {track}", f"Train {n} takes track {track}"))
    for made in live.inspections:
        if made.remarks and code in made.route:
            yield OpenItem("inspection", made.pk, Text("Vid besiktningen: ", "Found at inspection: ") + made.remarks)
    for held in live.keys:
        if held.holder and held.station == code:
            text = Text(
                f"Nyckel {held.number} är ute hos {held.holder}", f"Key {held.number} is out with {held.holder}"
            )
            yield OpenItem("key", held.pk, text)


def _orders(live: Live, code: str) -> Iterator[OpenItem]:
    for receipt in live.unsigned:
        if receipt.station == code:
            yield OpenItem("receipt", receipt.pk, receipt.order.name + Text(" ska kvitteras", " is to be signed"))
        elif receipt.deliver_at == code and receipt.due_at:
            whom = Text(f" ska delges tåg {receipt.train}", f" is to be delivered to train {receipt.train}")
            yield OpenItem("receipt", receipt.pk, receipt.order.name + whom)
    for alarm in live.alarms:
        if code in alarm.stations:
            yield OpenItem("alarm", alarm.pk, alarm.text)


def _gone(live: Live, run: Run, at: int) -> bool:
    """Whether the run has left that stop, has ended its run, or is cancelled before it."""
    last = live.situation.last_stop(run)
    return live.situation.has_left(run.key, at) or at > last or live.progress(run.key).position >= last
