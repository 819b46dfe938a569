"""Tells the judge what physically follows from each command that went through. It asks the rules nothing."""

import datetime as dt
from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from django.db.models import Q

from dispatch.models.bankers import Banker
from dispatch.models.blocks import Block
from dispatch.models.journal import Entry
from dispatch.models.orders import MeetChange, Receipt
from dispatch.models.parties import Party
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.reporting import Clearance
from dispatch.models.stations import Shunting
from dispatch.models.timetables import RunRecord
from dispatch.planning.runs import RunKey
from dispatch.rules.news import restored
from dispatch.selectors.documents import railway_document
from dispatch.selectors.traffic import traffic_of
from dispatch.simulation.judge import Judge, Step
from dispatch.simulation.shift import ROUTINE

CHANGES_KEPT = dt.timedelta(days=5)


class Witness:
    def __init__(self, document: dict[str, Any]) -> None:
        self.judge = Judge(document)
        self._relaxed = document.get("discipline") == "relaxed"
        # For each receipt that a crew has yet to sign: the run, and the stop that it may not leave without.
        self._to_crews: dict[int, tuple[object, int]] = {}
        # Each run's timetable and the order by which it runs, for as long as only routine is reported.
        self._runs: dict[object, tuple[Any, int | None]] = {}
        self._returning: list[Banker] = []
        self._changes: list[MeetChange] = []

    def sees(self, entries: Iterable[Entry]) -> None:
        """The entries of one command, straight after it."""
        entries = list(entries)
        for entry in entries:
            self._sees_trains(entry, entries)
            self._sees_the_line(entry)
        if any(entry.kind not in ROUTINE for entry in entries):
            self._note_orders(entries[-1])
            self._runs.clear()

    def station_of(self, number: str, date: object) -> str | None:
        """Where the judge last saw the train come in."""
        return self.judge.standing.get(_train(number, date))

    def _sees_trains(self, entry: Entry, same_command: list[Entry]) -> None:
        match entry.kind:
            case "train_out":
                self._departure(entry, warned=_warnings(same_command))
            case "train_in":
                self.judge.arrives(entry.at, _train(entry.trains[0], entry.data["date"]), entry.data["to"])
            case "report_corrected" | "position_corrected":
                self._believe(entry, train=entry.trains[0], date=entry.data["date"])
            case "receipt_signed":
                self.judge.signs(entry.data["receipt"])
            case "banker_ended":
                self.judge.opens(f"banker {entry.data['banker']}")

    def _sees_the_line(self, entry: Entry) -> None:
        match entry.kind:
            case "possession_started":
                self._possession(entry)
            case "possession_clear":
                self.judge.opens(f"the gang of possession {entry.data['possession']}")
            case "possession_ended":
                self.judge.opens(f"possession {entry.data['possession']}")
            case "obstruction_reported":
                block = Block.objects.get(pk=entry.data["obstruction"])
                self.judge.closes(f"obstruction {block.pk}", _steps(block))
            case "obstruction_lifted":
                self.judge.opens(f"obstruction {entry.data['obstruction']}")
            case "single_line_begun":
                self.judge.diverts(f"S7 {entry.data['single_line']}", entry.stations)
            case "single_line_ended":
                self.judge.opens(f"S7 {entry.data['single_line']}")
            case "shunting_begun" | "shunting_ended":
                self._shunting(entry)
            case "party_told" | "party_ended":
                self._party(entry)
            case "line_changed" | "settings_changed":
                self._new_line(entry)

    def _departure(self, entry: Entry, warned: set[str]) -> None:
        clearance = Clearance.objects.get(pk=entry.data["clearance"])
        if clearance.run not in self._runs:
            record = RunRecord.objects.filter(railway=entry.railway_id, train=clearance.train, date=clearance.date)
            self._runs[clearance.run] = record.values_list("timetable__train", "order").get()
        timetable, own_order = self._runs[clearance.run]
        # A relaxed railway may let a crew go unsigned or pass its meet, but never without saying so.
        excused = warned if self._relaxed else set()
        crew = [pk for pk, (key, at) in self._to_crews.items() if key == clearance.run and at < clearance.end]
        self.judge.departs(
            entry.at,
            _train(*clearance.run),
            clearance.route,
            origin=timetable["calls"][0]["station"],
            traction=timetable.get("traction", ""),
            receipts=_standing([] if "receipt_missing" in excused else crew, own_order),
            awaits=() if excused & {"meet_pending", "meet_at_unstaffed_station"} else self._awaited(clearance),
        )
        self._follow_bankers(clearance.run, clearance.end)

    def _awaited(self, clearance: Clearance) -> list[tuple[str, int]]:
        """The trains, each with its stop, for which a station has signed to hold this one."""
        latest = {change.pair: change for change in self._changes if clearance.run in change.pair}
        return [
            (_train(*change.advancing_run), change.advancing_new)
            for change in latest.values()
            if change.kind == "meet"
            and change.state in ("releasing", "done")
            and change.held_run == clearance.run
            and clearance.start <= change.held_new < clearance.end
            and not _is_cancelled(change.railway_id, change.advancing_run)
        ]

    def _follow_bankers(self, key: RunKey, reached: int) -> None:
        """A returning banker may be anywhere on the line that its train has taken it over."""
        for banker in (banker for banker in self._returning if banker.run == key):
            steps = pairwise(banker.route[: max(0, reached - banker.start) + 1])
            self.judge.banker_follows(f"banker {banker.pk}", steps)

    def _note_orders(self, entry: Entry) -> None:
        """Before the departure, since an order that a train leaves behind is sent on to its next station."""
        railway = entry.railway_id
        rows = Receipt.objects.filter(railway=railway, signed_at=None).exclude(date=None)
        self._to_crews = {
            pk: ((train, date), at) for pk, train, date, at in rows.values_list("id", "train", "date", "hold_at")
        }
        self._returning = list(Banker.objects.filter(railway=railway, returns=True, state__in=Banker.OPEN))
        known, since = max((change.pk for change in self._changes), default=0), entry.at.date() - CHANGES_KEPT
        self._changes = list(MeetChange.objects.filter(railway=railway, date__gte=since).order_by("id"))
        for change in self._changes:
            if change.pk > known and change.kind == "meet":
                self.judge.is_to_be_held(entry.at, _train(*change.held_run), change.held_new)

    def _believe(self, entry: Entry, **which: object) -> None:
        """Takes the product's word for where the runs are."""
        for record in RunRecord.objects.filter(railway=entry.railway_id, **which):
            if (run := traffic_of(entry.railway).timetable(record.key)) is None:
                continue
            train, stop = _train(*record.key), min(record.position, run.last)
            self.judge.found_at(train, run.stops[stop].station, stop)
            out = entry.railway.clearances.filter(state="out", train=record.train, date=record.date).first()
            if out:
                self.judge.found_on_the_line(out.out_at or entry.at, train, out.route, traction=run.traction)
            self._follow_bankers(record.key, out.end if out else stop)

    def _new_line(self, entry: Entry) -> None:
        """A station put in or taken out renumbers the runs' stops."""
        document = railway_document(Railway.objects.get(pk=entry.railway_id), None)
        self.judge.reads(document)
        self._relaxed = document.get("discipline") == "relaxed"
        if entry.kind == "line_changed":
            self._note_orders(entry)
            self._believe(entry)

    def _possession(self, entry: Entry) -> None:
        row = Possession.objects.get(pk=entry.data["possession"])
        steps = [*pairwise(row.route), *(() if row.one_track else pairwise(row.route[::-1]))]
        sharing = [_train(row.behind_train, row.behind_date)]
        if row.assists:
            sharing.append(_train(row.assists.train, row.assists.date))
        gang, overhead = f"the gang of possession {row.pk}", row.kind == "current"
        if not overhead:
            self.judge.closes(f"possession {row.pk}", steps)
        self.judge.gang_goes_out(entry.at, gang, steps, sharing_with=sharing, overhead_only=overhead)

    def _shunting(self, entry: Entry) -> None:
        """Named for its place, so that the trip that fetches wagons left on a spur also clears them."""
        row = Shunting.objects.select_related("block").get(pk=entry.data["shunting"])
        name = f"the shunting {'-'.join(row.route)}"
        if entry.kind == "shunting_begun":
            self.judge.shunts(entry.at, name, _steps(row.block), behind=row.route[0] if row.kind == "shunting" else "")
        elif not row.wagons_left:
            self.judge.opens(name)

    def _party(self, entry: Entry) -> None:
        """Gangs and C-vehicles look out for themselves. A B-vehicle's driver goes by what he has been told."""
        row = Party.objects.get(pk=entry.data["party"])
        if entry.kind == "party_ended":
            self.judge.opens(f"B-vehicle {row.pk}")
        elif row.kind == "b_vehicle":
            told = [key for key, fact in restored(row.told).items() if fact.kind != "cancelled"]
            expected = {key.removeprefix("train:").rpartition("/")[0] for key in told if key.startswith("train:")}
            self.judge.vehicle_is_out(f"B-vehicle {row.pk}", row.route, expecting={f"train {run}" for run in expected})


def _steps(block: Block) -> list[Step]:
    return [(b, a) if number else (a, b) for a, b, number in block.tracks]


def _is_cancelled(railway: int, key: RunKey) -> bool:
    records = RunRecord.objects.filter(railway=railway, train=key.number, date=key.date)
    return records.exclude(cancelled_from=None).exists()


def _standing(crew: list[int], own_order: int | None) -> list[int]:
    """Of the crew's receipts, and the stations' for the run's own order, those that are not withdrawn."""
    if not crew and not own_order:
        return []
    rows = Receipt.objects.filter(Q(pk__in=crew) | Q(order=own_order or 0, date=None))
    return list(rows.exclude(order__state="withdrawn").values_list("id", flat=True))


def _train(number: str, date: object) -> str:
    return f"train {date}/{number}"


def _warnings(entries: list[Entry]) -> set[str]:
    return {reason["code"] for entry in entries if entry.kind == "warning" for reason in entry.data["reasons"]}
