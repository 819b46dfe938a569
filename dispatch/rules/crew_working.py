"""Stations that crews work: trains are reported there to the dispatcher, and nobody sets a route or shows a signal."""

from collections.abc import Iterator

from bilingual import NOTHING, Text
from dispatch.planning.runs import RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims import Body, claims_of
from dispatch.rules.claims.room import check_room, others_at
from dispatch.rules.claims.sharing import stops_outside
from dispatch.rules.facts import Movement
from dispatch.rules.meets import waits
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.states import ClearanceState

RULE = own("crew-worked")


def _others(situation: Situation, leg: Passage) -> list[RunKey]:
    return others_at(situation, leg.run.stops[leg.end].station, leg.run.key)


def check_grant(situation: Situation, leg: Passage) -> Iterator[Refusal]:
    """No more trains than tracks. Two on the same one are kept apart by their claims."""
    station = situation.network.stations.get(leg.run.stops[leg.end].station)
    if station is None or not station.crew_worked or not (others := _others(situation, leg)):
        return
    if not station.tracks:
        detail = Text(
            f"Spåren i {station.name} är inte angivna. Se till att det finns ett för varje tåg.",
            f"The tracks at {station.name} are not given. See that there is one for each train.",
        )
        yield Caution("station_full", detail, RULE)
    yield from check_room(situation, station.code, others)


def check_handing_back(situation: Situation, code: str) -> Iterator[Refusal]:
    """A master may take in more trains than he has tracks, by shunting. Crews cannot."""
    for claim in [claim for claim in claims_of(situation).of(Body.TRAIN) if claim.route[-1] == code][-1:]:
        if claim.run:
            yield from check_room(situation, code, others_at(situation, code, claim.run))


def entry(situation: Situation, leg: Passage) -> tuple[str, Text]:
    """At a meet: the train that enters first, and what the grant says of that. The first to have leave goes first."""
    code, n = leg.run.stops[leg.end].station, leg.run.number
    if not situation.network.crew_worked(code):
        return "", NOTHING
    name, others = situation.network.name(code), _others(situation, leg)
    coming = {m.run: m for m in situation.movements if m.state != ClearanceState.REQUESTED and m.route[-1] == code}
    # One that has been told to wait outside for this train stays the second, whatever became of this one's grant.
    ahead = [key for key in others if key not in coming or coming[key].enters_first != n]
    meeting = [wait.other for wait in waits(situation, leg.run) if wait.at == leg.end]
    # Above all it must not enter together with one that stops for nobody.
    awaited = sorted((key for key in ahead if key in coming), key=lambda key: stops_outside(coming[key]))
    awaited += [key for key in ahead if key in meeting or situation.movements_of(key)]
    if first := next(iter(awaited), None):
        return first.number, _wait_outside(name, first.number)
    if to_come := [key for key in (*meeting, *others) if key not in ahead]:
        other = to_come[0].number
        return n, Text(
            f"Ni går in först, och signalerar in tåg {other}", f"You enter first, and signal train {other} in"
        )
    there = ", ".join(key.number for key in ahead)
    return "", Text(f"Tåg {there} står där", f"Train {there} stands there") if there else NOTHING


def _wait_outside(name: str, first: str) -> Text:
    return Text(
        f"Stanna utanför {name} tills tåg {first} signalerar in er",
        f"Stop outside {name} until train {first} signals you in",
    )


def reminder(situation: Situation, movement: Movement) -> Text:
    """What its grant said of entering."""
    if movement.enters_first == movement.run.number:
        return Text("Går in först, och signalerar in det mötande tåget", "Enters first, and signals the other train in")
    name = situation.network.name(movement.route[-1])
    return _wait_outside(name, movement.enters_first) if movement.enters_first else NOTHING


def check_arrival(situation: Situation, movement: Movement) -> Iterator[Caution]:
    first, n = movement.enters_first, movement.run.number
    coming = (m for m in situation.movements if m.holds and m.route[-1] == movement.route[-1] and m.id != movement.id)
    if any(other.run.number == first for other in coming):
        detail = Text(
            f"Tåg {first} skulle gå in före tåg {n} och är inte anmält in. Ring tåg {first}.",
            f"Train {first} was to enter before train {n} and is not reported in. Ring train {first}.",
        )
        yield Caution("out_of_order", detail, RULE)
