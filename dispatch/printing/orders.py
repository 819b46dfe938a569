"""An order with its receipts, and a station's S3 (Säo 1968 § 36:3)."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace

from django.db.models import QuerySet

from bilingual import NOTHING, Text
from dispatch.models.orders import Order, Receipt
from dispatch.models.railways import Railway
from dispatch.planning.days_in_words import period_words
from dispatch.planning.network import Network
from dispatch.planning.runs import build_run
from dispatch.printing import wording as w
from dispatch.printing.sheets import (
    Block,
    Cell,
    Column,
    Sheet,
    bold,
    boxed,
    fields,
    heading,
    joined,
    note,
    small,
    styled,
    table,
    warning,
)
from dispatch.printing.timetables import timetable_blocks
from dispatch.rules import phrases
from dispatch.rules.claims.wording import capital
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.deliveries import s3
from dispatch.selectors.traffic import plan_on, traffic_of
from dispatch.selectors.working_timetable import footnotes_of, working_timetable

# The forms that have no number of their own.
MARKS = {"381h": Text.verbatim("381 h"), "plan": Text("Plan", "Plan"), "timetable": Text("Tdtor", "Order")}
SIGNED = Text("Kvitterad", "Signed")


def orders_of(railway: Railway) -> QuerySet[Order]:
    related = railway.orders.select_related("superseded_by", "cause")
    return related.prefetch_related("receipts", "supersedes", "timetables").order_by("id")


def order_sheet(railway: Railway, order: Order) -> Sheet:
    network = traffic_of(railway).network
    stamp, standing = _standing(order)
    particulars: list[tuple[Text, Cell]] = [
        (Text("Gäller", "Applies"), _applies(order)),
        (Text("Utfärdad", "Issued"), w.moment(order.issued_at, railway.zone)),
        (Text("Utfärdad av", "Issued by"), order.issued_by),
    ]
    if order.cause:
        particulars.append((Text("Följer av", "Follows from"), order.cause.name))
    if earlier := Text.join(", ", (each.name for each in order.supersedes.all())):
        particulars.append(
            (Text("Återkallar", "Withdraws") if order.withdrawal else Text("Ersätter", "Replaces"), earlier)
        )
    columns = [
        Column(Text("Mottagare", "Addressee"), 42),
        Column(Text("Delges i", "Delivered at"), 30),
        Column(SIGNED, 30),
        Column(Text("Namn", "Name")),
    ]
    receipts = (
        [
            [
                bold(capital(r.whom)),
                small(f" {r.date}") if r.date and order.date != order.last_date else "",
            ],
            network.name(r.deliver_at),
            w.moment(r.signed_at, railway.zone),
            signed_by(r),
        ]
        for r in order.receipts.all()
    )
    blocks = [
        *([warning(standing)] if standing else []),
        fields(particulars, 3),
        boxed(Text("Orderns lydelse", "The order"), order.text),
        heading(Text("Kvitton", "Receipts")),
        table(columns, receipts, roomy=True, blank=0 if stamp else 1),
        *([note(_how_to_sign())] if order.state == OrderState.ISSUED else []),
        *_timetables(railway, order),
        *_course(railway, order),
    ]
    mark = order.form if order.form.startswith("S") else MARKS.get(order.form, w.ORDER)
    subtitle = Text("Återkallelse", "Withdrawal") if order.withdrawal else ""
    return Sheet(
        mark,
        order.title,
        blocks,
        subtitle,
        Text("nr ", "no. ") + str(order.number),
        stamp,
        one_page=order.form == OrderForm.S4,
    )


def signed_by(receipt: Receipt) -> Cell:
    """Empty until it is signed. By telephone it carries both names (Säf 1915 § 61; Säo 1968 § 21)."""
    if not receipt.signed_at:
        return ""
    giver, taker = receipt.signed_by, receipt.received_by
    if receipt.by_telephone:
        return Text(
            f"Per telefon. Uppläst av {giver}, repeterad av {taker}",
            f"By telephone. Read out by {giver}, read back by {taker}",
        )
    if taker and receipt.train:
        return Text(f"{taker}, överlämnad av {giver}", f"{taker}, handed over by {giver}")
    return joined(", ", [giver, taker])


def s3_sheet(railway: Railway, network: Network, station: str, date: dt.date) -> Sheet:
    columns = [
        w.TRAIN_COLUMN,
        Column(w.DEPARTURE, 15, "center"),
        Column(w.ORDER, 30),
        Column(Text("Lydelse", "Text")),
        Column(Text("Delgiven", "Delivered"), 18, "center"),
        Column(Text("Mottagen av", "Received by"), 40),
    ]
    traffic, rows = traffic_of(railway, date), []
    for receipt in s3(railway, station, date):
        order, run = receipt.order, traffic.timetable(receipt.run) if receipt.run else None
        gone = order.state == OrderState.WITHDRAWN
        row: list[Cell] = [
            w.train_number(receipt.train, bool(run and run.extra)),
            w.booked(receipt.due_at, railway.zone, date),
            [bold(order.name), small(Text.verbatim("\n") + order.mark) if order.mark else ""],
            styled(order.text, "struck", gone),
            w.moment(receipt.signed_at, railway.zone, date),
            signed_by(receipt),
        ]
        rows.append(row)
    rule = Text(
        "Tåget får inte avgå förrän tågpersonalen har kvitterat sina order.",
        "A train may not leave until its crew has signed for its orders.",
    )
    none = Text("Inga order att delge vid utskriften.", "No orders to deliver at the time of printing.")
    blocks = [note(rule if rows else none), table(columns, rows, blank=4, roomy=True)]
    title = Text("Order att delge tågpersonal", "Crew orders to deliver")
    return Sheet("S3", title, blocks, f"{network.name(station)} · {w.day(date)}")


def _applies(order: Order) -> Cell:
    if order.form in (OrderForm.PLAN, OrderForm.TIMETABLE):
        # These are among the day's orders until they take effect, which is on their last date.
        return period_words(order.last_date, None)
    return w.day(order.date) if order.date == order.last_date else period_words(order.date, order.last_date)


def _how_to_sign() -> Text:
    return Text(
        "Tom rad är inte kvitterad: skriv tid och namn. Per telefon repeteras ordern, och båda namnen antecknas.",
        "An empty line is not signed: write the time and the name. "
        "By telephone the order is read back, and both names are written.",
    )


def _standing(order: Order) -> tuple[Text, Text]:
    """The stamp and its explanation. An order stands until the one that takes its place is signed."""
    later = order.superseded_by
    if order.state != OrderState.WITHDRAWN:
        if later is None:
            return NOTHING, NOTHING
        stamp = Text("Återkallas", "Being withdrawn") if later.withdrawal else Text("Ersätts", "Being replaced")
        return stamp, Text("Gäller tills ", "Stands until ") + later.name + Text(" är kvitterad.", " is signed.")
    gone = Text("Gäller inte längre.", "No longer stands.")
    if later is None:
        return Text("Gäller inte", "Withdrawn"), gone
    stamp = Text("Återkallad", "Withdrawn") if later.withdrawal else Text("Ersatt", "Replaced")
    return stamp, gone + " " + stamp + Text(" genom ", " by ") + later.name + "."


def _timetables(railway: Railway, order: Order) -> Iterator[Block]:
    """The meets are left to the order's own text: they are what was signed for, and may have moved since."""
    if order.form != OrderForm.S4:
        return
    traffic = traffic_of(railway, order.date)
    for version in order.timetables.all():
        run = build_run(version.train, order.date, traffic.network, railway.zone, version.pk)
        timetable = working_timetable(traffic, run, meets=[])
        timetable = replace(timetable, footnotes=footnotes_of(run, plan_on(railway.pk, order.date).first()))
        # Its dates are the order's, whatever running days the train was copied with.
        timetable = replace(timetable, particulars=tuple(p for p in timetable.particulars if p[0] != w.DAYS))
        yield heading(timetable.title)
        yield from timetable_blocks(timetable, railway.zone, with_meets=False)


def _course(railway: Railway, order: Order) -> Iterator[Block]:
    """When a possession began and ended, with room to write in what has yet to happen."""
    possession = railway.possessions.filter(pk=order.about or 0).first() if order.topic == Topic.POSSESSION else None
    if possession and not order.withdrawal:
        steps = (
            (phrases.possession(possession.kind, "start"), possession.started_at),
            (phrases.possession(possession.kind, "clear"), possession.clear_at),
            (Text("Hinderanmälan återkallad", "Block lifted"), possession.ended_at),
        )
        columns = [Column(Text("Besked", "Word given"), 72), Column(w.TIME, 30), Column(w.SIGNATURE)]
        yield heading(Text("Början och slut", "Beginning and end"))
        yield table(columns, ([step, w.moment(at, railway.zone), ""] for step, at in steps), roomy=True)
