"""The day's report, as charts and tables."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from django.http import HttpRequest, HttpResponse

from bilingual import Text
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.selectors.punctuality import PUNCTUAL, day_report, tables
from dispatch.web.railway_pages import asked_date, page, show

MOST_BARS = 20


class Bar(NamedTuple):
    label: object
    words: str
    width: str
    bad: bool


class Part(NamedTuple):
    name: str
    title: Text
    caption: Text
    bars: list[Bar]
    table: list[Sequence[object]]

    @property
    def headings(self) -> Sequence[object]:
        return self.table[0]

    @property
    def rows(self) -> list[list[tuple[object, object]]]:
        """Each cell with its heading."""
        return [list(zip(self.headings, row, strict=True)) for row in self.table[1:]]


def _bars(rows: Iterable[tuple[object, float, str, bool]], least: float) -> list[Bar]:
    """Rows are (label, value, its words, whether it is bad). The scale reaches at least to `least`."""
    shown = list(rows)
    full = max([least, *(value for _, value, _, _ in shown)])
    return [Bar(label, words, f"{value / full:.1%}", bad) for label, value, words, bad in shown]


def report(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    found = day_report(Live(person.railway, date=date), date)
    arrived = [(row.train, row.arrival) for row in found.trains if row.arrival is not None]
    latest = sorted(arrived, key=lambda row: -row[1])[:MOST_BARS]
    charts = {
        "trains": (
            Text("Tåg", "Trains"),
            Text("Försening vid slutstationen, störst först", "Delay at the last station, the greatest first"),
            _bars(((train, late, f"{late} min", late > PUNCTUAL) for train, late in latest), 3 * PUNCTUAL),
        ),
        "stations": (
            Text("Stationer", "Stations"),
            Text("Tåg i tid, av alla anmälda", "Punctual trains, of all reported"),
            _bars(((s.name, s.punctual / s.reports, f"{s.punctual}/{s.reports}", False) for s in found.stations), 1),
        ),
        "causes": (
            Text("Förseningsorsaker", "Causes of delay"),
            Text("Anmälda förseningsminuter", "Minutes of delay, as stated"),
            _bars(((c.cause, c.minutes, f"{c.minutes} min", False) for c in found.causes[:MOST_BARS]), 1),
        ),
        "possessions": (
            Text("⟨Bandisposition⟩er", "Possessions"),
            Text("Klaranmälan efter beviljad tid", "Reported clear after the time granted"),
            _bars(((p.span, p.overrun, f"{p.overrun} min", True) for p in found.possessions if p.started_at), 15),
        ),
    }
    parts = [Part(name, *charts[name], rows) for name, rows in tables(found, person.railway.zone).items()]
    return show(request, person, "report.html", report=found, parts=parts, within=PUNCTUAL)


urlpatterns = [page("report/", report, "report")]
