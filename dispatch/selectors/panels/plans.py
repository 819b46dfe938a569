import datetime as dt
from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.days_in_words import WEEKDAYS
from dispatch.planning.runs import Run
from dispatch.planning.staffing import hours_on
from dispatch.selectors import calendar
from dispatch.selectors.plans import reminders
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import ORDERS, Action, Item, Link, View

AHEAD = dt.timedelta(minutes=20)


@slots.items.add
def due_to_go_out(view: View) -> Iterator[Item]:
    for plan, detail in reminders(view.live.railway, view.live.today) if view.dispatching else ():
        title, link = Text("Tågföringsplan", "Plan"), Link(Text("Tidtabeller", "Timetables"), "plans")
        yield Item(f"plan-{plan.pk}", "info", title, detail, [link])


@slots.train_actions.add
def full_timetable(view: View, run: Run) -> Iterator[Link]:
    query = {"train": run.number, "date": str(run.key.date)}
    yield Link(Text("Tjänstetidtabell", "Working timetable"), "working-timetable", query, rare=True)


@slots.items.add
def no_traffic(view: View) -> Iterator[Item]:
    railway, today = view.live.railway, view.live.today
    if not view.desk or view.live.traffic.day(today).runs or not (date := calendar.next_traffic_day(railway, today)):
        return
    name = calendar.day_of(railway, date).name
    detail = (
        Text("Nästa trafikdag: ", "Next traffic day: ")
        + WEEKDAYS[date.weekday()]
        + f" {date}"
        + (f" ({name})" if name else "")
    )
    show = Link(Text("Visa den", "Show it"), "desk", {"date": date})
    yield Item("no-traffic", "info", Text("Inga tåg i dag", "No trains today"), detail, [show])


@slots.items.add
def staffed_hours(view: View) -> Iterator[Item]:
    """The plan's hours only remind. A station opens and closes when its master says so."""
    network, now, zone = view.network, view.live.now, view.live.railway.zone
    if not network.has_staffed_hours or not (day := view.live.traffic.day(view.live.today)).runs:
        return
    for code, station in network.stations.items():
        if not station.staffed_hours or not (view.desk or code in view.stations):
            continue
        hours = sorted(hours_on(station, day.types, view.live.today, zone))
        due = next((start for start, end in hours if start - AHEAD <= now < end), None)
        over = [end for _, end in hours if end <= now]
        if due and not station.manned:
            at, title = due, Text(f"{station.name} ska vara bevakad från ", f"{station.name} is to be staffed from ")
        elif over and not due and station.manned and station.may_be_unstaffed:
            at, title = (
                max(over),
                Text(f"{station.name} skulle vara bevakad till ", f"{station.name} was to be staffed until "),
            )
        else:
            continue
        link = Link(Text.verbatim(station.name), "station", {"code": code}, panel=True)
        yield Item(f"hours-{code}", "ask" if due else "info", title + view.situation.clock(at), actions=[link], at=at)


@slots.menu.add
def change_the_day(view: View) -> Iterator[tuple[Text, Action]]:
    if view.dispatching and view.live.traffic.day(view.live.today).types:
        body = {"date": str(view.live.today)}
        yield ORDERS, Action(Text("Ändra dagtyp", "Change a day's type"), "calendar/", body, form=True)
