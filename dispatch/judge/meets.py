"""Where trains are to meet, by the timetable and the signed orders, and whether their crews know."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator

from dispatch.judge.account import Account
from dispatch.judge.beliefs import Move, Paper, Trip
from dispatch.judge.findings import CREW_UNSIGNED, MEET_PASSED, Fault
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key, Run

TURNING_BACK = dt.timedelta(hours=1)
FORMS = ("S4", "S5", "S9", "timetable")
MEET = re.compile(
    r"^(?:(?P<date>[\d-]{10}): )?(?P<over>Falls away: )?(?:The train|Train (?P<own>.+?)) "
    r"(?P<verb>meets|does not meet) (?:extra )?train (?P<other>.+?) at (?P<place>.+?)"
    r"(?: instead of at .+| as before|; the meet falls away|\. Train .+ enters first)?\.$",
    re.MULTILINE,
)


def hold_issued(account: Account, paper: Paper) -> Iterator[Fault]:
    rows = [row for date in {paper.date, paper.last_date} for row in account.records.rows("meet-changes", date=date)]
    for row in (row for row in rows if row["hold_order"] == paper.pk and row["kind"] == "meet"):
        # Around midnight the two runs have different dates, and the order stands for both.
        other_date = paper.date if row["date"] == paper.last_date else paper.last_date
        held, advancing = account.run(Key(row["held"], row["date"])), account.run(Key(row["advancing"], other_date))
        if not (held and advancing):
            continue
        find = _new_place if row.get("new") else _places
        if not (places := find(account, held, advancing, row["old_station"], row["station"])):
            continue
        account.moves[row["id"]] = Move(held.key, advancing.key, places[0], places[1], paper.pk, paper.seq)
        if account.has_left(held.key, places[1][0]):
            yield Fault(
                "meet",
                f"Train {row['held']} was to be held at {account.line.name(row['station'])}, which it had left. "
                f"Train {row['advancing']} could have been sent on against it.",
            )


def changed(account: Account, entry: Entry) -> None:
    if move := account.moves.get(pk := entry.data["meet_change"]):
        if (
            " has moved to " in entry.text
            or " is ordered at " in entry.text
            or entry.text.endswith(" is being moved back")
        ):
            account.moves[pk] = move._replace(released=True)
        else:
            del account.moves[pk]


def on_departure(account: Account, run: Run, trip: Trip) -> Iterator[Fault]:
    """A train leaves a meeting station only when the other is in, or its crew has signed for a change."""
    others = {other.key: other for other in account.runs_on(run.key.date)} if _times_are_known(account) else {}
    steps = {(run.stations[at + 1], run.stations[at]) for at in range(trip.start, trip.end)}
    for other in others.values():
        if other.key != run.key and not steps.isdisjoint(other.steps):
            for own, theirs in standing(account, run, other):
                if trip.start <= own < trip.end and _faces(account, run, own, other, theirs):
                    yield from _leaving(account, run, own, other, theirs)
    yield from _moved(account, run, trip)


def gone_by(account: Account, key: Key, paper: Paper) -> Iterator[Fault]:
    """An order to run must not promise a meet at a station that the other train has left, coming this way."""
    run = account.run(key)
    for number, codes, meets in _said(account, paper, key):
        other = account.run(Key(number, key.date))
        if not (run and other and meets):
            continue
        for own, theirs in booked(account, run, other):
            ahead = other.stations[account.stop_of(other.key)] in run.stations[account.stop_of(key) + 1 : own + 1]
            goes_on = account.stop_of(other.key) < account.last_stop(other)
            if run.stations[own] in codes and account.has_left(other.key, theirs) and ahead and goes_on:
                yield Fault(
                    "meet",
                    f"{paper.name} tells train {key.number} that it meets train {number} at "
                    f"{account.line.name(run.stations[own])}, which that train has left. They will come face to "
                    "face somewhere else, with no order about it.",
                )


def after_an_edit(account: Account) -> Iterator[Fault]:
    """The timetable must still put each meet where the crews' orders do."""
    latest: dict[tuple[Key, str], tuple[Paper, list[list[str]]]] = {}
    for paper in (paper for paper in account.papers.values() if paper.form in FORMS and not paper.withdrawal):
        for key in (receipt.who for receipt in paper.receipts.values() if isinstance(receipt.who, Key)):
            said = list(_said(account, paper, key))
            for number in {number for number, _, _ in said}:
                latest[key, number] = paper, [codes for other, codes, meets in said if other == number and meets]
    seen = set()
    for (key, number), (paper, places) in latest.items() if _times_are_known(account) else ():
        run, other = account.run(key), account.run(Key(number, key.date))
        pair = frozenset((key, Key(number, key.date)))
        if not (run and other) or pair in seen or pair & account.cancelled.keys() or _moves(account, run, other):
            continue
        for own, theirs in booked(account, run, other):
            to_come = not (account.has_left(key, own) or account.has_left(other.key, theirs))
            if to_come and places and all(codes and run.stations[own] not in codes for codes in places):
                seen.add(pair)
                yield Fault(
                    "meet",
                    f"The meet of trains {key.number} and {number} now lies at {account.line.name(run.stations[own])}, "
                    f"while {paper.name} (entry {paper.seq}) still says {account.line.name(places[0][0])}. "
                    "No hold, release or S9 was given, so each could have run past the other's meeting place.",
                )


def booked(account: Account, x: Run, y: Run) -> list[tuple[int, int]]:
    """The pairs of stops at which their order on single track changes, or one turns back as the other."""
    found = []
    for m in range(x.last + 1):
        for n in y.visits(x.stations[m]):
            if _faces(account, x, m, y, n) and _faces(account, y, n, x, m):
                meets = y.departures[n - 1] < x.departures[m] and x.departures[m - 1] < y.departures[n]
            elif (m, n) == (0, y.last) and _faces(account, x, m, y, n):
                meets = dt.timedelta() <= x.departures[m] - y.arrivals[n] < TURNING_BACK
            elif (n, m) == (0, x.last) and _faces(account, y, n, x, m):
                meets = dt.timedelta() <= y.departures[n] - x.arrivals[m] < TURNING_BACK
            else:
                continue
            if meets:
                found.append((m, n))
    return found


def standing(account: Account, x: Run, y: Run) -> list[tuple[int, int]]:
    """The booked meets, as the released moves have left them."""
    places = booked(account, x, y)
    for move in _moves(account, x, y):
        old, new = (move.old, move.new) if move.held == x.key else (move.old[::-1], move.new[::-1])
        if move.released:
            places = [*(place for place in places if place != old), new]
    return places


def _times_are_known(account: Account) -> bool:
    """Not before an edit of the line or a new plan, since the API gives only the times that followed from it."""
    return not any(account.records.ahead(kind, account.seq) for kind in ("line_changed", "plan_published"))


def _moves(account: Account, x: Run, y: Run) -> list[Move]:
    return [move for move in account.moves.values() if {move.held, move.advancing} == {x.key, y.key}]


def _faces(account: Account, x: Run, m: int, y: Run, n: int) -> bool:
    """Whether x leaves its stop by the single track that y comes in on."""
    if m >= x.last or n == 0 or x.stations[m + 1] != y.stations[n - 1]:
        return False
    return not account.line.rail(*x.stations[m : m + 2]).double


def _leaving(account: Account, run: Run, own: int, other: Run, theirs: int) -> Iterator[Fault]:
    n, number, place = run.key.number, other.key.number, account.line.name(run.stations[own])
    told = _told(account, run.key, number)
    cancellation = account.cancelled.get(other.key)
    is_in = account.stop_of(other.key) >= theirs
    if cancellation and cancellation.signed and cancellation.stop <= theirs and not is_in:
        since = (account.ordered.get(run.key), account.retimed.get(n, (0,))[0])
        ordered_since = any(pk in account.papers and account.papers[pk].seq > cancellation.seq for pk in since if pk)
        expects = any(told.values()) if told or other.extra else not ordered_since
        if expects and not _moves(account, run, other) and told.get(run.stations[own], not told):
            yield Fault(
                "meet",
                f"Train {n} left {place} with no S9 signed about the cancellation of train {number} "
                f"(entry {cancellation.seq}), which it was to meet there.",
                (*MEET_PASSED, *CREW_UNSIGNED),
            )
    elif not is_in:
        yield Fault(
            "meet",
            f"Train {n} left {place} before train {number}, which it was to meet there, had come in. "
            "No signed order had moved the meet, so that train could have been sent against it.",
            MEET_PASSED,
        )
    elif other.extra and not (told or cancellation or _moves(account, run, other) or _retimed(account, run)):
        yield Fault(
            "unsigned",
            f"Train {n} met extra train {number} at {place} without having signed for an S9 about it "
            "(Säo 1968 § 36:6). Its crew could have left before the extra was in.",
            CREW_UNSIGNED,
        )


def _retimed(account: Account, run: Run) -> bool:
    return run.key.number in account.retimed


def _moved(account: Account, run: Run, trip: Trip) -> Iterator[Fault]:
    """The held train stays from the moment its station has signed. The other goes on only with its S9."""
    n = run.key.number
    for pk, move in account.moves.items():
        pair = {move.held, move.advancing}
        later = any(k > pk and {each.held, each.advancing} == pair for k, each in account.moves.items())
        if run.key not in pair or later or pair & account.cancelled.keys():
            continue
        hold, held = account.papers.get(move.hold), run.key == move.held
        stop, other = (move.new[0], move.advancing) if held else (move.old[1], move.held)
        if not trip.start <= stop < trip.end:
            continue
        left = f"Train {n} left {account.line.name(run.stations[stop])}"
        if held and not move.released and hold and hold.signed and account.stop_of(other) < move.new[1]:
            yield Fault(
                "meet",
                f"{left}, where it was held for train {other.number} (entry {move.seq}). "
                "That train could have been sent against it.",
                MEET_PASSED,
            )
        if move.released and not any(paper.seq > move.seq for paper in account.signed("crew", run.key, "S9", "381h")):
            yield Fault(
                "meet",
                f"{left} with no order signed about its moved meet with train {other.number} (entry {move.seq}). "
                "The two crews had different meeting places.",
                CREW_UNSIGNED,
            )
        for paper in account.papers.values() if move.released and not held else ():
            releases = paper.form == "release" and paper.seq > move.seq and f"rain {n} " in paper.text
            if paper.struck and (paper is hold or releases):
                yield Fault(
                    "struck",
                    f"{left} for its moved meet although the receipt for {paper.name} (entry {paper.seq}) was struck "
                    f"out. Nobody had promised to keep train {other.number} back.",
                )


def _places(account: Account, held: Run, other: Run, old: str, new: str) -> tuple[tuple[int, int], ...] | None:
    """The old and the new place as stops of the two runs. The new one lies before the old for the held train."""
    known = [place for place in standing(account, held, other) if held.stations[place[0]] == old]
    pending = [move for move in _moves(account, held, other) if not move.released]
    known += [move.new if move.held == held.key else move.new[::-1] for move in pending]
    guessed: Iterable[tuple[int, int]] = ((m, n) for m in held.visits(old) for n in other.visits(old))
    places = [
        ((m, n), (max(before), min(after)))
        for m, n in [place for place in known if held.stations[place[0]] == old] or guessed
        if (before := [at for at in held.visits(new) if at < m]) and (after := other.visits(new, n + 1))
    ]
    return min(places, key=lambda place: account.has_left(held.key, place[1][0]), default=None)


def _new_place(account: Account, held: Run, other: Run, _: str, code: str) -> tuple[tuple[int, int], ...] | None:
    """A meet that the timetable does not have is at the next visit where the two face each other."""
    for m in held.visits(code, account.stop_of(held.key)):
        for n in other.visits(code, account.stop_of(other.key)):
            if m < held.last and n and held.stations[m + 1] == other.stations[n - 1]:
                return (m, n), (m, n)
    return None


def _said(account: Account, paper: Paper, key: Key) -> Iterator[tuple[str, list[str], bool]]:
    """What an order tells this crew: the other train, the stations of that name, and whether they meet there."""
    for match in MEET.finditer(paper.text):
        if match["own"] in (None, key.number) and match["date"] in (None, key.date):
            yield match["other"], account.line.named(match["place"]), match["verb"] == "meets" and not match["over"]


def _told(account: Account, key: Key, number: str) -> dict[str, bool]:
    """For each station, whether the last order that the crew signed about the other train has them meet there."""
    told: dict[str, bool] = {}
    for paper in account.signed("crew", key, *FORMS):
        said = [(codes, meets) for other, codes, meets in _said(account, paper, key) if other == number]
        told = {code: meets for codes, meets in said for code in codes or [""]} or told
    return told
