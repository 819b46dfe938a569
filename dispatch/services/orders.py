"""The one mechanism behind every form: a numbered text, and a receipt for each addressee."""

import datetime as dt
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from django.db.models import Max, QuerySet

from accounts.models import User
from bilingual import NOTHING, Text
from dispatch.models.orders import Order, Receipt
from dispatch.planning.runs import Run
from dispatch.rules.claims.wording import capital
from dispatch.rules.orders import delivery, next_stop
from dispatch.rules.subjects import Subject
from dispatch.rules.vocabulary.kinds import CrewPost, OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.services.command import Command


class Crew(NamedTuple):
    """The crew of a run, which must have the order before it leaves its stop `concerns`; without one, at once."""

    run: Run
    concerns: int | None = None
    # Each of these has a receipt of his own.
    posts: tuple[CrewPost, ...] = (CrewPost.ANY,)


def guard_and_driver(cmd: Command, run: Run, concerns: int | None = None) -> Crew:
    """For a timetable or an ändringsbesked, which under some books each of the two signs for (Säf 1915 §§ 39, 56:3)."""
    crew = Crew(run, concerns)
    return crew._replace(posts=(CrewPost.GUARD, CrewPost.DRIVER)) if cmd.railway.book.guard_and_driver_sign else crew


# A station's code, a person or a crew.
Addressee = str | User | Crew


def issue(
    cmd: Command,
    form: OrderForm,
    text: Text,
    to: Iterable[Addressee],
    *,
    date: dt.date,
    last_date: dt.date | None = None,
    due_at: dt.datetime | None = None,
    subject: str = "",
    cause: Order | None = None,
    withdrawal: bool = False,
    tell: Iterable[str] = (),
    trains: Iterable[str] = (),
) -> Order:
    """`due_at` is when the stations' and people's receipts are needed. `tell` are stations that hear but do not sign.

    An order supersedes the standing ones on the same `subject`, which count until it is signed.
    """
    last = cmd.railway.orders.filter(form=form).aggregate(last=Max("number"))["last"] or 0
    subject = subject if isinstance(subject, Subject) else Subject(subject)
    to = list(to)
    if subject and not withdrawal and any(isinstance(addressee, Crew | User) for addressee in to):
        text += _replacing(cmd, subject)
    order = cmd.railway.orders.create(
        form=form,
        number=last + 1,
        date=date,
        last_date=last_date or date,
        text=text.spoken(cmd.railway.language),
        issued_at=cmd.now,
        issued_by=cause.issued_by if cause else cmd.signature,
        subject=str(subject),
        topic=subject.topic,
        about=subject.about,
        cause=cause,
        withdrawal=withdrawal,
    )
    if subject:
        supersede(cmd.railway.orders.filter(subject=subject).exclude(pk=order.pk), by=order)
    # An order that no station is open to take still needs a signature to count.
    receipts = _address(cmd, order, to or ([cmd.user] if cmd.user else []), due_at)
    cmd.record(
        "order_issued",
        order.name + ": " + text,
        stations=[*stations_of(receipts), *tell],
        trains=[*trains, *(receipt.train for receipt in receipts if receipt.train)],
        order=order.pk,
        form=form,
    )
    cmd.orders.append(order)
    return order


def _replacing(cmd: Command, subject: str) -> Text:
    """Whoever holds the earlier order must be able to see that this one takes its place."""
    standing = cmd.railway.orders.filter(subject=subject, withdrawal=False).exclude(state=OrderState.WITHDRAWN)
    names = Text.join(", ", [order.name for order in standing.order_by("id")])
    return Text("\nErsätter ", "\nReplaces ") + names + "." if names else NOTHING


def supersede(earlier: QuerySet[Order], *, by: Order) -> None:
    """Those of them that stand go on standing until `by` is signed."""
    earlier.filter(superseded_by=None).exclude(state=OrderState.WITHDRAWN).update(superseded_by=by)


def add_addressees(cmd: Command, order: Order, to: Iterable[Addressee], due_at: dt.datetime | None = None) -> None:
    """For someone whom a standing order has come to concern."""
    if receipts := _address(cmd, order, to, due_at, existing=list(order.receipts.all())):
        order.state = OrderState.ISSUED
        order.save(update_fields=["state"])
        text = order.name + Text(" delges också ", " also goes to ") + Text.join(", ", [r.whom for r in receipts])
        cmd.record("order_addressed", text, stations=stations_of(receipts), order=order.pk)


def _address(
    cmd: Command, order: Order, to: Iterable[Addressee], due_at: dt.datetime | None, existing: Iterable[Receipt] = ()
) -> list[Receipt]:
    seen = {(receipt.station, receipt.person_id, receipt.run, receipt.post) for receipt in existing}
    receipts = []
    for addressee, post in ((a, p) for a in to for p in (a.posts if isinstance(a, Crew) else [CrewPost.ANY])):
        receipt = Receipt(railway=cmd.railway, order=order, due_at=due_at, post=post)
        if isinstance(addressee, str):
            receipt.station, receipt.addressee = addressee, cmd.network.name(addressee)
        elif isinstance(addressee, Crew):
            receipt.train, receipt.date = addressee.run.key
            receipt.addressee = capital(receipt.whom).spoken(cmd.railway.language)
            cmd.run_record(addressee.run)
            route_receipt(cmd, receipt, addressee)
            # Säf 1915 § 57: a train that is on its way to the new place without its ändringsbesked must be stopped.
            at_once = order.form == OrderForm.CHANGED_MEET and not order.withdrawal
            receipt.needed_at = max(addressee.concerns or 0, 0 if at_once else receipt.hold_at)
        else:
            receipt.person, receipt.addressee = addressee, addressee.name
        if (identity := (receipt.station, receipt.person_id, receipt.run, post)) not in seen:
            seen.add(identity)
            receipts.append(receipt)
    return Receipt.objects.bulk_create(receipts)


def stations_of(receipts: Iterable[Receipt]) -> list[str]:
    """The stations that sign them or hand them over."""
    return [code for receipt in receipts if (code := receipt.station or receipt.deliver_at)]


def route_receipt(cmd: Command, receipt: Receipt, crew: Crew) -> None:
    place = delivery(cmd.situation, crew.run, crew.concerns)
    receipt.noted = receipt.noted and place.station == receipt.deliver_at
    receipt.deliver_at, receipt.hold_at = place
    receipt.due_at = crew.run.stops[receipt.hold_at].departure


def addressees_of(cmd: Command, order: Order) -> list[Addressee]:
    """Those of an order's addressees who still need to hear of a change to it."""
    found: list[Addressee] = []
    for receipt in order.receipts.select_related("person"):
        if receipt.person:
            found.append(receipt.person)
        elif receipt.station:
            found += cmd.network.answering(receipt.station)
        elif receipt.run and (run := cmd.live.traffic.run(receipt.run)) and under_way_or_to_come(cmd, run):
            found.append(Crew(run, receipt.hold_at, (receipt.post,)))
    return found


def under_way_or_to_come(cmd: Command, run: Run) -> bool:
    """Whether the run has a station left to leave, where its crew can be given an order."""
    return next_stop(cmd.situation, run) < cmd.situation.last_stop(run)


def issue_withdrawal(cmd: Command, order: Order, reason: str, *, due_at: dt.datetime | None = None) -> Order:
    """The order stands until this one is signed. So do any that it was to replace, which therefore are named."""
    lines = [order.name + Text(" återkallas.", " is withdrawn."), Text.verbatim(reason)]
    lines.append(Text("Ordern löd: ", "It read: ") + order.text)
    lines += [earlier.name + Text(" återkallas också.", " is withdrawn too.") for earlier in _replaced(order)]
    text = Text.join("\n", lines)
    withdrawal = issue(
        cmd,
        order.form,
        text,
        addressees_of(cmd, order),
        date=order.date,
        last_date=order.last_date,
        due_at=due_at,
        subject=order.same_subject,
        withdrawal=True,
    )
    order.superseded_by = withdrawal
    order.save(update_fields=["superseded_by"])
    return withdrawal


def take_back_notices(cmd: Command, notices: QuerySet[Order], reason: Text) -> None:
    """Whoever has signed for one hears that it is no longer so. One that is not handed over yet only lapses."""
    standing = notices.filter(form=OrderForm.NOTICE, withdrawal=False, superseded_by=None)
    for notice in standing.exclude(state=OrderState.WITHDRAWN):
        if notice.state == OrderState.COMPLETE and addressees_of(cmd, notice):
            issue_withdrawal(cmd, notice, reason.spoken(cmd.railway.language))
        else:
            mark_withdrawn(cmd, notice)


def _replaced(order: Order) -> Iterator[Order]:
    for earlier in order.supersedes.exclude(state=OrderState.WITHDRAWN).order_by("id"):
        yield earlier
        yield from _replaced(earlier)


def complete_if_signed(cmd: Command, order: Order) -> bool:
    """Whether the order became complete just now. What it supersedes then no longer stands."""
    if order.state != OrderState.ISSUED or order.receipts.filter(signed_at=None).exists():
        return False
    order.state = OrderState.COMPLETE
    order.save(update_fields=["state"])
    cmd.changed()
    for earlier in order.supersedes.exclude(state=OrderState.WITHDRAWN):
        mark_withdrawn(cmd, earlier)
    return True


def mark_withdrawn(cmd: Command, order: Order) -> None:
    order.state = OrderState.WITHDRAWN
    order.save(update_fields=["state"])
    cmd.record(
        "order_withdrawn",
        order.name + Text(" gäller inte längre", " no longer stands"),
        stations=stations_of(order.receipts.all()),
        order=order.pk,
    )
    for earlier in order.supersedes.exclude(state=OrderState.WITHDRAWN):
        mark_withdrawn(cmd, earlier)
