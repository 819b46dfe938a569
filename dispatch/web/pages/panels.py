"""What opens when a train, a meet, a station or a section is picked."""

from django.http import Http404, HttpRequest, HttpResponse

from bilingual import Text
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import gaps, handover, line_state
from dispatch.selectors.people import Person
from dispatch.selectors.runs import whereabouts
from dispatch.selectors.screens import loops, slots, trains
from dispatch.selectors.screens.view import Action, Link, View, folded
from dispatch.web.railway_pages import asked_date, page, show, view_from


def _picked_run(request: HttpRequest, person: Person) -> tuple[View, Run]:
    date = asked_date(request, person)
    view = view_from(request, person, date)
    run = view.live.traffic.timetable(RunKey(request.GET.get("train", ""), date))
    if run is None:
        raise Http404
    return view, run


def train(request: HttpRequest, person: Person) -> HttpResponse:
    view, run = _picked_run(request, person)
    receipts = person.railway.receipts.filter(train=run.number, date=run.key.date).exclude(
        order__state=OrderState.WITHDRAWN
    )
    # What is for an emergency stands last, not between two everyday buttons.
    controls = sorted(slots.train_actions(view, run), key=lambda each: isinstance(each, Action) and each.danger)
    return show(
        request,
        person,
        "panels/train.html",
        run=run,
        span=view.network.span(run.route()),
        where=whereabouts(view.situation, run),
        lines=trains.timetable(view, run),
        receipts=receipts.select_related("order"),
        controls=folded(controls),
    )


def meet(request: HttpRequest, person: Person) -> HttpResponse:
    view, run = _picked_run(request, person)
    meets = [
        m
        for m in standing_meets(view.situation, run, with_pending=True)
        if m.other.run.number == request.GET.get("other")
    ]
    meets.sort(key=lambda meet: view.situation.has_left(run.key, meet.own.at))
    other = view.live.traffic.run(meets[0].other.run) if meets else None
    if other is None:
        raise Http404
    sides = [
        (
            late,
            whereabouts(view.situation, late),
            list(trains.moves(view, late, on.key)) if trains.may_move(view, run) else [],
            list(loops.offers(view, late, on.key)) if person.dispatcher else [],
        )
        for late, on in ((run, other), (other, run))
    ]
    title = Text(f"Tåg {run.number} ", f"Train {run.number} ") + describe_meet(view.situation, meets[0])
    if not person.dispatcher:
        sides = [side for side in sides if side[2]] or sides[:1]
    return show(request, person, "panels/meet.html", title=title, sides=sides)


def station(request: HttpRequest, person: Person) -> HttpResponse:
    view, code = view_from(request, person), request.GET.get("code", "")
    if code not in view.network.stations:
        raise Http404
    state, items = line_state.station_state(view.live, code), handover.open_items(view.live, code)
    return show(
        request,
        person,
        "panels/station.html",
        station=state,
        open=items,
        controls=folded(slots.station_actions(view, code)),
    )


def section(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    view = view_from(request, person, date)
    route = view.network.route(request.GET.get("from", ""), request.GET.get("to", ""))
    if not route or len(route) < 2:
        raise Http404
    asked, ends = request.GET.get("kind", "work"), {"from": route[0], "to": route[-1]}
    kind = PossessionKind(asked) if asked in KINDS else PossessionKind.WORK
    free = [
        Action(
            Text.verbatim(view.times(gap.start, gap.end)),
            "possessions/",
            {"kind": kind, **ends, "start": gap.start.isoformat(), "end": gap.end.isoformat()},
            form=True,
        )
        for gap in (gaps.on_day(view.live, route, kind, date) if view.may_request else ())
    ]
    kinds = [
        Link(label, "section", {**ends, "kind": key, "date": date}, panel=True, primary=key == kind)
        for key, label in KINDS.items()
    ]
    return show(
        request,
        person,
        "panels/section.html",
        span=view.network.span(route),
        tracks=[
            (view.network.name(track.from_station), view.network.name(track.to_station), track.words)
            for track in line_state.stretch_states(view.live, view.network.joined(route))
        ],
        gaps=free,
        kinds=kinds if view.may_request else [],
        # A station master comes here for other things more often than for a possession.
        unfolded=view.post != "terminal" or "kind" in request.GET,
        controls=folded(slots.line_actions(view, route)),
    )


def item(request: HttpRequest, person: Person) -> HttpResponse:
    """One card of the list, for a box picked on the graph."""
    found = [item for item in slots.items(view_from(request, person)) if item.key == request.GET.get("key")]
    return show(request, person, "panels/item.html", items=found)


urlpatterns = [page(f"panel/{view.__name__}/", view, view.__name__) for view in (train, meet, station, section, item)]
