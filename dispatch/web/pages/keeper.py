"""The keeper's phone: the next trains, when to close for them, and the notices."""

import datetime as dt

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.rules import keepers
from dispatch.rules.ground import ground_rules
from dispatch.rules.situation import FORGOTTEN
from dispatch.selectors import ground
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action, View
from dispatch.web.railway_pages import Tab, page, show_post

TRAINS_SHOWN = 8
# Of trains whose time has come and that nobody has reported.
LATE_SHOWN = 3


def keeper(request: HttpRequest, person: Person) -> HttpResponse:
    view, name = View(Live(person.railway), person, "keeper"), person.user.username
    live = view.live
    crossings = keepers.posts(view.network).get(name, [])
    every = keepers.closings(view.situation, crossings)
    late = [c for c in every if live.now - FORGOTTEN < c.passes_at < live.now and not c.out][-LATE_SHOWN:]
    coming = [c for c in every if c.passes_at >= live.now][:TRAINS_SHOWN]
    row = ground.of(live).keepers.get(name)
    notice = row.order if row and row.order.date == live.today else None
    return show_post(
        request,
        view,
        "keeper.html",
        crossings=crossings,
        trains=[
            (c, view.network.name(c.passage.run.stops[c.passage.start].station), _minutes_late(view, c))
            for c in every
            if c.out or c in late or c in coming
        ],
        upcoming=next((c for c in coming if not c.out), None),
        in_the_dark=ground_rules(view.situation.book).closing_only_in_the_dark,
        notice=notice,
        fetch=Action(
            Text("Hämta dagens underrättelse", "Fetch today's notice"), f"keepers/{name}/notice/", primary=True
        ),
    )


def _minutes_late(view: View, closing: keepers.Closing) -> int:
    return view.situation.expected(closing.passage.run, closing.passage.start) // dt.timedelta(minutes=1)


urlpatterns = [page("keeper/", keeper, "keeper")]
TABS = [Tab(38, "keeper", Text("Vakt", "Keeper"), lambda person: "keeper" in person.roles)]
