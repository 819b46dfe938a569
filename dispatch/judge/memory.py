"""Keeps the account small over a long journal, and sums it up for comparing."""

import datetime as dt
from collections.abc import Hashable, Iterable

from dispatch.judge.account import Account, train_name
from dispatch.judge.beliefs import Trip

KEPT = dt.timedelta(days=3)


def forget_the_past(account: Account, date: dt.date) -> None:
    """Goes by the date of a train that has just left, so that a slip of the clock loses nothing."""
    limit = str(min(date, account.now.date()) - KEPT)
    old = [key for key in account.trains if key.date < limit and train_name(key) not in account.bodies]
    if not old:
        return
    for key in old:
        del account.trains[key]
        account.set_out.pop(key, None)
    account.timetables.forget()
    account.ordered = {key: pk for key, pk in account.ordered.items() if key.date >= limit or key in account.trains}
    account.cancelled = {k: each for k, each in account.cancelled.items() if k.date >= limit or k in account.trains}
    account.track_changes = {at: track for at, track in account.track_changes.items() if at[0].date >= limit}
    account.outside = {pk: each for pk, each in account.outside.items() if each[0].date >= limit}
    account.moves = {pk: move for pk, move in account.moves.items() if move.held.date >= limit}
    account.gone = {name: each for name, each in account.gone.items() if str(each[0].date()) >= limit}
    in_use = {each.order for each in account.possessions.values()}
    in_use |= {each.order for each in account.single_lines.values()}
    in_use |= {*account.ordered.values(), *(pk for pk, _ in account.retimed.values())}
    account.papers = {
        pk: paper
        for pk, paper in account.papers.items()
        if paper.last_date >= limit
        or pk in in_use
        or any(receipt.who in account.trains for receipt in paper.receipts.values())
        or (account.possessions and any(receipt.role == "person" for receipt in paper.receipts.values()))
    }


def digest(account: Account) -> Hashable:
    """Leaves out the orders, which the railway's own tables hold, except for receipts that are struck out."""
    bodies = account.bodies.values()
    # Who came first counts only between bodies that share a rail.
    before = {b.name: sorted(x.kind for x in bodies if x.since < b.since and x.rails & b.rails) for b in bodies}
    parts: list[Iterable[object]] = [
        ((code, account.by_crews(code)) for code in account.manned if account.is_staffed(code)),
        ((body.kind, *body[4:-1], before[body.name]) for body in bodies),
        (
            (key, *train[:2], _way(train.trip), _way(train.came)[:2], *train[4:])
            for key, train in account.trains.items()
        ),
        (
            each._replace(granted=0, order=0, assists=each.assists[:1], closure="")
            for each in account.possessions.values()
        ),
        (banker._replace(order=0) for banker in account.bankers.values()),
        account.parties.values(),
        (each[1:4] for each in account.restrictions.values()),
        ((each.route, each.ending) for each in account.single_lines.values()),
        (move._replace(hold=0, seq=0) for move in account.moves.values()),
        ((key, each.stop, each.signed) for key, each in account.cancelled.items()),
        account.track_changes.items(),
        account.keys.values(),
        ((way, gone[-1]) for way, gone in account.departures.items()),
        ((paper.form, paper.receipts[pk].who) for paper in account.papers.values() for pk in paper.struck),
        ((alarm.kind, bool(alarm.heard_by)) for alarm in account.alarms.values()),
        account.dangers.values(),
    ]
    return tuple(tuple(sorted(map(_plain, part))) for part in parts)


def _way(trip: Trip | None) -> tuple[object, ...]:
    return (*trip[1:-3], *map(bool, trip[-3:])) if trip else ()


def _plain(value: object) -> str:
    """The same text for equal values, whatever order their sets were filled in."""
    if isinstance(value, frozenset):
        return "{" + ",".join(sorted(map(_plain, value))) + "}"
    if isinstance(value, tuple | list):
        return "(" + ",".join(map(_plain, value)) + ")"
    return str(value)
