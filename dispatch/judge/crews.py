"""Stations that crews work. No master keeps the trains apart there, so the tracks and the grants must."""

import re
from collections.abc import Iterator

from dispatch.judge.account import Account
from dispatch.judge.beliefs import Body, Visit
from dispatch.judge.findings import Danger, Fault, sentence
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key

STOP_OUTSIDE = re.compile(r"\. Stop outside .+ until train (.+) signals you in")
# Only a grant to such a station says one of these.
ON_ENTERING = re.compile(r"\. (Stop outside .+ signals you in|You enter first, .+|Train .+ stands there)")


def granted(account: Account, entry: Entry) -> None:
    """Goes by the words, which are all that the crew hears."""
    if match := STOP_OUTSIDE.search(entry.text):
        account.outside[entry.data["clearance"]] = Key(entry.trains[0], entry.data["date"]), match[1]


def two_trains(account: Account, first: tuple[Body, Visit], second: tuple[Body, Visit]) -> Danger | None:
    (a, theirs), (b, own) = first, second
    code, hows = own.station, {theirs.how, own.how}
    if "arrives" not in hows or not hows <= {"arrives", "stands"}:
        return None
    track = _track(account, a, theirs)
    if len(_tracks(account, code)) == 1:
        why = "It has only one track"
    elif track and track == _track(account, b, own):
        why = f"Both were to use track {track}"
    elif hows == {"arrives"} and theirs.rails != own.rails and not _take_turns(account, a, b):
        why = "Their grants did not say which was to enter first"
    else:
        return None
    text = (
        f"{sentence(b.cited)} and {a.cited} were both to be at {account.line.name(code)}, which crews work. "
        f"{why}, and they could have collided."
    )
    return Danger(("station", *sorted((a.name, b.name))), "station", text, (a.name, b.name))


def room(account: Account, code: str) -> Iterator[Fault]:
    """When a train is sent there, or the station is left to the crews. With one track, any two are a danger."""
    if not account.by_crews(code):
        return
    there = [body for body in account.bodies.values() if body.kind in ("train", "standing") and body.route[-1] == code]
    tracks = len(_tracks(account, code))
    if 1 < tracks < len(there) and any(body.kind == "train" for body in there):
        yield Fault(
            "station",
            f"{sentence(', '.join(body.cited for body in there))} were all to be at {account.line.name(code)}, which "
            f"crews work and which has {tracks} tracks. The last one in could have run into another.",
        )


def _tracks(account: Account, code: str) -> list[str]:
    """None are known before an edit of the station, since the API gives only those that it has now."""
    edited = any(entry.edits(code) for entry in account.records.ahead("line_changed", account.seq))
    return [] if edited else account.line.tracks(code)


def _track(account: Account, body: Body, visit: Visit) -> str:
    run = account.run(body.run) if body.run and visit.how == "stands" else None
    if run is None or run.stations[stop := min(account.stop_of(run.key), run.last)] != visit.station:
        return visit.track
    return account.track_changes.get((run.key, stop), run.tracks[stop])


def _take_turns(account: Account, a: Body, b: Body) -> bool:
    """One stops outside for the other, or both do for a third."""
    assert a.run and b.run
    awaited = _awaited(account, a.run), _awaited(account, b.run)
    for_the_other = (awaited[0] == b.run.number) + (awaited[1] == a.run.number)
    return for_the_other == 1 or (not for_the_other and all(awaited))


def _awaited(account: Account, key: Key) -> str:
    trip = account.trains[key].trip
    return account.outside[trip.clearance][1] if trip and trip.clearance in account.outside else ""
