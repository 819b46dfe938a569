"""Two bodies on one rail: the answer is no, unless both knew and a paragraph allows it."""

import datetime as dt
import re
from itertools import pairwise

from dispatch.judge.account import Account, train_name
from dispatch.judge.beliefs import MOVING, OBSTACLES, POSSESSIONS, Body, Possession, Trip
from dispatch.judge.findings import CREW_UNSIGNED, Danger, sentence

# Äldre signalordning § 12.
INTERVAL = dt.timedelta(minutes=5)
# How much sooner than a B-vehicle's driver was told a train may come: on time, and late (Säo 1968 § 34:2).
EARLY, LESS_LATE = dt.timedelta(minutes=5), dt.timedelta(minutes=10)
TOLD_AS = {"vehicles": "Vehicle movement", "trolley": "Trolley run", "work": "Work"}


def on_the_line(account: Account, one: Body, other: Body) -> Danger | None:
    first, second = (one, other) if (one.since, one.name) < (other.since, other.name) else (other, one)
    # Trains do run past an obstruction of one track. For the rest, a new one calls for an alarm on either.
    shared = first.rails & (second.rails if first.kind == "train" else second.rails | second.perhaps)
    if not shared:
        return None
    verdict = _judged(account, first, second)
    if verdict is None:
        return None
    kind, why, sudden = verdict
    where = account.line.between(shared)
    text = f"{sentence(second.cited)} and {first.cited} could both be on one track {where}. {why}"
    about = tuple(body.name for body in (first, second) if body.kind not in OBSTACLES)
    # A banker that is still with its train is stopped with it.
    pushed = (account.bodies.get(train_name(body.run)) for body in (one, other) if body.kind == "banker" and body.run)
    about += tuple(train.name for train in pushed if train and shared <= train.rails)
    excuses = CREW_UNSIGNED if kind == "unsigned" else ()
    return Danger(("line", *sorted((one.name, other.name))), kind, text, about, sudden, excuses)


def may_follow(account: Account, first: Body, second: Body) -> bool:
    """Äldre signalordning §§ 2 and 12, or TÖJ § 101 for railcars. Both must keep one direction on what they share."""
    if not (first.kind == second.kind == "train" and first.run and second.run and first.rails & second.rails):
        return False
    ahead, behind = _trip(account, first), _trip(account, second)
    if (
        _has_a_key(account, first)
        or _opposed(ahead, behind)
        or not (behind.route[0] in ahead.route or ahead.route[0] in behind.route)
    ):
        return False
    if account.book in ("signals-1800s", "") and abs(behind.at - ahead.at) >= INTERVAL:
        return True
    tractions = (account.timetables.traction(key) for key in (first.run, second.run))
    return account.book in ("toj-1950", "") and all(traction == "railcar" for traction in tractions)


Verdict = tuple[str, str, bool] | None


def _judged(account: Account, first: Body, second: Body) -> Verdict:
    """`second` came there last. Gives the kind of danger, what could have happened, and whether it is sudden."""
    kinds = {first.kind: first, second.kind: second}
    train = kinds.get("train")
    if first.kind == second.kind == "train":
        return _two_trains(account, first, second)
    if "current" in kinds:
        live = account.possessions[kinds["current"].name].clear
        electric = train and train.run and not live and account.timetables.traction(train.run) == "electric"
        return ("blocked", "Its pantograph could have made the line live over the men.", False) if electric else None
    if any(body.name in account.possessions and account.possessions[body.name].clear for body in (first, second)):
        let_in = second is train and not _trip(account, train).found and not _is_followed(account, train, first)
        return ("blocked", "The block had not been lifted.", False) if let_in else None
    if first.kind in OBSTACLES or second.kind in OBSTACLES:
        return _obstacle(account, first, second)
    if "b_vehicle" in kinds:
        return _small_vehicle(account, kinds["b_vehicle"], second if first.kind == "b_vehicle" else first)
    if first.kind in POSSESSIONS and second.kind in POSSESSIONS:
        return _two_possessions(account, first, second)
    if train:
        return _train_and(account, train, second if train is first else first)
    return "blocked", "Neither had leave to share the line with the other, and they could have collided.", False


def _trip(account: Account, body: Body) -> Trip:
    trip = account.trains[body.run].trip if body.run else None
    assert trip
    return trip


def _has_a_key(account: Account, train: Body) -> bool:
    return any(run == train.run for run, _ in account.keys.values())


def _opposed(one: Trip, other: Trip) -> bool:
    return any(rail == theirs and origin != start for rail, origin in one.ways for theirs, start in other.ways)


def _backs_away(account: Account, train: Body, leader: Body) -> bool:
    """Whether it had followed the other out of a station, and sets back there while that one runs on."""
    back, ahead = _trip(account, train), _trip(account, leader)
    runs_on = not (ahead.sets_back or _opposed(ahead, ahead) or _has_a_key(account, leader))
    return bool(ahead.clearance in back.behind and runs_on and ahead.route[0] == back.route[-1])


def _two_trains(account: Account, first: Body, second: Body) -> Verdict:
    if _backs_away(account, first, second) or _backs_away(account, second, first):
        return None
    if _opposed(_trip(account, first), _trip(account, second)):
        return "opposing", "They could have met head-on.", False
    if may_follow(account, first, second):
        return None
    return "following", "The one behind could have run into the other.", False


def _obstacle(account: Account, first: Body, second: Body) -> Verdict:
    obstacle, body = (first, second) if first.kind in OBSTACLES else (second, first)
    sudden = obstacle is second
    if body.kind not in MOVING or (body.kind == "b_vehicle" and not sudden):
        return None
    if body.kind == "train" and body.run == obstacle.run and (sudden or _trip(account, body).found):
        return None
    if body.kind == "train" and _trip(account, body).sets_back > obstacle.since:
        return None  # Säf 1915 § 48:2: at a walk, behind a man with a stop signal.
    left_behind = any(words in obstacle.detail for words in ("has left wagons", "has parted"))
    if body.kind == "banker" and body.run == obstacle.run and sudden and not left_behind:
        return None  # It stands behind its own train.
    if body.kind == "b_vehicle" and any(obstacle.detail in line for line in account.parties[body.name].told):
        return None  # Its driver has been rung, and stops short of it.
    if possession := account.possessions.get(body.name):
        orders = account.signed("person", possession.supervisor, "S1", "S10", "S11")
        told = any(paper.seq > obstacle.since and obstacle.detail in paper.text for paper in orders)
        if told or possession.assists == obstacle.name:
            return None
    return "blocked", f"{sentence(body.label)} could have run into it.", sudden


def _train_and(account: Account, train: Body, other: Body) -> Verdict:
    trip = _trip(account, train)
    if other.kind == "banker":
        banker = account.bankers[other.name]
        if banker.run == train.run and trip.start < banker.end and (trip.end <= banker.end or not _opposed(trip, trip)):
            return None
        return "blocked", "The banker comes back on that track by itself, and they could have collided.", False
    if other.kind == "shunting":
        # Säo 1968 § 35:6: shunting may follow a train out of the station.
        away = all(origin == other.route[0] for rail, origin in trip.ways if rail in other.rails)
        if away and (train.since < other.since or trip.found):
            return None
    elif _is_followed(account, train, other):
        return _behind(account, train, other, account.possessions[other.name])
    elif possession := account.possessions.get(other.name):
        obstruction = account.bodies.get(possession.assists)
        failed = obstruction and obstruction.run == train.run and obstruction.rails & train.rails
        if failed and (train.since < other.since or trip.found):
            if _crew_has(account, train, possession, "S11", "must not move"):
                return None
            return (
                "blocked",
                "Its crew had not signed for an order to stand still, so it could have met the help.",
                False,
            )
    return "blocked", "It had no leave to share the line with that train, and they could have collided.", False


def _is_followed(account: Account, train: Body, other: Body) -> bool:
    """Whether the possession started behind this train, which is still on the pass that it was to follow."""
    possession, trip = account.possessions.get(other.name), _trip(account, train)
    if not (possession and possession.started_behind and possession.behind == train.run):
        return False
    first, last = possession.behind_stops
    return trip.end > trip.start and all(
        first <= trip.start + n < last for n, rail in enumerate(trip.rails) if rail in other.rails
    )


def _behind(account: Account, train: Body, other: Body, possession: Possession) -> Verdict:
    """Säo 1968 § 29:1 and 4c."""
    run, (first, last) = account.run(possession.behind) if possession.behind else None, possession.behind_stops
    if any(b.run == train.run and b.start < last and first < b.end for b in account.bankers.values()):
        return "blocked", "The train had a banker, which could have dropped back onto it.", False
    if _has_a_key(account, train):
        return "blocked", "The train had a key to a loading place, and could have shunted back into it.", False
    from_the_station = other.kind != "work" and run and run.stations[first] == other.route[0]
    if not (possession.passed or from_the_station):
        return "blocked", "Nobody had reported the train past, so it could have started in front of the train.", False
    if not _crew_has(account, train, possession, "S10", "must not set back"):
        return "unsigned", "The crew had not signed for an S10 about it, and could have set back into it.", False
    return None


def _crew_has(account: Account, train: Body, possession: Possession, form: str, words: str) -> bool:
    orders = account.signed("crew", train.run, form) if train.run else ()
    return any(words in paper.text and paper.seq > possession.granted for paper in orders)


def _two_possessions(account: Account, first: Body, second: Body) -> Verdict:
    """Säo 1968 § 29:7: whoever moves must know who else is there."""
    for mover, other in ((second, first), (first, second)):
        if mover.kind in MOVING and not _knows_of(account, account.possessions[mover.name], other):
            why = f"The supervisor of {mover.label} had signed for nothing about the other, and could have run into it."
            return "unwarned", why, mover is first
    return None


def _knows_of(account: Account, possession: Possession, body: Body) -> bool:
    other = account.possessions[body.name]
    if possession.supervisor == other.supervisor or account.has_signed(other.order, "person", possession.supervisor):
        return True
    s1 = account.papers.get(other.order)
    title = s1.text.partition(" on ")[0] if s1 else f"{TOLD_AS[other.kind]} {account.line.span(other.route)}"
    for paper in account.signed("person", possession.supervisor, "S1", "S10", "S11"):
        text = paper.text.partition("\n")[2] if paper.form == "S1" else paper.text
        if paper.seq > other.granted and title.lower() in text.lower():
            return True
    return False


def _small_vehicle(account: Account, vehicle: Body, other: Body) -> Verdict:
    """Säo 1968 §§ 33:4 and 34:2. It can stop short of whatever stands still or shunts, but not of what comes at it."""
    party = account.parties[vehicle.name]
    if other.kind == "train":
        why = _unexpected(account, vehicle, other)
        return ("unwarned", f"{why}. He could have been run down.", False) if why else None
    if other.kind == "banker":
        known = any("banker" in line for line in party.told)
    elif other.kind in ("vehicles", "trolley"):
        possession = account.possessions[other.name]
        orders = account.signed("person", possession.supervisor, "S10")
        known = any(TOLD_AS[other.kind].lower() in line.lower() for line in party.told) or any(
            "B-vehicle" in paper.text and paper.seq > possession.granted for paper in orders
        )
    else:
        return None
    return None if known else ("unwarned", "Neither had been told of the other, and they could have collided.", False)


def _unexpected(account: Account, vehicle: Body, train: Body) -> str:
    """Why the driver does not expect the train just now, if he does not."""
    assert train.run
    party, trip, run = account.parties[vehicle.name], _trip(account, train), account.run(train.run)
    if train.since < vehicle.since and set(pairwise(trip.route)).isdisjoint(pairwise(vehicle.route[::-1])):
        return ""  # It sets out behind the train.
    meets = (paper for paper in account.signed("crew", train.run, "S9") if "meets a B-vehicle" in paper.text)
    if trip.route[0] == vehicle.route[-1] and any(paper.seq > vehicle.since for paper in meets):
        return "Its driver had been promised that the train would wait for him"
    if f"train {train.run.number}" in party.warned or run is None:
        return ""
    about_it = (line for line in party.told if line.startswith(f"Train {train.run.number} "))
    if any("may run before its time" in line or " is out on " in line for line in about_it):
        return ""
    times = {f"{run.departures[at]:%H:%M}" for at in range(trip.start, trip.end)}
    pattern = re.compile(rf"(?:Extra t|T)rain {re.escape(train.run.number)} .* (\d\d:\d\d)–\d\d:\d\d(.*)\.")
    told = [match[2] for line in party.told if (match := pattern.fullmatch(line)) and match[1] in times]
    if not told or "cancelled" in told[-1]:
        return "Its driver had not been told that the train was coming"
    late = [int(words.split()[1]) for words in told if words.endswith("minutes late")]
    allowed = dt.timedelta(minutes=late[-1]) - LESS_LATE if late else -EARLY
    if train.since > vehicle.since and trip.at < run.departures[trip.start] + allowed:
        return "The train came well before the time that its driver had been given"
    return ""
