"""Delays, corrections, duties, the clock and the journal."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.rules import phrases
from dispatch.rules.orders import next_stop
from dispatch.rules.reporting import check_closing
from dispatch.selectors import handover
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import LINE, OTHER, STATION, Action, Item, Link, View, fitted, ring

# A longer list of stations is only named.
OFFERED = 6


@slots.items.add
def stations_without_anyone(view: View) -> Iterator[Item]:
    stations = view.network.stations.values() if view.desk else ()
    if vacant := [station for station in stations if station.manned and station.code not in view.live.duties]:
        ways = [Link(Text.verbatim(each.name), "station", {"code": each.code}, panel=True) for each in vacant]
        title, few = Text("Ingen ⟨tågklarerare⟩ i tjänst", "Nobody on duty"), view.dispatching and len(ways) <= OFFERED
        names = Text.verbatim("" if few else ", ".join(each.name for each in vacant))
        yield Item("no-duty", "info", title, names, ways if few else ())


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Action | Link]]:
    for code, place in view.network.stations.items():
        if code in view.stations and place.manned:
            label = Text.verbatim(place.name)
            yield STATION, Link(label, "station", {"code": code}, panel=True)
    ways = (way for code in view.network.stations if code in view.stations for way in view.network.stretches(code))
    for way in {frozenset(way): way for way in ways}.values():
        yield LINE, Link(Text.verbatim(view.network.span(way)), "section", {"from": way[0], "to": way[-1]}, panel=True)
    if view.post == "terminal" and "station_master" in view.person.roles:
        yield (
            STATION,
            Action(Text("Ta en annan station", "Take another station"), "duties/", form=True),
        )
    if view.person.works:
        yield OTHER, Action(Text("Anteckna i journalen", "Write a note in the journal"), "journal/", form=True)
    if view.dispatching and view.live.railway.clock == "own":
        yield (
            OTHER,
            Action(Text("Ställ klockan", "Set the clock"), "clock/", {"rate": view.live.railway.rate}, form=True),
        )


@slots.train_actions.add
def train(view: View, run: Run) -> Iterator[Action | Link]:
    if view.live.traffic.run(run.key) is None:
        return
    situation, person = view.situation, view.person
    for duty in view.live.crews.get(run.key, ()):
        if duty.user != person.user:
            yield from ring(duty.name, duty.telephone)
    at = next_stop(situation, run)
    named = {"train": run.number, "date": str(run.key.date), "station": run.stops[at].station}
    own = next((code for code in run.route(situation.progress(run.key).position) if code in person.stations), None)
    if person.dispatcher or run.key in person.runs or own:
        body = named if person.dispatcher or not own else {**named, "station": own}
        yield Action(Text("Försening", "Delay"), "delays/", fitted(body, given=["train"], without=["date"]), form=True)
    if person.dispatcher:
        yield Action(Text("Rätta läget", "Correct its position"), "positions/", named, form=True, rare=True)


@slots.station_actions.add
def station(view: View, code: str) -> Iterator[Action | Link]:
    place, duty = view.network.stations[code], view.live.duties.get(code)
    if place.halt and not duty:
        return
    if duty and duty.user == view.person.user:
        yield from ring(duty.by_telephone, duty.telephone)
        yield _staffing(view, code)
        yield Action(Text("Lämna stationen", "Leave the station"), f"duties/{duty.pk}/leave/", form=True, rare=True)
    else:
        yield from ring(
            place.name, (duty.telephone if duty else "") or place.telephone or (duty.user.telephone if duty else "")
        )
    if "station_master" in view.person.roles and not (duty and duty.user == view.person.user and not duty.by_telephone):
        yield Action(Text(f"Ta {place.name}", f"Take {place.name}"), "duties/", {"station": code})
    if view.dispatching or (view.post == "terminal" and "station_master" in view.person.roles):
        body = fitted({"station": code, "telephone": place.telephone, "staffed": True}, given=["station"])
        label = Text("Bevaka per telefon", "Staff it by telephone")
        yield Action(label, "duties/", body, form=True, rare=not view.desk)


def _staffing(view: View, code: str) -> Action:
    place, path = view.network.stations[code], f"stations/{code}"
    label = phrases.staffing(place.name, not place.manned, place.crew_reports)
    if not place.manned:
        seen = handover.digest(handover.open_items(view.live, code))
        return Action(label, f"{path}/reopen/", {"seen": seen}, primary=True)
    findings = view.checked(() if place.crew_reports else check_closing(view.situation, code))
    return Action(label, f"{path}/staffing/", {"staffed": False}, rare=bool(findings["refusals"]), **findings)
