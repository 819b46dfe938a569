"""The record of a traffic day, in one document."""

import datetime as dt
from collections.abc import Iterator, Sequence

from django.db.models import Q

from bilingual import NOTHING, Text
from dispatch.judge import audit
from dispatch.models.orders import Order
from dispatch.models.people import DeskDuty, Duty
from dispatch.printing import wording as w
from dispatch.printing.journal import NUMBER, TOO_MANY, entry_table
from dispatch.printing.orders import signed_by
from dispatch.printing.sheets import Block, Cell, Column, Sheet, bold, heading, joined, note, small, styled, table
from dispatch.rules import possessions
from dispatch.rules.vocabulary.states import ClearanceState, OrderState
from dispatch.selectors import day, journal
from dispatch.selectors.handover import CLEARANCE_STATES, POSSESSION_STATES
from dispatch.selectors.live import Live
from dispatch.simulation.witness import Reader

TITLE = Text("Dagens handlingar", "The day's record")
NONE = Text("Inga.", "None.")
WHAT, NAME = Text("Vad", "What"), Text("Namn", "Name")
CORRECTIONS = Q(corrects__isnull=False) | Q(struck=True) | Q(kind__in=["time_corrected", "position_corrected"])
NOTES = Q(kind__in=["note", "rules_departed", "alarm_raised", "staffing_changed", "day_closed"])


def day_sheet(live: Live, date: dt.date) -> Sheet:
    record, railway = _Record(live, date), live.railway
    entries = journal.entries(railway, date=date)
    blocks = [
        *_part(Text("Tåganmälningar", "Train register"), record.register()),
        *_part(Text("Tjänstgöring", "On duty"), record.duties()),
        *_part(Text("Order", "Orders"), record.orders()),
        *_part(Text("⟨Bandispositioner⟩", "Possessions"), record.possessions()),
        *_part(Text("Hinder och nedsättningar", "Obstructions and restrictions"), record.obstructions()),
        *_part(Text("Rättelser", "Corrections"), entry_table(railway, entries.filter(CORRECTIONS)[:TOO_MANY])),
        *_part(
            Text("Anteckningar och larm", "Notes and alarms"), entry_table(railway, entries.filter(NOTES)[:TOO_MANY])
        ),
        *_part(Text("Granskningens anmärkningar", "The judge's findings"), record.findings()),
        note(
            small(
                Text(
                    "Granskningen läser bara journalen, och skriver på engelska. Det som aldrig anmäldes ser den inte.",
                    "The judge reads the journal alone. It cannot see what was never reported.",
                )
            )
        ),
    ]
    stamp = NOTHING if day.is_closed(railway, date) else Text("Dagen är inte avslutad", "The day is not closed")
    return Sheet(f"{date.day}/{date.month}", TITLE, blocks, w.day(date), stamp=stamp)


def _part(title: Text, block: Block) -> list[Block]:
    return [heading(title), block if block["rows"] else note(NONE)]


def _times(*titles: Text) -> list[Column]:
    return [Column(title, 17, widest=30) for title in titles]


class _Record:
    def __init__(self, live: Live, date: dt.date) -> None:
        self.live, self.railway, self.network, self.date = live, live.railway, live.network, date
        self.start, self.end = journal.day_bounds(live.railway, date)

    def at(self, moment: dt.datetime | None) -> str:
        return w.moment(moment, self.railway.zone, self.date)

    def lasting(self, began: str, ended: str) -> Q:
        return Q(**{f"{began}__lt": self.end}) & (Q(**{ended: None}) | Q(**{f"{ended}__gte": self.start}))

    def register(self) -> Block:
        """By the times at which things happened. A grant that was taken back is there too."""
        found = self.railway.clearances.filter(Q(date=self.date) | Q(in_at__range=(self.start, self.end)))
        legs = sorted(
            found.exclude(granted_at=None, out_at=None), key=lambda c: (c.out_at or c.granted_at or self.end, c.pk)
        )
        rows: Iterator[Sequence[Cell]] = (
            [
                bold(c.train),
                self.network.span(c.route),
                *map(self.at, (c.granted_at, c.out_at, c.in_at)),
                "" if c.state == ClearanceState.IN else small(joined(": ", [CLEARANCE_STATES[c.state], c.reason])),
            ]
            for c in legs
        )
        times = _times(Text("Klart", "Granted"), Text("Ut", "Out"), Text("Inne", "In"))
        return table([w.TRAIN_COLUMN, Column(Text("Sträcka", "Section")), *times, Column(w.REMARKS, 40)], rows)

    def duties(self) -> Block:
        during = self.lasting("started_at", "ended_at")
        held: list[DeskDuty | Duty] = [
            *self.railway.desk_duties.filter(during).select_related("user").order_by("id"),
            *self.railway.duties.filter(during).select_related("user").order_by("station", "id"),
        ]
        rows: list[Sequence[Cell]] = [
            [*self.post(duty), self.at(duty.started_at), self.at(duty.ended_at)] for duty in held
        ]
        crews = self.railway.crew_duties.filter(date=self.date).select_related("user").order_by("id")
        trains: dict[str, list[str]] = {}
        for duty in crews:
            trains.setdefault(duty.name, []).append(duty.train)
        rows += [[w.TRAIN + " " + ", ".join(numbers), name, "", ""] for name, numbers in trains.items()]
        return table([Column(Text("Post", "Post")), Column(NAME), *_times(w.FROM, w.TO)], rows)

    def post(self, duty: DeskDuty | Duty) -> tuple[Cell, Cell]:
        if isinstance(duty, DeskDuty):
            return Text("Tågledare", "Dispatcher"), duty.user.name
        rung = Text(", per telefon till ", ", by telephone to ") + duty.user.name
        return self.network.name(duty.station), [duty.name, small(rung) if duty.by_telephone else ""]

    def orders(self) -> Block:
        current = Q(date__lte=self.date, last_date__gte=self.date) | Q(issued_at__range=(self.start, self.end))
        found = self.railway.orders.filter(current).prefetch_related("receipts").order_by("id")
        columns = [Column(w.ORDER, 28), Column(Text("Lydelse", "Text")), Column(Text("Kvitton", "Receipts"), 62)]
        return table(columns, map(self.order, found))

    def order(self, order: Order) -> list[Cell]:
        gone = small(Text("\ngäller inte längre", "\nno longer stands")) if order.state == OrderState.WITHDRAWN else ""
        unsigned = styled(Text("ej kvitterad", "not signed"), "italic")
        receipts = (
            [bold(r.whom), " ", [self.at(r.signed_at), " ", signed_by(r)] if r.signed_at else unsigned]
            for r in order.receipts.all()
        )
        return [[bold(order.name), "\n", self.at(order.issued_at), gone], order.text, small(joined("\n", receipts))]

    def possessions(self) -> Block:
        planned = Q(start__lt=self.end, end__gt=self.start)
        found = self.railway.possessions.filter(planned | self.lasting("started_at", "ended_at"))
        rows: Iterator[Sequence[Cell]] = (
            [
                [
                    possessions.name_of(self.network, p.kind, p.route, p.track),
                    small(["\n", joined(" · ", [f"{self.at(p.start)}–{self.at(p.end)}", p.purpose])]),
                ],
                p.supervisor.name,
                *map(self.at, (p.started_at, p.clear_at, p.ended_at)),
                small(joined(": ", [POSSESSION_STATES[p.state], p.reason])),
            ]
            for p in found.select_related("supervisor").order_by("start", "id")
        )
        times = _times(Text("Började", "Started"), Text("Anmäld", "Clear"), Text("Slut", "Ended"))
        return table([Column(WHAT), Column(NAME, 30), *times, Column(w.REMARKS, 26)], rows)

    def obstructions(self) -> Block:
        during = self.lasting("placed_at", "lifted_at")
        placed = [
            *((b.placed_at, b.lifted_at, b.label) for b in self.railway.blocks.filter(during)),
            *((r.placed_at, r.lifted_at, r.title(self.network)) for r in self.railway.restrictions.filter(during)),
        ]
        rows: Iterator[Sequence[Cell]] = (
            [text, self.at(since), self.at(until)] for since, until, text in sorted(placed, key=lambda p: p[0])
        )
        return table([Column(WHAT), *_times(w.FROM, w.TO)], rows)

    def findings(self) -> Block:
        found = (finding for finding in audit(Reader(self.railway)) if self.start <= finding.at < self.end)
        rows: Iterator[Sequence[Cell]] = ([each.seq, self.at(each.at), each.text] for each in found)
        return table([Column(NUMBER, 16, "right"), *_times(w.TIME), Column(WHAT)], rows)
