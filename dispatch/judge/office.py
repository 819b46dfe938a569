"""The line, its staffing and its rule book as they were at each entry. The API gives only how they are now."""

from collections.abc import Iterator
from itertools import islice

from dispatch.judge import crews, trains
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
SECTION_EDITED, LEFT_TO_CREWS = ": the details are changed, ", " is worked by crews"


def begin(account: Account) -> None:
    """Before the first entry."""
    railway = account.records.get("")
    changed = any(entry.text.startswith(SETTINGS) for entry in account.records.ahead("settings_changed", account.seq))
    account.book = "" if changed else railway["rulebook"]
    account.relaxed = changed or railway["discipline"] == "relaxed"
    _read_line(account)
    for code in account.line.stations:
        account.manned[code], account.crew_reports[code] = _worked_from_here(account, code)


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
        if code in account.line.stations and (entry.edits(code) or code not in account.manned):
            yield from _set_staffing(account, code, *_worked_from_here(account, code))


def staffing_changed(account: Account, entry: Entry) -> Iterator[Fault]:
    code, manned = entry.data["station"], entry.data["staffed"]
    # What is passed on follows the first words, and may quote anything.
    by_crews = LEFT_TO_CREWS in entry.text.partition(". Passes to ")[0]
    return _set_staffing(account, code, manned, account.crew_reports.get(code, False) if manned else by_crews)


def _set_staffing(account: Account, code: str, manned: bool, crew_reports: bool) -> Iterator[Fault]:
    was_manned, was_staffed = account.is_manned(code), account.is_staffed(code)
    account.manned[code], account.crew_reports[code] = manned, crew_reports
    if was_manned:
        yield from crews.room(account, code)
    for key, train in list(account.trains.items()):
        body = account.bodies.get(train_name(key))
        if body is None or train.trip or train.station != code:
            continue
        if manned and not was_manned:
            trains.place(account, key, train)
        elif was_staffed and not account.is_staffed(code) and not train.in_clear:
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


def _worked_from_here(account: Account, code: str) -> tuple[bool, bool]:
    """Whether it has a master, and whether crews work it without one: as a later entry shows, or else as now.

    An edit does not say that it changes the second, nor in release 1.0.0 the first.
    """
    records, station = account.records, account.line.stations[code]
    edit = next((entry for entry in records.ahead("line_changed", account.seq) if entry.edits(code)), None)
    changes = (entry for entry in records.ahead("staffing_changed", account.seq) if entry.data["station"] == code)
    change = next(changes, None)
    manned = not change.data["staffed"] if change else bool(station["staffed"])
    crew_reports = bool(station.get("crew_reports"))
    if edit is None:
        return manned, crew_reports
    had_a_master = any(code in entry.stations for entry in records.ahead("duty_taken", 0))
    may_be_crews = crew_reports or ("crew_reports" in station and not had_a_master)
    for entry in islice(records.batch, max(0, account.seq + 1 - records.batch[0].seq), None):
        if entry is change or (entry is edit and may_be_crews):
            break
        if entry.kind == "clearance_granted":
            if entry.data["to"] == code and crews.ON_ENTERING.search(entry.text):
                return False, True
            if (shown := _shown_by(account, entry, code)) is not None:
                return (manned, shown) if may_be_crews else (shown, False)
        if entry.kind == "duty_left" and code in entry.stations and not may_be_crews:
            return True, False
    return manned, crew_reports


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
