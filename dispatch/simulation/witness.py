"""Tells the judge what physically follows from each command that went through. It asks the rules nothing."""

from collections.abc import Iterable
from itertools import pairwise
from typing import Any

from django.db.models import Q

from dispatch.models.blocks import Block
from dispatch.models.journal import Entry
from dispatch.models.orders import Receipt
from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.models.timetables import RunRecord
from dispatch.selectors.traffic import traffic_of
from dispatch.simulation.judge import Judge
from dispatch.simulation.shift import ROUTINE


class Witness:
    def __init__(self, document: dict[str, Any]) -> None:
        self.judge = Judge(document)
        self._relaxed = document.get("discipline") == "relaxed"
        # For each receipt that a crew has yet to sign: the run, and the stop that it may not leave without.
        self._to_crews: dict[int, tuple[object, int]] = {}
        # Each run's timetable and the order by which it runs, for as long as no order is issued.
        self._runs: dict[object, tuple[Any, int | None]] = {}

    def sees(self, entries: Iterable[Entry]) -> None:
        """The entries of one command, straight after it."""
        entries = list(entries)
        for entry in entries:
            match entry.kind:
                case "train_out":
                    self._departure(entry, warned=_warnings(entries, entry))
                case "train_in":
                    self.judge.arrives(entry.at, _train(entry.trains[0], entry.data["date"]), entry.data["to"])
                case "report_corrected" | "position_corrected":
                    self._correction(entry)
                case "possession_started":
                    self._possession(entry)
                case "possession_clear":
                    self.judge.opens(f"the gang of possession {entry.data['possession']}")
                case "possession_ended":
                    self.judge.opens(f"possession {entry.data['possession']}")
                case "obstruction_reported":
                    block = Block.objects.get(pk=entry.data["obstruction"])
                    steps = [(b, a) if number else (a, b) for a, b, number in block.tracks]
                    self.judge.closes(f"obstruction {block.pk}", steps)
                case "obstruction_lifted":
                    self.judge.opens(f"obstruction {entry.data['obstruction']}")
                case "single_line_begun":
                    self.judge.diverts(f"S7 {entry.data['single_line']}", entry.stations)
                case "single_line_ended":
                    self.judge.opens(f"S7 {entry.data['single_line']}")
                case "receipt_signed":
                    self.judge.signs(entry.data["receipt"])
        if any(entry.kind not in ROUTINE for entry in entries):
            self._note_orders(entries[0].railway_id)
        if any(entry.kind == "order_issued" for entry in entries):
            self._runs.clear()

    def station_of(self, number: str, date: object) -> str | None:
        """Where the judge last saw the train come in."""
        return self.judge.standing.get(_train(number, date))

    def _departure(self, entry: Entry, warned: set[str]) -> None:
        clearance = Clearance.objects.get(pk=entry.data["clearance"])
        if clearance.run not in self._runs:
            record = RunRecord.objects.filter(railway=entry.railway_id, train=clearance.train, date=clearance.date)
            self._runs[clearance.run] = record.values_list("timetable__train", "order").get()
        timetable, own_order = self._runs[clearance.run]
        # A relaxed railway may let a crew go unsigned, but never without saying so.
        excused = self._relaxed and "receipt_missing" in warned
        crew = [pk for pk, (key, at) in self._to_crews.items() if key == clearance.run and at < clearance.end]
        receipts = _standing([] if excused else crew, own_order)
        self.judge.departs(
            entry.at,
            _train(clearance.train, clearance.date),
            clearance.route,
            origin=timetable["calls"][0]["station"],
            traction=timetable.get("traction", ""),
            receipts=receipts,
        )

    def _note_orders(self, railway: int) -> None:
        """Before the departure, since an order that a train leaves behind is sent on to its next station."""
        rows = Receipt.objects.filter(railway=railway, signed_at=None).exclude(date=None)
        self._to_crews = {
            pk: ((train, date), at) for pk, train, date, at in rows.values_list("id", "train", "date", "hold_at")
        }

    def _correction(self, entry: Entry) -> None:
        """A correction is taken for the truth."""
        named = {"railway": entry.railway_id, "train": entry.trains[0], "date": entry.data["date"]}
        record, train = RunRecord.objects.get(**named), _train(entry.trains[0], entry.data["date"])
        if (run := traffic_of(entry.railway).timetable(record.key)) is None:
            return
        if out := Clearance.objects.filter(state="out", **named).first():
            self.judge.found_on_the_line(out.out_at or entry.at, train, out.route, traction=run.traction)
        else:
            self.judge.found_at(train, run.stops[min(record.position, run.last)].station)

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


def _standing(crew: list[int], own_order: int | None) -> list[int]:
    """Of the crew's receipts, and the stations' for the run's own order, those that are not withdrawn."""
    if not crew and not own_order:
        return []
    rows = Receipt.objects.filter(Q(pk__in=crew) | Q(order=own_order or 0, date=None))
    return list(rows.exclude(order__state="withdrawn").values_list("id", flat=True))


def _train(number: str, date: object) -> str:
    return f"train {number} of {date}"


def _warnings(entries: list[Entry], about: Entry) -> set[str]:
    same_command = (e for e in entries if e.kind == "warning" and e.real_at == about.real_at)
    return {reason["code"] for entry in same_command for reason in entry.data["reasons"]}
