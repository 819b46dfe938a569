"""Where each train and its banker may be, by the reports."""

import datetime as dt
from collections.abc import Iterator

from dispatch.judge import crews
from dispatch.judge.account import Account, train_name
from dispatch.judge.beliefs import Body, Cancellation, Departure, Train, Trip, Visit
from dispatch.judge.clashes import INTERVAL
from dispatch.judge.findings import Fault
from dispatch.judge.line import Rail, Route
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key, Run


def key_of(entry: Entry) -> Key:
    return Key(entry.trains[0], entry.data["date"])


def asked_for(account: Account, entry: Entry) -> None:
    key = key_of(entry)
    run = account.run(key)
    if key not in account.trains and run and run.stations[0] == entry.data["from"]:
        account.trains[key] = Train(run.stations[0], begun=False)
    elif (train := account.trains.get(key)) and train.stabled:
        place(account, key, train._replace(stabled=False))


def granted(account: Account, entry: Entry) -> None:
    asked_for(account, entry)
    crews.granted(account, entry)


def out(account: Account, entry: Entry) -> Iterator[Fault]:
    key, route = key_of(entry), route_of(account, entry)
    run, train = account.run(key), account.trains.get(key)
    here = train.station if train else run.stations[0] if run else route[0]
    if (train and train.trip) or here != route[0]:
        name = account.line.name(route[0])
        yield Fault("not_there", f"Train {key.number} was sent from {name} before it had been reported in there.")
    trip = _trip(account, key, entry.data["clearance"], route, entry.happened)
    if run and trip.start == 0:
        _take_over(account, run)
    if account.book == "signals-1800s":
        way = route[:2]
        account.departures[way] = (*account.departures.get(way, ())[-1:], Departure(key, trip.start, trip.at))
        yield from _too_soon(account, way)
    place(account, key, Train(route[0], trip.start, trip, train.came if train else None))
    yield from crews.room(account, route[-1])


def time_corrected(account: Account, entry: Entry) -> Iterator[Fault]:
    """Only the time at which a train left decides anything."""
    for key, train in list(account.trains.items()) if entry.data["step"] == "train_out" else ():
        trip = next((t for t in (train.trip, train.came) if t and t.clearance == entry.data["clearance"]), None)
        if trip is None:
            continue
        right, way = trip._replace(at=entry.happened), trip.route[:2]
        account.trains[key] = train._replace(trip=right) if trip is train.trip else train._replace(came=right)
        if (wrong := Departure(key, trip.start, trip.at)) in (gone := account.departures.get(way, ())):
            known = any(_too_soon(account, way))
            account.departures[way] = tuple(each._replace(at=right.at) if each == wrong else each for each in gone)
            yield from () if known else _too_soon(account, way)


def _too_soon(account: Account, way: Route) -> Iterator[Fault]:
    """Äldre signalordning § 2 counts from when the train before went by. While that is still out, the two clash."""
    if len(account.departures[way]) < 2:
        return
    (leader, stop, left), (key, _, followed) = account.departures[way]
    if leader != key and account.stop_of(leader) > stop and dt.timedelta() <= followed - left < INTERVAL:
        yield Fault(
            "following",
            f"Train {key.number} left {account.line.name(way[0])} less than {INTERVAL.seconds // 60} minutes "
            f"after train {leader.number}. It could have caught that train up.",
        )


def arrived(account: Account, entry: Entry) -> Iterator[Fault]:
    key, code = key_of(entry), entry.data["to"]
    train = account.trains.get(key)
    trip = train.trip if train else None
    if trip and any(run == key and stop <= trip.end for run, stop in account.keys.values()):
        yield Fault(
            "blocked", f"Train {key.number} was reported in with its key still out. Points could have lain open."
        )
    if trip and trip.route[-1] == code:
        place(account, key, Train(code, trip.end, came=trip))
    elif trip and trip.clearance == entry.data["clearance"]:
        _found_at(account, key, code)
    else:
        name = account.line.name(code)
        yield Fault("not_there", f"Train {key.number} was reported in at {name} without being on its way there.")


def sets_back(account: Account, entry: Entry) -> Iterator[Fault]:
    """On the track that it went out on, to the station that it left."""
    if (train := account.trains.get(key := key_of(entry))) and (trip := train.trip):
        back = Trip(entry.data["clearance"], trip.route[::-1], trip.rails[::-1], trip.start, trip.start, entry.at)
        left = account.bodies[train_name(key)].since
        earlier = (body.run for body in account.bodies.values() if body.kind == "train" and body.since < left)
        ahead = (account.trains[run].trip for run in earlier if run)
        behind = frozenset(other.clearance for other in ahead if other and other.route[:2] == trip.route[:2])
        back = back._replace(warned=trip.warned, sets_back=entry.seq, behind=behind)
        place(account, key, train._replace(trip=back))
        yield from crews.room(account, trip.route[0])


def runs_up(account: Account, entry: Entry) -> Iterator[Fault]:
    if (body := account.bodies.get(train_name(key_of(entry)))) is None:
        return
    for other in account.bodies.values():
        if other.rails & body.rails and other.since > body.since and other.kind not in ("obstruction", "current"):
            yield Fault("blocked", f"{body.label.capitalize()} was let set back with {other.cited} behind it.")


def key_handled(account: Account, entry: Entry) -> None:
    account.keys.pop(name := f"key:{entry.data['key']}", None)
    if entry.kind == "key_issued" and entry.trains:
        account.keys[name] = key_of(entry), entry.data["stop"]


def report_corrected(account: Account, entry: Entry) -> None:
    key = key_of(entry)
    train = account.trains.get(key)
    if " has not left" in entry.text.split(": ")[1]:
        stop = train.trip.start if train and train.trip else account.stop_of(key)
        place(account, key, Train(entry.data["from"], stop, came=train.came if train else None))
        return
    trip = train.came if train else None
    if trip is None or trip.clearance != entry.data["clearance"]:
        route = _route_of_clearance(account, entry)
        trip = _trip(
            account, key, entry.data["clearance"], route, entry.at, since=account.stop_of(key) - len(route) + 1
        )
    place(account, key, Train(trip.route[0], trip.start, trip._replace(found=True)))


def position_corrected(account: Account, entry: Entry) -> Iterator[Fault]:
    key = key_of(entry)
    said = entry.text.removeprefix(f"Correction: train {key.number} ")
    if entry.data.get("clearance") or said.startswith("is out on "):
        yield from _found_on_the_line(account, key, entry)
    elif code := entry.data.get("station") or _named(account, said.removeprefix("is at "), entry):
        _found_at(account, key, code)


def in_clear(account: Account, entry: Entry, *, struck: bool = False) -> None:
    """Also for the report that it is stabled."""
    key, code = key_of(entry), entry.data["station"]
    train, run = account.trains.get(key, Train(code, begun=False)), account.run(key)
    if train.trip is None and train.station == code:
        if run and not train.begun:
            _take_over(account, run)
            train = train._replace(begun=True)
        stabled = entry.kind == "train_stabled"
        place(account, key, train._replace(stabled=not struck) if stabled else train._replace(in_clear=not struck))


def track_changed(account: Account, entry: Entry) -> None:
    key = key_of(entry)
    run = account.run(key)
    stops = [at for at in run.visits(entry.stations[0]) if not account.has_left(key, at)] if run else []
    train = account.trains.get(key)
    if run and train and train.trip:
        stops = run.visits(entry.stations[0], train.trip.start + 1) or stops
    if stops:
        account.track_changes[key, entry.data.get("stop", stops[0])] = entry.data["track"]
        if train and (body := account.bodies.get(train_name(key))):
            place(account, key, train, since=body.since)


def warned(account: Account, entry: Entry, *, struck: bool = False) -> None:
    told = (each.wordings[0] for each in account.restrictions.values())
    orders = (paper.name for paper in account.papers.values() if paper.by_hand and paper.form == "S10")
    wordings = frozenset(() if struck else (*account.single_lines, *told, *orders))
    for key, train in list(account.trains.items()):
        if train.trip and train.trip.clearance == entry.data.get("clearance"):
            account.trains[key] = train._replace(trip=train.trip._replace(warned=wordings))


def place(account: Account, key: Key, train: Train, *, since: int = 0) -> None:
    """Records the train, and works out what it and its bankers take up."""
    account.trains[key] = train
    if train.trip or train.came:
        account.set_out.setdefault(key, account.seq)
    name, run = train_name(key), account.run(key)
    body = Body(name, "train", f"train {key.number}", since or account.seq, (train.station,), run=key)
    ended = run and train.stop == run.last and not run.cut
    if trip := train.trip:
        visits = tuple(_visits(account, key, trip))
        account.bodies[name] = body._replace(route=trip.route, rails=frozenset(trip.rails), visits=visits)
    elif train.stabled or not train.begun or (ended and account.is_manned(train.station)):
        account.bodies.pop(name, None)
    else:
        by = train.came.rails[-1:] if train.came and train.came.route[-1] == train.station else ()
        account.bodies[name] = body._replace(kind="standing", visits=(Visit(train.station, "stands", frozenset(by)),))
    if run:
        _follow_bankers(account, run, train)
    for other, possession in account.possessions.items():
        # What started behind a train that turns out not to have left is in front of it.
        if possession.started_behind and possession.behind == key:
            behind = account.has_left(key, possession.behind_stops[0])
            account.possessions[other] = possession._replace(started_behind=behind)


def waiting_at_origin(account: Account, code: str) -> Iterator[Body]:
    """The runs that have yet to begin there, once asked for or due, unless the train that they continue is to come."""
    today = str(account.now.date())
    asked = [run for key, train in account.trains.items() if not train.begun and (run := account.run(key))]
    runs = account.runs_on(today)
    due = [run for run in runs if run.key not in account.trains and run.departures[0] <= account.now]
    for run in (*asked, *due):
        if run.stations[0] != code or not run.last or account.last_stop(run) == 0:
            continue
        if not any(_may_become(account, other, run) for other in runs):
            visit = Visit(code, "stands", frozenset(account.rails_along(run.stations[:2])))
            label = f"train {run.key.number} (due to leave at {run.departures[0]:%H:%M})"
            yield Body(train_name(run.key), "standing", label, 0, (code,), visits=(visit,), run=run.key)


def day_closed(account: Account, entry: Entry) -> None:
    """It cancels the trains that never left, and moves none that stood ready where no master can put it away."""
    keys = [Key(number, entry.data["date"]) for number in entry.trains]
    origins = {run.stations[0] for key in keys if (run := account.run(key))}
    ready = [
        body for code in sorted(origins) if not account.is_manned(code) for body in waiting_at_origin(account, code)
    ]
    for body in ready:
        if body.run and body.run in keys:
            place(account, body.run, Train(body.route[0]))
    account.cancelled |= dict.fromkeys(keys, Cancellation(0, entry.seq, signed=True))


def renumber(account: Account, key: Key, old: Run | None) -> None:
    """A station that is put in or taken out moves the stops after it."""
    new = account.run(key)
    if old is None or new is None or old.stations == new.stations:
        return

    def moved(stop: int) -> int:
        code = old.stations[min(stop, old.last)]
        visits, earlier = new.visits(code), old.stations[:stop].count(code)
        return visits[earlier] if earlier < len(visits) else min(stop, new.last)

    if cancellation := account.cancelled.get(key):
        account.cancelled[key] = cancellation._replace(stop=moved(cancellation.stop))
    if train := account.trains.get(key):
        trip = train.trip and train.trip._replace(start=moved(train.trip.start), end=moved(train.trip.end))
        account.trains[key] = train._replace(stop=moved(train.stop), trip=trip)


def _may_become(account: Account, earlier: Run, run: Run) -> bool:
    """Whether the earlier run ends where this one begins, and is still to come or stands there in its own name."""
    last = account.last_stop(earlier)
    if not last or earlier is run or earlier.stations[last] != run.stations[0]:
        return False
    train = account.trains.get(earlier.key)
    to_come = train is None or train.stop < last or train_name(earlier.key) in account.bodies
    return to_come and earlier.arrivals[last] <= run.departures[0]


def _take_over(account: Account, run: Run) -> None:
    """A train that has ended goes on as the next one that starts from there."""
    ended = []
    for body in account.bodies.values():
        if body.kind == "standing" and body.route[0] == run.stations[0] and body.run and body.run != run.key:
            earlier, stop = account.run(body.run), account.stop_of(body.run)
            if earlier and stop >= account.last_stop(earlier) and earlier.arrivals[stop] <= run.departures[0]:
                ended.append((account.trains[body.run].in_clear, earlier.arrivals[stop], body.run))
    if ended:
        key = min(ended)[-1]
        place(account, key, account.trains[key]._replace(stabled=True))


def route_of(account: Account, entry: Entry) -> Route:
    """From the timetable where that leaves no doubt, which saves asking for the clearance."""
    key, first, last = key_of(entry), entry.data["from"], entry.data["to"]
    run, start = account.run(key), account.stop_of(key)
    if run and start <= run.last and run.stations[start] == first and (ends := run.visits(last, start + 1)):
        route = run.stations[start : ends[0] + 1]
        if (len(ends) == 1 or account.is_staffed(last)) and set(route) <= set(entry.stations):
            return route
    return _route_of_clearance(account, entry)


def _route_of_clearance(account: Account, entry: Entry) -> Route:
    return account.line.route(account.records.row("clearances", entry.data["clearance"])["route"])


def _trip(account: Account, key: Key, clearance: int, route: Route, at: dt.datetime, since: int | None = None) -> Trip:
    """Off its timetable a train gets no further in it."""
    run, stop = account.run(key), account.stop_of(key)
    start = run.find(route, stop if since is None else since) if run else None
    stops = (stop, stop) if start is None else (start, start + len(route) - 1)
    return Trip(clearance, route, account.rails_along(route), *stops, at)


def _visits(account: Account, key: Key, trip: Trip) -> Iterator[Visit]:
    run, last = account.run(key), len(trip.route) - 1
    for n, code in enumerate(trip.route):
        stop, track = trip.start + n, ""
        if run and trip.end > trip.start:
            track = account.track_changes.get((key, stop), run.tracks[stop])
        how = "leaves" if n == 0 else "arrives" if n == last else "passes"
        yield Visit(code, how, frozenset(trip.rails[max(0, n - 1) : n + 1]), track)


def _named(account: Account, said: str, entry: Entry) -> str:
    """The station whose name the words begin with. One that has since been renamed cannot be told."""
    named = [code for code in entry.stations if f"{said}:".startswith(f"{account.line.name(code)}:")]
    return named[0] if named else ""


def _found_at(account: Account, key: Key, code: str) -> None:
    """A correction that names no direction takes the next visit ahead."""
    run, train = account.run(key), account.trains.get(key)
    before, came = account.stop_of(key), train and (train.trip or train.came)
    stop = run.next_visit(code, before + bool(train and train.trip)) if run else None
    if run and train and train.trip and train.station == code and stop is not None and stop > train.trip.end + 1:
        stop = before
    if run and stop is not None and stop > before:
        start = max((at for at in range(stop) if account.is_staffed(run.stations[at])), default=0)
        route = run.stations[start : stop + 1]
        if not (came and came.route == route):
            came = Trip(0, route, account.rails_along(route), start, stop, account.now)
    place(account, key, Train(code, before if stop is None else stop, came=came))


def _found_on_the_line(account: Account, key: Key, entry: Entry) -> Iterator[Fault]:
    if pk := entry.data.get("clearance"):
        row = account.records.row("clearances", pk)
    else:
        # Release 1.0.0 does not name the clearance, but it is the next one that nobody asked for or granted.
        rows = account.records.rows("clearances", date=key.date)
        unasked = (row for row in rows if not (row["requested_at"] or row["granted_at"] or row["id"] in account.found))
        row = min((row for row in unasked if row["train"] == key.number), key=lambda row: row["id"])
    account.found |= {row["id"]}
    run, before, route = account.run(key), account.trains.get(key), account.line.route(row["route"])
    trip = _trip(account, key, row["id"], route, entry.happened)
    if run and "station" not in entry.data and trip.start < account.stop_of(key):
        # It was not asked which way either. "Beyond" a station that it comes back to means the next visit.
        for start in [at for at in run.visits(route[0], account.stop_of(key)) if at < run.last][:1]:
            ends = (at for at in range(start + 1, run.last) if account.is_staffed(run.stations[at]))
            route = run.stations[start : next(ends, run.last) + 1]
            trip = _trip(account, key, row["id"], route, entry.happened)
        if not account.line.rails(route, both=False) <= account.line.rails(row["route"], both=True):
            yield Fault(
                "not_there",
                f"Train {key.number} was recorded on {account.line.span(row['route'])}, which it had left behind. "
                f"It was on {account.line.span(route)}, which was shown free and could have been given to another.",
            )
    if before and before.trip and before.trip.route == route:
        trip = before.trip._replace(clearance=row["id"])
    if run and trip.start == 0 and not (before and before.begun):
        _take_over(account, run)
    place(account, key, Train(route[0], trip.start, trip._replace(found=True), before.came if before else None))


def _follow_bankers(account: Account, run: Run, train: Train) -> None:
    """A returning banker may be anywhere on the track that its train has taken it over."""
    for name, banker in account.bankers.items():
        if banker.run != run.key or not banker.returns:
            continue
        route = run.stations[banker.start : min(banker.end, train.trip.end if train.trip else train.stop) + 1]
        known = account.bodies.pop(name, None)
        if len(route) < 2:
            continue
        taken = {frozenset(rail[:2]): rail for rail in (known.rails if known else ())}
        rails: list[Rail] = [taken.get(frozenset(rail[:2]), rail) for rail in account.rails_along(route)]
        visits = tuple(Visit(route[n], "passes", frozenset(rails[n - 1 : n + 1])) for n in range(1, len(rails)))
        label, since = f"the returning banker of train {run.key.number}", known.since if known else account.seq
        account.bodies[name] = Body(name, "banker", label, since, route, frozenset(rails), visits, run.key)
