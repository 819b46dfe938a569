"""A plan's year, to click the day types into."""

import calendar
import datetime as dt
from typing import Any

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.models.timetables import Plan
from dispatch.planning import day_types
from dispatch.planning.days import FIRST_DAY, LAST_DAY, is_holiday, parse_days
from dispatch.planning.days_in_words import WEEKDAYS
from dispatch.selectors.people import Person
from dispatch.selectors.plans import schedule_of
from dispatch.selectors.screens.view import fitted
from dispatch.web.office import office_page, show_office
from dispatch.web.pages.plans import CHANGE, REMOVE, edit_action, plan_for
from dispatch.web.railway_pages import asked_number

MONTHS = Text(
    "Januari Februari Mars April Maj Juni Juli Augusti September Oktober November December",
    "January February March April May June July August September October November December",
)


def year(request: HttpRequest, person: Person, pk: int) -> HttpResponse:
    plan, today = plan_for(person, pk), person.railway.today()
    span = schedule_of(person.railway, plan).span
    typed = (date for _, days in plan.types for date in parse_days(days).dates(*span)[:1])
    shown = min(max(asked_number(request, "year") or min(typed, default=span[0]).year, FIRST_DAY.year), LAST_DAY.year)
    brush = day_types.named(plan.day_types, request.GET.get("type", "")) or next(iter(plan.day_types), None)
    colours = day_types.colours(plan.day_types)
    types = [
        {
            "code": each["code"],
            "name": day_types.name_of(each),
            "colour": colours[each["code"]],
            "count": len(parse_days(each["days"]).dates(dt.date(shown, 1, 1), dt.date(shown, 12, 31))),
            "chosen": each is brush,
            "actions": [
                edit_action(plan, today, CHANGE, "set_day_type", "day-types/", fitted(each, given=["code"])),
                edit_action(plan, today, REMOVE, "remove_day_type", "day-types/remove/", fitted(each, given=["code"])),
            ],
        }
        for each in plan.day_types
    ]
    code = brush["code"] if brush else ""
    weeks = calendar.Calendar().monthdatescalendar
    months = [
        (
            name,
            [[_day(plan, d, today, code, colours) if d.month == n else None for d in week] for week in weeks(shown, n)],
        )
        for n, name in enumerate(str(MONTHS).split(), 1)
    ]
    return show_office(
        request,
        person,
        "plans/calendar.html",
        "plans",
        plan=plan,
        year=shown,
        brush=code,
        types=types,
        months=months,
        weekdays=WEEKDAYS,
        new=edit_action(plan, today, Text("Ny dagtyp", "New day type"), "set_day_type", "day-types/"),
    )


def _day(plan: Plan, date: dt.date, today: dt.date, brush: str, colours: dict[str, str]) -> dict[str, Any]:
    """A click gives it the chosen type, or takes that away."""
    code = found["code"] if (found := day_types.type_on(plan.day_types, date)) else ""
    within = (plan.valid_from or date) <= date <= (plan.valid_to or date)
    body = {"date": str(date), "day_type": "" if code == brush else brush}
    return {
        "date": date,
        "code": code,
        "colour": colours.get(code),
        "red": date.weekday() == 6 or is_holiday(date),
        "body": body if brush and within and not (plan.published_at and date < today) else None,
    }


urlpatterns = [office_page("plans/<int:pk>/calendar/", year, "plan-calendar")]
