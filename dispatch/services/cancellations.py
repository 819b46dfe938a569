"""Cancelling a train (S5). It gets no more grants from the first moment, and its meets stand until that is signed."""

import datetime as dt
from collections.abc import Collection, Iterator, Sequence

from django.db.models import Q

from bilingual import NOTHING, Text
from dispatch.models.orders import Order
from dispatch.planning.meets import Meet
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import engines, phrases, subjects
from dispatch.rules import orders as rules
from dispatch.rules.citations import own
from dispatch.rules.meets import standing_meets
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.subjects import OBLIGATIONS, Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.services import meet_orders, meet_steps, orders, places, reporting
from dispatch.services.command import Command
from dispatch.services.lookups import not_ahead


def cancel(
    cmd: Command,
    *,
    train: str,
    date: dt.date | None = None,
    station: str = "",
    reason: str = "",
    along: Collection[Run] = (),
) -> Order:
    """S5, from `station` on or from where the train is. Its text names the meets that change and the S9s to follow.

    The runs `along` are cancelled by the same command, so nothing is promised to their crews.
    """
    run, at = _from_where(cmd, train, date, station)
    cmd.refuse_if(rules.check_cancellation(cmd.situation, run, at))
    detail = Text(f"Tåg {train} går inte längre än så.", f"Train {train} runs no further than that.")
    cmd.require_state(at < cmd.situation.last_stop(run), detail=detail)
    after = known_meets(rules.once_cancelled(cmd.situation, run, at), run.key)
    news = list(meet_orders.news(cmd.situation, known_meets(cmd.situation, run.key), after))
    news = [each for each in news if all(each.run.key != other.key for other in along)]
    signers = list(_signers(cmd, run, at, news))
    places.keep_when_cancelled(cmd, run)
    record = cmd.run_record(run)
    record.cancelled_from, earlier = at, record.cancellation_id
    record.save(update_fields=["cancelled_from"])
    cmd.changed()
    _drop_crew_receipts(cmd, run, at)
    order = record.cancellation = orders.issue(
        cmd,
        OrderForm.S5,
        _wording(cmd, run, at, reason, news),
        [*signers, *([orders.Crew(run, at - 1)] if orders.under_way_or_to_come(cmd, run) else [])],
        date=run.key.date,
        due_at=min([run.stops[at].departure, *(each.run.stops[each.first.own.at].departure for each in news)]),
        subject=subjects.run(run.key) if at == 0 else "",
        tell=run.route(),
        trains=[train],
    )
    record.save(update_fields=["cancellation"])
    orders.supersede(cmd.railway.orders.filter(pk=earlier or 0), by=order)
    for clearance in [c for c in cmd.live.clearances if c.run == run.key and c.end > at]:
        reporting.close_unused(cmd, clearance, Text("tåget är inställt", "the train is cancelled"))
    return order


def _from_where(cmd: Command, train: str, date: dt.date | None, station: str) -> tuple[Run, int]:
    cmd.require_role("dispatcher")
    run = cmd.run(train, date)
    position = cmd.situation.progress(run.key).position
    at = run.find(cmd.station(station), position) if station else position
    if at is None:
        raise not_ahead(train)
    return run, at


def cancel_with_later(
    cmd: Command, *, train: str, date: dt.date | None = None, station: str = "", reason: str = "", later: bool = False
) -> Order:
    """S5, from `station` on or from where the train is. Its text names the meets that change and the S9s to follow.

    It warns of the later trains that lose their engine or, with `later`, cancels each by an S5 of its own.
    """
    run, at = _from_where(cmd, train, date, station)
    found = engines.stranded(cmd.situation, run, at)
    along = [each.run for each in found if later]
    order = cancel(cmd, train=train, date=run.key.date, station=station, reason=reason, along=along)
    if not later:
        cmd.refuse_if(engines.warn(cmd.situation, found))
        return order
    why = Text(f"tåg {train} är inställt", f"train {train} is cancelled").spoken(cmd.railway.language)
    for n in (each.run.number for each in found):
        name = cancel(cmd, train=n, date=run.key.date, reason=reason or why, along=along).name
        detail = Text(
            f"Tåg {n} blir utan lok eller motorvagn och ställs också in: ",
            f"Train {n} is left without an engine or railcar, and is cancelled too: ",
        )
        cmd.refuse_if([Caution("cancelled_too", detail + name + ".", own("timetable"))])
    return order


def order_signed(cmd: Command, order: Order) -> None:
    """A signed cancellation takes the train out of the traffic, and its meets with it."""
    for record in order.runs_cancelled.all() if order.form == OrderForm.S5 else ():
        if (run := cmd.live.traffic.run(record.key)) is None or record.ends_at == record.cancelled_from:
            continue
        before = known_meets(cmd.situation, run.key)
        with cmd.revising():
            record.ends_at = record.cancelled_from
            record.save(update_fields=["ends_at"])
        text = Text(
            f"Inställelsen av tåg {record.train} är kvitterad", f"The cancellation of train {record.train} is signed"
        )
        cmd.record("run_cancelled", text, stations=run.route(), trains=[record.train], date=str(record.date))
        meet_steps.run_cancelled(cmd, run.key)
        if record.ends_at == 0:
            behind = cmd.railway.orders.filter(subject__startswith=subjects.extra_ahead(run.key))
            orders.take_back_notices(cmd, behind, Text("Extratåget är inställt.", "The extra is cancelled."))
        meet_orders.follow(cmd, before, known_meets(cmd.situation, run.key), order)


def take_back(cmd: Command, run: Run, cancellation: int, order: Order) -> None:
    """The cancelled run has been ordered to run after all, by an `order` that lists its meets as they now stand."""
    orders.supersede(cmd.railway.orders.filter(pk=cancellation), by=order)
    orders.supersede(meet_orders.outdated(cmd, run), by=order)
    # Orders about a restriction or a possession come back by themselves. These would be lost.
    unsigned = cmd.railway.receipts.filter(train=run.number, date=run.key.date, signed_at=None)
    by_hand = Q(order__subject="") | Q(order__topic=Topic.TRACK)
    by_hand &= Q(order__form__in=[OrderForm.S10, OrderForm.S11], order__cause=None)
    meets_a_banker = Q(order__cause__in=[banker.order_id for banker in cmd.live.bankers])
    meets_a_trip = Q(order__topic=Topic.PARTY, order__about__in=[party.pk for party in cmd.live.parties])
    written = unsigned.filter(by_hand | meets_a_banker | meets_a_trip)
    for receipt in written.filter(order__state=OrderState.WITHDRAWN, order__superseded_by=None).select_related("order"):
        lost, crew = receipt.order, orders.Crew(run, receipt.hold_at, (receipt.post,))
        text = Text.verbatim(lost.text)
        stations = [each for each in orders.addressees_of(cmd, lost) if isinstance(each, str)]
        lost.superseded_by = orders.issue(
            cmd,
            lost.form,
            text,
            [crew, *stations],
            date=lost.date,
            subject=lost.same_subject,
            cause=lost.cause,
            withdrawal=lost.withdrawal,
        )
        lost.save(update_fields=["superseded_by"])


def known_meets(situation: Situation, key: RunKey) -> list[Meet]:
    """While a move is under way a crew may know of either place."""
    run = situation.traffic.run(key)
    return [*standing_meets(situation, run), *standing_meets(situation, run, with_pending=True)] if run else []


def _wording(cmd: Command, run: Run, at: int, reason: str, news: Sequence[meet_orders.News]) -> Text:
    (n, date), name = run.key, cmd.network.name(run.stops[at].station)
    head = Text(f"Tåg {n} inställs {date}", f"Train {n} is cancelled on {date}")
    head += Text(f" från {name}", f" from {name}") if at else NOTHING
    told = [(each.run, each.concerns) for each in news]
    follows = meet_orders.to_follow(cmd, told)
    return Text.join(
        "\n",
        [
            phrases.because(head, reason) + ".",
            *(each.text for each in news),
            Text("Efter kvittering följer ", "Once this is signed there follows ") + follows + "."
            if follows
            else NOTHING,
        ],
    )


def _signers(cmd: Command, run: Run, at: int, news: Sequence[meet_orders.News]) -> Iterator[str]:
    """Säo 1968 § 36:7: where it is cancelled from and, if a meet changes, that station and the order-giving one."""
    yield from cmd.network.answering(run.stops[at].station)
    for each in news:
        for station in (*each.stations, rules.delivery(cmd.situation, each.run, each.concerns).station):
            yield from cmd.network.answering(station)


def _drop_crew_receipts(cmd: Command, run: Run, at: int) -> None:
    """No crew can sign for a part of the run that will not take place. An obligation ends with its cause."""
    for receipt in [r for r in cmd.live.unsigned if r.run == run.key and r.hold_at >= at]:
        order = cmd.get(Order, receipt.order_id)
        if order.state == OrderState.WITHDRAWN or (order.topic in OBLIGATIONS and not order.withdrawal):
            continue
        if order.receipts.count() == 1 or order.topic == Topic.TRACK:
            orders.mark_withdrawn(cmd, order)
            # Should the train run after all, it is not ready without that order.
            if order.topic == Topic.FORMATION:
                cmd.railway.run_records.filter(train=run.number, date=run.key.date).update(made_ready=False)
        else:
            receipt.delete()
            orders.complete_if_signed(cmd, order)
    cmd.changed()
