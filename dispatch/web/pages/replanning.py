"""The desk's panels for a proposal and for finding a path."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.api.subjects.paths import NOTICE, PathWish, free_paths
from dispatch.planning.lines import lines
from dispatch.planning.meets import booked_meets
from dispatch.planning.runs import Run
from dispatch.rules.meets import describe_meet
from dispatch.selectors import proposals
from dispatch.selectors.people import Person
from dispatch.selectors.screens import proposal as words
from dispatch.selectors.screens.view import Action, View, fitted
from dispatch.services.errors import Invalid
from dispatch.web.railway_pages import page, show, view_from


class Offer(NamedTuple):
    run: Run
    times: str
    meets: Text
    order: Action


def proposal(request: HttpRequest, person: Person) -> HttpResponse:
    view = view_from(request, person)
    current = proposals.current(view.live) if person.dispatcher else None
    if current is None:
        return show(request, person, "panels/proposal.html")
    card = words.card(view, current)
    actions = [action for action in card.actions if isinstance(action, Action)]
    actions[1:1] = [
        Action(Text("Visa orderna först", "Show the orders first"), a.path, form=True) for a in actions if a.primary
    ]
    trains = [(train, words.gain(train["saved"])) for train in current.trains]
    parts = list(words.parts(view, current))
    return show(
        request,
        person,
        "panels/proposal.html",
        card=card,
        parts=parts,
        trains=trains,
        actions=actions,
        loops=current.loops,
    )


def paths(request: HttpRequest, person: Person) -> HttpResponse:
    view = view_from(request, person)
    network, day = view.network, view.live.traffic.day(view.live.today)
    codes = next(iter(lines(network)), ())
    soon = (view.live.now + NOTICE).astimezone(person.railway.zone)
    values = {
        "from": codes[0] if codes else "",
        "to": codes[-1] if codes else "",
        "like": next(iter(day.runs), ""),
        "date": str(soon.date()),
        "time": f"{soon:%H:%M}",
        "number": "",
    }
    values = {name: request.GET.get(name, usual) for name, usual in values.items()}
    digits = re.sub(r"[:.]", "", values["time"]).zfill(4)
    values["earliest"] = f"{values['date']}T{digits[:2]}:{digits[2:]}"
    between = (network.route(values["from"], values["to"]) or ())[1:-1]
    stops = [code for code in request.GET.getlist("stop") if code in between]
    wish, offers, problems = PathWish(data=values, context={"railway": person.railway}), [], list[object]()
    try:
        if wish.is_valid():
            offers = list(_offers(view, stops, wish.validated_data))
        problems += [f"{wish.fields[name].label}: {errors[0]}" for name, errors in wish.errors.items()]
    except Invalid as error:
        problems.append(error.detail)
    return show(
        request,
        person,
        "panels/paths.html",
        values=values,
        stations=network.stations.values(),
        between=[(network.stations[code], code in stops) for code in between],
        trains=[*day.runs, *day.idle],
        offers=offers,
        problems=problems,
    )


def _offers(view: View, stops: list[str], wish: dict[str, Any]) -> Iterator[Offer]:
    for place, run in enumerate(free_paths(view.live, stops=stops, **wish)):
        meets = Text.join(", ", [describe_meet(view.situation, meet) for meet in booked_meets(view.live.traffic, run)])
        # The path is free on its own day only.
        body = {"form": "S4", "date": str(run.key.date), "train": run.train}
        body = fitted(body, given=["date"], without=["more_dates", "on_order"])
        order = Action(Text("Anordna (S4)", "Order it (S4)"), "orders/", body, form=True, primary=place == 0)
        times = view.times(run.stops[0].departure, run.stops[-1].arrival)
        yield Offer(run, times, meets or Text("inga möten", "no meets"), order)


urlpatterns = [page(f"panel/{view.__name__}/", view, view.__name__) for view in (proposal, paths)]
