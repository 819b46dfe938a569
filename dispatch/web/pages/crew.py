"""The crew's phone: take a train, then its timetable with the meets and the orders."""

from typing import NamedTuple

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.planning.runs import Run
from dispatch.rules.situation import FORGOTTEN
from dispatch.rules.vocabulary.states import OrderState, RunState
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.runs import state, whereabouts
from dispatch.selectors.screens import slots, trains
from dispatch.selectors.screens.view import Action, Link, View, folded
from dispatch.web.railway_pages import Tab, page, show_post


class Turn(NamedTuple):
    """One of the person's trains that has yet to arrive."""

    run: Run
    span: str
    where: Text
    lines: list[trains.Line]
    signed: list[Receipt]
    controls: tuple[list[Action | Link], list[Action | Link]]


def crew(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "crew")
    situation = view.situation
    runs = [run for run in situation.current_runs() if state(situation, run) != RunState.FINISHED]
    runs.sort(key=lambda run: run.stops[0].departure)
    # One that is under way comes before an earlier one that never left.
    own = sorted(
        (run for run in runs if run.key in person.runs), key=lambda run: state(situation, run) == RunState.WAITING
    )
    offered = [
        _take(view, run)
        for run in (runs if "crew" in person.roles else ())
        if run not in own
        if state(situation, run) != RunState.WAITING
        or run.stops[-1].arrival + situation.expected(run, run.last) + FORGOTTEN > situation.now
    ]
    # The first in full: a day's later trains would bury it.
    turn = _turn(view, own[0]) if own else None
    later = [
        Link(_label(view, run), "train", {"train": run.number, "date": run.key.date}, panel=True) for run in own[1:]
    ]
    return show_post(request, view, "crew.html", turn=turn, later=later, offered=offered)


def _label(view: View, run: Run) -> Text:
    return (
        Text("Tåg ", "Train ")
        + f"{run.number} · {view.situation.clock(run.stops[0].departure)} {view.network.span(run.route())}"
    )


def _take(view: View, run: Run) -> Action:
    return Action(_label(view, run), "crews/", {"train": run.number, "date": str(run.key.date)})


def _turn(view: View, run: Run) -> Turn:
    signed = view.live.railway.receipts.filter(train=run.number, date=run.key.date).exclude(signed_at=None)
    return Turn(
        run,
        view.network.span(run.route()),
        whereabouts(view.situation, run),
        trains.timetable(view, run),
        list(signed.exclude(order__state=OrderState.WITHDRAWN).select_related("order").order_by("-id")),
        folded(slots.train_actions(view, run)),
    )


urlpatterns = [page("crew/", crew, "crew")]
TABS = [Tab(35, "crew", Text("Mitt tåg", "My train"), lambda person: "crew" in person.roles)]
