"""Work on a station's tracks, changes of track, shunting, keys and inspections."""

import datetime as dt
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from django.db.models import Q

from bilingual import NOTHING, Text
from dispatch.models.stations import StationWork
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.rules import stations as rules
from dispatch.rules.ground import ground_rules
from dispatch.rules.lineside import CLOSING, SHUNTING_KINDS, WORK_KINDS, describe
from dispatch.rules.vocabulary.kinds import ShuntingKind, StationWorkKind
from dispatch.rules.vocabulary.states import ShuntingState, StationWorkState
from dispatch.selectors.live import Live
from dispatch.selectors.live import work as work_of
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.graph import Axis
from dispatch.selectors.screens.keys import keys_at
from dispatch.selectors.screens.view import Action, Item, Link, View, fitted

INSPECT = Text("Anteckna besiktning", "Record an inspection")


@slots.items.add
def work(view: View) -> Iterator[Item]:
    for row in view.live.works:
        if view.near([row.station]) and row.possession_id is None:
            asks = row.state == StationWorkState.REQUESTED and view.dispatching
            waits = Text("Väntar på tågledarens medgivande.", "Waiting for the dispatcher's consent.")
            yield Item(
                f"station-work-{row.pk}",
                "ask" if asks else "active",
                Text.verbatim(f"{view.network.name(row.station)}: ") + describe(work_of(row)),
                waits + _lasting(row) if row.state == StationWorkState.REQUESTED else NOTHING,
                list(_work_actions(view, row)),
                countdown=row.until if row.state == StationWorkState.STANDING else None,
                sounds=asks,
                at=row.placed_at,
            )


@slots.items.add
def shunting(view: View) -> Iterator[Item]:
    for row in view.live.shuntings:
        if not view.near(row.route):
            continue
        path, actions = f"shuntings/{row.pk}/end/", []
        if row.state == ShuntingState.OUT and row.route[0] in view.stations:
            done = (
                Text("Bispåret klart", "The spur is clear")
                if row.kind == ShuntingKind.SPUR
                else Text("Växlingen är avslutad", "The shunting has ended")
            )
            actions = [Action(done, path, primary=True)]
            if row.kind == ShuntingKind.SPUR:
                actions.append(Action(Text("Inne, vagnar kvar", "Back, wagons left"), path, form=True))
        key = Text(f"nyckel {row.key.number}", f"key {row.key.number}") if row.key else NOTHING
        left = Text("Vagnar på linjen: ", "Wagons on the line: ") + row.wagons_left
        yield Item(
            f"shunting-{row.pk}",
            "active",
            SHUNTING_KINDS[row.kind] + f" {view.network.span(row.route)}",
            Text.join(" · ", [Text.verbatim(row.leader), key]) if row.state == ShuntingState.OUT else left,
            actions,
            countdown=row.until if row.state == ShuntingState.OUT else None,
            at=row.started_at,
        )


@slots.items.add
def remarks(view: View) -> Iterator[Item]:
    for row in view.live.inspections:
        if row.remarks and view.near(row.route):
            title = Text("Anmärkning vid besiktning, ", "Found at inspection, ") + view.network.span(row.route)
            yield Item(f"inspection-{row.pk}", "info", title, Text.verbatim(row.remarks), at=row.made_at)


@slots.items.add
def inspections(view: View) -> Iterator[Item]:
    """Reminders under the books that ask for an inspection; they hold no train."""
    book, network = ground_rules(view.situation.book), view.network
    if not (book.station_inspection or book.line_inspection):
        return
    made = [row.route for row in view.live.inspections]
    for code in sorted(view.stations) if book.station_inspection else ():
        if [code] not in made and network.staffed(code):
            name, record = network.name(code), Action(INSPECT, "inspections/", _at(code), form=True)
            title = Text(f"{name} är inte besiktigad i dag", f"{name} has not been inspected today")
            yield Item(f"inspect-{code}", "info", title, Text.verbatim(str(book.station_inspection)), [record])
    walked = {frozenset(step) for route in made for step in pairwise(route)}
    left = [network.span((s.a, s.b)) for s in network.sections if frozenset((s.a, s.b)) not in walked]
    if view.desk and book.line_inspection and left:
        title = Text(
            f"Sträckor som inte är besiktigade i dag: {len(left)}", f"Sections not inspected today: {len(left)}"
        )
        named = ", ".join(left[:4]) + " …" * (len(left) > 4)
        yield Item("inspect-line", "info", title, Text.verbatim(f"{named} ({book.line_inspection})"))


@slots.station_actions.add
def at_this_station(view: View, code: str) -> Iterator[Action | Link]:
    place, here = view.network.stations[code], _at(code)
    if code in view.person.stations and place.staffed:
        yield Action(
            Text("Arbete eller hinder på spår", "Work or trouble on a track"), "station-works/", here, form=True
        )
        for there in view.network.neighbours(code):
            yield _shunt(view, code, there)
        yield Action(INSPECT, "inspections/", here, form=True, rare=True)
    elif view.dispatching or (code not in view.stations and view.person.guards(view.situation, (code,))):
        body = {**here, "kind": StationWorkKind.IMPASSABLE}
        yield Action(WORK_KINDS[StationWorkKind.IMPASSABLE], "station-works/", body, form=True, danger=True)
    if (code in view.person.stations or view.person.office) and keys_at(view, code):
        yield Link(Text("Nycklar", "Keys"), "station_keys", {"code": code}, panel=True)


@slots.line_actions.add
def on_this_line(view: View, route: Route) -> Iterator[Action]:
    for code, there in ((route[0], route[1]), (route[-1], route[-2])):
        if code in view.stations and view.network.staffed(code):
            yield _shunt(view, code, there)
    person = view.person
    if not person.roles.isdisjoint(("supervisor", "keeper", "dispatcher")) or person.guards(view.situation, route):
        yield Action(
            INSPECT,
            "inspections/",
            fitted({"station": route[0], "to": route[-1]}, without=["station"]),
            form=True,
            rare=True,
        )


@slots.train_actions.add
def train(view: View, run: Run) -> Iterator[Action]:
    situation, own = view.situation, view.person.stations
    if view.live.traffic.run(run.key) is None:
        return
    named = {"train": run.number, "date": str(run.key.date)}
    ahead = (stop.station for at, stop in enumerate(run.stops) if not situation.has_left(run.key, at))
    guard = view.post == "crew" and view.person.changes_tracks(situation, run.key)
    if code := next((code for code in ahead if code in own or guard), None):
        yield Action(
            Text("Ändra spår", "Change its track"),
            "track-changes/",
            fitted({**named, "station": code}, given=["train"], without=["date"]),
            form=True,
        )
    if (out := situation.out(run.key)) and out.route[0] in own:
        body = fitted({**named, "station": out.route[0]}, given=["train"], without=["date", "station"])
        yield Action(Text("Fel på tåget", "Fault on the train"), "train-faults/", body, form=True, danger=True)


@slots.train_notes.add
def tracks(view: View, code: str, runs: list[Run]) -> Iterator[tuple[Run, Text]]:
    for run in dict.fromkeys(runs):
        if (at := run.find(code, view.situation.progress(run.key).position)) is None:
            continue
        track, booked = view.situation.track_at(run, at), run.stops[at].track
        if track != booked:
            note = Text(f"ändrat till spår {track}", f"changed to track {track}")
            yield run, note + (Text(f" från {booked}", f" from {booked}") if booked else NOTHING)
        # Work that is to end before the train comes is no concern of the train's, unless it is overdue.
        over = {row.pk for row in view.live.works if row.until and view.live.now < row.until < run.stops[at].arrival}
        if rules.shuts(
            view.network, [each for each in view.situation.works if each.begun and each.id not in over], code, track
        ):
            yield run, Text("spåret är avstängt", "its track is closed")


@slots.graph_boxes.add
def boxes(live: Live, date: dt.date) -> Iterator[dict[str, Any]]:
    axis = Axis(date, live.railway.zone)
    for row in live.railway.shuntings.filter(Q(ended_at=None) | Q(ended_at__gt=axis.start), started_at__lt=axis.end):
        yield {
            "id": f"shunting-{row.pk}",
            "kind": "possession",
            "state": "ended" if row.ended_at else "active",
            "stations": row.route,
            "start": axis(row.started_at),
            "end": axis(row.ended_at or (row.until if row.state == ShuntingState.OUT else None)),
            "label": f"{SHUNTING_KINDS[row.kind]}, {row.leader}",
        }


def _lasting(row: StationWork) -> Text:
    if row.until is None:
        return Text(" Gäller tills vidare.", " Until further notice.")
    minutes = (row.until - row.placed_at) // dt.timedelta(minutes=1)
    return Text(f" Tar {minutes} minuter.", f" It takes {minutes} minutes.")


def _work_actions(view: View, row: StationWork) -> Iterator[Action]:
    path = f"station-works/{row.pk}"
    if row.state == StationWorkState.REQUESTED and view.dispatching:
        findings = view.checked(rules.check_work(view.situation, work_of(row), row.lasts))
        yield Action(Text("Medge", "Consent"), f"{path}/consent/", primary=True, **findings)
        yield Action(Text("Avslå", "Refuse"), f"{path}/refuse/", form=True)
    elif row.station in view.stations or view.person.guards(view.situation, (row.station,)):
        closed = row.state == StationWorkState.STANDING and row.kind in CLOSING
        yield Action(
            Text("Spåret är klart", "The track is clear") if closed else Text("Avsluta", "End"),
            f"{path}/end/",
            form=closed,
        )


def _at(code: str) -> dict[str, Any]:
    return fitted({"station": code}, given=["station"])


def _shunt(view: View, code: str, there: str) -> Action:
    name, body = view.network.name(there), fitted({"from": code, "to": there}, given=["from", "to"])
    if not view.network.section(code, there).spur:
        return Action(Text(f"Växling mot {name}", f"Shunting towards {name}"), "shuntings/", body, form=True)
    at_hand = [key.number for key in view.live.keys if key.station == code and not key.holder]
    body |= {"key_number": at_hand[0]} if len(at_hand) == 1 else {}
    return Action(Text(f"Färd på bispåret mot {name}", f"Trip on the spur to {name}"), "shuntings/", body, form=True)
