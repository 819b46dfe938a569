"""The S1 and the S2: their wording, whom each rule book sends them to, and the orders that follow from them."""

import datetime as dt
from collections.abc import Iterator

from accounts.models import User
from bilingual import NOTHING, Text
from dispatch.models.possessions import Possession
from dispatch.rules import limits, phrases, places, subjects
from dispatch.rules import possessions as rules
from dispatch.rules.claims import claims_of
from dispatch.rules.facts import needs_current, track_name
from dispatch.rules.kilometres import kilometres
from dispatch.rules.obligations.orders import ON_SIGHT
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import OrderForm, PossessionKind
from dispatch.rules.vocabulary.states import OrderState, PossessionState
from dispatch.selectors.live import booking
from dispatch.services import blocks, orders
from dispatch.services.command import Command

NEXT_TRAINS_WITHIN = rules.NEXT_TRAINS_WITHIN
# An electric train that stands at a station this long before the current goes off may still be there.
SOON = dt.timedelta(minutes=5)
# Säo 1968 § 29:11, by gauge.
VEHICLE_SPEED, VEHICLE_SPEED_NARROW = 40, 30
PUSHING_A_RAILCAR = 30


def title(cmd: Command, possession: Possession) -> Text:
    return rules.name_of(cmd.network, possession.kind, possession.route, possession.track)


def summary(cmd: Command, possession: Possession) -> Text:
    clock, day = cmd.situation.clock, possession.start.astimezone(cmd.railway.zone).date()
    times = f"{clock(possession.start)}–{clock(possession.end)}"
    return title(cmd, possession) + (f" {times}" if day == cmd.today else f" {day} {times}")


def record(cmd: Command, kind: EntryKind, possession: Possession, lead: Text, reason: str = "") -> None:
    text = lead + ": " + summary(cmd, possession)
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
    """The crews that its order has come to concern by "får börja"."""
    if p.order:
        orders.add_addressees(cmd, p.order, _crews(cmd, p))


def tell_current_is_back(cmd: Command, p: Possession) -> None:
    """Säo 1968 § 30:5: to the crews that have signed for its going off, unless another order keeps it off."""
    others = (other for other in cmd.live.possessions if other.pk != p.pk and other.state == PossessionState.STARTED)
    off = [other.tracks(cmd.network) for other in others if other.control_centre_id and not other.current_on_at]
    if any(tracks & p.tracks(cmd.network) for tracks in off):
        return
    told = cmd.railway.receipts.filter(order__subject=subjects.possession(p.pk)).exclude(signed_at=None)
    for key in dict.fromkeys(receipt.run for receipt in told if receipt.run):
        run, stay = cmd.live.traffic.run(key), places.stay_of(cmd.situation, key)
        if run and orders.under_way_or_to_come(cmd, run) and (stay or not cmd.situation.has_left(key, 0)):
            text = Text(f"Tåg {key.number}: ", f"Train {key.number}: ") + Text(
                f"kontaktledningen {cmd.network.span(p.route)} är tillkopplad igen.",
                f"the overhead line {cmd.network.span(p.route)} is live again.",
            )
            subject = subjects.current_back(p.pk, key)
            orders.issue(cmd, OrderForm.NOTICE, text, [orders.Crew(run)], date=key.date, subject=subject)


def take_back_current(cmd: Command, pk: int) -> None:
    """The report was wrong, and no crew may go on believing that the line is live."""
    told = cmd.railway.orders.filter(topic=Topic.NONE, about=pk)
    orders.take_back_notices(cmd, told, Text("Ledningen är fortfarande frånkopplad.", "The current is still off."))


def lapse(cmd: Command, possession: Possession) -> None:
    """Once it is over, nobody is chased for its orders. The crews of the next trains still get their S1."""
    topics = [Topic.POSSESSION] if possession.state == PossessionState.ENDED else []
    crews_wait = "next_crews" in cmd.railway.book.s1_addressees and any(
        receipt.run and receipt.order_id == possession.order_id for receipt in cmd.live.unsigned
    )
    for order in cmd.railway.orders.filter(
        topic__in=topics, about=possession.pk, state=OrderState.ISSUED, superseded_by=None
    ):
        if not (crews_wait and order.pk == possession.order_id):
            orders.mark_withdrawn(cmd, order)


def reach_new_trains(cmd: Command) -> None:
    """A train ordered, cancelled or delayed since the grant can change whose crews are to have the S1."""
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
    if p.until_train:
        yield Text(f"Ska vara ⟨avslutad⟩ före tåg {p.until_train}.", f"To be clear before train {p.until_train}.")
    if km := [km for km in (p.km_from, p.km_to) if km is not None]:
        yield Text("Plats: km ", "Place: km ") + kilometres(*km) + "."
    if p.one_track:
        yield Text("Endast ", "Only ") + track_name(cmd.network, tuple(p.route)) + "."
    if p.purpose:
        yield Text("Ändamål: ", "Purpose: ") + p.purpose
    if p.assists:
        where = NOTHING if p.assists.km is None else Text.verbatim(", km ") + kilometres(p.assists.km)
        yield Text("Hjälp vid hinder: ", "Assistance at the obstruction: ") + p.assists.label + where
        if p.kind == PossessionKind.VEHICLES:
            yield Text(
                "”Sakta” visas omkring 400 m framför fordon som hämtas.",
                "“Slow” is shown about 400 m before vehicles that are fetched.",
            )
    if p.manner:
        yield Text("Framförs: ", "Moved by: ") + p.manner
    if p.large_gang:
        yield Text("Storlagsarbete.", "Large gang.")
    safety_man = Text("Elskyddsman: ", "Electrical safety man: ")
    # The books that have an arbetsledare for work still have a tillsyningsman for vehicles (Säf 1915 § 29:1).
    leader = Text("⟨Tillsyningsman⟩: " if p.kind == PossessionKind.WORK else "Tillsyningsman: ", "Supervisor: ")
    supervisor = (safety_man if p.kind == PossessionKind.CURRENT else leader) + p.supervisor.name
    crossings = Text(", som ansvarar för vägkorsningarna", ", who answers for the crossings")
    answers = p.answers_for_crossings or rules.outside_traffic(cmd.situation, booking(cmd.network, p))
    yield supervisor + crossings if answers else supervisor
    if p.supervisor.telephone:
        yield Text("Telefon: ", "Telephone: ") + p.supervisor.telephone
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
    if p.uncoupled:
        yield Text(
            "Vagnarna kopplas av från tåget på linjen. De låses eller förstängs dessförinnan.",
            "The wagons are uncoupled from the train on the line. They are locked or scotched before that.",
        )
    for other in rules.sharing(cmd.situation, booking(cmd.network, p)):
        times = f"{cmd.situation.clock(other.start)}–{cmd.situation.clock(other.end)}"
        what = rules.KINDS[other.kind] + f" {cmd.network.span(other.route)} {times}, {other.supervisor}."
        yield Text("På sträckan finns också: ", "Also on the line: ") + what
    for restriction in cmd.situation.restrictions if p.kind == PossessionKind.WORK else ():
        if restriction.speed and restriction.tracks(cmd.network) & p.tracks(cmd.network):
            yield Text("När arbete inte pågår: ", "While no work goes on: ") + restriction.title(cmd.network) + "."
    if p.waiver:
        yield Text("Undantag från tiden före tåg: ", "Margin waived: ") + p.waiver


def _conditions(cmd: Command, p: Possession) -> Iterator[Text]:
    if p.kind == PossessionKind.CURRENT:
        yield Text(
            "Får frånkopplas först efter besked från ⟨tågklareraren⟩. Anmäls tillkopplad senast vid sluttiden.",
            "May be switched off only on the station master's word. To be reported on again by the end time.",
        )
        return
    if p.kind == PossessionKind.VEHICLES:
        speed = VEHICLE_SPEED_NARROW if cmd.railway.gauge == "narrow" else VEHICLE_SPEED
        speed = min(speed, limits.ceiling(cmd.situation, p.route) or speed)
        riders = Text("Resande följer med.", "Passengers ride.")
        riders = riders if p.passengers else Text("Inga resande.", "No passengers.")
        yield Text(f"Sth {speed} km/tim. ", f"At most {speed} km/h. ") + riders
        helped = cmd.live.traffic.timetable(p.assists.run) if p.assists and p.assists.run else None
        if helped and helped.traction == "railcar" and p.passengers and speed > PUSHING_A_RAILCAR:
            yield Text(
                f"Sth {PUSHING_A_RAILCAR} km/tim om en ⟨motorvagn⟩ med resande skjuts av annat än en ⟨motorvagn⟩.",
                f"At most {PUSHING_A_RAILCAR} km/h if a railcar with passengers is pushed by anything but a railcar.",
            )
        if share := cmd.railway.book.hand_braked_one_in:
            yield Text(
                f"Minst 1/{share} av axlarna ska ha bemannad skruvbroms.",
                f"At least 1/{share} of the axles must have a manned hand brake.",
            )
    not_alone = p.behind or p.assists or p.head_supervisor
    if p.kind == PossessionKind.TROLLEY or p.vehicle_supervisor or (p.kind == PossessionKind.VEHICLES and not_alone):
        yield Text(ON_SIGHT.sv.lstrip(), ON_SIGHT.en.lstrip())
    if (p.kind in rules.MOVING or p.vehicle_supervisor) and not p.in_station:
        yield Text(
            "Infart på gränsstation först efter tågklarerarens medgivande.",
            "An end station is entered only by leave of its station master.",
        )
    yield Text(
        "Får börja först efter besked från gränsstation. Anmäls ⟨avslutad⟩ senast vid sluttiden.",
        "May start only on word from an end station. To be reported clear by the end time.",
    )


def _addressees(cmd: Command, p: Possession) -> Iterator[orders.Addressee]:
    network, booked = cmd.network, booking(cmd.network, p)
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
    if "track_staff" in also or rules.keepers_guard(cmd.situation, booked):
        keepers = {crossing.get("keeper") for crossing in rules.crossings(cmd.situation, booked)}
        yield from User.objects.filter(username__in=keepers - {None}, memberships__railway=cmd.railway)
    yield from _crews(cmd, p)


def _crews(cmd: Command, p: Possession) -> Iterator[orders.Crew]:
    if p.kind != PossessionKind.CURRENT and "next_crews" in cmd.railway.book.s1_addressees:
        for passage in rules.next_trains(cmd.situation, booking(cmd.network, p)):
            yield orders.Crew(passage.run, passage.start)
    if p.control_centre:
        yield from _electric_crews(cmd, p)


def _electric_crews(cmd: Command, p: Possession) -> Iterator[orders.Crew]:
    """Those that are at one of its stations, or are booked to be there while the current is off."""
    if p.current_on_at:
        return
    for code in dict.fromkeys(blocks.concerned(cmd, p.route)):
        soon = p.state == PossessionState.STARTED or p.start <= cmd.now + SOON
        for claim in claims_of(cmd.situation).standing_at(code) if soon else ():
            standing = cmd.live.traffic.run(claim.run) if claim.run else None
            if standing and needs_current(standing) and orders.under_way_or_to_come(cmd, standing):
                yield orders.Crew(standing)
        for visit in cmd.live.traffic.visits(code, p.start, p.end):
            run, stop = visit.run, visit.run.stops[visit.at]
            there = (
                stop.arrival <= p.end and p.start <= stop.departure and not cmd.situation.has_left(run.key, visit.at)
            )
            cancelled = cmd.situation.last_stop(run) <= min(visit.at, run.last - 1)
            if there and not cancelled and needs_current(run) and orders.under_way_or_to_come(cmd, run):
                yield orders.Crew(run, visit.at)
