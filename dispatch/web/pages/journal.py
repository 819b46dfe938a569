"""The journal, by day, station and train."""

from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, HttpResponse

from accounts.models import User
from bilingual import Text
from dispatch.rules.corrections import TIMED
from dispatch.selectors import journal
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action
from dispatch.selectors.traffic import traffic_of
from dispatch.services.undoing import UNDO
from dispatch.web.railway_pages import Tab, asked_date, asked_number, page, show

PAGE = 200
# The page offers to correct the entries that can be taken back, and notes.
CORRECTABLE = ("train_out", "train_in", "note", *UNDO)


def entries(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    filters = {name: request.GET.get(name, "") for name in ("station", "train", "search")}
    found = journal.entries(person.railway, date=date, **filters).order_by("-seq")
    if before := asked_number(request, "before"):
        found = found.filter(seq__lt=before)
    shown = list(found[: PAGE + 1])
    earlier = shown[PAGE - 1].seq if len(shown) > PAGE else None
    names = {user.username: user.name for user in User.objects.filter(username__in={entry.actor for entry in shown})}
    stations = traffic_of(person.railway).network.stations.values()
    return show(
        request,
        person,
        "journal.html",
        date=date,
        entries=[(entry, names.get(entry.actor, entry.actor), _corrections(person, entry)) for entry in shown[:PAGE]],
        before=before,
        earlier=earlier,
        stations=stations,
        selection=urlencode({"date": date, **filters}),
        **filters,
    )


def _corrections(person: Person, entry: Any) -> list[Action]:
    own = person.works and entry.actor == person.user.username
    offers = [
        (TIMED, Action(Text("Ändra tiden", "Change the time"), f"journal/{entry.seq}/time/", form=True)),
        (CORRECTABLE, Action(Text("Rätta", "Correct"), f"journal/{entry.seq}/correct/", form=True)),
    ]
    allowed = not entry.struck and (own or person.dispatcher)
    return [action for kinds, action in offers if allowed and entry.kind in kinds]


urlpatterns = [page("journal/", entries, "journal")]
TABS = [Tab(70, "journal", Text("Journal", "Journal"))]
