"""The keeper's phone: the next trains, when to close for them, and the notices."""

import datetime as dt
from typing import NamedTuple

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


class Row(NamedTuple):
    closing: keepers.Closing
    source: str
    minutes_late: int
    report: Action | None


def keeper(request: HttpRequest, person: Person) -> HttpResponse:
    view, name = View(Live(person.railway), person, "keeper"), person.user.username
    live, every = view.live, ground.closings(view.live, name)
    late = [c for c in every if not c.out and live.now - FORGOTTEN < c.passes_at < live.now][-LATE_SHOWN:]
    coming = [c for c in every if not c.out and c.passes_at >= live.now][:TRAINS_SHOWN]
    row = live.keepers.get(name)
    fetch = Text("Hämta dagens underrättelse", "Fetch today's notice")
    return show_post(
        request,
        view,
        "keeper.html",
        crossings=keepers.posts(view.network).get(name, []),
        trains=[_row(view, c) for c in every if (c.out and not c.passed) or c in late or c in coming],
        passed=[c for c in every if c.passed],
        upcoming=coming[0] if coming else None,
        in_the_dark=ground_rules(view.situation.book).closing_only_in_the_dark,
        notice=row.order if row and row.order.last_date >= live.today else None,
        fetch=Action(fetch, f"keepers/{name}/notice/", primary=True),
    )


def _row(view: View, closing: keepers.Closing) -> Row:
    run, at = closing.passage.run, closing.passage.start
    body = {"crossing": closing.crossing.name, "train": run.number, "date": str(run.key.date)}
    label = Text(f"Tåg {run.number} har passerat", f"Train {run.number} has passed")
    report = Action(label, f"keepers/{closing.crossing.keeper}/passed/", body) if closing.out else None
    late = view.situation.expected(run, at) // dt.timedelta(minutes=1)
    return Row(closing, view.network.name(run.stops[at].station), late, report)


urlpatterns = [page("keeper/", keeper, "keeper")]
TABS = [Tab(38, "keeper", Text("Vakt", "Keeper"), lambda person: "keeper" in person.roles)]
