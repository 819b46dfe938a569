"""The office's plans, the editor, and a train's working timetable."""

import datetime as dt
from collections.abc import Mapping
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse

from bilingual import Text
from dispatch.models.timetables import Plan
from dispatch.planning import copies, day_types
from dispatch.planning.days import parse_days
from dispatch.planning.days_in_words import DAILY, as_written, dates_in_words, period_words
from dispatch.planning.runs import RunKey, call_time
from dispatch.planning.schedule import Schedule, Version
from dispatch.rules.meets import standing_meets
from dispatch.rules.plans import NOTICE
from dispatch.selectors import plans as selectors
from dispatch.selectors import working_timetable as timetables
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action
from dispatch.selectors.traffic import published_plans
from dispatch.services.plan_edits import standing_words
from dispatch.web.office import office_page, show_office
from dispatch.web.railway_pages import Tab, asked_date, asked_number, page, show

CHANGE, COPY, REMOVE = Text("Ändra", "Change"), Text("Kopiera", "Copy"), Text("Ta bort", "Remove")


def plans(request: HttpRequest, person: Person) -> HttpResponse:
    railway, today = person.railway, person.railway.today()
    published = list(published_plans(railway.pk))
    reigns = selectors.reigns(published, today)
    rows = [
        {
            "plan": plan,
            "period": period_words(plan.valid_from, plan.valid_to),
            "current": reigns[0].plan == plan,
            "coming": any(reign.plan == plan for reign in reigns),
            "actions": [_copy(plan), *([] if plan.published_at else [_remove(plan)])],
        }
        for plan in (*railway.plans.filter(published_at=None).order_by("-id"), *published)
    ]
    return show_office(
        request,
        person,
        "plans/list.html",
        "plans",
        rows=rows,
        reigns=reigns,
        reminders=[text for _, text in selectors.reminders(railway, today)],
        new=Action(Text("Ny plan", "New plan"), "plans/", form=True, primary=True),
    )


def plan(request: HttpRequest, person: Person, pk: int) -> HttpResponse:
    plan, today = plan_for(person, pk), person.railway.today()
    schedule = selectors.schedule_of(person.railway, plan)
    hand_out = selectors.hand_out_of(plan)
    return show_office(
        request,
        person,
        "plans/plan.html",
        "plans",
        plan=plan,
        period=period_words(plan.valid_from, plan.valid_to),
        reminders=[text for about, text in selectors.reminders(person.railway, today) if about == plan],
        actions=_actions(plan, today),
        trains=[_train(plan, schedule, v) for v in sorted(schedule.current, key=lambda v: copies.departure(v.train))],
        possessions=_possessions(plan, schedule),
        add_possession=edit_action(
            plan, today, Text("Lägg till", "Add"), "add_possession", "possessions/", {"days": str(DAILY)}
        ),
        footnotes=[
            (
                letter,
                text,
                edit_action(plan, today, CHANGE, "set_footnote", "footnotes/", {"letter": letter, "text": text}),
            )
            for letter, text in plan.footnotes.items()
        ],
        add_footnote=edit_action(plan, today, Text("Lägg till not", "Add a note"), "set_footnote", "footnotes/"),
        graph_types=_first_dates(plan, schedule),
        orders=[*([hand_out] if hand_out else []), *selectors.timetable_orders(plan).order_by("number")],
    )


def editor(request: HttpRequest, person: Person, pk: int) -> HttpResponse:
    plan = plan_for(person, pk)
    schedule = selectors.schedule_of(person.railway, plan)
    version = schedule.versions.get(asked_number(request, "id"))
    if "id" in request.GET and not version:
        raise Http404
    stations = schedule.network.stations.values()
    return show_office(
        request,
        person,
        "plans/editor.html",
        "plans",
        plan=plan,
        version=version,
        train=version.train if version else {},
        stations=stations,
        graph_types=_first_dates(plan, schedule),
        tracks={station.code: station.tracks for station in stations},
        effective=_effective(plan, person.railway.today(), version),
        choices={
            "kinds": timetables.KINDS,
            "categories": timetables.CATEGORIES,
            "tractions": timetables.TRACTIONS,
            "stops": timetables.STOPS,
        },
    )


def working_timetable(request: HttpRequest, person: Person) -> HttpResponse:
    """Of a run, by `train` and `date`, or of a plan's train, by `plan` and `id`."""
    if "plan" not in request.GET:
        date = asked_date(request, person)
        live = Live(person.railway, date=date)
        if not (run := live.traffic.timetable(RunKey(request.GET.get("train", ""), date))):
            raise Http404
        timetable = timetables.working_timetable(live.traffic, run, standing_meets(live.situation, run))
        return show(request, person, "plans/timetable.html", timetable=timetable, idle=not live.traffic.run(run.key))
    plan = plan_for(person, asked_number(request, "plan"))
    schedule = selectors.schedule_of(person.railway, plan)
    if not (version := schedule.versions.get(asked_number(request, "id"))):
        raise Http404
    return show(
        request,
        person,
        "plans/timetable.html",
        plan=plan,
        version=version,
        timetable=timetables.planned_timetables(schedule, [version.id])[version.id],
        days=dates_in_words(schedule.dates(version), schedule.span, plan.types),
    )


def plan_for(person: Person, pk: int) -> Plan:
    if plan := selectors.plans_for(person).filter(pk=pk).first():
        return plan
    raise Http404


def _first_dates(plan: Plan, schedule: Schedule) -> list[tuple[str, str, dt.date]]:
    """Each day type's name and colour, with a date on which the graph shows it."""
    colours = day_types.colours(plan.day_types)
    return [
        (day_types.name_of(each), colours[each["code"]], date)
        for each in plan.day_types
        for date in parse_days(each["days"]).dates(*schedule.span)[:1]
    ]


def _copy(plan: Plan) -> Action:
    body = {"copy_of": plan.pk, "name": str(Text("Kopia av ", "Copy of ") + plan.name)}
    return Action(COPY, "plans/", body, form=True)


def _remove(plan: Plan) -> Action:
    return Action(REMOVE, f"plans/{plan.pk}/remove/", form=True, danger=True)


def _actions(plan: Plan, today: dt.date) -> list[Action]:
    path = f"plans/{plan.pk}/"
    if plan.published_at:
        return [_copy(plan), Action(Text("Dela ut", "Hand out"), f"{path}hand-out/", form=True)]
    fields = {"name": plan.name, "valid_from": plan.valid_from, "valid_to": plan.valid_to}
    # A day that is being worked can seldom take a new plan.
    soonest = today + dt.timedelta(days=1) if plan.railway.run_records.filter(date=today).exists() else today
    first = {"valid_from": max(plan.valid_from or soonest, today)}
    return [
        Action(Text("Namn och period", "Name and period"), f"{path}change/", fields, form=True),
        Action(Text("Fastställ", "Publish"), f"{path}publish/", first, form=True, primary=True),
    ]


def _effective(plan: Plan, today: dt.date, version: Version | None = None) -> dt.date:
    """The date that a timetable order is offered with: ten days ahead, as far as the plan and the train allow."""
    first, last = (version.first, version.last) if version else (None, None)
    ahead = min(filter(None, (today + NOTICE, plan.valid_to, last)))
    return max(filter(None, (ahead, today, plan.valid_from, first)))


def edit_action(
    plan: Plan,
    today: dt.date,
    label: Text,
    action: str,
    path: str,
    values: Mapping[str, Any] | None = None,
    version: Version | None = None,
    index: int | None = None,
) -> Action:
    """The same change as a draft takes it, or as a timetable order."""
    if not plan.published_at:
        return Action(label, f"plans/{plan.pk}/{path}", values or {}, form=True)
    about = {"timetable": version.id} if version else {} if index is None else {"index": index}
    body = {"action": action, "effective": _effective(plan, today, version), **about, **(values or {})}
    return Action(label, f"plans/{plan.pk}/timetable-orders/", body, form=True)


def _train(plan: Plan, schedule: Schedule, version: Version) -> dict[str, Any]:
    train, last, path = version.train, version.train["calls"][-1], f"trains/{version.id}/"
    copy = {
        "number": copies.counted_on(train["number"], 2) or "",
        "departure": call_time(copies.departure(train) + 60),
    }
    return {
        "version": version,
        "span": schedule.network.span([call["station"] for call in train["calls"]]),
        "times": f"{call_time(copies.departure(train))}–{last.get('arrival') or last['departure']}",
        "days": as_written(train.get("days", "Dagl")),
        "never": not schedule.dates(version),
        "period": period_words(version.first, version.last) if version.first or version.last else "",
        "actions": [
            edit_action(plan, schedule.today, COPY, "copy_train", f"{path}copy/", copy, version),
            edit_action(plan, schedule.today, REMOVE, "remove_train", f"{path}remove/", version=version),
        ],
    }


def _possessions(plan: Plan, schedule: Schedule) -> list[dict[str, Any]]:
    rows = []
    for index, entry in enumerate(plan.standing_possessions):
        dates, path = parse_days(entry.get("days", "Dagl"), plan.types).dates(*schedule.span), f"possessions/{index}/"
        if dates or not plan.published_at:
            actions = [
                edit_action(plan, schedule.today, CHANGE, "change_possession", f"{path}change/", entry, index=index),
                edit_action(plan, schedule.today, REMOVE, "remove_possession", f"{path}remove/", index=index),
            ]
            what, days = standing_words(schedule.network, entry), dates_in_words(dates, schedule.span, plan.types)
            rows.append({"what": what, "days": days, "purpose": entry.get("purpose", ""), "actions": actions})
    return rows


urlpatterns = [
    office_page("plans/", plans, "plans"),
    office_page("plans/<int:pk>/", plan, "plan"),
    office_page("plans/<int:pk>/train/", editor, "plan-train"),
    page("timetable/", working_timetable, "working-timetable"),
]
OFFICE_TABS = [Tab(20, "plans", Text("Tidtabeller", "Timetables"))]
