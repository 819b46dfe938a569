"""A station's tågordning (TÖJ 1950 § 35:1)."""

from collections.abc import Iterable

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.printing import wording as w
from dispatch.printing.editions import Edition
from dispatch.printing.sheets import Cell, Column, Sheet, bold, joined, note, signatures, small, styled, table
from dispatch.printing.signs import STOP_SIGNS, footnotes, letters, stop_sign
from dispatch.printing.timetables import other_train
from dispatch.selectors.working_timetable import ENCOUNTERS, STOPS, Row, figures_of

TITLE = Text("Tågordning", "Train list")
COLUMNS = [
    w.TRAIN_COLUMN,
    Column(w.FROM, 30, widest=42),
    Column(w.ARRIVAL, 15, "center"),
    Column(w.DEPARTURE, 15, "center"),
    Column(w.TRACK, 11, "center"),
    Column(w.TO, 30, widest=42),
    *(Column(title, 18, widest=30) for title in ENCOUNTERS.values()),
    Column(w.REMARKS),
]


def train_list(edition: Edition, station: str) -> Sheet:
    calls = [
        (edition.minute(run, stop.arrival), run.number, at, run)
        for run in edition.runs
        for at, stop in enumerate(run.stops)
        if stop.station == station and edition.minute(run, stop.departure) >= 0
    ]
    rows = [_row(edition, run, at) for _, _, at, run in sorted(calls, key=lambda call: call[:3])]
    own = [(edition.timetable(run), at) for _, _, at, run in calls]
    used = {"request", "pass", *(timetable.rows[at].stop for timetable, at in own)} - {"stop"}
    notes = {letter: text for t, at in own for letter, text in t.footnotes if letter in (*t.notes, *t.rows[at].notes)}
    key: list[Cell] = [
        list(w.EXTRAS),
        *([styled(STOP_SIGNS[stop], "sign"), "\xa0", STOPS[stop]] for stop in STOPS if stop in used),
        w.NEXT_DAY,
        Text(
            "Från och Till är närmaste tåganmälningsstation, med tågets tid där.",
            "From and To are the nearest stations that report trains, with the train's time there.",
        ),
    ]
    blocks = [
        table(COLUMNS, rows, blank=2),
        note(joined("  ·  ", key)),
        *footnotes(notes),
        *edition.legend(run for *_, run in calls),
        signatures(Text("Kontrollerad av", "Checked by"), w.DATE),
    ]
    return Sheet(
        station,
        TITLE + f" {edition.network.name(station)}",
        blocks,
        edition.caption,
        stamp=edition.stamp,
        landscape=True,
    )


def _row(edition: Edition, run: Run, at: int) -> list[Cell]:
    timetable = edition.timetable(run)
    rows, date = timetable.rows, edition.date or timetable.date
    row, cancelled = rows[at], edition.cancelled_from(run)
    comes = cancelled is None or (cancelled > 0 and at <= cancelled)
    goes = cancelled is None or at < cancelled

    def inked(cell: Cell, stands: bool) -> Cell:
        return styled(styled(cell, "extra", run.extra), "struck", not stands)

    def neighbour(side: Iterable[Row], leaving: bool) -> Cell:
        places = list(side)
        if not places:
            return "–"
        place = next((each for each in places if each.staffed), places[-1])
        time = place.departure if leaving else place.arrival or place.departure
        return [place.name, " ", small(w.booked(time, edition.zone, date))]

    orders = [r.order.name for r in edition.receipts(run) if r.deliver_at == row.station and not r.signed_at]
    remarks: list[Cell] = [edition.days(run), *map(bold, edition.notices(run)), row.remark]
    remarks += [label + " " + value for name, label, value in figures_of(run.train) if name == "key"]
    remarks += [
        Text("Följs av färd ", "Followed by a movement ") + each.span + (each.days and f" ({edition.short(each.days)})")
        for each in timetable.followers
        if row.station in each.route
    ]
    remarks += [letters(dict.fromkeys([*timetable.notes, *row.notes]))]
    remarks += [bold(Text("Delge ", "Deliver ") + Text.join(", ", orders))] if orders else []
    return [
        styled(w.train_number(run.number, run.extra), "struck", not comes),
        styled(neighbour(reversed(rows[:at]), leaving=True), "struck", not comes),
        [stop_sign(row.stop), inked(w.booked(row.arrival, edition.zone, date), comes)],
        inked(bold(w.booked(row.departure, edition.zone, date)), goes),
        row.track,
        styled(neighbour(rows[at + 1 :], leaving=False), "struck", not goes),
        *(
            joined(
                "\n",
                (
                    other_train(each, edition.date is None, edition.short)
                    for each in row.encounters
                    if each.kind == kind
                ),
            )
            for kind in ENCOUNTERS
        ),
        small(joined(". ", remarks)),
    ]
