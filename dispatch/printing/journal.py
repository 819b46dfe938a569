"""A day's journal, and a station's handover book."""

import datetime as dt
from collections.abc import Iterable, Iterator

from django.db.models import Q, QuerySet

from bilingual import Text, language
from dispatch.formats.spreadsheets import csv_bytes
from dispatch.models.journal import Entry
from dispatch.models.railways import Railway
from dispatch.printing import wording as w
from dispatch.printing.orders import SIGNED, signed_by
from dispatch.printing.pdf import MOST_CELLS
from dispatch.printing.sheets import Block, Cell, Column, Sheet, bold, heading, note, small, styled, table
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import handover, journal
from dispatch.selectors.live import Live

TITLE, HANDOVER_BOOK = Text("Journal", "Journal"), Text("Överlämningsbok", "Handover book")
NUMBER, ENTRY, BY = Text("Nr", "No."), Text("Anteckning", "Entry"), Text("Av", "By")
# Enough entries to be refused as too much, so no more need be read.
TOO_MANY = MOST_CELLS // 4 + 1
# What the handover book leaves to the journal, or has in its table of orders.
ROUTINE = Q(data__has_key="clearance") | Q(
    kind__in=["refused", "warning", "order_issued", "order_addressed", "receipt_signed", "crew_joined", "crew_left"]
)


def journal_sheet(railway: Railway, date: dt.date, entries: QuerySet[Entry], selection: str = "") -> Sheet:
    shown = list(entries[:TOO_MANY])
    blocks = [entry_table(railway, shown)]
    if shown:
        last = shown[-1]
        words = Text(f"Kontrollsumma för nr {last.seq}: ", f"Hash of no. {last.seq}: ")
        blocks.append(note([words, styled(" ".join(last.hash[n : n + 16] for n in range(0, 64, 16)), "sign")]))
    else:
        blocks.append(note(Text("Inga anteckningar.", "No entries.")))
    return Sheet(f"{date.day}/{date.month}", TITLE, blocks, " · ".join(filter(None, [w.day(date), selection])))


def journal_csv(railway: Railway, entries: QuerySet[Entry]) -> bytes:
    def rows() -> Iterator[Iterable[object]]:
        yield str(
            Text(
                "Nr,Tid,Verklig tid,Slag,Anteckning,Av,Simulerad,Stationer,Tåg,Struken,Rättar nr,Kontrollsumma",
                "No.,Time,Real time,Kind,Entry,By,Simulated,Stations,Trains,Struck,Corrects no.,Hash",
            )
        ).split(",")
        yes = Text("ja", "yes")
        for entry in entries.iterator(chunk_size=2000):
            yield (
                entry.seq,
                *(at.astimezone(railway.zone).isoformat(" ", "seconds") for at in (entry.at, entry.real_at)),
                entry.kind,
                entry.text,
                entry.actor,
                yes if entry.simulated else "",
                " ".join(entry.stations),
                " ".join(entry.trains),
                yes if getattr(entry, "struck", False) else "",
                entry.corrects,
                entry.hash,
            )

    return csv_bytes(rows(), language())


def handover_book(live: Live, station: str, date: dt.date) -> Sheet:
    railway = live.railway
    noted = journal.entries(railway, date=date, station=station).exclude(ROUTINE & Q(corrects=None))
    blocks = [
        heading(Text("Tjänstgöring", "On duty")),
        _duties(railway, station, date),
        heading(Text("Order", "Orders")),
        _orders(railway, station, date),
        heading(Text("Anteckningar", "Entries")),
        entry_table(railway, noted[:TOO_MANY], blank=4),
    ]
    if date == live.today:
        items = [[item.text] for item in handover.open_items(live, station)] or [[Text("Inget.", "Nothing.")]]
        clock = live.situation.clock(live.now)
        title = Text(f"Öppet kl. {clock}", f"Open at {clock}")
        blocks += [heading(Text("Att lämna över", "To hand over")), table([Column(title)], items)]
    return Sheet(station, HANDOVER_BOOK + f" {live.network.name(station)}", blocks, w.day(date))


def entry_table(railway: Railway, entries: Iterable[Entry], blank: int = 0) -> Block:
    def row(entry: Entry) -> list[Cell]:
        struck = getattr(entry, "struck", False)
        text: list[Cell] = [styled(entry.text, "struck", struck)]
        if struck:
            text.append(small(Text(" (struken)", " (struck)")))
        if entry.corrects:
            text.append(small(Text(f" (rättar nr {entry.corrects})", f" (corrects no. {entry.corrects})")))
        by = [entry.actor, styled([" (", w.SIMULATED, ")"], "italic") if entry.simulated else ""]
        return [entry.seq, f"{entry.at.astimezone(railway.zone):%H:%M:%S}", text, small(by)]

    columns = [Column(NUMBER, 16, "right"), Column(w.TIME, 17), Column(ENTRY), Column(BY, 34)]
    return table(columns, map(row, entries), blank=blank)


def _duties(railway: Railway, station: str, date: dt.date) -> Block:
    start, end = journal.day_bounds(railway, date)
    duties = railway.duties.filter(Q(ended_at=None) | Q(ended_at__gte=start), station=station, started_at__lt=end)
    columns = [
        Column(Text("⟨Tågklarerare⟩", "Station master")),
        Column(Text("Tog över", "Took over"), 30),
        Column(Text("Lämnade", "Left"), 30),
        Column(w.SIGNATURE),
    ]
    rows: Iterable[list[Cell]] = (
        [
            duty.name,
            w.moment(duty.started_at, railway.zone, date),
            w.moment(duty.ended_at, railway.zone, date),
            "",
        ]
        for duty in duties.select_related("user").order_by("id")
    )
    return table(columns, rows, blank=2, roomy=True)


def _orders(railway: Railway, station: str, date: dt.date) -> Block:
    """Those that apply that day, and those that came that day for a later one."""
    start, end = journal.day_bounds(railway, date)
    current = Q(order__date__lte=date, order__last_date__gte=date) | Q(order__issued_at__range=(start, end))
    receipts = railway.receipts.filter(current, Q(station=station) | Q(deliver_at=station))
    columns = [
        Column(w.ORDER, 30),
        Column(Text("Lydelse", "Text")),
        Column(SIGNED, 19),
        Column(Text("Namn", "Name"), 38),
    ]
    rows: list[list[Cell]] = []
    for receipt in receipts.select_related("order"):
        order, gone = receipt.order, receipt.order.state == OrderState.WITHDRAWN
        whom = small(Text("\ntill ", "\nfor ") + receipt.whom) if receipt.train else ""
        name = [bold(order.name), whom, small(Text("\ngäller inte", "\nno longer stands")) if gone else ""]
        signed = w.moment(receipt.signed_at, railway.zone, date)
        rows.append([name, styled(order.text, "struck", gone), signed, signed_by(receipt)])
    return table(columns, rows, blank=1)
