"""The S9 follows by itself, for every crew whose meets an order makes, moves or takes away."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from django.db.models import QuerySet

from bilingual import NOTHING, Text
from dispatch.models.orders import Order
from dispatch.planning.meets import Meet, enters_first
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import possessions, subjects
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.rules.orders import delivery
from dispatch.rules.situation import Situation
from dispatch.rules.subjects import Topic
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.services import orders
from dispatch.services.command import Command

BEHIND_WITHIN = dt.timedelta(hours=2)


def tell(
    cmd: Command,
    run: Run,
    meet: Meet,
    text: Text,
    *,
    concerns: int,
    cause: Order | None,
    form: OrderForm = OrderForm.S9,
) -> None:
    """One crew's order about one meet. It supersedes what that crew was told of the same other train."""
    if orders.under_way_or_to_come(cmd, run):
        subject = subjects.meet(run.key, meet.other.run)
        both = form == OrderForm.CHANGED_MEET
        crew = orders.guard_and_driver(cmd, run, concerns) if both else orders.Crew(run, concerns)
        orders.issue(cmd, form, text, [crew], date=run.key.date, subject=subject, cause=cause)


class News(NamedTuple):
    """What one crew must be told about its meets with one other train."""

    run: Run
    first: Meet
    text: Text
    concerns: int
    stations: list[str]


def news(situation: Situation, before: Sequence[Meet], after: Sequence[Meet]) -> Iterator[News]:
    """Given one run's meets before and after an order, what has changed for each of the other trains."""
    was, now = _told_by_place(situation, before), _told_by_place(situation, after)
    gone = [meet for place, meet in was.items() if place not in now and not situation.has_left(*place)]
    made = [meet for place, meet in now.items() if place not in was and not situation.has_left(*place)]
    unchanged = set(map(_place, before)) - (was.keys() ^ now.keys())
    kept = {_place(meet): meet.mirrored() for meet in after if _place(meet) in unchanged}.values()
    for key in dict.fromkeys(meet.own.run for meet in (*gone, *made)):
        if run := situation.traffic.run(key):
            yield _news(situation, run, _of(key, gone), _of(key, made), _of(key, kept))


def _news(situation: Situation, run: Run, gone: list[Meet], made: list[Meet], kept: list[Meet]) -> News:
    changes = [*(_fallen_away(situation, meet) for meet in gone), *(_made(situation, meet) for meet in made)]
    lines = [Text(f"Tåg {run.number} ", f"Train {run.number} ") + change + "." for change in changes]
    changed = sorted((*gone, *made), key=lambda meet: meet.own.at)
    # Säf 1915 § 54 gives notice of an extra at the other train's origin.
    concerns = 0 if made and situation.book.crew_orders_at_origin else changed[0].own.at - 1
    text = Text.join("\n", [*lines, as_before(situation, kept)])
    return News(run, changed[0], text, concerns, [meet.station for meet in changed])


def as_before(situation: Situation, meets: Iterable[Meet]) -> Text:
    """Trains can meet twice. An order takes the place of the last one about both meets, so it repeats the other."""
    lines = [
        Text(f"Tåg {meet.own.run.number} ", f"Train {meet.own.run.number} ")
        + describe_meet(situation, meet)
        + Text(" som förut.", " as before.")
        for meet in meets
        if not situation.has_left(meet.own.run, meet.own.at)
    ]
    return Text.join("\n", lines)


def to_follow(cmd: Command, crews: Sequence[tuple[Run, int]]) -> Text:
    """Names the meet orders that are to come, each with where it would be handed over as things stand."""
    places = [
        f"{run.number} ({cmd.network.name(delivery(cmd.situation, run, concerns).station)})"
        for run, concerns in crews
        if orders.under_way_or_to_come(cmd, run)
    ]
    return Text("mötesorder till tåg ", "a meet order to train ") + ", ".join(places) if places else NOTHING


def follow(cmd: Command, before: Sequence[Meet], after: Sequence[Meet], cause: Order | None) -> None:
    for each in list(news(cmd.situation, before, after)):
        tell(cmd, each.run, each.first, each.text, concerns=each.concerns, cause=cause)


def tell_trains_behind(cmd: Command, extra: Run, cause: Order) -> None:
    """Säf 1915 § 54: the next train the same way over each leg now waits for the extra's report, and hears of it."""
    situation, behind = cmd.situation, dict[RunKey, tuple[Run, Passage]]()
    for leg in (Passage(extra, *ends) for ends in situation.legs_left(extra)):
        later = possessions.trains_over(
            situation, situation.traffic.tracks(leg), leg.enters, leg.enters + BEHIND_WITHIN
        )
        first = next((each for each in later if each.enters > leg.enters and each.run.key != extra.key), None)
        if first and first.run.route(first.start, first.start + 1) == extra.route(leg.start, leg.start + 1):
            behind.setdefault(first.run.key, (first.run, leg))
    for run, leg in behind.values():
        a, b, name, time = (
            run.number,
            extra.number,
            cmd.network.name(extra.stops[leg.start].station),
            situation.clock(leg.enters),
        )
        text = Text(
            f"Tåg {a} går närmast efter extratåg {b}, som avgår från {name} {time}.",
            f"Train {a} runs next behind extra train {b}, which leaves {name} at {time}.",
        )
        if orders.under_way_or_to_come(cmd, run):
            to, subject = [orders.Crew(run, 0)], subjects.extra_ahead(extra.key, run.key)
            orders.issue(cmd, OrderForm.NOTICE, text, to, date=run.key.date, subject=subject, cause=cause)


def outdated(cmd: Command, run: Run) -> QuerySet[Order]:
    """What the run's crew has been told about trains that it no longer has anything to do with."""
    met = [subjects.meet(run.key, meet.other.run) for meet in standing_meets(cmd.situation, run, with_pending=True)]
    return cmd.railway.orders.filter(topic=Topic.MEET, receipts__train=run.number, receipts__date=run.key.date).exclude(
        subject__in=met
    )


def _made(situation: Situation, meet: Meet) -> Text:
    """Säf 1915 §§ 9, 45: the second train stops outside, so both crews must know which that is."""
    run, other = (situation.traffic.timetable(side.run) for side in (meet.own, meet.other))
    told = run and other and meet.kind == "meet" and situation.book.late_train_enters_first
    first = enters_first(meet, run, other) if run and other and told else None
    order = Text(f". Tåg {first} tas in först", f". Train {first} enters first") if first else NOTHING
    return describe_meet(situation, meet) + order


def _fallen_away(situation: Situation, meet: Meet) -> Text:
    n, name = meet.other.run.number, situation.network.name(meet.station)
    if meet.kind == "meet":
        return Text(
            f"möter inte tåg {n} i {name}; mötet bortfaller", f"does not meet train {n} at {name}; the meet falls away"
        )
    return Text(f"har ingen förbigång med tåg {n} i {name}", f"has no overtaking with train {n} at {name}")


def _told_by_place(situation: Situation, meets: Iterable[Meet]) -> dict[tuple[RunKey, int], Meet]:
    """The meets that the other crew must know of, as seen from its side."""
    everyone = situation.book.crew_orders_at_origin  # Säf 1915 § 54: also a train that ends there.
    return {_place(m): m.mirrored() for m in meets if m.other.waits or m.kind == "overtaking" or everyone}


def _of(key: RunKey, meets: Iterable[Meet]) -> list[Meet]:
    return [meet for meet in meets if meet.own.run == key]


def _place(meet: Meet) -> tuple[RunKey, int]:
    return meet.other.run, meet.other.at
