"""Tells the judge what physically follows from each command that went through. It asks the rules nothing."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db.models import Q

from dispatch.models.blocks import Block
from dispatch.models.journal import Entry
from dispatch.models.orders import Receipt
from dispatch.models.possessions import Possession
from dispatch.models.reporting import Clearance
from dispatch.models.timetables import RunRecord
from dispatch.simulation.judge import Judge


class Witness:
    def __init__(self, document: dict[str, Any]) -> None:
        self.judge = Judge(document)
        self._relaxed = document.get("discipline") == "relaxed"
        self._orders: set[int] = set()

    def sees(self, entries: Iterable[Entry]) -> None:
        """The entries of one command, or of several in the journal's order."""
        entries = list(entries)
        for entry in entries:
            match entry.kind:
                case "train_out":
                    self._departure(entry, warned=_warnings(entries, entry))
                case "train_in":
                    self.judge.arrives(entry.at, _train(entry.trains[0], entry.data["date"]), entry.data["to"])
                case "report_corrected":
                    self._correction(entry)
                case "possession_started":
                    self._possession(entry)
                case "possession_clear":
                    self.judge.opens(f"the gang of possession {entry.data['possession']}")
                case "possession_ended":
                    self.judge.opens(f"possession {entry.data['possession']}")
                case "obstruction_reported":
                    block = Block.objects.get(pk=entry.data["obstruction"])
                    self.judge.closes(f"obstruction {block.pk}", block.route)
                case "obstruction_lifted":
                    self.judge.opens(f"obstruction {entry.data['obstruction']}")
                case "order_issued":
                    self._orders.add(entry.data["order"])
                case "receipt_signed":
                    self.judge.signs(entry.data["receipt"])

    def station_of(self, number: str, date: object) -> str | None:
        """Where the judge last saw the train come in."""
        return self.judge.standing.get(_train(number, date))

    def _departure(self, entry: Entry, warned: set[str]) -> None:
        clearance = Clearance.objects.get(pk=entry.data["clearance"])
        run = {"railway": entry.railway_id, "train": clearance.train, "date": clearance.date}
        timetable, own_order = RunRecord.objects.values_list("timetable__train", "order").get(**run)
        # A relaxed railway may let a crew go unsigned, but never without saying so.
        excused = self._relaxed and "receipt_missing" in warned
        needed = Q(pk=None) if excused else Q(hold_at__lt=clearance.end, **run)
        if own_order:
            needed |= Q(order=own_order, date=None)
        self.judge.departs(
            entry.at,
            _train(clearance.train, clearance.date),
            clearance.route,
            origin=timetable["calls"][0]["station"],
            railcar=timetable.get("traction") == "railcar",
            receipts=self._receipts(needed),
        )

    def _receipts(self, needed: Q) -> Iterator[int]:
        rows = Receipt.objects.filter(needed).exclude(order__state="withdrawn").values_list("id", "order")
        return (receipt for receipt, order in rows if order in self._orders)

    def _correction(self, entry: Entry) -> None:
        """A correction is taken for the truth."""
        clearance = Clearance.objects.get(pk=entry.data["clearance"])
        train = _train(clearance.train, clearance.date)
        if clearance.state == "out":
            self.judge.found_on_the_line(clearance.out_at or entry.at, train, clearance.route, railcar=True)
        else:
            self.judge.found_at(train, clearance.from_station)

    def _possession(self, entry: Entry) -> None:
        row = Possession.objects.get(pk=entry.data["possession"])
        behind = _train(row.behind_train, row.behind_date)
        self.judge.closes(f"possession {row.pk}", row.route, one_track=row.one_track)
        gang = f"the gang of possession {row.pk}"
        self.judge.gang_goes_out(entry.at, gang, row.route, one_track=row.one_track, behind=behind)


def _train(number: str, date: object) -> str:
    return f"train {number} of {date}"


def _warnings(entries: list[Entry], about: Entry) -> set[str]:
    same_command = (e for e in entries if e.kind == "warning" and e.real_at == about.real_at)
    return {reason["code"] for entry in same_command for reason in entry.data["reasons"]}
