"""Everything on paper, and the journal as a spreadsheet."""

import datetime as dt
from collections.abc import Callable
from typing import Any

from django.http import HttpResponse

from bilingual import Text
from dispatch.api.endpoints import Download, Endpoint, Reader, found
from dispatch.api.fields import Line, OfDay, Shape, StationCode, TrainNumber, Username, Whole
from dispatch.api.subjects.journal import JournalQuery
from dispatch.api.subjects.plans import LARGEST_ID, plan_of
from dispatch.printing import day, graph, journal, keeper_lists, orders, situation, timetables, train_lists, travellers
from dispatch.printing.downloads import CSV, CSV_UTF8, PDF, printout
from dispatch.printing.editions import DayEdition, Edition, PlanEdition
from dispatch.printing.pdf import pdf_response
from dispatch.selectors.documents import current_plan
from dispatch.selectors.journal import entries
from dispatch.selectors.traffic import plan_on
from dispatch.services.errors import Invalid
from dispatch.services.lookups import known_station


class OfEdition(OfDay):
    plan = Whole(
        "Plan",
        "Plan",
        1,
        LARGEST_ID,
        required=False,
        help_text="A plan by itself, without the day's orders; with `date`, only its trains of that day.",
    )
    day_type = Line(
        "Dagtyp",
        "Day type",
        required=False,
        help_text="A code: the plan's trains on the days of that type. Without `plan`, that of `date` or of today.",
    )

    def to_internal_value(self, data: Any) -> Any:
        """A form sends its empty fields too."""
        return super().to_internal_value({name: value for name, value in data.items() if value != ""})


class OfStation(OfDay):
    station = StationCode()


class TimetableQuery(OfEdition):
    train = TrainNumber(required=False, help_text="Left out, the whole book.")
    station = StationCode(required=False, help_text="A book of only the trains that come to this station.")
    volume = Whole("Del", "Volume", 1, 10_000, required=False, help_text="Needed when the book is too thick for one.")


class TrainListQuery(OfEdition):
    station = StationCode(required=False, help_text="Left out, every staffed station.")


class KeeperListQuery(OfEdition):
    keeper = Username("Vakt", "Keeper", required=False, help_text="Left out, every keeper.")


class GraphQuery(OfEdition):
    line = Whole("Linje", "Line", 1, 10_000, required=False, help_text="From 1, in the order of `graph/`.")
    hours = Whole("Timmar per sida", "Hours to a page", 1, 24, required=False)
    start = Whole("Från kl.", "From hour", 0, 47, required=False)
    end = Whole("Till kl.", "To hour", 1, 72, required=False)


def _edition(reader: Reader, date: dt.date | None, plan: int | None, day_type: str = "") -> Edition:
    if day_type:
        return _whole_plan(reader, date, plan).of_type(day_type)
    if plan is None:
        return DayEdition(*reader.on(date))
    return PlanEdition(reader.railway, plan_of(reader, plan), date)


def _whole_plan(reader: Reader, date: dt.date | None, plan: int | None) -> PlanEdition:
    if plan is None:
        plan = found(plan_on(reader.railway.pk, date).first() if date else current_plan(reader.railway)).pk
    return PlanEdition(reader.railway, plan_of(reader, plan))


def _named(title: Text, edition: Edition, *parts: str) -> str:
    return " ".join(filter(None, [str(title), *parts, str(edition.date or edition.caption), str(edition.stamp)]))


def order(reader: Reader, pk: int) -> HttpResponse:
    row = found(orders.orders_of(reader.railway).filter(pk=pk).first())
    return pdf_response(reader.railway, row.name, [orders.order_sheet(reader.railway, row)])


def orders_of_day(reader: Reader, date: dt.date | None = None) -> HttpResponse:
    date = date or reader.railway.today()
    rows = orders.orders_of(reader.railway).filter(date__lte=date, last_date__gte=date)
    name = Text("Order", "Orders") + f" {date}"
    return pdf_response(reader.railway, name, (orders.order_sheet(reader.railway, row) for row in rows))


def s3(reader: Reader, station: str, date: dt.date | None = None) -> HttpResponse:
    live, date = reader.on(date)
    known_station(live.network, station)
    sheet = orders.s3_sheet(reader.railway, live.network, station, date)
    return pdf_response(reader.railway, f"S3 {station} {date}", [sheet])


def handover_book(reader: Reader, station: str, date: dt.date | None = None) -> HttpResponse:
    live, date = reader.on(date)
    known_station(live.network, station)
    name = journal.HANDOVER_BOOK + f" {station} {date}"
    return pdf_response(reader.railway, name, [journal.handover_book(live, station, date)])


def timetable(
    reader: Reader,
    date: dt.date | None = None,
    plan: int | None = None,
    train: str = "",
    station: str = "",
    volume: int | None = None,
    day_type: str = "",
) -> HttpResponse:
    edition = _edition(reader, date, plan, day_type)
    if station:
        known_station(edition.network, station)
    if not train:
        name = _named(timetables.TITLE, edition, station, str(volume or ""))
        return pdf_response(reader.railway, name, timetables.book(edition, station, volume))
    sheets = [timetables.timetable_sheet(edition, run) for run in found(edition.numbered(train) or None)]
    return pdf_response(reader.railway, _named(timetables.TITLE, edition, train), sheets)


def train_list(
    reader: Reader, date: dt.date | None = None, plan: int | None = None, station: str = "", day_type: str = ""
) -> HttpResponse:
    edition = _edition(reader, date, plan, day_type)
    if station:
        known_station(edition.network, station)
    codes = (
        [station] if station else [s.code for s in edition.network.stations.values() if s.staffed or s.staffed_hours]
    )
    sheets = (train_lists.train_list(edition, code) for code in codes)
    return pdf_response(reader.railway, _named(train_lists.TITLE, edition, station), sheets)


def keeper_list(
    reader: Reader, date: dt.date | None = None, plan: int | None = None, keeper: str = "", day_type: str = ""
) -> HttpResponse:
    edition = _edition(reader, date, plan, day_type)
    name = _named(keeper_lists.TITLE, edition, keeper)
    return pdf_response(reader.railway, name, keeper_lists.keeper_lists(edition, keeper))


def train_graph(
    reader: Reader, date: dt.date | None = None, plan: int | None = None, day_type: str = "", **window: int
) -> HttpResponse:
    if window.get("end", 72) <= window.get("start", 0):
        raise Invalid("end", Text("Sluttiden ska ligga efter starttiden.", "The end must come after the start."))
    edition = _edition(reader, date, plan, day_type)
    return pdf_response(reader.railway, _named(graph.TITLE, edition), graph.graph_sheets(edition, **window))


def for_travellers(
    reader: Reader, date: dt.date | None = None, plan: int | None = None, day_type: str = ""
) -> HttpResponse:
    edition = _edition(reader, date, plan, day_type) if date or day_type else _whole_plan(reader, None, plan)
    return pdf_response(reader.railway, _named(travellers.TITLE, edition), travellers.travellers_sheets(edition))


def journal_pdf(reader: Reader, date: dt.date | None = None, **filters: str) -> HttpResponse:
    live, date = reader.on(date)
    station, train, search = (filters.get(name, "") for name in ("station", "train", "search"))
    chosen = [live.network.name(station), train and f"{Text('tåg', 'train')} {train}", search and f"”{search}”"]
    selection = str(Text("endast ", "only ") + ", ".join(filter(None, chosen))) if any(chosen) else ""
    sheet = journal.journal_sheet(reader.railway, date, entries(reader.railway, date=date, **filters), selection)
    return pdf_response(reader.railway, f"{journal.TITLE} {date}", [sheet])


def journal_csv(reader: Reader, date: dt.date | None = None, **filters: str) -> HttpResponse:
    date = date or reader.railway.today()
    content = journal.journal_csv(reader.railway, entries(reader.railway, date=date, **filters))
    return printout(content, CSV_UTF8, f"{reader.railway.slug} {journal.TITLE} {date}", "csv")


def day_record(reader: Reader, date: dt.date | None = None) -> HttpResponse:
    live, date = reader.on(date)
    return pdf_response(reader.railway, day.TITLE + f" {date}", [day.day_sheet(live, date)])


def situation_now(reader: Reader) -> HttpResponse:
    name = situation.TITLE + f" {reader.railway.now().astimezone(reader.railway.zone):%Y-%m-%d %H:%M}"
    return pdf_response(reader.railway, name, [situation.situation_sheet(reader.railway)])


def _pdf(path: str, read: Callable[..., HttpResponse], summary: str, query: type[Shape] | None = None) -> Download:
    return Download(path, read, summary, [PDF], query, frames_orders=read in (order, orders_of_day, s3))


ENDPOINTS: list[Endpoint] = [
    _pdf("orders/<int:pk>/pdf/", order, "An order on its form, with its receipts"),
    _pdf("print/orders/", orders_of_day, "Every order of a day", OfDay),
    _pdf("print/s3/", s3, "The crew orders that a station delivers on a day", OfStation),
    _pdf("print/handover-book/", handover_book, "A station's handover book for a day", OfStation),
    _pdf("print/timetable/", timetable, "A train's working timetable, or the book of them all", TimetableQuery),
    _pdf("print/train-list/", train_list, "A station's list of trains", TrainListQuery),
    _pdf("print/keeper-list/", keeper_list, "A keeper's list of trains", KeeperListQuery),
    _pdf("print/graph/", train_graph, "The train graph", GraphQuery),
    _pdf(
        "print/travellers/",
        for_travellers,
        "The timetable for travellers; with no query, the current plan's",
        OfEdition,
    ),
    _pdf("print/situation/", situation_now, "The situation now, on one page"),
    _pdf("print/day/", day_record, "A day's train register, duties, orders, possessions and findings", OfDay),
    _pdf("journal/pdf/", journal_pdf, "A day's journal", JournalQuery),
    Download("journal/csv/", journal_csv, "A day's journal as a spreadsheet", [CSV], JournalQuery),
]
