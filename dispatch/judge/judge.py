"""Follows a journal command by command, and says what could have happened."""

import datetime as dt
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from copy import copy
from itertools import groupby

from dispatch.judge import alarms, corrections, meets, memory, office, owed, papers, trains, works
from dispatch.judge.account import Account, train_name
from dispatch.judge.beliefs import MOVING, Body
from dispatch.judge.clashes import on_the_line
from dispatch.judge.findings import ANY_WARNING, Danger, Fault, Finding
from dispatch.judge.records import Entry, Get, Json, Records, every
from dispatch.judge.stations import at_a_station
from dispatch.judge.timetables import Key

FOLLOWED: dict[str, Callable[[Account, Entry], Iterable[Fault] | None]] = {
    "clearance_requested": trains.asked_for,
    "clearance_granted": trains.granted,
    "train_out": trains.out,
    "train_in": trains.arrived,
    "train_sets_back": trains.sets_back,
    "train_runs_up": trains.runs_up,
    "key_issued": trains.key_handled,
    "key_returned": trains.key_handled,
    "key_removed": trains.key_handled,
    "report_corrected": trains.report_corrected,
    "time_corrected": trains.time_corrected,
    "day_closed": trains.day_closed,
    "position_corrected": trains.position_corrected,
    "train_in_clear": trains.in_clear,
    "train_stabled": trains.in_clear,
    "track_changed": trains.track_changed,
    "train_warned": trains.warned,
    "banker_ended": works.ended,
    "possession_granted": works.possession_granted,
    "possession_withdrawn": works.ended,
    "train_passed": works.train_passed,
    "possession_started": works.possession_started,
    "possession_clear": works.possession_clear,
    "possession_ended": works.possession_ended,
    "obstruction_reported": works.obstruction_reported,
    "obstruction_lifted": works.ended,
    "shunting_begun": works.shunting_begun,
    "shunting_ended": works.shunting_ended,
    "party_told": works.party_told,
    "party_warned": works.party_warned,
    "party_ended": works.ended,
    "station_work_begun": works.station_work_begun,
    "station_work_ended": works.ended,
    "restriction_imposed": works.restriction_imposed,
    "restriction_described": works.restriction_described,
    "restriction_lifted": works.ended,
    "crossing_guarded": works.crossing_guarded,
    "crossing_unguarded": works.crossing_guarded,
    "single_line_begun": works.single_line_begun,
    "single_line_ended": works.single_line_ended,
    "order_addressed": papers.addressed,
    "order_withdrawn": papers.withdrawn,
    "receipt_signed": papers.signed,
    "run_cancelled": papers.cancellation_signed,
    "meet_changed": meets.changed,
    "staffing_changed": office.staffing_changed,
    "line_changed": office.line_changed,
    "settings_changed": office.settings_changed,
    "plan_published": lambda account, entry: account.timetables.forget(),
    "entry_corrected": corrections.strike,
    "alarm_raised": alarms.raised,
    "alarm_acknowledged": alarms.acknowledged,
    "alarm_ended": alarms.ended,
}
# These tell how things are, and cannot be refused.
FACTS = {
    "obstruction_reported",
    "position_corrected",
    "report_corrected",
    "entry_corrected",
    "time_corrected",
    "train_in",
}
# These change nothing for any body but the one that they are about.
ROUTINE = {"clearance_requested", "clearance_granted", "train_out", "train_in", "refused", "warning"}


class Judge:
    """`get(path, **query)` gives the JSON of a route under the railway's address, or raises LookupError."""

    def __init__(self, get: Get) -> None:
        self.findings: list[Finding] = []
        # The findings that are the rules' fault: all but the reported ones.
        self.violations: list[Finding] = []
        self._account = Account(Records(get))
        self._begun = False

    @property
    def seq(self) -> int:
        """The last entry that it has followed."""
        return self._account.seq

    def follow(self, entries: Iterable[Json]) -> None:
        """Takes the journal's next entries, as whole commands, up to where the railway now stands."""
        account, batch = self._account, [Entry.of(row) for row in entries]
        account.records.take(batch)
        account.timetables.look_ahead()
        if batch and not self._begun:
            office.begin(account)
            self._begun = True
        for _, command in groupby(batch, key=lambda entry: entry.command):
            self._command(list(command))
        account.records.take(())

    def fork(self) -> "Judge":
        """An independent copy."""
        twin = copy(self)
        twin.findings, twin.violations, twin._account = [*self.findings], [*self.violations], self._account.fork()
        return twin

    def digest(self) -> Hashable:
        """What it believes, without ids and entry numbers."""
        return memory.digest(self._account)

    def station_of(self, number: str, date: object) -> str | None:
        """Where the train was last reported, if anywhere."""
        train = self._account.trains.get(Key(number, str(date)))
        return train.station if train else None

    def _command(self, entries: Sequence[Entry]) -> None:
        """Orders and alarms follow at the end of their command, so dangers are weighed there."""
        account, before = self._account, dict(self._account.bodies)
        warned = {reason["code"] for entry in entries if entry.kind == "warning" for reason in entry.data["reasons"]}
        possession, let_go, lead = "", None, entries[0]
        for entry in entries:
            account.seq, account.now = entry.seq, entry.at
            if entry.kind in ("possession_granted", "possession_extended"):
                possession = works.subject(entry)
            elif entry.kind == "clearance_granted":
                account.warnings[trains.key_of(entry)] = frozenset(warned)
            elif entry.kind == "train_out":
                warned |= account.warnings.pop(trains.key_of(entry), frozenset())
            if entry.kind == "order_issued":
                self._record(entry, papers.issued(account, entry, possession), warned)
            elif entry.kind in FOLLOWED:
                self._record(entry, FOLLOWED[entry.kind](account, entry) or (), warned)
            if entry.kind in ("train_out", "possession_started"):
                name = works.subject(entry) or train_name(trains.key_of(entry))
                lead, let_go = entry, account.bodies[name]
                self._record(entry, self._owed(let_go), warned)
        kinds = {entry.kind for entry in entries}
        for entry in (entry for entry in entries if entry.kind == "clearance_granted"):
            self._record(entry, owed.by_grant(account, entry), warned)
        if "line_changed" in kinds:
            self._record(lead, meets.after_an_edit(account), warned)
        moved = {name for name in before.keys() | account.bodies.keys() if before.get(name) != account.bodies.get(name)}
        everyone = bool(account.dangers) or not kinds <= ROUTINE
        dangers = _dangers(account, account.bodies.keys() if everyone else moved, let_go, entries[0].seq)
        self._weigh(lead, dangers, warned, fact=not kinds.isdisjoint(FACTS))
        if "train_out" in kinds:
            memory.forget_the_past(account, dt.date.fromisoformat(lead.data["date"]))

    def _owed(self, body: Body) -> Iterator[Fault]:
        account = self._account
        if body.run is None:
            yield from owed.by_possession(account, body)
        elif (run := account.run(body.run)) and (trip := account.trains[body.run].trip):
            yield from owed.by_train(account, run, trip)
            yield from meets.on_departure(account, run, trip)

    def _excused(self, excuses: Sequence[str], warned: set[str]) -> bool:
        """A relaxed railway may let some things pass, but never without saying so."""
        return self._account.relaxed and any(code in warned or (warned and code == ANY_WARNING) for code in excuses)

    def _record(self, entry: Entry, faults: Iterable[Fault], warned: set[str]) -> None:
        for fault in faults:
            if not self._excused(fault.excuses, warned):
                self._find(entry, fault.kind, fault.text)

    def _weigh(self, entry: Entry, dangers: Iterable[Danger], warned: set[str], *, fact: bool) -> None:
        """Each danger is found once. One that was only alarmed is found when its alarm ends before it does."""
        account, lasting = self._account, dict[Hashable, bool]()
        for danger in dangers:
            alarmed = account.dangers.get(danger.key)
            if alarmed is None and self._excused(danger.excuses, warned):
                alarmed = False
            elif alarmed is None and (danger.sudden or fact):
                if not (alarmed := alarms.sounds(account, danger)):
                    silent = "The alarm for it had been silenced, and did not sound again."
                    words = silent if alarms.stands(account, danger) else "No alarm told anyone to stop it."
                    self._find(entry, "unalarmed", f"{danger.text} {words}")
                elif not danger.sudden:
                    self._find(entry, danger.kind, f"{danger.text} The alarm was raised.", reported=True)
            elif alarmed is None:
                alarmed = False
                self._find(entry, danger.kind, danger.text)
            elif alarmed and not (alarmed := alarms.stands(account, danger)):
                self._find(entry, "unalarmed", f"{danger.text} The alarm ended while the danger remained.")
            lasting[danger.key] = bool(alarmed)
        account.dangers = lasting

    def _find(self, entry: Entry, kind: str, text: str, *, reported: bool = False) -> None:
        finding = Finding(kind, entry.at, text, entry.seq, reported)
        self.findings.append(finding)
        if not reported:
            self.violations.append(finding)


def audit(get: Get) -> list[Finding]:
    """Judges a railway's whole journal."""
    judge = Judge(get)
    judge.follow(every(get, "journal/"))
    return judge.findings


def _dangers(account: Account, names: Iterable[str], let_go: Body | None, since: int) -> Iterator[Danger]:
    """Those that the named bodies are in. Runs that have yet to begin count against what has just been `let_go`."""
    done: set[str] = set()
    for body in [account.bodies[name] for name in sorted(names) if name in account.bodies]:
        done.add(body.name)
        others = [other for other in account.bodies.values() if other.name not in done]
        if body.kind in MOVING:
            yield from owed.on_the_way(account, body, let_go=body is let_go, since=since)
        if body is let_go:
            for visit in body.visits:
                if visit.how != "leaves" and (body.kind != "train" or not account.is_manned(visit.station)):
                    others += trains.waiting_at_origin(account, visit.station)
        stations = {visit.station for visit in body.visits}
        for other in others:
            if danger := on_the_line(account, body, other):
                yield danger
            if not stations.isdisjoint(other.route) and (danger := at_a_station(account, body, other)):
                yield danger
