"""The dispatcher's screen."""

from django.http import HttpRequest, HttpResponse

from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens import diagram, slots
from dispatch.selectors.screens.desk import cards
from dispatch.selectors.screens.view import View, grouped
from dispatch.web.railway_pages import asked_date, page, show


def desk(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "desk")
    items = cards(view)
    return show(
        request,
        person,
        "desk.html",
        view=view,
        items=items,
        alarms=sum(item.tone == "alarm" for item in items),
        asks=sum(item.tone == "ask" for item in items),
        menu=grouped(slots.menu(view)),
        strip=diagram.strip(view.live),
        date=asked_date(request, person) if request.GET.get("date") else None,
    )


urlpatterns = [page("desk/", desk, "desk")]
