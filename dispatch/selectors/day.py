"""What is open on the whole railway, for the dispatcher's handover and for the end of the day."""

import datetime as dt
from collections.abc import Iterator

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.models.people import DeskDuty
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run
from dispatch.rules import possessions
from dispatch.rules.claims import Body, Claim, ClaimState, claims_of, whereabouts
from dispatch.rules.facts import Stance
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState
from dispatch.selectors.handover import OpenItem
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.live import Live

# These can be left overnight. They go on keeping the line closed.
STAYS = frozenset({Body.OBSTRUCTION, Body.WAGONS, Body.CLOSED_TRACK})


def on_duty(live: Live) -> DeskDuty | None:
    return live.railway.desk_duties.filter(ended_at=None).select_related("user").first()


def is_closed(railway: Railway, date: dt.date) -> bool:
    since, _ = day_bounds(railway, date)
    return railway.entries.filter(kind="day_closed", at__gte=since, data__date=str(date)).exists()


def on_the_line(live: Live) -> list[Claim]:
    """Whoever is out and has yet to be reported in or clear."""
    claims = claims_of(live.situation).of(*(body for body in Body if body not in STAYS))
    return [claim for claim in claims if claim.state != ClaimState.RESERVED or claim.booking]


def never_began(live: Live, date: dt.date) -> list[Run]:
    runs = live.traffic.day(date).runs.values()
    waiting = (run for run in runs if run.last and not live.situation.has_left(run.key, 0))
    unheard = (run for run in waiting if live.progress(run.key).stance != Stance.OUT)
    return [run for run in unheard if live.progress(run.key).cancelled_from != 0]


def unsigned_orders(live: Live, date: dt.date) -> list[Order]:
    return list({r.order_id: r.order for r in live.unsigned if r.order.date <= date}.values())


def open_items(live: Live, date: dt.date | None = None) -> list[OpenItem]:
    """With `date`, also what closing that day would put an end to."""
    return [*_holds(live), *_papers(live, date or live.today), *(_runs(live, date) if date else ())]


def _holds(live: Live) -> Iterator[OpenItem]:
    situation, network = live.situation, live.network
    claims = claims_of(situation)
    standing = (claim for code in network.stations for claim in claims.standing_at(code, due=False))
    for claim in (*claims.of(*Body), *standing):
        yield OpenItem(claim.key.partition(":")[0], claim.id or None, whereabouts(situation, claim))
    for movement in (movement for movement in situation.movements if movement.state == ClearanceState.REQUESTED):
        n, span = movement.run.number, network.span(movement.route)
        yield OpenItem(
            "clearance", movement.id, Text(f"Tåg {n} väntar på klart {span}", f"Train {n} waits for a grant for {span}")
        )
    for booking in situation.bookings:
        if booking.state in (PossessionState.REQUESTED, PossessionState.GRANTED):
            asked = booking.state == PossessionState.REQUESTED
            lead = Text("Begärd: ", "Requested: ") if asked else Text("Beviljad: ", "Granted: ")
            yield OpenItem("possession", booking.id, lead + possessions.particulars(situation, booking))
    for restriction in situation.restrictions:
        yield OpenItem("restriction", restriction.id, restriction.title(network))
    for working in (*situation.single_lines, *situation.single_lines_ahead):
        yield OpenItem("single_line", working.id, working.title(network))
    for key in (key for key in live.keys if key.holder):
        yield OpenItem(
            "key", key.pk, Text(f"Nyckel {key.number} är hos {key.holder}", f"Key {key.number} is with {key.holder}")
        )


def _papers(live: Live, date: dt.date) -> Iterator[OpenItem]:
    for order in unsigned_orders(live, date):
        who = Text.join(", ", [receipt.whom for receipt in live.unsigned if receipt.order_id == order.pk])
        yield OpenItem("order", order.pk, order.name + Text(" är inte kvitterad av ", " is not signed by ") + who)


def _runs(live: Live, date: dt.date) -> Iterator[OpenItem]:
    for run in never_began(live, date):
        n, time = run.number, live.situation.clock(run.stops[0].departure)
        yield OpenItem(
            "run",
            None,
            Text(f"Tåg {n} ({time}) har inte gått, och ställs in", f"Train {n} ({time}) has not run, and is cancelled"),
        )
