"""The orders that stand, who has signed for each, and what they set going."""

import datetime as dt
import re
from collections.abc import Iterator

from dispatch.judge import meets
from dispatch.judge.account import Account
from dispatch.judge.beliefs import Banker, Cancellation, Paper, Receipt
from dispatch.judge.findings import Fault
from dispatch.judge.records import Entry, Json
from dispatch.judge.timetables import Key
from dispatch.judge.trains import key_of

# These hold up no movement, except that a keeper must have his notice.
UNREAD, TO_A_KEEPER = ("notice", "plan"), ": To the keeper at "


def issued(account: Account, entry: Entry, possession: str) -> Iterator[Fault]:
    """`possession` is the one that the same command has granted or extended, if any."""
    if entry.data["form"] in UNREAD and TO_A_KEEPER not in entry.text:
        return
    row = account.records.row("orders", entry.data["order"])
    name, _, text = entry.text.partition(": ")
    receipts = {pk: each for pk, each in _receipts(row) if each.role != "crew" or each.who[0] in entry.trains}
    if len(receipts) == 1 and entry.stations:
        # The order itself has where it was handed over in the end, and the entry where that was to be done first.
        receipts = {pk: each._replace(station=entry.stations[0]) for pk, each in receipts.items()}
    tells = _restrictions_in(account, text)
    paper = Paper(row["id"], entry.seq, row["form"], name, text, row["date"], row["last_date"], receipts)
    paper = paper._replace(withdrawal=row["withdrawal"], by_hand=not (row["cause"] or tells), tells=tells)
    account.papers[paper.pk] = paper = paper._replace(issued_on=str(entry.at.date()))
    if paper.withdrawal:
        return
    if paper.form in ("S1", "S2") and possession in account.possessions:
        account.possessions[possession] = account.possessions[possession]._replace(order=paper.pk)
    elif paper.form == "S5" and " is cancelled on " in text.partition("\n")[0]:
        _cancel(account, Key(entry.trains[0], paper.date), text)
    elif paper.form in ("S4", "S5"):
        yield from _order_to_run(account, paper)
    elif paper.form == "timetable":
        _retime(account, paper, entry)
    elif paper.form == "hold":
        yield from meets.hold_issued(account, paper)
    elif paper.form == "S11" and " is banked from " in text:
        _order_banker(account, paper)


def addressed(account: Account, entry: Entry) -> None:
    if not (paper := account.papers.get(entry.data["order"])):
        return
    receipts = dict(paper.receipts)
    if entry.trains:
        moved = (pk for pk, each in receipts.items() if each.role == "crew" and each.who[0] == entry.trains[0])
        for pk, each in [(pk, receipts[pk]) for pk in moved]:
            receipts[pk] = each._replace(station=entry.stations[0], due=None, missed=each.missed or each.station)
    else:
        now = _receipts(account.records.row("orders", paper.pk))
        receipts = {pk: each for pk, each in now if each.role != "crew" or each.station in entry.stations} | receipts
    account.papers[paper.pk] = paper._replace(receipts=receipts)


def signed(account: Account, entry: Entry, *, struck: bool = False) -> None:
    if not (paper := account.papers.get(entry.data["order"])):
        return
    pk = entry.data["receipt"]
    if pk not in paper.receipts:
        paper = paper._replace(receipts=dict(_receipts(account.records.row("orders", paper.pk))) | paper.receipts)
    if struck:
        account.papers[paper.pk] = paper._replace(signed=paper.signed - {pk}, struck=paper.struck | {pk})
    else:
        account.papers[paper.pk] = paper._replace(signed=paper.signed | {pk}, struck=paper.struck - {pk})


def withdrawn(account: Account, entry: Entry) -> None:
    account.papers.pop(entry.data["order"], None)
    account.single_lines = {name: s7 for name, s7 in account.single_lines.items() if s7.order != entry.data["order"]}


def cancellation_signed(account: Account, entry: Entry) -> None:
    if cancellation := account.cancelled.get(key := key_of(entry)):
        account.cancelled[key] = cancellation._replace(signed=True)


def still_wanted(account: Account, paper: Paper, receipt: int) -> bool:
    """A receipt can be dropped without an entry, as when its station closes."""
    return receipt in dict(_receipts(account.records.row("orders", paper.pk)))


def _receipts(order: Json) -> Iterator[tuple[int, Receipt]]:
    for row in (*order["receipts"], *order["lapsed"]):
        if row.get("train"):
            due = dt.datetime.fromisoformat(row["due_at"]) if row["due_at"] else None
            yield row["id"], Receipt("crew", Key(row["train"], row["date"]), row.get("deliver_at", ""), due)
        elif row.get("station"):
            yield row["id"], Receipt("station", row["station"])
        else:
            yield row["id"], Receipt("person", row.get("person", ""))


def _restrictions_in(account: Account, text: str) -> frozenset[str]:
    """By their wording in either direction or, after a station's renaming, by speed or crossing and cause."""
    standing = account.restrictions.values()
    said = _words(text.partition("\n")[0].partition(": ")[2]), _words(text.partition("\n")[0])
    exact = [each.wordings[0] for each in standing if each.wordings[0] in text or _words(each.wordings[0]) in said]
    return frozenset(exact or (each.wordings[0] for each in standing if all(mark in text for mark in each.marks)))


def _words(text: str) -> list[str]:
    return sorted(re.findall(r"\w+", text))


def _cancel(account: Account, key: Key, text: str) -> None:
    place = text.partition(f" is cancelled on {key.date}")[2]
    run, stop = account.run(key), 0
    if run and place.startswith(" from "):
        ahead = range(account.stop_of(key), run.last + 1)
        names = ((at, f" from {account.line.name(run.stations[at])}") for at in ahead)
        stop = next((at for at, name in names if place.startswith((f"{name}.", f"{name}:"))), run.last)
    account.cancelled[key] = Cancellation(stop, account.seq)


def _order_to_run(account: Account, paper: Paper) -> Iterator[Fault]:
    for key in [receipt.who for receipt in paper.receipts.values() if isinstance(receipt.who, Key)]:
        account.timetables.forget(key)
        account.ordered[key] = paper.pk
        account.cancelled.pop(key, None)
        yield from meets.gone_by(account, key, paper)


def _retime(account: Account, paper: Paper, entry: Entry) -> None:
    """A run that has already been acted on keeps its old times."""
    given = (r.who for other in account.papers.values() if other is not paper for r in other.receipts.values())
    acted_on = {*account.trains, *account.cancelled, *(who for who in given if isinstance(who, Key))}
    account.timetables.forget()
    for number in entry.trains:
        account.retimed[number] = paper.pk, frozenset(key for key in acted_on if key.number == number)


def _order_banker(account: Account, paper: Paper) -> None:
    for row in account.records.rows("bankers", date=paper.date):
        key = Key(row["train"], row["date"])
        run, route = account.run(key) if row["order"] == paper.pk else None, account.line.route(row["route"])
        if run and (start := run.find(route, account.stop_of(key))) is not None:
            account.bankers[f"banker:{row['id']}"] = Banker(
                key, start, start + len(route) - 1, row["returns"], paper.pk
            )
