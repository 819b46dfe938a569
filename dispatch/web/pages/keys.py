"""The key register in the office, and a station's keys as a panel."""

from django.http import Http404, HttpRequest, HttpResponse

from bilingual import Text
from dispatch.rules.ground import ground_rules
from dispatch.selectors import journal
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens.keys import key_actions, keys_at
from dispatch.selectors.screens.view import Action, View
from dispatch.web.office import office_page, show_office
from dispatch.web.railway_pages import Tab, page, show, view_from

RECENT_ENTRIES = 20


def register(request: HttpRequest, person: Person) -> HttpResponse:
    view = View(Live(person.railway), person, "desk")
    rows = [
        (
            key,
            view.network.name(key.station),
            [
                *key_actions(view, key, key.station),
                Action(Text("Avför", "Strike off"), f"keys/{key.pk}/remove/", form=True),
            ],
        )
        for key in view.live.keys
    ]
    kinds = ["key_added", "key_issued", "key_returned", "key_removed"]
    return show_office(
        request,
        person,
        "office/keys.html",
        "keys",
        keys=rows,
        rule=ground_rules(person.railway.book).keys,
        recent=journal.entries(person.railway).filter(kind__in=kinds).order_by("-seq")[:RECENT_ENTRIES],
    )


def station_keys(request: HttpRequest, person: Person) -> HttpResponse:
    view, code = view_from(request, person), request.GET.get("code", "")
    if code not in view.network.stations:
        raise Http404
    rows = [(key, view.network.name(key.station), list(key_actions(view, key, code))) for key in keys_at(view, code)]
    return show(request, person, "panels/keys.html", name=view.network.name(code), keys=rows)


urlpatterns = [office_page("keys/", register, "keys"), page("panel/keys/", station_keys, "station_keys")]
OFFICE_TABS = [Tab(40, "keys", Text("Nycklar", "Keys"))]
