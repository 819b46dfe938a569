"""Gangs and small vehicles: announced, told what is coming, and reported off the line."""

import datetime as dt

from bilingual import NOTHING, Text
from dispatch.models.parties import Party
from dispatch.rules import expecting, news, subjects
from dispatch.rules import parties as rules
from dispatch.rules.citations import Refusal
from dispatch.rules.ground import ground_rules
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import OrderForm, PartyKind
from dispatch.rules.vocabulary.states import OrderState, PartyState
from dispatch.selectors import ground, live
from dispatch.services import blocks, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def announce(
    cmd: Command,
    *,
    kind: PartyKind,
    from_station: str,
    to_station: str,
    minutes: int,
    name: str = "",
    telephone: str = "",
) -> Party:
    """By the leader or driver or, with their `name`, by the end station or dispatcher who takes the call."""
    route, user = cmd.route(from_station, to_station), cmd.person.user
    if name:
        cmd.require_end(route, or_dispatcher=True)
    elif cmd.person.roles.isdisjoint(("supervisor", "keeper")):
        cmd.require_end(route, or_dispatcher=True)
        raise Invalid("name", Text("Ange vem som leder laget eller kör.", "Say who leads the gang or drives."))
    if between := cmd.network.staffed_between(route):
        first = cmd.network.name(between[0])
        detail = Text(
            f"En anmälan gäller en stationssträcka. Anmäl till {first} först.",
            f"An announcement covers one section. Announce as far as {first} first.",
        )
        raise Invalid("to", detail)
    party = Party(railway=cmd.railway, kind=kind, route=list(route), start=cmd.now)
    party.name, party.leader = name or user.name, None if name else user
    party.telephone = telephone or ("" if name else user.telephone)
    _report(cmd, party, minutes, Text("Anmäld: ", "Announced: "))
    return party


def renew(cmd: Command, *, pk: int, minutes: int) -> Party:
    """A new report, which runs from now."""
    party = _fetch(cmd, pk)
    _report(cmd, party, minutes, Text("Ny anmälan: ", "Announced again: "))
    return party


def tell(cmd: Command, *, pk: int, seen: str = "") -> Party:
    """Records that the party has heard all that stands just now. `seen` is the digest of what was shown."""
    party = _fetch(cmd, pk)
    situation, book = cmd.situation, ground_rules(cmd.situation.book)
    told = news.restored(party.told)
    first = party.state == PartyState.ANNOUNCED
    if first and party.kind != PartyKind.GANG and book.trips_go_to_dispatcher:
        cmd.require_role("dispatcher")
    briefing, found = ground.briefing(cmd.live, party), list(rules.check_setting_out(situation, live.party(party)))
    if seen and seen != rules.digest(briefing.untold):
        detail = Text("Läget har just ändrats. Läs igen.", "Things have just changed. Read it again.")
        found.append(Refusal("news_changed", detail, situation.book.figures["delay_notice"].rule))
    cmd.refuse_if(found)
    # A warning covers one change of single-line working, and is spent once the driver has been told of that change.
    if any(
        fact.kind == "single_line"
        for key, fact in (told | briefing.news).items()
        if (key in told) != (key in briefing.news)
    ):
        party.warned = [thing for thing in party.warned if thing != rules.SINGLE_LINE]
    party.state, party.told, party.told_at = PartyState.OUT, news.stored(briefing.news), cmd.now
    party.save()
    _record(
        cmd, "party_told", party, Text("Underrättad: ", "Told: "), Text.verbatim("\n") + news.lines(briefing.untold)
    )
    return party


def warn(cmd: Command, *, pk: int, train: str = "", single_line: bool = False) -> Party:
    """The driver has been reached about something that could otherwise not be arranged (Säo 1968 § 34:2)."""
    party = _fetch(cmd, pk, PartyState.OUT)
    cmd.require_end(party.route, or_dispatcher=True)
    things = {f"train:{train}": Text(f"extratåg {train}", f"extra train {train}")} if train else {}
    if single_line:
        things[rules.SINGLE_LINE] = Text("ändrad enkelspårsdrift", "a change of single-line working")
    if not things:
        raise Invalid("train", Text("Ange vad föraren har förvarnats om.", "Say what the driver has been warned of."))
    party.warned = sorted({*party.warned, *things})
    party.save(update_fields=["warned"])
    about = Text(" om ", " of ") + Text.join(", ", things.values())
    _record(cmd, "party_warned", party, Text("Förvarnad: ", "Warned: "), about)
    return party


def arrange_meet(cmd: Command, *, pk: int, train: str, date: dt.date | None = None) -> Party:
    """The train waits at the station that the B-vehicle is bound for, and its crew gets an S9 (§ 33:7)."""
    party = _fetch(cmd, pk)
    code, run = party.route[-1], cmd.run(train, date)
    cmd.require_duty(code)
    at, name = rules.waiting_stop(cmd.situation, live.party(party), run), cmd.network.name(code)
    rule = ground_rules(cmd.situation.book).trip_meet
    if party.kind != PartyKind.B_VEHICLE or party.meet_train or not cmd.network.staffed(code):
        detail = Text(
            "Bara ett B-fordon kan få möte, med ett tåg och på en bevakad station.",
            "Only a B-vehicle can have a meet, with one train and at a staffed station.",
        )
        cmd.refuse(Refusal("wrong_state", detail, rule))
    if at is None:
        detail = Text(
            f"Tåg {train} har inget uppehåll kvar i {name} före sträckan. För undan fordonet i tid.",
            f"Train {train} has no stop left at {name} before the section. Take the vehicle off in time.",
        )
        cmd.refuse(Refusal("cannot_hold", detail, rule))
    party.meet_train, party.meet_date = run.key
    party.save()
    source = cmd.network.name(party.route[0])
    text = Text(
        f"Tåg {train} möter B-fordon från {source}, förare {party.name}, i {name}.",
        f"Train {train} meets a B-vehicle from {source}, driven by {party.name}, at {name}.",
    )
    orders.issue(
        cmd, OrderForm.S9, text, [orders.Crew(run, at)], date=run.key.date, subject=subjects.party_meet(pk), tell=[code]
    )
    return party


def end(cmd: Command, *, pk: int) -> Party:
    party = _fetch(cmd, pk)
    party.state, party.ended_at = PartyState.ENDED, cmd.now
    party.save()
    _record(cmd, "party_ended", party, Text("Inne eller undan: ", "In or off the track: "))
    for order in cmd.railway.orders.filter(topic=Topic.PARTY, about=pk, state=OrderState.ISSUED):
        orders.mark_withdrawn(cmd, order)
    return party


def _report(cmd: Command, party: Party, minutes: int, lead: Text) -> None:
    """A B-trip is reported to both ends and anything else to one; those who did not take it sign a notice."""
    limit = cmd.situation.book.figures["trip_limit"]
    cmd.about(stations=party.route)
    if party.kind != PartyKind.GANG and minutes > limit.minutes:
        detail = Text(
            f"En anmälan gäller högst {limit.minutes} minuter. Anmäl på nytt när tiden går ut.",
            f"An announcement covers at most {limit.minutes} minutes. Announce again when they run out.",
        )
        cmd.refuse(Refusal("trip_too_long", detail, limit.rule))
    party.end = cmd.now + dt.timedelta(minutes=minutes)
    party.save()
    _record(cmd, "party_announced", party, lead)
    ends = cmd.network.ends(party.route)
    others = [code for code in ends if code not in cmd.person.stations]
    if party.kind != PartyKind.B_VEHICLE:
        taken_by_an_end = others != ends
        others = [] if taken_by_an_end else others[:1]
    if party.order and party.order.state == OrderState.ISSUED:
        orders.mark_withdrawn(cmd, party.order)
    text, subject = lead + expecting.title(cmd.situation, live.party(party)) + ".", subjects.party_report(party.pk)
    party.order = orders.issue(cmd, OrderForm.NOTICE, text, others, date=cmd.today, subject=subject) if others else None
    party.save(update_fields=["order"])
    cmd.changed()


def _fetch(cmd: Command, pk: int, *states: PartyState) -> Party:
    party = cmd.get(Party, pk)
    if party.leader_id != cmd.person.user.pk:
        cmd.require_end(party.route, or_dispatcher=True)
    cmd.about(stations=party.route)
    state = rules.STATES[party.state]
    detail = Text(f"Det går inte nu. Läget är: {state.sv}.", f"That cannot be done now. It stands as: {state.en}.")
    cmd.require_state(party.state in (states or (PartyState.ANNOUNCED, PartyState.OUT)), detail=detail)
    return party


def _record(cmd: Command, kind: EntryKind, party: Party, lead: Text, tail: Text = NOTHING) -> None:
    text = lead + expecting.title(cmd.situation, live.party(party)) + tail
    cmd.record(kind, text, stations=blocks.concerned(cmd, party.route), party=party.pk)
