"""Two bodies at one station or junction. Where it has a master, he answers for his tracks between trains."""

from dispatch.judge import crews
from dispatch.judge.account import Account
from dispatch.judge.beliefs import Body, Visit
from dispatch.judge.clashes import may_follow
from dispatch.judge.findings import ANY_WARNING, Danger, sentence

VERBS = {
    "leaves": "left",
    "passes": "was sent through",
    "arrives": "was sent to",
    "nears": "was sent to",
    "stands": "stood at",
}
MEANWHILE = {
    "passes": "was to pass it",
    "arrives": "was on its way there",
    "nears": "was on its way there",
    "stands": "stood there",
}


def at_a_station(account: Account, one: Body, other: Body) -> Danger | None:
    first, second = sorted((one, other), key=lambda body: (body.since, body.name))
    if any(body.name in account.possessions and account.possessions[body.name].clear for body in (one, other)):
        return None
    for theirs in first.visits:
        for own in second.visits:
            if own.station != theirs.station:
                continue
            key = ("station", *sorted((one.name, other.name)))
            if "yard" in (first.kind, second.kind):
                found = _shunted(key, (first, theirs), (second, own))
            elif "closure" in (first.kind, second.kind):
                found = _closed(account, key, (first, theirs), (second, own))
            else:
                found = _together(account, key, (first, theirs), (second, own))
            if found:
                return found
    return None


Presence = tuple[Body, Visit]


def _shunted(key: tuple[str, ...], first: Presence, second: Presence) -> Danger | None:
    """Säo 1968 § 29:3: vehicles pass a station without asking. The master stops his shunting only for trains."""
    (shunting, _), (body, visit) = (first, second) if first[0].kind == "yard" else (second, first)
    keeps_its_side = len(visit.rails) == 2 and all(rail.double for rail in visit.rails)
    if body.kind not in ("vehicles", "trolley") or visit.how != "passes" or keeps_its_side:
        return None
    text = f"{sentence(body.cited)} was to pass through {shunting.cited} without asking, and they could have collided."
    return Danger(key, "station", text, (body.name,))


def _closed(account: Account, key: tuple[str, ...], first: Presence, second: Presence) -> Danger | None:
    (closure, shut), (body, visit) = (first, second) if first[0].kind == "closure" else (second, first)
    if visit.how not in ("passes", "arrives"):
        return None
    closures = (each for each in account.bodies.values() if each.kind == "closure" and each.route == closure.route)
    closed, tracks = {each.visits[0].track for each in closures}, account.line.tracks(visit.station)
    if shut.track not in ("", visit.track) and not (tracks and closed >= set(tracks) and not visit.track):
        return None
    text = f"{sentence(body.cited)} was heading for {closure.cited}, and could have run into it."
    sudden = closure is second[0] and closure.detail == "impassable"
    return Danger(key, "station", text, (body.name,), sudden)


def _together(account: Account, key: tuple[str, ...], first: Presence, second: Presence) -> Danger | None:
    (a, theirs), (b, own) = first, second
    code, hows = own.station, {theirs.how, own.how}
    if account.by_crews(code) and {a.kind, b.kind} <= {"train", "standing"} and "passes" not in hows:
        judged_on_the_line = a.rails & b.rails and not may_follow(account, a, b)
        return None if judged_on_the_line else crews.two_trains(account, first, second)
    if hows == {"stands"} or theirs.how == "leaves" or (own.how == "leaves" and theirs.how != "passes"):
        return None
    # At the end of their line vehicles ask a master's leave to enter (Säo 1968 § 29:13), if there is a master.
    if "nears" in hows and (hows != {"nears", "stands"} or account.is_staffed(code)):
        return None
    if _have_leave(account, a, b) or (a.rails & b.rails and not (may_follow(account, a, b) and hows != {"passes"})):
        return None  # What they share of the line has been judged there.
    if account.is_staffed(code):
        # Säo 1968 § 29:3.
        vehicles = any(body.kind in ("vehicles", "trolley") for body in (a, b))
        if not vehicles or not any(_stays(account, body, visit) for body, visit in (first, second)):
            return None
    elif _side_by_side(account, theirs, own):
        return None
    if any(body.kind == "standing" and body.run in account.trains and _in_clear(account, body) for body in (a, b)):
        return None
    place = f"{'' if account.is_staffed(code) else 'the unstaffed '}{account.line.name(code)}"
    text = (
        f"{sentence(b.cited)} {VERBS[own.how]} {place}, while {a.cited} {MEANWHILE[theirs.how]}. "
        "Nothing kept them on different tracks, and they could have collided."
    )
    return Danger(key, "station", text, (a.name, b.name), excuses=(ANY_WARNING,))


def _in_clear(account: Account, body: Body) -> bool:
    return bool(body.run and account.trains[body.run].in_clear)


def _stays(account: Account, body: Body, visit: Visit) -> bool:
    """Whether it is a train that will be there with its crew. One that ends there is the master's to put away."""
    if body.kind == "standing":
        return True
    run, train = (account.run(body.run), account.trains.get(body.run)) if body.run else (None, None)
    return bool(visit.how == "arrives" and run and train and train.trip and (train.trip.end < run.last or run.cut))


def _have_leave(account: Account, a: Body, b: Body) -> bool:
    """A banker is with its train, and a possession knows of the train that it follows or goes to help."""
    if a.run and a.run == b.run:
        return True
    for body, train in ((a, b), (b, a)):
        if (possession := account.possessions.get(body.name)) and train.run:
            follows = possession.started_behind and possession.behind == train.run
            if follows and account.stop_of(train.run) <= possession.behind_stops[1]:
                return True
    return False


def _side_by_side(account: Account, one: Visit, other: Visit) -> bool:
    """On double track each keeps its own side. At a junction the side of the branch is unknown, so either may cross."""
    rails, code = one.rails | other.rails, one.station
    if not (one.rails and other.rails and all(rail.double for rail in rails)):
        return False
    ends = {rail.b if rail.a == code else rail.a for rail in rails}
    if len(neighbours := account.line.neighbours.get(code, ())) == 2:
        ends = set(neighbours)
    if len(ends) != 2:
        return False
    sides = [{rail.a if rail.b == code else min(ends - {rail.b}) for rail in visit.rails} for visit in (one, other)]
    through_the_junction = len(neighbours) == 2 or one.how == other.how == "passes"
    return through_the_junction and sides[0].isdisjoint(sides[1])
