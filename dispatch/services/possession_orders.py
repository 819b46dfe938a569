"""The S1 and the S2: their wording, whom each rule book sends them to, and the orders that follow from them."""

import datetime as dt
from collections.abc import Iterator
from itertools import pairwise

from accounts.models import User
from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import phrases, subjects
from dispatch.rules import possessions as rules
from dispatch.rules.facts import needs_current
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import OrderForm, PossessionKind
from dispatch.rules.vocabulary.states import OrderState, PossessionState
from dispatch.selectors.live import booking
from dispatch.services import blocks, orders
from dispatch.services.command import Command

NEXT_TRAINS_WITHIN = dt.timedelta(hours=12)
# Säo 1968 § 29:11, by gauge.
VEHICLE_SPEED, VEHICLE_SPEED_NARROW = 40, 30


def title(cmd: Command, possession: Possession) -> Text:
    return rules.KINDS[possession.kind] + f" {cmd.network.span(possession.route)}"


def record(cmd: Command, kind: EntryKind, possession: Possession, lead: Text, reason: str = "") -> None:
    clock, day = cmd.situation.clock, possession.start.astimezone(cmd.railway.zone).date()
    times = f"{clock(possession.start)}–{clock(possession.end)}"
    text = lead + ": " + title(cmd, possession) + (f" {times}" if day == cmd.today else f" {day} {times}")
    stations = blocks.concerned(cmd, possession.route)
    cmd.record(kind, phrases.because(text, reason), stations=stations, possession=possession.pk)


def put_in_force(cmd: Command, possession: Possession, how: Text) -> None:
    possession.state = PossessionState.GRANTED
    possession.save()
    record(cmd, "possession_granted", possession, how)
    issue(cmd, possession)


def issue(cmd: Command, possession: Possession) -> None:
    first, last = (at.astimezone(cmd.railway.zone).date() for at in (possession.start, possession.end))
    possession.order = orders.issue(
        cmd,
        OrderForm.S2 if possession.kind == PossessionKind.CURRENT else OrderForm.S1,
        Text.join("\n", [*_particulars(cmd, possession), *_conditions(cmd, possession)]),
        _addressees(cmd, possession),
        date=first,
        last_date=last,
        due_at=possession.start if possession.state == PossessionState.GRANTED else possession.end,
        subject=subjects.possession(possession.pk),
    )
    # Only an S1 that must be signed before the start can stand in for an order about the others.
    if possession.state == PossessionState.GRANTED:
        possession.named = [other.id for other in rules.sharing(cmd.situation, booking(cmd.network, possession))]
    possession.save(update_fields=["order", "named"])


def on_starting(cmd: Command, p: Possession) -> None:
    """The orders that depend on how things stand at "får börja"."""
    if p.order is None:
        return
    if p.control_centre:
        standing = [run for code in blocks.concerned(cmd, p.route) for run in cmd.situation.standing(code)]
        orders.add_addressees(cmd, p.order, [orders.Crew(run) for run in standing if needs_current(run)])
    # TÖJ § 32: where a keeper has not been told, the supervisor and the driver must know.
    signed = set(p.order.receipts.exclude(signed_at=None).values_list("person__username", flat=True))
    untold = [c["name"] for c in _crossings(cmd, p) if c.get("kind") == "keeper" and c.get("keeper") not in signed]
    if untold and _keepers_guard(cmd, p):
        names = ", ".join(untold)
        text = title(cmd, p) + Text(
            f": vägvakten vid {names} är inte underrättad. Stanna före vägkorsningen.",
            f": the keeper at {names} has not been told. Stop short of the crossing.",
        )
        to = [user for user in (p.supervisor, p.driver) if user]
        subject = subjects.possession_keepers(p.pk)
        orders.issue(cmd, OrderForm.S10, text, to, date=cmd.today, due_at=cmd.now, cause=p.order, subject=subject)


def lapse(cmd: Command, possession: Possession) -> None:
    """Once it is over, nobody is chased for its orders. The crews of the next trains still get their S1."""
    topics = [Topic.POSSESSION_KEEPERS, *([Topic.POSSESSION] if possession.state == PossessionState.ENDED else [])]
    crews_wait = "next_crews" in cmd.railway.book.s1_addressees and any(
        receipt.run and receipt.order_id == possession.order_id for receipt in cmd.live.unsigned
    )
    for order in cmd.railway.orders.filter(
        topic__in=topics, about=possession.pk, state=OrderState.ISSUED, superseded_by=None
    ):
        if not (crews_wait and order.pk == possession.order_id):
            orders.mark_withdrawn(cmd, order)


def reach_new_trains(cmd: Command) -> None:
    """A train ordered or cancelled since the grant can change whose crews are to have the S1."""
    for p in cmd.live.possessions:
        if (
            p.order
            and p.state in (PossessionState.GRANTED, PossessionState.STARTED)
            and (crews := list(_crews(cmd, p)))
        ):
            orders.add_addressees(cmd, p.order, crews)


def _particulars(cmd: Command, p: Possession) -> Iterator[Text]:
    start, end = p.start.astimezone(cmd.railway.zone), p.end.astimezone(cmd.railway.zone)
    until = f"{end:%H:%M}" if end.date() == start.date() else f"{end:%Y-%m-%d %H:%M}"
    yield title(cmd, p) + Text(
        f" {start:%Y-%m-%d} kl. {start:%H:%M}–{until}.", f" on {start:%Y-%m-%d}, {start:%H:%M}–{until}."
    )
    if p.one_track:
        name = cmd.network.name(p.route[-1])
        yield Text(f"Endast spåret mot {name}.", f"Only the track towards {name}.")
    if p.purpose:
        yield Text("Ändamål: ", "Purpose: ") + p.purpose
    if p.assists:
        yield Text("Hjälp vid hinder: ", "Assistance at the obstruction: ") + p.assists.label
    if p.large_gang:
        yield Text("Storlagsarbete.", "Large gang.")
    safety_man = Text("Elskyddsman: ", "Electrical safety man: ")
    supervisor = (
        safety_man if p.kind == PossessionKind.CURRENT else Text("Tillsyningsman: ", "Supervisor: ")
    ) + p.supervisor.name
    crossings = Text(", som ansvarar för vägkorsningarna", ", who answers for the crossings")
    yield supervisor + crossings if p.answers_for_crossings else supervisor
    for post, user in (
        (Text("Tillsyningsman för småfordonen: ", "Supervisor of the small vehicles: "), p.vehicle_supervisor),
        (Text("Huvudtillsyningsman: ", "Head supervisor: "), p.reporter if p.vehicle_supervisor else p.head_supervisor),
        (Text("Förare: ", "Driver: "), p.driver),
        (safety_man, p.safety_man),
        (
            Text("Kontaktledningen frånkopplas. Driftcentral: ", "The current goes off. Control centre: "),
            p.control_centre,
        ),
    ):
        if user:
            yield post + user.name
    if p.behind_train:
        yield Text(f"Börjar efter tåg {p.behind_train}.", f"Starts behind train {p.behind_train}.")
    for other in rules.sharing(cmd.situation, booking(cmd.network, p)):
        times = f"{cmd.situation.clock(other.start)}–{cmd.situation.clock(other.end)}"
        what = rules.KINDS[other.kind] + f" {cmd.network.span(other.route)} {times}, {other.supervisor}."
        yield Text("På sträckan finns också: ", "Also on the line: ") + what
    if p.waiver:
        yield Text("Undantag från tiden före tåg: ", "Margin waived: ") + p.waiver


def _conditions(cmd: Command, p: Possession) -> Iterator[Text]:
    if p.kind == PossessionKind.CURRENT:
        yield Text(
            "Får frånkopplas först efter besked från tågklareraren. Anmäls tillkopplad senast vid sluttiden.",
            "May be switched off only on the station master's word. To be reported on again by the end time.",
        )
        return
    if p.kind == PossessionKind.VEHICLES:
        speed = VEHICLE_SPEED_NARROW if cmd.railway.gauge == "narrow" else VEHICLE_SPEED
        riders = Text("Resande följer med.", "Passengers ride.")
        riders = riders if p.passengers else Text("Inga resande.", "No passengers.")
        yield Text(f"Sth {speed} km/tim. ", f"At most {speed} km/h. ") + riders
        if share := cmd.railway.book.hand_braked_one_in:
            yield Text(
                f"Minst 1/{share} av axlarna ska ha bemannad skruvbroms.",
                f"At least 1/{share} of the axles must have a manned hand brake.",
            )
    not_alone = p.behind or p.assists or p.head_supervisor
    if p.kind == PossessionKind.TROLLEY or p.vehicle_supervisor or (p.kind == PossessionKind.VEHICLES and not_alone):
        yield Text(
            "Fordonen ska kunna stanna på mindre än halva siktsträckan.",
            "The vehicles must be able to stop in less than half the distance that can be seen.",
        )
    if p.kind in rules.MOVING or p.vehicle_supervisor:
        yield Text(
            "Infart på gränsstation först efter tågklarerarens medgivande.",
            "An end station is entered only by leave of its station master.",
        )
    yield Text(
        "Får börja först efter besked från gränsstation. Anmäls klar senast vid sluttiden.",
        "May start only on word from an end station. To be reported clear by the end time.",
    )


def _crossings(cmd: Command, p: Possession) -> list[dict[str, str]]:
    return [dict(crossing) for a, b in pairwise(p.route) for crossing in cmd.network.section(a, b).crossings]


def _keepers_guard(cmd: Command, p: Possession) -> bool:
    return cmd.railway.book.keepers_guard_vehicles and p.kind == PossessionKind.VEHICLES and not p.answers_for_crossings


def _addressees(cmd: Command, p: Possession) -> Iterator[orders.Addressee]:
    network = cmd.network
    also = frozenset({"between", "requester"}) if p.kind == PossessionKind.CURRENT else cmd.railway.book.s1_addressees
    yield from network.ends(p.route)
    if "between" in also or p.control_centre:
        yield from network.staffed_between(p.route)
    yield from p.signers
    if p.head_supervisor:
        yield p.head_supervisor
    # A station master or dispatcher who asked for it has it through their post.
    if "requester" in also and p.requester:
        roles = cmd.railway.memberships.filter(user=p.requester).values_list("roles", flat=True).first()
        if roles and not {"dispatcher", "station_master"} & set(roles):
            yield p.requester
    if "track_staff" in also or _keepers_guard(cmd, p):
        keepers = {crossing.get("keeper") for crossing in _crossings(cmd, p)}
        yield from User.objects.filter(username__in=keepers - {None}, memberships__railway=cmd.railway)
    yield from _crews(cmd, p)


def _crews(cmd: Command, p: Possession) -> Iterator[orders.Crew]:
    if p.kind != PossessionKind.CURRENT and "next_crews" in cmd.railway.book.s1_addressees:
        yield from _next_crews(cmd, p)
    if p.control_centre:
        yield from _electric_crews(cmd, p)


def _next_crews(cmd: Command, p: Possession) -> Iterator[orders.Crew]:
    """Those of the first train each way."""
    directions = set()
    for passage in rules.trains_over(cmd.situation, p.tracks(cmd.network), p.end, p.end + NEXT_TRAINS_WITHIN):
        run, direction = passage.run, passage.run.route(passage.start, passage.start + 1)
        to_come = passage.start < cmd.situation.last_stop(run) and not cmd.situation.has_left(run.key, passage.start)
        if to_come and direction not in directions:
            directions.add(direction)
            yield orders.Crew(run, passage.start)


def _electric_crews(cmd: Command, p: Possession) -> Iterator[orders.Crew]:
    """Those booked to be at one of its stations while the current is off."""
    for code in dict.fromkeys(blocks.concerned(cmd, p.route)):
        for visit in cmd.live.traffic.visits(code, p.start, p.end):
            run, stop = visit.run, visit.run.stops[visit.at]
            there = (
                stop.arrival <= p.end and p.start <= stop.departure and not cmd.situation.has_left(run.key, visit.at)
            )
            cancelled = cmd.situation.last_stop(run) <= min(visit.at, run.last - 1)
            if there and not cancelled and needs_current(run) and orders.under_way_or_to_come(cmd, run):
                yield orders.Crew(run, visit.at)
