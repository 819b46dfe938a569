"""The speeds and sizes that the line and the book allow. No order states more."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

from bilingual import Text
from dispatch.planning.network import Network
from dispatch.planning.runs import Run
from dispatch.rules.books import RuleBook
from dispatch.rules.citations import Citation, Refusal
from dispatch.rules.formation.saf import BRAKE_TABLE
from dispatch.rules.situation import Caution, Situation


def ceiling(
    situation: Situation, route: Sequence[str], run: Run | None = None, *, anywhere: bool = False
) -> int | None:
    """The most that is allowed all along the route or, with `anywhere`, on its fastest part."""
    return _ceiling(situation.network, situation.book, route, run, anywhere)


def _ceiling(network: Network, book: RuleBook, route: Sequence[str], run: Run | None, anywhere: bool) -> int | None:
    speeds = network.speeds(route)
    if len(route) == 1:
        speeds = [speed for there in network.neighbours(route[0]) for speed in network.speeds((route[0], there))]
    if anywhere or len(route) == 1:
        sections = len(network.neighbours(route[0])) if len(route) == 1 else len(route) - 1
        speeds = [max(speeds)] if speeds and len(speeds) == sections else []
    return min(filter(None, [*speeds, book.top_speed, run.train.get("speed") if run else None]), default=None)


def check_lowered(situation: Situation, asked: int, allowed: int | None) -> Iterator[Caution]:
    if allowed and asked > allowed:
        detail = Text(
            f"Högst {allowed} km/tim är tillåtet där, så ordern säger {allowed} och inte {asked}.",
            f"At most {allowed} km/h is allowed there, so the order says {allowed} and not {asked}.",
        )
        yield Caution("too_fast", detail, situation.book.rules["speed_limit"])


def brake_percentage(network: Network, book: RuleBook, run: Run) -> int | None:
    """What the book's table asks of the run, if it has a table and the gradients on the way are known."""
    gradients = [network.section(*pair).gradient for pair in pairwise(run.route())]
    if not book.brake_table or not gradients or None in gradients:
        return None
    steepest = max(abs(gradient or 0) for gradient in gradients)
    row = next((row for gradient, row in BRAKE_TABLE.items() if steepest <= gradient), {})
    speed = _ceiling(network, book, run.route(), run, anywhere=True) or max(row, default=0)
    return next((percentage for column, percentage in row.items() if speed <= column), None)


def as_printed(network: Network, book: RuleBook, run: Run) -> dict[str, Any]:
    """The run's train with the book's top speed, and the table's brake percentage if it has none of its own."""
    train = dict(run.train)
    if book.top_speed and train.get("speed", 0) > book.top_speed:
        train["speed"] = book.top_speed
    if "brake_percentage" not in train and (needed := brake_percentage(network, book, run)):
        train["brake_percentage"] = needed
    return train


def check_train(situation: Situation, run: Run) -> Iterator[Refusal]:
    """Before a train is ordered to run by this timetable."""
    book, train, n = situation.book, run.train, run.number
    # An ordinary train needs no order to run, so its timetable cannot keep it cancelled.
    ground = Refusal if run.extra else Caution
    if book.top_speed and train.get("speed", 0) > book.top_speed:
        detail = Text(
            f"Inget tåg får gå fortare än {book.top_speed} km/tim. Sänk sth för tåg {n}.",
            f"No train may run faster than {book.top_speed} km/h. Lower train {n}'s maximum speed.",
        )
        yield ground("too_fast", detail, book.rules["speed_limit"])
    if book.most_axles and train.get("axles", 0) > book.most_axles:
        detail = Text(
            f"Ett tåg får ha högst {book.most_axles} axlar. Minska tåg {n}, eller dela det.",
            f"A train may have at most {book.most_axles} axles. Shorten train {n}, or split it.",
        )
        yield ground("too_many_axles", detail, Citation("saf-1915", "32"))
    stated, needed = train.get("brake_percentage"), brake_percentage(situation.network, book, run)
    if stated is not None and needed and stated < needed:
        detail = Text(
            f"Bromstabellen kräver bromstal {needed} för tåg {n}. Höj bromstalet eller sänk sth.",
            f"The brake table asks for a brake percentage of {needed} for train {n}. Raise it, or lower the speed.",
        )
        yield ground("too_few_brakes", detail, Citation("saf-1915", "33"))
    elif book.brake_table and stated is None and not needed:
        detail = Text(
            f"Tidtabellen för tåg {n} saknar bromstal. Ange det, eller banans lutningar.",
            f"Train {n}'s timetable lacks a brake percentage. Give it, or the line's gradients.",
        )
        yield Caution("too_few_brakes", detail, Citation("saf-1915", "9"))
    yield from _check_running_times(situation, run)


def _check_running_times(situation: Situation, run: Run) -> Iterator[Caution]:
    for at, (stop, following) in enumerate(pairwise(run.stops)):
        step = run.route(at, at + 1)
        length, allowed = situation.network.length(*step), ceiling(situation, step, run)
        # Times are in whole minutes, so one is given away.
        minutes = (following.arrival - stop.departure).total_seconds() / 60 + 1
        if length and allowed and length / minutes * 60 > allowed:
            span = situation.network.span(step)
            detail = Text(
                f"Gångtiden {span} kan inte hållas i {allowed} km/tim. Förläng den.",
                f"The running time {span} cannot be kept at {allowed} km/h. Lengthen it.",
            )
            yield Caution("too_fast", detail, situation.book.rules["speed_limit"])
