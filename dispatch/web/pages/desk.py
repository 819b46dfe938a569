"""The dispatcher's screen."""

from django.http import HttpRequest, HttpResponse

from dispatch.selectors import calendar, day
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens import diagram
from dispatch.selectors.screens.desk import cards
from dispatch.selectors.screens.view import View
from dispatch.web.railway_pages import asked_date, page, show_post


def desk(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "desk")
    items, date = cards(view), asked_date(request, person) if request.GET.get("date") else None
    return show_post(
        request,
        view,
        "desk.html",
        items=items,
        alarms=sum(item.tone == "alarm" for item in items),
        asks=sum(item.tone == "ask" for item in items),
        on_duty=day.on_duty(view.live),
        strip=diagram.strip(view.live),
        date=date,
        shown_day=calendar.day_of(person.railway, date or view.live.today),
    )


urlpatterns = [page("desk/", desk, "desk")]
