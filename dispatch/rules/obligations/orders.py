"""The orders that each crew and each possession must have signed before its next step."""

import datetime as dt
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.planning.network import Route, Track
from dispatch.planning.runs import Run
from dispatch.planning.traffic import Passage
from dispatch.rules import expecting, keepers, news, possessions, single_line, subjects
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import Body, claims_of
from dispatch.rules.claims.sharing import untold
from dispatch.rules.facts import Booking, SingleLine
from dispatch.rules.orders import next_stop
from dispatch.rules.receipts import not_signed
from dispatch.rules.restrictions import Restriction
from dispatch.rules.situation import CrewReceiptMissing, Situation
from dispatch.rules.subjects import Subject, Topic
from dispatch.rules.vocabulary.kinds import OrderForm, PartyKind, PossessionKind
from dispatch.rules.vocabulary.states import ClearanceState, PartyState, PossessionState

# A train booked this long before a planned restriction begins gets the order too, in case it is late.
LEEWAY = dt.timedelta(minutes=30)
ON_SIGHT = Text(
    " Skärpt uppmärksamhet: fordonen ska kunna stanna på mindre än halva siktsträckan.",
    " Keep a sharp lookout: the vehicles must be able to stop in less than half the distance that can be seen.",
)


@dataclass(frozen=True)
class Required:
    """An order to a run's crew, or to people of a possession."""

    subject: Subject
    form: OrderForm
    # Or a function, where wording it is worth putting off until it is issued.
    words: Text | Callable[[], Text]
    run: Run | None = None
    # The stop that the run may not leave without it. None for as soon as it can be reached.
    concerns: int | None = None
    booking: Booking | None = None
    people: Sequence[str] = ()
    cause_id: int | None = None
    # False where it is too early or too late to issue it. One that is already issued then stands.
    due: bool = True

    @property
    def text(self) -> Text:
        words = self.words if isinstance(self.words, Text) else self.words()
        return Text(f"Tåg {self.run.number}: ", f"Train {self.run.number}: ") + words if self.run else words


def required_orders(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    """Of every possession, and of the `runs`, which are listed only if something on the line concerns them."""
    for obligation in OF_CREWS:
        yield from obligation(situation, runs)
    for booking in situation.bookings:
        yield from _of_possession(situation, booking)


def is_issued(situation: Situation, order: Required) -> bool:
    return any(given.form == order.form and not given.superseded for given in situation.given(order.subject))


def is_signed(situation: Situation, order: Required) -> bool:
    """An S10 that is giving way to an S11 asks for more care than that, and will do meanwhile."""
    return any(given.signed and given.form in (order.form, OrderForm.S10) for given in situation.given(order.subject))


def check_crew(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """A required order that nobody has been given holds the train, like one that is given and unsigned."""
    for obligation in OF_CREWS:
        for order in obligation(situation, lambda: [leg.run]):
            needed = order.due and order.run is leg.run and order.concerns is not None and order.concerns < leg.end
            if needed and not is_issued(situation, order):
                yield from _missing(situation, order)


def check_possession(situation: Situation, booking: Booking) -> Iterator[Refusal]:
    """Like a train, a possession waits until its people have signed. What it shares the line by, the claims ask for."""
    for order in _of_possession(situation, booking):
        by_its_claim = (order.subject.topic == Topic.SHARED_LINE and not booking.in_station) or (
            order.subject.topic == Topic.B_VEHICLE and _b_vehicle_by_claim(situation, booking, order)
        )
        if not by_its_claim and order.due and not is_signed(situation, order):
            yield from _missing(situation, order)


def _b_vehicle_by_claim(situation: Situation, booking: Booking, order: Required) -> bool:
    trips = (party for party in situation.parties if party.id == order.subject.about)
    return booking.kind in possessions.MOVING and any(trip.kind == PartyKind.B_VEHICLE for trip in trips)


def unsigned_on_the_way(situation: Situation, booking: Booking) -> list[Required]:
    return [order for order in _of_possession(situation, booking) if order.due and not is_signed(situation, order)]


def _missing(situation: Situation, order: Required) -> Iterator[Refusal]:
    for found in not_signed(situation, order.subject, "supervisor_receipt", order.text):
        yield CrewReceiptMissing(found.code, found.detail, own("receipts"))


def _entry(situation: Situation, run: Run, tracks: frozenset[Track]) -> tuple[int | None, bool]:
    """The stop from which the run next goes onto the tracks, and whether it has yet to leave that."""
    ahead = possessions.entry_stop(situation, run, tracks, next_stop(situation, run))
    if ahead is not None or not situation.out(run.key):
        return ahead, True
    return possessions.entry_stop(situation, run, tracks, situation.progress(run.key).position), False


def _restrictions(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    """Säo 1968 §§ 26, 28:5."""
    network, zone = situation.network, situation.traffic.zone
    for restriction in situation.restrictions:
        for run in runs():
            at, in_time = _entry(situation, run, restriction.tracks(network))
            if at is not None and (in_time or not restriction.lies_behind(run.route(at))):
                subject, text = (
                    subjects.restriction(restriction.id, run.key),
                    partial(restriction.wording, network, zone, run.route(at, situation.last_stop(run))),
                )
                due = in_time and _concerns(situation, restriction, run, at)
                yield Required(subject, restriction.form, text, run, at, due=due)


def _concerns(situation: Situation, restriction: Restriction, run: Run, at: int) -> bool:
    """A train booked after the expected end gets the order only if it still stands when the train is on its way."""
    enters = run.stops[at].departure
    leaves = max((stop.arrival for stop in run.stops[at + 1 :] if stop.station in restriction.route), default=enters)
    late = max(situation.expected(run, at), situation.now - enters)
    cleared = bool(situation.movements_of(run.key))
    expected_over = restriction.end is not None and situation.now < restriction.end <= enters and not cleared
    return not expected_over and restriction.in_force(
        min(enters, situation.now) if cleared else enters, leaves + late + LEEWAY
    )


def _single_lines(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    for working in (each for each in (*situation.single_lines, *situation.single_lines_ahead) if not each.ending):
        for run in runs():
            at, in_time = _entry(situation, run, situation.network.all_tracks(working.route))
            if at is not None:
                subject, text = (
                    _s7_subject(situation, working, run, at),
                    partial(_s7, situation, working, run, at),
                )
                # One that is booked earlier and runs late gets its order when the working begins.
                enters = run.stops[at].departure + situation.expected(run, at)
                due = in_time and (working.start is None or working.start <= enters)
                yield Required(subject, OrderForm.S7, text, run, at, cause_id=working.order_id, due=due)
                if working.meets_bind and (given := situation.given(subject)):
                    yield from _bound_since(situation, working, run, at, max(each.id for each in given), due)


def _bound_since(
    situation: Situation, working: SingleLine, run: Run, at: int, s7: int, due: bool
) -> Iterator[Required]:
    """Meets that bind with trains which were ordered after the crew's S7, and so are not in it."""
    for other, name in _meets(situation, working, run, at):
        if (situation.progress(other.key).order_id or 0) > s7:
            n, subject = other.number, subjects.single_line_crew(working.id, run.key, f"meets:{other.key}")
            text = working.title(situation.network) + ".\n" + _bound(n, name)
            yield Required(subject, OrderForm.S7, text, run, at, cause_id=working.order_id, due=due)


def _ways(working: SingleLine, run: Run, at: int) -> list[tuple[Route, bool]]:
    """Each way that the run has yet to go over the stretch, and whether that is on the opposite track."""
    routes = (run.route(way.start, way.end) for way in news.over(working.route, run) if way.end > at)
    return [(route, not set(pairwise(route)).isdisjoint(pairwise(working.route))) for route in routes]


def _s7_subject(situation: Situation, working: SingleLine, run: Run, at: int) -> Subject:
    """An S7 will do only if it names every track that the train takes. One from release 1.0.0 does not say which."""
    tracks = {"opposite" if opposite else "usual" for _, opposite in _ways(working, run, at)}
    needed = tracks.pop() if len(tracks) == 1 else "both"
    will_do = [subjects.single_line_crew(working.id, run.key, each) for each in (needed, "both", "")]
    return next((subject for subject in will_do if situation.given(subject)), will_do[0])


def _s7(situation: Situation, working: SingleLine, run: Run, at: int) -> Text:
    """It names the track for each way that the train goes over the stretch."""
    network, lines = situation.network, [working.title(situation.network) + "."]
    if working.start:
        lines.append(Text("Gäller från kl. ", "In force from ") + f"{situation.clock(working.start)}.")
    ways = _ways(working, run, at)
    for route, opposite in ways:
        lead = Text("Tåget", "The train")
        if len(ways) > 1:
            lead = Text(f"{network.span(route)}: tåget", f"{network.span(route)}: the train")
        if opposite:
            lines.append(lead + Text(" går på högerspår, alltså motsatt spår.", " takes the opposite track."))
        else:
            lines.append(lead + Text(" går på sitt vanliga spår.", " keeps to its usual track."))
    for other, name in _meets(situation, working, run, at):
        n = other.number
        expected = Text(f"Möte med tåg {n} beräknas i {name}.", f"Expect to meet train {n} at {name}.")
        lines.append(_bound(n, name) if working.meets_bind else expected)
    return Text.join("\n", lines)


def _bound(n: str, name: str) -> Text:
    return Text(f"Tåget möter tåg {n} i {name}.", f"The train meets train {n} at {name}.")


def _meets(situation: Situation, working: SingleLine, run: Run, at: int) -> Iterator[tuple[Run, str]]:
    """Each train that the run is booked to pass on the stretch, and the name of the end where it now does."""
    network = situation.network
    if working.start:
        situation = replace(situation, single_lines=[*situation.single_lines, working])
    for leg in (Passage(run, *ends) for ends in run.legs(network, at)):
        if network.all_tracks(run.route(leg.start, leg.end)) & network.tracks(working.route):
            for other in single_line.opposing(situation, leg):
                place = leg.end if single_line.goes_first(leg, other) else leg.start
                yield other.run, network.name(run.stops[place].station)


def _followed(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    """Säo 1968 § 29:4: to the train that a possession starts behind."""
    for booking in _live(situation):
        run = situation.traffic.run(booking.behind) if booking.behind else None
        if run and (position := situation.progress(run.key).position) <= booking.behind_at:
            what = possessions.title(situation, booking)
            text = what + Text(
                " börjar bakom tåget. Tåget får inte backa.", " starts behind the train. The train must not set back."
            )
            if (at := possessions.entry_stop(situation, run, booking.tracks, position)) is not None:
                subject = subjects.possession_train(booking.id)
                yield Required(subject, OrderForm.S10, text, run, at, cause_id=booking.order_id)


def _helped(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    """Säf 1915 § 48:3: to the train that help is sent to, for as long as it is there. It takes it by telephone."""
    for booking in (booking for booking in _live(situation) if booking.assists):
        claims, name = claims_of(situation), situation.network.name(booking.route[0])
        text = Text(
            f"hjälp sänds från {name}. Tåget får inte flyttas förrän hjälpen har kommit fram.",
            f"help is sent from {name}. The train must not move until the help has reached it.",
        )
        for claim in (*claims.on(booking.tracks), *(c for code in booking.route for c in claims.standing_at(code))):
            if (run := claim.timetable) and f"obstruction:{booking.assists}" in claim.knows:
                subject = subjects.possession_train(booking.id)
                yield Required(subject, OrderForm.S11, text, run, cause_id=booking.order_id)


def _keepers_not_told(situation: Situation, runs: Callable[[], Sequence[Run]]) -> Iterator[Required]:
    """Säo 1968 § 34:6. A train gets its order with its first grant, which leaves the keeper until then to sign."""
    if not (posts := keepers.posts(situation.network)):
        return
    wanted = {run.key: run for run in runs()}
    for keeper, crossings in posts.items():
        for route in dict.fromkeys(crossing.route for crossing in crossings):
            if not news.ahead(situation, route, wanted.values()):
                continue
            places = Text.join(", ", [crossing.place for crossing in crossings if crossing.route == route])
            places += f", {situation.network.span(route)},"
            for passage, what in keepers.unannounced(situation, route, situation.knowledge(keeper), _todays(situation)):
                if run := wanted.get(key := passage.run.key):
                    granted = any(
                        movement.state != ClearanceState.REQUESTED for movement in situation.movements_of(key)
                    )
                    due = (granted or situation.has_left(key, 0)) and next_stop(situation, run) <= passage.start
                    subject, text = subjects.keeper(keeper, news.label(passage)), _keeper_unaware(places, what)
                    yield Required(subject, OrderForm.S10, text, run, passage.start, due=due)


def _todays(situation: Situation) -> list[Run]:
    if "todays_runs" not in situation.memo:
        situation.memo["todays_runs"] = news.todays_runs(situation, also=keepers.notice_day(situation))
    return list(situation.memo["todays_runs"])


def _keeper_unaware(place: Text, what: Text) -> Text:
    return Text(
        f"vakten vid {place.sv} är inte underrättad om {what.sv}. Kör så att tåget kan stanna före platsen.",
        f"the keeper at {place.en} has not been told {what.en}. Be ready to stop short of the place.",
    )


def _live(situation: Situation) -> list[Booking]:
    return [
        booking for booking in situation.bookings if booking.state in (PossessionState.GRANTED, PossessionState.STARTED)
    ]


def _of_possession(situation: Situation, booking: Booking) -> Iterator[Required]:
    for obligation in OF_POSSESSIONS if booking.state in (PossessionState.GRANTED, PossessionState.STARTED) else ():
        yield from obligation(situation, booking)


def _to_its_people(booking: Booking, subject: Subject, text: Text, form: OrderForm = OrderForm.S10) -> Required:
    return Required(subject, form, text, booking=booking, people=booking.crew)


def _restrictions_on_the_way(situation: Situation, booking: Booking) -> Iterator[Required]:
    """A vehicle movement is given the same orders as a train (Säo 1968 §§ 26, 28:5)."""
    network, during = situation.network, (min(booking.start, situation.now), max(booking.end, situation.now))
    for restriction in situation.restrictions if booking.kind == PossessionKind.VEHICLES else ():
        inside = booking.in_station and restriction.route == booking.route
        if (inside or restriction.tracks(network) & booking.tracks) and restriction.in_force(*during):
            subject = subjects.restriction_for_vehicles(restriction.id, booking.id)
            yield _to_its_people(
                booking, subject, restriction.wording(network, situation.traffic.zone, booking.route), restriction.form
            )


def _others_on_the_line(situation: Situation, booking: Booking) -> Iterator[Required]:
    """Säo 1968 § 29:7, 11: each is told of the other possessions, and help of any other obstruction on its way."""
    moving, head = booking.kind in possessions.MOVING or booking.small_vehicles, booking.head_name
    named = Text(f" Huvudtillsyningsman: {head}.", f" Head supervisor: {head}.") if head else NOTHING
    lead, tail = (
        possessions.title(situation, booking) + Text(". På sträckan finns också: ", ". Also on the line: "),
        ON_SIGHT if moving else NOTHING,
    )
    for other in possessions.sharing(situation, booking):
        if people := untold(booking, other):
            subject, text = (
                subjects.shared_line(booking.id, f"possession:{other.id}"),
                lead + possessions.particulars(situation, other) + named + tail,
            )
            yield Required(subject, OrderForm.S10, text, booking=booking, people=people)
    for claim in claims_of(situation).of(Body.OBSTRUCTION) if moving and booking.assists else ():
        if claim.id != booking.assists and claim.tracks & booking.tracks:
            text = lead + Text("hinder, ", "an obstruction, ") + claim.label + "." + tail
            yield _to_its_people(booking, subjects.shared_line(booking.id, claim.key), text)


def _b_vehicles_not_told(situation: Situation, booking: Booking) -> Iterator[Required]:
    """Säo 1968 § 34:2. TÖJ § 32 p. 3 says the same of anyone who works on the line."""
    anyone = situation.book.keepers_guard_vehicles and booking.kind == PossessionKind.VEHICLES
    for trip in situation.parties if booking.kind in possessions.MOVING or booking.small_vehicles else ():
        unaware = trip.state == PartyState.OUT and f"possession:{booking.id}" not in trip.told
        at_once = booking.state == PossessionState.STARTED or booking.start <= max(trip.end, situation.now)
        there = booking.tracks & situation.network.all_tracks(trip.route)
        if unaware and at_once and there and (anyone or trip.kind == PartyKind.B_VEHICLE):
            text = expecting.title(situation, trip)
            text += Text(
                " pågår, och de känner inte till er färd.", " is under way, and does not know of your movement."
            )
            whistle = Text(" Ge ”tåg kommer” där sikten är skymd.", " Sound the whistle where the view is hidden.")
            yield _to_its_people(booking, subjects.b_vehicle(trip.id, booking.id), text + ON_SIGHT + whistle)


def _keepers_not_told_of_vehicles(situation: Situation, booking: Booking) -> Iterator[Required]:
    """TÖJ § 32 p. 3. The keeper has until everyone else has signed the S1."""
    if booking.order_id is None or not possessions.keepers_guard(situation, booking):
        return
    signed, listed = situation.signers(booking.order_id), possessions.crossings(situation, booking)
    if untold := [
        each for each in listed if each.get("kind") in ("keeper", "bridge") and each.get("keeper") not in signed
    ]:
        names = ", ".join(crossing["name"] for crossing in untold)
        text = possessions.title(situation, booking) + Text(
            f": vägvakten vid {names} är inte underrättad. Stanna före vägkorsningen.",
            f": the keeper at {names} has not been told. Stop short of the crossing.",
        )
        others = (r for r in situation.unsigned if r.order_id == booking.order_id)
        due = not any(receipt.station or receipt.person in booking.signers for receipt in others)
        # Once it is out, a new S1 for a new end does not make the keeper one who has not been told.
        subject = subjects.possession_keepers(booking.id)
        if booking.state == PossessionState.GRANTED or situation.given(subject):
            yield replace(_to_its_people(booking, subject, text), due=due)


OF_CREWS = (_restrictions, _single_lines, _followed, _helped, _keepers_not_told)
OF_POSSESSIONS = (_restrictions_on_the_way, _others_on_the_line, _b_vehicles_not_told, _keepers_not_told_of_vehicles)
