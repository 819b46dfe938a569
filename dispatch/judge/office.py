"""The line, its staffing and its rule book as they were at each entry. The API gives only how they are now."""

from collections.abc import Iterator
from itertools import islice

from dispatch.judge import trains
from dispatch.judge.account import Account, train_name
from dispatch.judge.findings import Fault
from dispatch.judge.line import Line
from dispatch.judge.records import Entry
from dispatch.judge.timetables import Key

BOOKS = {
    "Säf 1915": "saf-1915",
    "Äldre säo": "sao-early",
    "TÖJ": "toj-1950",
    "Säo 1968": "sao-1968",
    "Äldre signalordning": "signals-1800s",
}
SETTINGS = "The railway's settings: "
STATION_EDITED, SECTION_EDITED = "The details of ", ": the details are changed, "


def begin(account: Account) -> None:
    """Before the first entry."""
    railway = account.records.get("")
    changed = any(entry.text.startswith(SETTINGS) for entry in account.records.ahead("settings_changed", account.seq))
    account.book = "" if changed else railway["rulebook"]
    account.relaxed = changed or railway["discipline"] == "relaxed"
    _read_line(account)
    account.staffed = {code: _staffed_from_here(account, code) for code in account.line.stations}


def settings_changed(account: Account, entry: Entry) -> None:
    if entry.text.startswith(SETTINGS):
        parts = entry.text.split("; ")[1:]
        account.book = next((BOOKS[part] for part in parts if part in BOOKS), "")
        account.relaxed = "Relaxed discipline" in parts
        account.timetables.forget()


def line_changed(account: Account, entry: Entry) -> Iterator[Fault]:
    before = {key: account.run(key) for key in (*account.trains, *account.cancelled)}
    _read_line(account)
    account.timetables.forget()
    for key, run in before.items():
        trains.renumber(account, key, run)
    for code in entry.stations:
        if code in account.line.stations and (entry.text.startswith(STATION_EDITED) or code not in account.staffed):
            yield from _set_staffing(account, code, _staffed_from_here(account, code))


def staffing_changed(account: Account, entry: Entry) -> Iterator[Fault]:
    return _set_staffing(account, entry.data["station"], entry.data["staffed"])


def _set_staffing(account: Account, code: str, staffed: bool) -> Iterator[Fault]:
    was, account.staffed[code] = account.is_staffed(code), staffed
    for key, train in list(account.trains.items()):
        body = account.bodies.get(train_name(key))
        if was == staffed or body is None or train.trip or train.station != code:
            continue
        if staffed:
            trains.place(account, key, train)
        elif not train.in_clear:
            name = account.line.name(code)
            yield Fault(
                "station",
                f"{name} was left unstaffed, with free passage, while {body.cited} stood there. "
                "The next train through could have run into it.",
            )


def _read_line(account: Account) -> None:
    """What a section was before it was edited is recorded nowhere, so until then it counts as the safer double."""
    edits = [entry for entry in account.records.ahead("line_changed", account.seq) if SECTION_EDITED in entry.text]
    network, known = account.records.get("network/"), account.line
    doubled = [
        frozenset(entry.stations)
        for entry in edits
        if not known.stations or known.rail(*entry.stations).double  # Once read, a single track stays single.
    ]
    # The network has how each station is normally staffed, and the state how it is now.
    now = {station["code"]: station["staffed"] for station in account.records.get("state/")["stations"]}
    stations = [station | {"staffed": now.get(station["code"], False)} for station in network["stations"]]
    account.line = Line(network | {"stations": stations}, doubled)


def _staffed_from_here(account: Account, code: str) -> bool:
    """By the first later entry that shows it, or else as it is now. Release 1.0.0 lets the office change it unsaid."""
    records = account.records
    edited = any(_edits(entry, code) for entry in records.ahead("line_changed", account.seq))
    changes = (entry for entry in records.ahead("staffing_changed", account.seq) if entry.data["station"] == code)
    change = next(changes, None)
    if edited:
        for entry in islice(records.batch, max(0, account.seq + 1 - records.batch[0].seq), None):
            if entry is change:
                break
            if entry.kind == "clearance_granted" and (shown := _shown_by(account, entry, code)) is not None:
                return shown
            if entry.kind == "duty_left" and code in entry.stations:
                return True
    return not change.data["staffed"] if change else bool(account.line.stations[code]["staffed"])


def _edits(entry: Entry, code: str) -> bool:
    return entry.text.startswith(STATION_EDITED) and code in entry.stations


def _shown_by(account: Account, grant: Entry, code: str) -> bool | None:
    """A grant runs through an unstaffed station, and ends at one only where the train ends or turns."""
    if code not in grant.stations:
        return None
    if code not in (grant.data["from"], grant.data["to"]):
        return False
    run = account.run(Key(grant.trains[0], grant.data["date"]))
    if run and all(0 < at < run.last and run.stations[at - 1] != run.stations[at + 1] for at in run.visits(code)):
        return True
    return None
