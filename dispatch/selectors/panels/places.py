"""Trains that hold a place where no timetable row shows them: left at a halt, cancelled, or found astray."""

from collections.abc import Iterator

from bilingual import NOTHING, Text
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import phrases, places
from dispatch.rules.claims import Body, Claim, claims_of, whereabouts
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Action, Item, Link, View, fitted


@slots.items.add
def left_standing(view: View) -> Iterator[Item]:
    situation = view.situation
    for code, station in view.network.stations.items() if view.post in ("desk", "terminal", "crew") else ():
        for claim in claims_of(situation).standing_at(code, due=not station.staffed):
            # Where crews work it, a train that has ended stays on the list only if no other is to take it over.
            taken = station.crew_worked and claim.run and places.heirs(situation, claim.run)
            if (
                claim.run
                and not taken
                and not (station.staffed and _goes_on(view, claim))
                and _concerns(view, claim, claim.run)
            ):
                detail = NOTHING if claim.in_clear or station.staffed else _keeps_others_out(view, claim)
                title, actions = _dated(view, claim, claim.run), list(_reports(view, claim.run, code))
                yield Item(f"stands-{claim.run}", "active" if detail else "info", title, detail, actions)


@slots.items.add
def astray(view: View) -> Iterator[Item]:
    for claim in claims_of(view.situation).of(Body.TRAIN) if view.situation.strays else ():
        if claim.run and claim.movement in view.situation.strays and view.near(claim.route):
            n, (a, b) = claim.run.number, (claim.route[0], claim.route[-1])
            actions = []
            if view.person.reports_for(view.situation, b, a):
                actions.append(
                    Action(phrases.arrived(n, view.network.name(b)), f"clearances/{claim.id}/in/", primary=True)
                )
            if view.dispatching:
                body = fitted({**_named(claim.run), "station": b}, given=["train"], without=["date"])
                actions.append(Action(Text("Rätta läget", "Correct its position"), "positions/", body, form=True))
            detail = Text("Det går utanför sin tidtabell.", "It is running off its timetable.")
            if claim.movement and not claim.movement.found:
                detail = Text("Det backar.", "It is setting back.")
            yield Item(f"astray-{claim.id}", "ask", _dated(view, claim, claim.run), detail, actions)


@slots.train_actions.add
def reports(view: View, run: Run) -> Iterator[Action | Link]:
    if stay := places.stay_of(view.situation, run.key):
        yield from _reports(view, run.key, stay.station, rare=view.network.staffed(stay.station))


@slots.station_actions.add
def reports_at_the_station(view: View, code: str) -> Iterator[Action | Link]:
    for claim in claims_of(view.situation).standing_at(code):
        yield from _reports(view, claim.run, code, rare=view.network.staffed(code)) if claim.run else ()


def _reports(view: View, key: RunKey, code: str, *, rare: bool = False) -> Iterator[Action]:
    if not view.person.answers_for_train(view.situation, key, code):
        return
    name = view.network.name(code)
    if not any(places.check_in_clear(view.situation, key)):
        yield Action(phrases.in_clear(key.number, name), "in-clear/", _named(key))
    yield Action(phrases.stabled(key.number, name), "stablings/", _named(key), rare=rare)


def _named(key: RunKey) -> dict[str, str]:
    return {"train": key.number, "date": str(key.date)}


def _dated(view: View, claim: Claim, key: RunKey) -> Text:
    return whereabouts(view.situation, claim) + ("" if key.date == view.live.today else f" ({key.date})")


def _goes_on(view: View, claim: Claim) -> bool:
    """Whether it is today's and stands where its timetable has it, with a leg left to run."""
    run = view.situation.traffic.run(claim.run) if claim.run else None
    if run is None or run.key.date < view.live.today:
        return False
    position = view.situation.progress(run.key).position
    return position < view.situation.last_stop(run) and run.station(position) == claim.route[0]


def _concerns(view: View, claim: Claim, key: RunKey) -> bool:
    if view.post == "crew":
        return key in view.person.runs
    return view.desk or not view.stations.isdisjoint(view.network.answering(claim.route[0]))


def _keeps_others_out(view: View, claim: Claim) -> Text:
    name = view.network.name(claim.route[0])
    return Text(
        f"{name} är obevakad, så inget annat får gå dit.", f"{name} is unstaffed, so nothing else may go there."
    )
