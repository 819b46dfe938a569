"""Everything that is open at a station, as whoever takes it over must see it."""

import hashlib
from collections.abc import Iterator
from typing import NamedTuple

from bilingual import Text
from dispatch.rules.meets import open_waits
from dispatch.rules.possessions import KINDS
from dispatch.selectors.live import Live

CLEARANCE_STATES = {
    "requested": Text("klart begärt", "asked for"),
    "granted": Text("har klart", "granted"),
    "out": Text("ute", "out"),
    "in": Text("inne", "in"),
    "refused": Text("nekat", "refused"),
    "revoked": Text("återtaget", "revoked"),
}
POSSESSION_STATES = {
    "requested": Text("begärd", "requested"),
    "granted": Text("beviljad", "granted"),
    "started": Text("pågår", "under way"),
    "clear": Text("anmäld klar", "reported clear"),
    "ended": Text("avslutad", "ended"),
    "refused": Text("avslagen", "refused"),
    "withdrawn": Text("återkallad", "withdrawn"),
}


class OpenItem(NamedTuple):
    kind: str
    id: int | None
    text: Text


def open_items(live: Live, code: str) -> list[OpenItem]:
    return [*_trains(live, code), *_line(live, code), *_orders(live, code)]


def digest(items: list[OpenItem]) -> str:
    return hashlib.sha256(repr(items).encode()).hexdigest()


def _trains(live: Live, code: str) -> Iterator[OpenItem]:
    for clearance in live.clearances:
        if code in clearance.route:
            words = f"{clearance.train} {live.network.span(clearance.route)}: "
            yield OpenItem(
                "clearance", clearance.pk, Text("Tåg ", "Train ") + words + CLEARANCE_STATES[clearance.state]
            )
    for run in live.situation.standing(code):
        yield OpenItem(
            "train", None, Text(f"Tåg {run.number} står på stationen", f"Train {run.number} is at the station")
        )
    for change in live.meet_changes:
        for key in (change.held_run, change.advancing_run):
            moved = live.traffic.run(key) if code == change.station else None
            for wait in open_waits(live.situation, moved) if moved else ():
                if wait.ordered and wait.station == code and wait.other in (change.held_run, change.advancing_run):
                    a, b = key.number, wait.other.number
                    text = Text(f"Tåg {a} hålls här för tåg {b}", f"Train {a} is held here for train {b}")
                    yield OpenItem("meet_change", change.pk, text)


def _line(live: Live, code: str) -> Iterator[OpenItem]:
    network, clock = live.network, live.situation.clock

    def concerns(route: list[str]) -> bool:
        return code in route or code in network.ends(route)

    for p in live.possessions:
        if concerns(p.route):
            words = f" {network.span(p.route)} {clock(p.start)}–{clock(p.end)}, {p.supervisor.name}: "
            yield OpenItem("possession", p.pk, KINDS[p.kind] + words + POSSESSION_STATES[p.state])
    for block in live.blocks:
        if block.kind != "possession" and concerns(block.route):
            span = network.span(block.route)
            yield OpenItem(block.kind, block.pk, Text(f"{span} avstängd: ", f"{span} blocked: ") + block.label)
    for r in live.railway.restrictions.filter(lifted_at=None).order_by("id"):
        if concerns(r.route):
            words = f" {r.speed} km/h {network.span(r.route)}: {r.cause}"
            yield OpenItem("restriction", r.pk, Text("Sth", "At most") + words)


def _orders(live: Live, code: str) -> Iterator[OpenItem]:
    for receipt in live.unsigned:
        if receipt.station == code:
            yield OpenItem("receipt", receipt.pk, receipt.order.name + Text(" ska kvitteras", " is to be signed"))
        elif receipt.deliver_at == code:
            whom = Text(f" ska delges tåg {receipt.train}", f" is to be delivered to train {receipt.train}")
            yield OpenItem("receipt", receipt.pk, receipt.order.name + whom)
    for alarm in live.alarms:
        if code in alarm.stations:
            yield OpenItem("alarm", alarm.pk, alarm.text)
