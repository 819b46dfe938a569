"""The judge's own list of what each crew, supervisor and station must have signed for before a body is let go."""

import datetime as dt
from collections.abc import Iterable, Iterator
from itertools import pairwise

from dispatch.judge import papers, trains
from dispatch.judge.account import Account, train_name
from dispatch.judge.beliefs import Body, Paper, Possession, Restriction, SingleLine, Trip
from dispatch.judge.findings import CREW_UNSIGNED, MEET_PASSED, Danger, Fault, sentence
from dispatch.judge.line import Route
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key, Run

# Säo 1968 § 28:5.
ORDERS_AT_LEAST = dt.timedelta(weeks=4)
ABOUT_THE_LINE = ("S10", "S11", "S7")
WRONG_TRACK = "Its crew could have gone by the signals and the traffic of the wrong track."


def by_train(account: Account, run: Run, trip: Trip) -> Iterator[Fault]:
    left = f"Train {run.key.number} left {account.line.name(trip.route[0])}"
    if trip.end > account.last_stop(run):
        entry = account.cancelled[run.key].seq
        yield Fault("unsigned", f"{left} although it was cancelled (entry {entry}). Nobody was expecting it.")
    elif run.extra and run.key not in account.ordered:
        yield Fault("unsigned", f"{left} as an extra that no order had announced. Nobody was expecting it.")
    yield from _handed_over(account, run, trip, left)
    yield from _stations(account, run, trip, left)
    yield from _single_line(account, run, trip, left)
    yield from _keepers(account, run, trip, left)
    yield from _for_another_day(account, run, left)


def by_grant(account: Account, entry: Entry) -> Iterator[Fault]:
    """At a grant a crew's S7 may be unsigned, but must not say the wrong thing."""
    key = trains.key_of(entry)
    for _, working, opposite in _workings(account, trains.route_of(account, entry)) if account.single_lines else ():
        written = _s7s(account, key, working)
        if opposite and written and not any("opposite" in paper.text for paper in written):
            yield Fault(
                "unsigned",
                f"Train {key.number} was given the opposite track {account.line.span(working.route)}, while "
                f"{written[-1].name} (entry {written[-1].seq}) says that it keeps to its usual one. {WRONG_TRACK}",
            )


def by_possession(account: Account, body: Body) -> Iterator[Fault]:
    """Säo 1968 § 29:4 and 5."""
    possession, route = account.possessions[body.name], body.route
    started = f"{sentence(body.label)} was allowed to start"
    paper = account.papers.get(possession.order)
    if paper is None:
        yield Fault("unsigned", f"{started} with no S1 standing.")
        return
    # Those in between too: each lies next to a section that is given over (Säf 1915 § 22:3; Äldre säo § 18:5).
    yield from _unsigned_by(account, paper, route, started, "could have let a train in")
    driver = possession.driver if account.book == "sao-1968" and possession.kind == "vehicles" else ""
    for person in filter(None, (possession.supervisor, driver)):
        if not paper.signed_by("person", person):
            yield Fault(*_lacking(paper, "person", person, f"{started} although {person}"))
    for pk, receipt in paper.receipts.items() if "The current goes off" in paper.text else ():
        train = account.trains.get(receipt.who) if isinstance(receipt.who, Key) else None
        if train and not (train.trip or train.stabled) and train.station in route and pk not in paper.signed:
            yield Fault(
                *_lacking(paper, "crew", receipt.who, f"{started} although the crew of train {receipt.who[0]}"),
                CREW_UNSIGNED,
            )
    yield from _keepers_of_vehicles(account, possession, paper, started)
    vehicles = [other for other in account.bodies.values() if other.kind == "vehicles" and other.rails & body.rails]
    out = [other for other in vehicles if not account.possessions[other.name].clear]
    if body.kind == "vehicles" and any(sum(rail in other.rails for other in out) > 2 for rail in body.rails):
        yield Fault("blocked", f"{started} as the third on its line. At most two may share it (Säo 1968 § 29:1).")


def _keepers_of_vehicles(account: Account, possession: Possession, s1: Paper, started: str) -> Iterator[Fault]:
    """TÖJ § 32 p. 3: a keeper who is to work his crossing for it has signed, or else its supervisor that he has not."""
    orders = (
        paper for paper in account.signed("person", possession.supervisor, "S10") if paper.seq > possession.granted
    )
    cautions = [paper.text for paper in orders if "has not been told" in paper.text]
    for step in pairwise(possession.route) if account.book == "toj-1950" and possession.kind == "vehicles" else ():
        for place, keeper in account.line.keepers.get(frozenset(step), ()):
            untold = s1.goes_to("person", keeper) and not s1.signed_by("person", keeper)
            if untold and not any(place in text for text in cautions):
                yield Fault("unsigned", f"{started} although the keeper at {place} knew nothing of it.", CREW_UNSIGNED)


def on_the_way(account: Account, body: Body, *, let_go: bool, since: int) -> Iterator[Danger]:
    """Säo 1968 §§ 26 and 28:5: whoever runs over a restriction has an order. `since` is the command's first entry."""
    trip = account.trains[body.run].trip if body.kind == "train" and body.run else None
    who: tuple[str, str | Key]
    about, until, rung = [body.name], account.now, frozenset[str]()
    if trip and body.run:
        who, until, rung = ("crew", body.run), _due_in(account.run(body.run), trip), trip.warned
        yield from _found_without_orders(account, body, body.run, trip) if trip.found else ()
    elif body.kind == "banker" and body.run:
        who, about = ("crew", body.run), [body.name, train_name(body.run)]
    elif body.kind == "vehicles" and not account.possessions[body.name].clear:
        who = "person", account.possessions[body.name].supervisor
    else:
        return
    for name, restriction in account.restrictions.items():
        if restriction.rails.isdisjoint(body.rails) or not _in_force(account, restriction, until):
            continue
        behind_it = restriction.station not in ("", *body.route[1:])
        if behind_it and (restriction.seq > body.since or (trip and trip.sets_back)):
            continue  # It had left that station by then, or has turned back short of it.
        # A banker has heard what its train has. The journal does not show who rang it about anything later.
        if body.kind == "banker" and restriction.seq < since:
            continue
        known = rung.union(*(paper.tells for paper in account.signed(*who, *ABOUT_THE_LINE)))
        if known.isdisjoint(restriction.wordings):
            text = (
                f'{sentence(body.cited)} was on its way with no order signed about "{restriction.wordings[0][:-1]}" '
                f"(entry {restriction.seq}). It could have reached the place at full speed."
            )
            yield Danger(("order", body.name, name), "unsigned", text, tuple(about), not let_go, CREW_UNSIGNED)


def _found_without_orders(account: Account, body: Body, key: Key, trip: Trip) -> Iterator[Danger]:
    for name, working, _ in _workings(account, trip.route):
        signed = any(paper.signed_by("crew", key) for paper in _s7s(account, key, working))
        if not (signed or working.ending or name in trip.warned):
            text = (
                f"{sentence(body.cited)} was out with no S7 signed about the single-line working "
                f"{account.line.span(working.route)} (entry {working.seq}). {WRONG_TRACK}"
            )
            yield Danger(("order", body.name, name), "unsigned", text, (body.name,), sudden=True)
    for paper in account.papers.values():
        if paper.form != "S10" or not paper.by_hand or paper.withdrawal or paper.name in trip.warned:
            continue
        for pk, receipt in paper.receipts.items():
            if receipt.who == key and pk not in paper.signed and (receipt.missed or receipt.station) == trip.route[0]:
                text = f"{sentence(body.cited)} was out without having signed for {paper.name} (entry {paper.seq})."
                yield Danger(("order", body.name, pk), "unsigned", text, (body.name,), sudden=True)


def _due_in(run: Run | None, trip: Trip) -> dt.datetime:
    return trip.at + (run.arrivals[trip.end] - run.departures[trip.start] if run else dt.timedelta())


def _in_force(account: Account, restriction: Restriction, until: dt.datetime) -> bool:
    if restriction.described and account.now >= restriction.start + ORDERS_AT_LEAST:
        return False
    return not restriction.planned or restriction.start <= max(until, account.now)


def _lacking(paper: Paper, role: str, who: str | Key, lead: str) -> tuple[str, str]:
    """The kind and the text of a finding about a signature that is missing."""
    if any(paper.receipts[pk][:2] == (role, who) for pk in paper.struck):
        return "struck", f"{lead} had a struck-out receipt for {paper.name} (entry {paper.seq})."
    return "unsigned", f"{lead} had not signed for {paper.name} (entry {paper.seq})."


def _unsigned_by(account: Account, paper: Paper, codes: Iterable[str], lead: str, risk: str) -> Iterator[Fault]:
    for code in dict.fromkeys(codes):
        if account.is_staffed(code) and not paper.signed_by("station", code):
            kind, text = _lacking(paper, "station", code, f"{lead} although {account.line.name(code)}")
            yield Fault(kind, f"{text} That station {risk}.")


def _handed_over(account: Account, run: Run, trip: Trip, left: str) -> Iterator[Fault]:
    """A train is held where an order is handed over until its crew has signed."""
    comes_back = any(at < account.last_stop(run) for at in run.visits(trip.route[0], trip.start + 1))
    own = {account.ordered.get(run.key)}
    own |= {each.order for each in account.bankers.values() if each.run == run.key and each.start < trip.end}
    for paper in account.papers.values():
        for pk, receipt in paper.receipts.items():
            if receipt.who != run.key or pk in paper.signed or paper.tells:
                continue
            here = receipt.station == trip.route[0] and (not comes_back or receipt.due == run.departures[trip.start])
            passed = pk in paper.struck and receipt.station not in run.stations[trip.start :]
            if (here or passed or paper.pk in own) and papers.still_wanted(account, paper, pk):
                kind, text = _lacking(paper, "crew", run.key, f"{left} although its crew")
                yield Fault(kind, f'{text} They knew nothing of "{paper.text.splitlines()[0]}"', CREW_UNSIGNED)


def _stations(account: Account, run: Run, trip: Trip, left: str) -> Iterator[Fault]:
    """Those that take part must know of an extra (Säo 1968 § 36:2), of new times, and of a banker (§ 37:1)."""
    ends, risk = (trip.route[0], trip.route[-1]), "could have given the line to something else"
    if paper := account.papers.get(account.ordered.get(run.key, 0)):
        ahead = run.stations[: account.last_stop(run) + 1] if trip.start == 0 else ()
        yield from _unsigned_by(account, paper, (*ends, *ahead), left, risk)
    order, as_before = account.retimed.get(run.key.number, (0, frozenset()))
    if (paper := account.papers.get(order)) and run.key.date >= paper.last_date and run.key not in as_before:
        concerned = (code for code in ends if run.key.date == paper.date or paper.goes_to("station", code))
        yield from _unsigned_by(account, paper, concerned, left, risk)
    for banker in account.bankers.values():
        paper = account.papers.get(banker.order)
        if paper and banker.run == run.key and trip.start < banker.end and banker.start < trip.end:
            concerned = (code for code in ends if code in run.stations[banker.start : banker.end + 1])
            yield from _unsigned_by(account, paper, concerned, f"{left} with a banker", risk)


def _workings(account: Account, route: Route) -> Iterator[tuple[str, SingleLine, bool]]:
    """The single-line workings on the route, each with whether a train on it takes the opposite track."""
    steps = set(pairwise(route))
    for name, working in account.single_lines.items():
        opposite = not steps.isdisjoint(pairwise(working.route))
        if opposite or not steps.isdisjoint(pairwise(working.route[::-1])):
            yield name, working, opposite


def _s7s(account: Account, key: Key, working: SingleLine) -> list[Paper]:
    """Those that are written for a crew. The words alone tell two workings apart."""
    written = [
        paper
        for paper in account.papers.values()
        if paper.form == "S7" and not paper.withdrawal and paper.seq > working.seq and paper.goes_to("crew", key)
    ]
    span = account.line.span(working.route)
    return written if len(account.single_lines) == 1 else [paper for paper in written if span in paper.text]


def _single_line(account: Account, run: Run, trip: Trip, left: str) -> Iterator[Fault]:
    for _, working, opposite in _workings(account, trip.route):
        if paper := account.papers.get(working.order):
            ends = (code for code in (trip.route[0], trip.route[-1]) if code in working.route)
            yield from _unsigned_by(account, paper, ends, left, "could have sent a train against it")
        signed = [paper for paper in _s7s(account, run.key, working) if paper.signed_by("crew", run.key)]
        yield from _turn(account, run, trip, signed[-1].text if signed else "", left)
        if not any("opposite" in paper.text or not opposite for paper in signed):
            yield Fault(
                "unsigned",
                f"{left} with no S7 signed that {'puts it on the opposite track in' if opposite else 'tells of'} the "
                f"single-line working {account.line.span(working.route)} (entry {working.seq}). {WRONG_TRACK}",
                CREW_UNSIGNED,
            )


def _turn(account: Account, run: Run, trip: Trip, s7: str, left: str) -> Iterator[Fault]:
    """A meet in an S7 binds until the dispatcher orders another for the two."""
    for other in account.runs_on(run.key.date) if "The train meets" in s7 else ():
        promised = f"The train meets train {other.key.number} at {account.line.name(trip.route[0])}." in s7
        ordered = any({move.held, move.advancing} == {run.key, other.key} for move in account.moves.values())
        to_come = any(
            at <= account.last_stop(other) for at in other.visits(trip.route[0], account.stop_of(other.key) + 1)
        )
        if promised and to_come and not ordered:
            yield Fault(
                "meet", f"{left} before train {other.key.number}, which its S7 has it meet there, was in.", MEET_PASSED
            )


def _keepers(account: Account, run: Run, trip: Trip, left: str) -> Iterator[Fault]:
    """Säo 1968 § 34:3 and 6: a keeper is told of an extra, or else its crew that he has not been."""
    if not run.extra or account.records.ahead("line_changed", account.seq):
        return
    cautions = [paper.text for paper in account.signed("crew", run.key, "S10") if "has not been told" in paper.text]
    for step in dict.fromkeys(map(frozenset, pairwise(trip.route))):
        for place, keeper in account.line.keepers.get(step, ()):
            notices = (paper for paper in account.signed("person", keeper, "notice") if paper.last_date >= run.key.date)
            told = any(f"Extra train {run.key.number} " in paper.text for paper in notices)
            if not told and not any(place in text for text in cautions):
                yield Fault(
                    "unsigned",
                    f"{left} as an extra that the keeper at {place} had not signed for, and its crew had no S10 about "
                    "that (Säo 1968 § 34:6). It could have found the crossing open to the road.",
                    CREW_UNSIGNED,
                )


def _for_another_day(account: Account, run: Run, left: str) -> Iterator[Fault]:
    """After midnight, an order written for the train under way can go to the next night's run of that number."""
    tonight = Key(run.key.number, str(account.now.date()))
    if tonight.date <= run.key.date or tonight in account.trains:
        return
    had = {paper.text for paper in account.signed("crew", run.key, "S10", "S11")}
    for paper in (paper for paper in account.papers.values() if paper.seq > account.set_out[run.key]):
        written = paper.form in ("S10", "S11") and paper.by_hand and not paper.withdrawal and paper.text not in had
        if written and paper.goes_to("crew", tonight) and paper.issued_on == tonight.date:
            yield Fault(
                "unsigned",
                f"{left} without {paper.name} (entry {paper.seq}), which was written while it was under way "
                f"but addressed to the run of {tonight.date}.",
            )
