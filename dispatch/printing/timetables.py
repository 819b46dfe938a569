"""A train's tjänstetidtabell (Säf 1915 § 9), and the book of them all."""

import datetime as dt
import re
from collections.abc import Callable, Iterator
from zoneinfo import ZoneInfo

from bilingual import Text, language
from dispatch.planning.days_in_words import DAILY, as_written
from dispatch.planning.runs import Run
from dispatch.printing import wording as w
from dispatch.printing.editions import Edition
from dispatch.printing.sheets import (
    Block,
    Cell,
    Column,
    Sheet,
    bold,
    fields,
    heading,
    joined,
    note,
    small,
    styled,
    table,
    warning,
)
from dispatch.printing.signs import STOP_SIGNS, footnotes, letters, stop_sign
from dispatch.rules.possessions import KINDS
from dispatch.selectors.working_timetable import ENCOUNTERS, STOPS, Encounter, Row, WorkingTimetable
from dispatch.services.errors import Invalid

TITLE = Text("Tjänstetidtabell", "Working timetable")
ROWS_TO_A_VOLUME = 3600
UNSTAFFED, RAILCARS_ONLY, GIVES_ORDERS, FIRST = "●", "■", "▲", "◄"
REPORTS = UNSTAFFED  # Its name in release 1.0.0.
KEY = {
    UNSTAFFED: Text("Obevakad för tåget", "Unstaffed for the train"),
    RAILCARS_ONLY: Text(
        "Obevakad för rälsbuss: högst 20 km/tim, kontrollera växlarna",
        "Unstaffed for railcars: at most 20 km/h, check the points",
    ),
    GIVES_ORDERS: Text("Ordergivningsstation", "Order-giving station"),
    **{STOP_SIGNS[stop]: words for stop, words in STOPS.items() if stop not in ("stop", "pass")},
    FIRST: Text("Eget tåg tas in först", "Your train enters first"),
}


def timetable_sheet(edition: Edition, run: Run, *, in_book: bool = False) -> Sheet:
    """A book lists the day types' dates on its first page."""
    timetable = edition.timetable(run)
    blocks = [warning(notice) for notice in edition.notices(run)]
    blocks += timetable_blocks(
        timetable, edition.zone, with_days=edition.date is None, in_full=_in_full(edition), short=edition.short
    )
    blocks += [] if in_book else edition.legend([run])
    if receipts := edition.receipts(run):
        columns = [Column(w.ORDER, 30), Column(Text("Lydelse", "Text")), Column(Text("Kvitterad", "Signed"), 34)]
        rows: list[list[Cell]] = [
            [
                bold(r.order.name),
                r.order.quote,
                w.moment(r.signed_at, edition.zone, run.key.date)
                or Text("Nej, delges i ", "No, due at ") + edition.network.name(r.deliver_at),
            ]
            for r in receipts
        ]
        blocks += [heading(Text("Order till tåget", "Orders to the train")), table(columns, rows)]
    subtitle = Text.join(" · ", [TITLE, edition.caption, edition.days(run)])
    return Sheet(
        w.train_number(run.number, run.extra),
        timetable.title,
        blocks,
        subtitle,
        stamp=w.CANCELLED if edition.cancelled_from(run) == 0 else edition.stamp,
    )


def _in_full(edition: Edition) -> bool:
    """An English reader works a day beside orders and screens, which write 16:23 every time."""
    return edition.date is not None and language() == "en"


def book(edition: Edition, station: str = "", volume: int | None = None) -> Iterator[Sheet]:
    """A list of the trains and then each one, in order of number. With `station`, only those that come there."""
    if not (volumes := volumes_of(edition, station)):
        return
    title = Text("Tidtabellsbok", "Timetable book") + (f" {edition.network.name(station)}" if station else "")
    if (volume is None and len(volumes) > 1) or (volume or 1) > len(volumes):
        n = len(volumes)
        raise Invalid("volume", Text(f"Välj en av bokens delar, 1–{n}.", f"Choose one of the book's volumes, 1–{n}."))
    runs = volumes[(volume or 1) - 1]
    if len(volumes) > 1:
        title += Text(f", del {volume} av {len(volumes)}", f", volume {volume} of {len(volumes)}")
    columns = [
        w.TRAIN_COLUMN,
        Column(w.FROM),
        Column(w.DEPARTURE, 16, "right"),
        Column(w.TO),
        Column(w.ARRIVAL, 16, "right"),
        Column(w.REMARKS if edition.date else w.DAYS),
    ]
    time = w.booked if _in_full(edition) else w.dotted
    rows = (
        [
            w.train_number(run.number, run.extra),
            edition.network.name(run.stops[0].station),
            time(run.stops[0].departure, edition.zone, run.key.date),
            edition.network.name(run.stops[-1].station),
            time(run.stops[-1].arrival, edition.zone, run.key.date),
            joined(". ", [edition.days(run), *edition.notices(run)]),
        ]
        for run in runs
    )
    blocks = [table(columns, rows), note([*w.EXTRAS, "."]), *edition.legend(runs)]
    blocks += [] if edition.date else _standing_possessions(edition)
    yield Sheet(Text("Tdt", "WTT"), title, blocks, edition.caption, stamp=edition.stamp)
    yield from (timetable_sheet(edition, run, in_book=True) for run in runs)


def _standing_possessions(edition: Edition) -> Iterator[Block]:
    span, clock = edition.network.span, edition.clock
    rows = [
        [
            joined(" ", [box["label"], box["behind"] and Text("efter tåg ", "behind train ") + box["behind"]]),
            span(box["stations"]),
            _period(clock(box["start"]), clock(box["end"])),
            box["days"],
        ]
        for box in edition.boxes()
    ]
    if rows:
        columns = [
            Column(Text("Slag", "Kind"), 34, widest=70),
            Column(Text("Sträcka", "Section")),
            Column(w.TIME, 24),
            Column(Text("Dagar", "Days")),
        ]
        yield heading(Text("Stående ⟨bandisposition⟩er", "Standing possessions"))
        yield table(columns, rows)


def _period(*times: str) -> str:
    return "–".join(f"{int(time[:2]) % 24}.{time[3:]}" for time in times)


def volumes_of(edition: Edition, station: str = "") -> list[list[Run]]:
    runs = [run for run in edition.runs if edition.date in (None, run.key.date) and station in ("", *run.route())]
    runs.sort(key=lambda run: [part.zfill(12) if part.isdigit() else part for part in re.split(r"(\d+)", run.number)])
    volumes: list[list[Run]] = []
    room = 0
    for run in runs:
        # Its head, its key and its line in the list come to about five rows.
        rows = len(run.stops) + 5
        if rows > room:
            volumes.append([])
            room = ROWS_TO_A_VOLUME
        volumes[-1].append(run)
        room -= rows
    return volumes


def timetable_blocks(
    timetable: WorkingTimetable,
    zone: ZoneInfo,
    *,
    with_days: bool = False,
    with_meets: bool = True,
    in_full: bool = True,
    short: Callable[[str], Text] = as_written,
) -> list[Block]:
    particulars: list[tuple[Text, Cell]] = [
        (label, short(timetable.header.get("days", "Dagl")) if label == w.DAYS else value)
        for label, value in timetable.particulars
    ]
    if timetable.distance:
        particulars.append((Text("Sträcka", "Distance"), [w.tenths(timetable.distance), " km"]))
    if timetable.remark or timetable.notes:
        particulars.append((w.REMARKS, [timetable.remark, letters(timetable.notes)]))
    columns = [
        Column(Text("Km", "Km"), 12, "right"),
        Column(Text("Avst.", "Dist."), 10, "right"),
        Column(Text("Gångtid", "Min."), 13, "right"),
        Column(Text("Sth", "Speed"), 10, "right"),
        Column(w.STATION, 30, widest=48),
        Column(w.ARRIVAL, 18, "right"),
        Column(w.DEPARTURE, 15, "right"),
        Column(w.TRACK, 11, "center", widest=20),
        Column(
            Text("Möten och anmärkningar", "Meets and remarks")
            if with_meets
            else Text("Anmärkning (möten: se ordern)", "Remarks (meets: see the order)")
        ),
    ]
    before: dt.datetime | None = None

    def time(at: dt.datetime | None) -> Cell:
        nonlocal before
        cell = w.booked(at, zone, timetable.date) if in_full else w.dotted(at, zone, timetable.date, before)
        before = at or before
        return cell

    rows = [_row(row, timetable, time, lambda met: other_train(met, with_days, short)) for row in timetable.rows]
    signs = [sign for sign in KEY if sign != RAILCARS_ONLY or any(row.railcars_only for row in timetable.rows)]
    key: list[Cell] = [[styled(sign, "sign"), "\xa0", KEY[sign]] for sign in signs]
    key += [
        Text("Enbart avgångstid: tåget passerar", "A departure alone: the train passes"),
        [bold(w.STATION), ", ", styled(Text("hållplats", "halt"), "italic")],
        styled(Text("Kursiv tid är beräknad", "A time in italics is worked out"), "italic"),
        w.NEXT_DAY,
        list(w.EXTRAS),
        Text(
            "Avstånd (km), gångtid (min) och sth (km/tim) gäller från raden ovanför.",
            "Distance (km), running time (min) and speed (km/h) are from the row above.",
        ),
    ]
    return [
        fields(particulars, 5),
        table(columns, rows),
        *footnotes(dict(timetable.footnotes)),
        *_followers(timetable, short),
        note(joined("  ·  ", key)),
    ]


def _followers(timetable: WorkingTimetable, short: Callable[[str], Text]) -> Iterator[Block]:
    if timetable.followers:
        columns = [
            Column(Text("Slag", "Kind"), 40),
            Column(Text("Sträcka", "Section")),
            Column(w.TIME, 26),
            Column(w.DAYS),
        ]
        rows: list[list[Cell]] = [
            [
                KINDS[each.kind],
                each.span,
                _period(each.start, each.end),
                joined(". ", [each.days and short(each.days), w.ON_ORDER]),
            ]
            for each in timetable.followers
        ]
        yield heading(Text("Följer efter tåget", "Following the train"))
        yield table(columns, rows)


def other_train(encounter: Encounter, with_days: bool, short: Callable[[str], Text] = as_written) -> Cell:
    """With its days, unless the two always meet."""
    some_days = with_days and not encounter.always and encounter.written_days != DAILY
    days = small([" (", short(encounter.days), ")"]) if some_days else ""
    return [w.train_number(encounter.train, encounter.extra), days]


def _row(
    row: Row,
    timetable: WorkingTimetable,
    time: Callable[[dt.datetime | None], Cell],
    other: Callable[[Encounter], Cell],
) -> list[Cell]:
    signs = RAILCARS_ONLY if row.railcars_only else UNSTAFFED * (not row.staffed and not row.halt)
    signs += GIVES_ORDERS * (row.order_giving and row.staffed)
    # A departure alone says that the train passes, so a stop within the minute has its time twice.
    plain_stop = row.stop == "stop" and row is not timetable.rows[0]
    arrival = time(row.arrival or (row.departure if plain_stop else None))
    departure = time(row.departure)
    return [
        w.tenths(row.km),
        w.tenths(row.distance),
        row.running_minutes,
        row.speed,
        [w.place(row.name, row.halt), "\xa0", styled(signs, "sign")],
        ["" if row.stop == "pass" else stop_sign(row.stop), arrival],
        styled(styled(departure, "bold", row.stop != "pass"), "italic", not row.listed),
        row.track,
        joined(
            "\n",
            [
                *(_encounter(each, timetable.number, other(each)) for each in row.encounters),
                row.staffing_words and small(row.staffing_words),
                joined("", [row.remark and small(row.remark), letters(row.notes)]),
            ],
        ),
    ]


def _encounter(encounter: Encounter, own: str, other: Cell) -> Cell:
    first: Cell = ""
    if encounter.enters_first == own:
        first = [" ", styled(FIRST, "sign")]
    elif encounter.enters_first:
        first = small(Text(", som tas in först", ", which enters first"))
    return [ENCOUNTERS[encounter.kind], " ", other, first]
