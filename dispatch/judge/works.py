"""Where everything else may be: possessions, shunting, small vehicles, obstructions and closed tracks."""

import datetime as dt
from collections.abc import Iterator

from dispatch.judge.account import Account
from dispatch.judge.beliefs import Body, Party, Possession, Restriction, SingleLine, Visit
from dispatch.judge.findings import Fault
from dispatch.judge.line import Rail, Route
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key

LABELS = {
    "work": "the gang",
    "vehicles": "the vehicle movement",
    "trolley": "the trolley",
    "current": "the dead overhead line",
}
SUBJECTS = ("possession", "banker", "shunting", "party", "obstruction", "station_work", "restriction", "single_line")
FOULS_BOTH_TRACKS = (" is on fire", " is derailed")
NO_LONGER = "No longer so: "


def subject(entry: Entry) -> str:
    """The name of what an entry is about, such as "possession:7"."""
    return next((f"{kind}:{entry.data[kind]}" for kind in SUBJECTS if kind in entry.data), "")


def ended(account: Account, entry: Entry) -> None:
    account.put_away(subject(entry))


def possession_granted(account: Account, entry: Entry) -> None:
    row = account.records.row("possessions", entry.data["possession"])
    route, assists = account.line.route(row["route"]), f"obstruction:{row['assists']}" if row["assists"] else ""
    possession = Possession(row["kind"], route, row["one_track"], row["supervisor"], row["driver"] or "", entry.seq)
    possession = possession._replace(assists=assists, passed=row.get("uncoupled", False))
    if row["behind"]:
        possession = _behind(account, possession, row["behind"], dt.datetime.fromisoformat(row["start"]))
    account.possessions[subject(entry)] = possession


def train_passed(account: Account, entry: Entry, *, struck: bool = False) -> None:
    if possession := account.possessions.get(subject(entry)):
        account.possessions[subject(entry)] = possession._replace(passed=not struck)


def possession_started(account: Account, entry: Entry) -> None:
    name = subject(entry)
    if name not in account.possessions:
        possession_granted(account, entry)
    possession = account.possessions[name]
    route, behind = possession.route, possession.behind
    if behind and account.has_left(behind, possession.behind_stops[0]):
        account.possessions[name] = possession._replace(started_behind=True)
    rails = account.line.rails(route, both=not possession.one_track)
    visits = _through(route, rails) if possession.kind in ("vehicles", "trolley") else ()
    if possession.kind == "vehicles" and not possession.assists:
        visits += (Visit(route[-1], "nears", frozenset(rail for rail in rails if route[-1] in rail[:2])),)
    label = f"{'the help' if possession.assists else LABELS[possession.kind]} {account.line.span(route)}"
    account.bodies[name] = Body(name, possession.kind, label, entry.seq, route, rails, visits)


def possession_clear(account: Account, entry: Entry) -> None:
    if possession := account.possessions.get(name := subject(entry)):
        account.possessions[name] = possession._replace(clear=True)
        if possession.ended:
            account.put_away(name)


def clear_report_struck(account: Account, entry: Entry) -> None:
    account.bring_back(name := subject(entry))
    if possession := account.possessions.get(name):
        account.possessions[name] = possession._replace(clear=False)
        account.bring_back(possession.closure)


def possession_ended(account: Account, entry: Entry) -> Iterator[Fault]:
    """Lifting a block takes nobody off the line."""
    possession, body = account.possessions.get(name := subject(entry)), account.bodies.get(name)
    if not possession or not body or possession.clear:
        account.put_away(name)
        return
    account.possessions[name] = possession._replace(ended=True)
    yield Fault(
        "struck" if body.struck else "blocked",
        f"The block was lifted with no clear report standing for {body.cited}. "
        "The next train could have run into what was still on the line.",
    )


def obstruction_reported(account: Account, entry: Entry) -> None:
    name, row = subject(entry), account.records.row("obstructions", entry.data["obstruction"])
    route, cause = account.line.route(row["route"]), entry.text.partition(": ")[2]
    key = Key(row["train"], row["date"]) if row["train"] else None
    both = any(words in cause for words in FOULS_BOTH_TRACKS) if key else row.get("one_track") is False
    rails, train = account.line.rails(route, both=both), account.trains.get(key) if key else None
    # What a train has left behind lies where the train has been, wherever the block was laid.
    if train and (trip := train.trip or train.came):
        there = {frozenset(rail[:2]) for rail in rails}
        taken = account.line.rails(trip.route, both=True) if both else frozenset(trip.rails)
        # Only a kilometre can say that it lies further back.
        by_km = row.get("km") is not None and account.line.has_km(route, row["km"])
        rails = frozenset(rail for rail in taken if frozenset(rail[:2]) in there) or (rails if by_km else taken)
    perhaps = frozenset() if key or "one_track" in row else account.line.rails(route, both=True) - rails
    label = f'the obstruction "{cause}"'
    account.bodies[name] = Body(
        name, "obstruction", label, entry.seq, route, rails, run=key, detail=cause, perhaps=perhaps
    )


def shunting_begun(account: Account, entry: Entry) -> None:
    """On double track it may have been given the inward track only."""
    name, row = subject(entry), account.records.row("shuntings", entry.data["shunting"])
    route, spur = account.line.route(row["route"]), row["kind"] == "spur"
    for wagons in [body for body in account.bodies.values() if body.kind == "wagons" and body.route == route]:
        del account.bodies[wagons.name]
    label = f"{'the trip on the spur' if spur else 'the shunting'} from {account.line.name(route[0])}"
    rails = account.line.rails(route[::-1], both=spur or row.get("one_track") is False)
    account.bodies[name] = Body(name, row["kind"], label, entry.seq, route, rails)


def shunting_ended(account: Account, entry: Entry) -> None:
    body = account.bodies.get(name := subject(entry))
    account.put_away(name)
    if body and (wagons := entry.text.partition("Wagons on the line: ")[2]):
        label = "the wagons left on the spur"
        account.bodies[name] = body._replace(kind="wagons", label=label, since=entry.seq, detail=wagons)


def party_told(account: Account, entry: Entry) -> None:
    """Gangs and C-vehicles look out for themselves. A B-vehicle's driver goes by what he has been told."""
    name, row = subject(entry), account.records.fixed("parties", entry.data["party"])
    if row["kind"] != "b_vehicle":
        return
    party, lines = account.parties.get(name, Party()), entry.text.splitlines()[1:]
    over = {line.removeprefix(NO_LONGER) for line in lines if line.startswith(NO_LONGER)}
    told = (*(line for line in party.told if line not in over), *(x for x in lines if not x.startswith(NO_LONGER)))
    account.parties[name] = party._replace(told=told)
    if name not in account.bodies:
        route = account.line.route(row["route"])
        label, rails = f"the B-vehicle {account.line.span(route)}", account.line.rails(route, both=True)
        account.bodies[name] = Body(name, "b_vehicle", label, entry.seq, route, rails)


def party_warned(account: Account, entry: Entry) -> None:
    if party := account.parties.get(name := subject(entry)):
        things = entry.text.rpartition(" of extra ")[2].split(", ")
        account.parties[name] = party._replace(warned=(*party.warned, *things))


def station_work_begun(account: Account, entry: Entry) -> None:
    name, row = subject(entry), account.records.row("station-works", entry.data["station_work"])
    code, track = row["station"], row["track"] or ""
    if possession := account.possessions.get(planned := f"possession:{row.get('possession')}"):
        account.possessions[planned] = possession._replace(closure=name)
    if row["kind"] == "shunting":
        label, visit = f"the shunting at {account.line.name(code)}", Visit(code, "stands", frozenset(), track)
        account.bodies[name] = Body(name, "yard", label, entry.seq, (code,), visits=(visit,))
    elif row["kind"] in ("work", "impassable"):
        what = "the gang" if row["kind"] == "work" else "the impassable place"
        label = f"{what} on {f'track {track}' if track else 'every track'} at {account.line.name(code)}"
        visits = (Visit(code, "stands", frozenset(), track),)
        account.bodies[name] = Body(name, "closure", label, entry.seq, (code,), visits=visits, detail=row["kind"])


def restriction_imposed(account: Account, entry: Entry) -> None:
    row = account.records.row("restrictions", entry.data["restriction"])
    rails = account.line.rails(account.line.route(row["route"]), both=not row["one_track"])
    station = row["route"][0] if len(row["route"]) == 1 else ""
    rails = account.line.rails_around(station) if station else rails
    marks = row["crossing"] or f"{row['speed']} km/h", row["cause"].rstrip(".")
    start = max(dt.datetime.fromisoformat(row["start"]), entry.at) if row["start"] else entry.at
    account.restrictions[subject(entry)] = Restriction(
        entry.seq, rails, (entry.text,), marks, start, start > entry.at, station=station
    )


def crossing_guarded(account: Account, entry: Entry, *, struck: bool = False) -> None:
    """Also for the report that its guard has left."""
    if restriction := account.restrictions.get(name := subject(entry)):
        guarded = entry.kind == "crossing_guarded" and not struck
        wordings = (entry.text, *restriction.wordings) if guarded else restriction.wordings[-1:]
        account.restrictions[name] = restriction._replace(wordings=wordings)


def restriction_described(account: Account, entry: Entry) -> None:
    if restriction := account.restrictions.get(name := subject(entry)):
        account.restrictions[name] = restriction._replace(described=True)


def single_line_begun(account: Account, entry: Entry) -> Iterator[Fault]:
    row = account.records.row("single-lines", entry.data["single_line"])
    # The crews of one that is ordered ahead have had their S7s since then.
    route, ordered = account.line.route(row["route"]), account.papers.get(row["order"]) if row.get("start") else None
    account.single_lines[subject(entry)] = SingleLine(ordered.seq if ordered else entry.seq, route, row["order"])
    return _surprised(account, route)


def single_line_ended(account: Account, entry: Entry) -> Iterator[Fault]:
    """It stands until the stations have signed for its end, which withdraws their S7."""
    if working := account.single_lines.get(name := subject(entry)):
        account.single_lines[name] = working._replace(ending=True)
        yield from _surprised(account, working.route)


def _surprised(account: Account, route: Route) -> Iterator[Fault]:
    """Säo 1968 § 34:2: trains do not change tracks during a B-vehicle's trip unless its driver has been reached."""
    rails = account.line.rails(route, both=True)
    for name, party in account.parties.items():
        body = account.bodies.get(name)
        if body and body.rails & rails and not any("single-line" in thing for thing in party.warned):
            yield Fault(
                "unwarned",
                f"Trains were put on the other track {account.line.span(route)} while {body.cited} was out. "
                "Its driver could have met one where he expected none.",
            )


def _through(route: Route, rails: frozenset[Rail]) -> tuple[Visit, ...]:
    return tuple(Visit(code, "passes", frozenset(rail for rail in rails if code in rail[:2])) for code in route[1:-1])


def _behind(account: Account, possession: Possession, number: str, start: dt.datetime) -> Possession:
    """Finds the one pass of that train over the possession's line that it is to follow."""
    sections = {frozenset(rail[:2]) for rail in account.line.rails(possession.route, both=False)}
    passes = []
    for key in (Key(number, str(start.date() - dt.timedelta(days=back))) for back in (0, 1)):
        run = account.run(key) if key.date == str(start.date()) or key in account.trains else None
        first = None
        for at in range(run.last + 1) if run else ():
            assert run
            on_it = frozenset(run.stations[at : at + 2]) in sections
            turns = first is not None and on_it and run.stations[at - 1] == run.stations[at + 1]
            if first is not None and (turns or not on_it):
                passes.append((run.departures[first], key, (first, at)))
                first = None
            if on_it and first is None:
                first = at
    if not passes:
        return possession
    _, key, stops = max((each for each in passes if each[0] <= start), default=min(passes))
    return possession._replace(behind=key, behind_stops=stops)
