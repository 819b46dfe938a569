"""The alarms that stand, and those that soon will if nothing is reported."""

import datetime as dt
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import cast

from bilingual import Text
from dispatch.planning.network import Network, Route
from dispatch.planning.traffic import Passage
from dispatch.rules import expecting, places, possessions, subjects
from dispatch.rules.claims import Body, Claim, ClaimState, Clash, claims_of, whereabouts
from dispatch.rules.claims.model import MOVEMENTS, PARTIES
from dispatch.rules.claims.sharing import Answer, Why
from dispatch.rules.facts import Movement, Stance, Unsigned
from dispatch.rules.lineside import SHUNTING_KINDS, describe
from dispatch.rules.obligations import orders as required
from dispatch.rules.receipts import addressee
from dispatch.rules.situation import Situation
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import AlarmKind, OrderForm, PartyKind
from dispatch.rules.vocabulary.states import ClearanceState, PartyState, PossessionState

DUE_WARNING = CHASE_BEFORE = dt.timedelta(minutes=5)
# The alarms are looked at every minute, so one that is further off than this need not be worded yet.
SOON = dt.timedelta(minutes=1)
TRAINS_NAMED = 4
# For a train whose timetable does not say.
USUAL_JOURNEY = dt.timedelta(minutes=30)


@dataclass(frozen=True)
class Alarm:
    kind: AlarmKind
    # What it is about, such as "possession:7". There is one alarm of a kind for each.
    subject: str
    text: Text
    # Who hears it besides the dispatcher: station codes and usernames.
    stations: Sequence[str] = ()
    people: Sequence[str] = ()
    # When it sounds, and the moment that the screens count down to. A danger has neither, and sounds at once.
    due_at: dt.datetime | None = None
    target_at: dt.datetime | None = None
    # The ids of the clearance, possession and order concerned.
    links: Mapping[str, int] = field(default_factory=dict)
    # A key for each danger in it. A new one sounds anew.
    causes: Sequence[str] = ()


def standing_alarms(situation: Situation, clashes: Sequence[Clash]) -> Iterator[Alarm]:
    yield from _dangers(situation, clashes)
    for source in SOURCES:
        yield from source(situation)


def guards(network: Network, route: Route) -> list[str]:
    """The stations on a piece of line, and those that guard it."""
    return list(dict.fromkeys([*route, *network.ends(route)]))


def _with_heirs(network: Network, codes: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(each for code in codes for each in (code, *network.answering(code))))


def _far_off(situation: Situation, subject: str, due_at: dt.datetime) -> bool:
    return due_at > situation.now + SOON and subject not in situation.alarmed


def _about(situation: Situation, claim: Claim, kind: AlarmKind, text: Text, causes: Iterable[str]) -> Alarm:
    links = {"clearance": claim.id} if claim.movement else {"possession": claim.id} if claim.booking else {}
    stations = guards(situation.network, claim.route)
    return Alarm(kind, claim.key, text, stations, _people(situation, claim), links=links, causes=list(causes))


def _people(situation: Situation, *claims: Claim) -> list[str]:
    found: list[str] = []
    for claim in claims:
        if claim.booking:
            found += [*claim.booking.crew, *claim.booking.hearers]
        elif claim.run:
            found += situation.crew(claim.run)
        elif claim.body in PARTIES:
            found += [party.leader for party in situation.parties if party.id == claim.id and party.leader]
    return list(dict.fromkeys(found))


def _dangers(situation: Situation, clashes: Sequence[Clash]) -> Iterator[Alarm]:
    """Whoever is on the way towards what it may not share a place with must be stopped."""
    found: dict[tuple[AlarmKind, str], tuple[Claim, list[Claim]]] = {}
    for clash in clashes:
        # An order that is lacking has its own alarm. But an obstruction cannot look out for whoever lacks it.
        if clash.verdict.answer != Answer.NO and Body.OBSTRUCTION not in (clash.a.body, clash.b.body):
            continue
        for claim, other in ((clash.a, clash.b), (clash.b, clash.a)):
            # A train that only has a grant is stopped by the check before its departure signal.
            there = other.state != ClaimState.RESERVED or other.booking is not None
            if claim.state == ClaimState.MOVING and there:
                closed = clash.verdict.why == Why.STATION_WORK
                kind = (
                    AlarmKind.MOVEMENT_ENDANGERED
                    if not claim.movement
                    else AlarmKind.TRACK_CLOSED_AHEAD
                    if closed
                    else AlarmKind.TRAIN_ENDANGERED
                )
                found.setdefault((kind, claim.key), (claim, []))[1].append(other)
    for (kind, _), (claim, others) in found.items():
        span, who = situation.network.span(claim.route), claim.label
        if kind == AlarmKind.TRACK_CLOSED_AHEAD:
            name = situation.network.name(others[0].route[0])
            lead = Text(f"Stoppa {who.sv} utanför {name}! ", f"Stop {who.en} outside {name}! ")
        elif claim.body == Body.B_VEHICLE:
            lead = Text(f"Ring föraren! {who.sv} vet inte om: ", f"Ring the driver! {who.en} does not know of: ")
        else:
            lead = Text(f"Stoppa {who.sv}! Det är ute på {span}: ", f"Stop {who.en}! It is out on {span}: ")
        causes = Text.join("; ", [_cause(situation, claim, other) for other in others])
        alarm = _about(situation, claim, kind, lead + causes, (other.key for other in others))
        # Those in its way can get off the track.
        yield replace(alarm, people=_people(situation, claim, *others))


def _cause(situation: Situation, claim: Claim, other: Claim) -> Text:
    if other.body != Body.TRAIN:
        return other.label
    same_track = Text(" är på samma spår", " is on the same track")
    return other.label + same_track if other.tracks & claim.tracks else whereabouts(situation, other)


def _without_orders(situation: Situation) -> Iterator[Alarm]:
    """No station can hand an order to someone who is out, so the alarm sounds until they have been rung."""
    for claim in claims_of(situation).of(*MOVEMENTS, Body.WORK, Body.GANG, Body.C_VEHICLE):
        if claim.state == ClaimState.RESERVED or not (lacking := lacks(situation, claim)):
            continue
        who = claim.label
        lead = Text(f"Ring {who.sv}! Det är ute utan order: ", f"Ring {who.en}! It is out without its order: ")
        kind = AlarmKind.TRAIN_NOT_WARNED if claim.movement else AlarmKind.MOVEMENT_NOT_WARNED
        yield _about(situation, claim, kind, lead + Text.join(" ", lacking.values()), lacking)


def lacks(situation: Situation, claim: Claim) -> dict[str, Text]:
    """What someone on the way has neither signed for nor been told by telephone, by a key for each thing."""
    if claim.booking:
        return {order.subject: order.text for order in required.unsigned_on_the_way(situation, claim.booking)}
    if claim.run is None:
        return dict(_news_unheard(situation, claim))
    # A banker's driver has the orders of its train.
    movement = claim.movement or situation.out(claim.run)
    warned = movement.warned if movement else frozenset()
    found = dict(_restrictions_unknown(situation, claim, warned)) | dict(_single_lines_unknown(situation, claim))
    for receipt in _crew_receipts(situation).get(claim.run, ()) if claim.movement else ():
        left_behind = claim.movement and receipt.needed_at < max(claim.movement.end, claim.movement.start + 1)
        shares = receipt.topic == Topic.POSSESSION_TRAIN and _shares_by(situation, receipt)
        if (left_behind or shares) and receipt.topic != Topic.RESTRICTION and not receipt.withdrawal:
            found[f"order:{receipt.order_id}"] = receipt.order + "."
    return {key: text for key, text in found.items() if key not in warned}


def _news_unheard(situation: Situation, claim: Claim) -> Iterator[tuple[str, Text]]:
    """Those who look out for themselves go by the timetable, which has no obstructions and no trains astray."""
    for party in (party for party in situation.parties if claim.body in PARTIES and party.id == claim.id):
        for other in claims_of(situation).on(claim.tracks):
            ahead = other.body == Body.OBSTRUCTION and claim.state == ClaimState.MOVING
            if (ahead or other.movement in situation.strays) and other.key not in expecting.expected(situation, party):
                yield other.key, whereabouts(situation, other) + "."


def _shares_by(situation: Situation, receipt: Unsigned) -> bool:
    started = (booking for booking in situation.bookings if booking.state == PossessionState.STARTED)
    return any(subjects.possession_train(booking.id) == receipt.subject for booking in started)


def _crew_receipts(situation: Situation) -> Mapping[object, list[Unsigned]]:
    if "crew_receipts" not in situation.memo:
        by_run = situation.memo["crew_receipts"] = {}
        for receipt in (receipt for receipt in situation.unsigned if not receipt.only_informs):
            by_run.setdefault(receipt.run, []).append(receipt)
    return cast("Mapping[object, list[Unsigned]]", situation.memo["crew_receipts"])


def _restrictions_unknown(situation: Situation, claim: Claim, warned: frozenset[str]) -> Iterator[tuple[str, Text]]:
    network = situation.network
    for restriction in situation.restrictions:
        there = restriction.tracks(network) & claim.tracks & network.all_tracks(claim.route)
        if not there or claim.run is None or restriction.lies_behind(claim.route):
            continue
        forms = (restriction.form, OrderForm.S10)
        given = situation.given(subjects.restriction(restriction.id, claim.run))
        known = (
            any(order.signed and order.form in forms for order in given)
            or f"restriction:{restriction.id}:S10" in warned
        )
        if not known and restriction.in_force(situation.now, situation.now + _journey(situation, claim.movement)):
            yield (
                f"restriction:{restriction.id}:{restriction.form}",
                restriction.wording(network, situation.traffic.zone, claim.route),
            )


def _single_lines_unknown(situation: Situation, claim: Claim) -> Iterator[tuple[str, Text]]:
    """An S7 follows the timetable, so a train that is found off its own has been given none."""
    if claim.run is None or claim.movement not in situation.strays or not (claim.movement and claim.movement.found):
        return
    for working in situation.single_lines:
        if situation.network.all_tracks(working.route) & claim.tracks:
            ways = (subjects.single_line_crew(working.id, claim.run, way) for way in ("usual", "opposite", "both", ""))
            if not any(order.signed for subject in ways for order in situation.given(subject)):
                yield f"single_line:{working.id}", working.title(situation.network) + "."


def _leg(situation: Situation, movement: Movement | None) -> Passage | None:
    run = situation.traffic.timetable(movement.run) if movement and movement.start < movement.end else None
    return Passage(run, min(movement.start, run.last), min(movement.end, run.last)) if run and movement else None


def _journey(situation: Situation, movement: Movement | None) -> dt.timedelta:
    leg = _leg(situation, movement)
    return leg.leaves - leg.enters if leg else USUAL_JOURNEY


def _overdue_trains(situation: Situation) -> Iterator[Alarm]:
    """One that left late is expected that much later."""
    grace = situation.book.figures["train_overdue"].time
    for movement in (*situation.movements, *situation.strays):
        if movement.state != ClearanceState.OUT:
            continue
        leg, expected = _leg(situation, movement), (movement.out_at or situation.now) + _journey(situation, movement)
        expected = max(expected, leg.leaves) if leg else expected
        if _far_off(situation, f"clearance:{movement.id}", expected + grace):
            continue
        n, name, time = movement.run.number, situation.network.name(movement.route[-1]), situation.clock(expected)
        yield Alarm(
            AlarmKind.TRAIN_OVERDUE,
            f"clearance:{movement.id}",
            Text(
                f"Tåg {n} väntades till {name} {time} och är inte inne",
                f"Train {n} was due at {name} at {time} and is not in",
            ),
            _with_heirs(situation.network, (movement.route[0], movement.route[-1])),
            due_at=expected + grace,
            target_at=expected,
            links={"clearance": movement.id},
        )


def _not_left(situation: Situation) -> Iterator[Alarm]:
    """One alarm for them all, since on a day that is given up there are many. Each new train sounds it anew."""
    # It endangers nobody, so it gets longer than a train that is out.
    began, latest = situation.day_began_at, situation.now - 2 * situation.book.figures["train_overdue"].time
    if began is None or began > latest or began.astimezone(situation.traffic.zone).date() != situation.today:
        return
    standing = [(situation.traffic.run(stay.run), stay.position) for stay in situation.stays if stay.position]
    due = [(run, 0) for run in places.leaving_between(situation.traffic, situation.today, began, latest)]
    late = []
    for run, at in (*due, *standing):
        progress = situation.progress(run.key) if run else None
        if run and progress and progress.position == at < situation.last_stop(run) and progress.stance != Stance.OUT:
            expected = run.stops[at].departure + situation.expected(run, at)
            # A train that came in late is given its time from then.
            if at and expected <= latest:
                expected = max(expected, situation.arrived(run.key) or expected)
            if began <= expected <= latest:
                late.append((expected, run, at))
    if late:
        late.sort(key=lambda each: each[0])
        named = [
            f"{run.number} ({situation.network.name(run.stops[at].station)} {situation.clock(run.stops[at].departure)})"
            for _, run, at in late
        ]
        listed = ", ".join(named[:TRAINS_NAMED]) + " …" * (len(named) > TRAINS_NAMED)
        text = Text(
            f"Har inte gått: tåg {listed}. Anmäl ut, anmäl försening eller ställ in.",
            f"Has not left: train {listed}. Report it out, report a delay, or cancel it.",
        )
        stations = _with_heirs(situation.network, (run.stops[at].station for _, run, at in late))
        yield Alarm(
            AlarmKind.TRAIN_NOT_LEFT, "trains", text, stations, causes=[f"{run.key}/{at}" for _, run, at in late]
        )


def _clear_reports(situation: Situation) -> Iterator[Alarm]:
    for booking in (booking for booking in situation.bookings if booking.state == PossessionState.STARTED):
        what, time = possessions.title(situation, booking), situation.clock(booking.end)
        due = Text(f" ska anmälas ⟨avslutad⟩ senast {time}", f" must be reported clear by {time}")
        late = Text(
            f" är inte anmäld ⟨avslutad⟩, tiden gick ut {time}", f" is not reported clear; its time ran out at {time}"
        )
        subject, stations, links = (
            f"possession:{booking.id}",
            guards(situation.network, booking.route),
            {"possession": booking.id},
        )
        yield Alarm(
            AlarmKind.CLEAR_REPORT_DUE,
            subject,
            what + due,
            stations,
            booking.hearers,
            booking.end - DUE_WARNING,
            booking.end,
            links,
        )
        yield Alarm(
            AlarmKind.CLEAR_REPORT_OVERDUE,
            subject,
            what + late,
            stations,
            booking.hearers,
            booking.end,
            booking.end,
            links,
        )


def _past_their_time(situation: Situation) -> Iterator[Alarm]:
    network, clock = situation.network, situation.clock
    for party in (
        party for party in situation.parties if party.state == PartyState.OUT and party.kind != PartyKind.GANG
    ):
        text = expecting.title(situation, party) + Text(
            " är inte anmäld inne eller undan", " is not reported in or off the track"
        )
        text += f" ({party.telephone})" if party.telephone else ""
        people = [party.leader] if party.leader else []
        yield Alarm(AlarmKind.TRIP_OVERDUE, f"party:{party.id}", text, guards(network, party.route), people, party.end)
    for row in (row for row in situation.shuntings if not row.wagons_left):
        text = SHUNTING_KINDS[row.kind] + f" {network.span(row.route)}, {row.leader}"
        text += Text(f" skulle vara avslutad {clock(row.until)}", f" was to end at {clock(row.until)}")
        yield Alarm(
            AlarmKind.SHUNTING_OVERDUE, f"shunting:{row.id}", text, guards(network, row.route), due_at=row.until
        )
    for work in situation.works:
        if work.begun and work.until:
            text = Text.verbatim(f"{network.name(work.station)}: ") + describe(work)
            text += Text(f" skulle vara avslutat {clock(work.until)}", f" was to end at {clock(work.until)}")
            stations = _with_heirs(network, [work.station])
            yield Alarm(AlarmKind.STATION_WORK_OVERDUE, f"station_work:{work.id}", text, stations, due_at=work.until)
    for restriction in (restriction for restriction in situation.restrictions if restriction.end):
        text = restriction.title(network) + Text(
            " skulle ha upphört. Tågen får order tills den hävs.",
            " was due to end. Trains get the order until it is lifted.",
        )
        stations, people = guards(network, restriction.route), [restriction.placed_by] if restriction.placed_by else []
        yield Alarm(AlarmKind.RESTRICTION_DUE, f"restriction:{restriction.id}", text, stations, people, restriction.end)


def _receipts(situation: Situation) -> Iterator[Alarm]:
    """Säo 1968 § 36:2: the issuer sees to it that the receipts come."""
    by_order: dict[int, list[tuple[dt.datetime, Unsigned]]] = {}
    for receipt in situation.unsigned:
        if receipt.due_at and not receipt.only_informs and not (receipt.run and situation.is_laid_up(receipt.run)):
            by_order.setdefault(receipt.order_id, []).append((receipt.due_at, receipt))
    needed = _needed_now(situation) if by_order else {}
    ordered = {booking.order_id: booking.id for booking in situation.bookings}
    for order_id, waited_for in by_order.items():
        first = min(due_at for due_at, _ in waited_for)
        places = needed.get(order_id, ())
        urgent = [receipt for _, receipt in waited_for if places and (receipt.person or receipt.station in places)]
        if not urgent and _far_off(situation, f"order:{order_id}", first - CHASE_BEFORE):
            continue
        soon = max(first, situation.now + CHASE_BEFORE)
        late = [receipt for due_at, receipt in waited_for if due_at <= soon or receipt in urgent]
        names = Text.join(", ", [addressee(situation, receipt) for receipt in late])
        links = {"order": order_id} | ({"possession": ordered[order_id]} if order_id in ordered else {})
        yield Alarm(
            AlarmKind.RECEIPT_OVERDUE,
            f"order:{order_id}",
            late[0].order + Text(" är inte kvitterad av ", " is not signed by ") + names,
            _with_heirs(situation.network, filter(None, (r.station or r.deliver_at for r in late))),
            list(dict.fromkeys(receipt.person for receipt in late if receipt.person)),
            None if urgent else first - CHASE_BEFORE,
            first,
            links,
        )


def _needed_now(situation: Situation) -> dict[int | None, Route]:
    """The orders of those who are out, whatever time was booked, each with the stations that take part."""
    started = (booking for booking in situation.bookings if booking.state == PossessionState.STARTED)
    found = (movement for movement in situation.movements if movement.found)
    return {
        **{booking.order_id: booking.route for booking in started},
        **{situation.progress(movement.run).order_id: movement.route for movement in found},
    }


SOURCES = (_without_orders, _overdue_trains, _not_left, _clear_reports, _past_their_time, _receipts)
