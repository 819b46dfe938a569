"""The offer to open an unstaffed loop for a meet: its button, what it gains, and what its form must show."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

from bilingual import NOTHING, Text
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.meets import check_move
from dispatch.rules.replanning import loops
from dispatch.rules.replanning.proposals import change_of
from dispatch.selectors import handover
from dispatch.selectors.forecast import facts_of, forecast_of
from dispatch.selectors.screens.view import Action, View, fitted

# Each costs a forecast.
LOOPS_OFFERED = 2
TRAINS_TOLD = 4


def offers(view: View, late: Run, other: RunKey) -> Iterator[tuple[Action, Text]]:
    """The nearest loops for the two trains' meet if `late` is the late one, each with its gain."""
    for move in islice(loops.moves_to_loops(view.situation, late, other), LOOPS_OFFERED):
        findings = view.checked(check_move(loops.opened(view.situation, move.station), move))
        offer = replace(action(view, change_of(move)._asdict()), **findings)
        if offer.refusals:
            yield offer, NOTHING
        else:
            opening = loops.weigh(facts_of(view.live), forecast_of(view.live), move)
            yield offer, worth(((key.number, saved) for key, saved in opening.saved.items()), opening.unlocks)


def action(view: View, change: Mapping[str, Any]) -> Action:
    body, name = (
        {k: str(change[k]) for k in ("held", "advancing", "station", "date")},
        view.network.name(change["station"]),
    )
    values = fitted({**body, "open": True}, given=["held", "advancing", "station"], without=["date"])
    return Action(
        Text(f"Bevaka {name} och flytta dit", f"Staff {name} and move there"), "meet-changes/", values, form=True
    )


def worth(saved: Iterable[tuple[str, int]], unlocks: bool) -> Text:
    """`saved` is each train's minutes."""
    trains = sorted((each for each in saved if each[1]), key=lambda each: -abs(each[1]))
    if unlocks:
        return Text("Då låser tågen inte varandra.", "The trains then do not lock each other in.")
    if not trains:
        return Text("Det vinner ingen tid som läget är nu.", "That saves no time as things stand.")
    if len(trains) == 1:
        return Text("Tåg ", "Train ") + f"{trains[0][0]} " + gain(trains[0][1]) + "."
    each = Text.join(", ", [Text(f"tåg {n} ", f"train {n} ") + gain(minutes) for n, minutes in trains[:TRAINS_TOLD]])
    total = sum(minutes for _, minutes in trains)
    return (
        (Text("Det ", "That ") + gain(total) if total else Text("Det går jämnt ut", "It evens out")) + ": " + each + "."
    )


def gain(saved: int) -> Text:
    if saved < 0:
        return Text(f"förlorar {-saved} min", f"loses {-saved} min")
    return Text(f"vinner {saved} min", f"saves {saved} min") if saved else Text("oförändrat", "unchanged")


def briefing(view: View, code: str) -> tuple[Text, dict[str, str]]:
    """What whoever takes the station is to be told, and the form's values: that this was shown, and who had it last."""
    items, name, holder = handover.open_items(view.live, code), view.network.name(code), view.live.duties.get(code)
    lead = Text(f"Öppet i {name}, att läsa upp för den som tar över:", f"Open at {name}, to read to whoever takes it:")
    lines = [lead, *(Text.verbatim("– ") + item.text for item in items)]
    lines = lines if items else [Text(f"Inget är öppet i {name}.", f"Nothing is open at {name}.")]
    relieved = NOTHING
    if holder and holder.user != view.person.user:
        relieved = Text(f"{holder.name} har stationen nu, och avlöses.", f"{holder.name} has it now, and is relieved.")
    values, last = {"seen": handover.digest(items)}, holder
    # A station master takes it himself unless he says otherwise.
    if not last and "station_master" not in view.person.roles:
        last = view.live.railway.duties.filter(station=code).exclude(by_telephone="").order_by("pk").last()
    if last and last.by_telephone:
        values |= {"by_telephone": last.by_telephone, "telephone": last.telephone}
    return Text.join("\n", [*lines, relieved]), values
