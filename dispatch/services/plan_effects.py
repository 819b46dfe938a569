"""What a new plan or a timetable order means for what is already settled: runs under way, orders and possessions."""

import datetime as dt
from collections.abc import Iterable, Iterator

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.conflicts import Conflict, conflicts_of
from dispatch.planning.days import each_day, parse_days
from dispatch.planning.meets import Meet
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import LONGEST_RUN_DAYS
from dispatch.rules import possessions
from dispatch.rules.citations import Refusal, own
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.rules.orders import ON_THE_LINE, check_lineside
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors.traffic import plan_on
from dispatch.services import meet_orders, orders, standing_possessions
from dispatch.services.command import Command

REACH = dt.timedelta(days=LONGEST_RUN_DAYS)
Meets = dict[tuple[str, int, RunKey], Meet]


def _with(other: RunKey, meets: list[Meet]) -> list[Meet]:
    return [meet for meet in meets if meet.other.run == other]


class Effects:
    """Made before the timetables change from `first` on, and asked afterwards."""

    def __init__(self, cmd: Command, first: dt.date) -> None:
        self.cmd, self.first = cmd, first
        traffic, situation = cmd.live.traffic, cmd.situation
        records = cmd.railway.run_records.filter(date__gte=first - REACH)
        # The runs that have been acted on, and so keep their timetables.
        self.pinned = {record.key: record for record in records}
        # The dates whose trains could come into a granted possession or its margin.
        self.booked = {
            day
            for booking in situation.bookings
            for day in traffic.dates(booking.start, max(booking.end, cmd.now) + dt.timedelta(hours=1))
            if day >= first
        }
        dates = {*self.booked, *(key.date for key in self.pinned)}
        if cmd.today >= first - REACH:
            dates.add(cmd.today)
        self.before = {run.key: run for date in sorted(dates) for run in traffic.day(date).runs.values()}
        watched = [run for run in self.before.values() if self._to_come(run)]
        self.meets = {run.key: self._meets(run) for run in watched}
        self.conflicts = {conflict.identity for run in watched for conflict in self._conflicts(run)}

    def check(self, plan_id: int, numbers: Iterable[str] | None = None) -> Iterator[Refusal]:
        """`numbers` are the trains that have changed, unless the whole plan is new."""
        yield from self._numbers_taken(plan_id)
        yield from self._possessions()
        for run in self.changed_today():
            yield from check_lineside(self.cmd.situation, run)
        yield from self._kept(plan_id, None if numbers is None else set(numbers))
        for run in self._still_running():
            yield from self._new_conflicts(run)
            if self._under_way(run) and self._meets(run).keys() != self.meets[run.key].keys():
                detail = Text(
                    f"Tåg {run.number} är på väg och skulle få andra möten. Välj en senare dag eller använd S4 och S5.",
                    f"Train {run.number} is under way and its meets would change. Choose a later day or use S4 and S5.",
                )
                yield Refusal("train_under_way", detail, own("meets"))

    def changed_today(self) -> list[Run]:
        """Today's runs that are yet to come and now have other times."""
        if self.first > self.cmd.today:
            return []
        runs = self.cmd.live.traffic.day(self.cmd.today).runs.values()
        return [run for run in runs if not self._unchanged(run.key) and self._to_come(run)]

    def follow(self, cause: Order, *, pinned_only: bool) -> None:
        """S9 to each crew whose own timetable stands but whose meets do not."""
        cmd, new = self.cmd, self.changed_today()
        for run in self._still_running():
            if pinned_only and run.key not in self.pinned:
                continue
            was, now = self.meets[run.key], self._meets(run)
            gone = [meet for place, meet in was.items() if place not in now]
            made = [meet for place, meet in now.items() if place not in was]
            for other in dict.fromkeys(meet.other.run for meet in (*gone, *made)):
                self._tell(run, _with(other, gone), _with(other, made), cause=cause)
        # The stations are to know of a train that is put into a day that already had its traffic (Radstock).
        if any(key.date == cmd.today for key in self.before):
            cmd.railway.timetables.filter(pk__in=[run.timetable_id for run in new]).update(order=cause)
        if self.first == cmd.today:
            standing_possessions.lay_down(cmd)

    def _tell(self, run: Run, gone: list[Meet], made: list[Meet], *, cause: Order) -> None:
        situation, lead = self.cmd.situation, Text(f"Tåg {run.number} ", f"Train {run.number} ")
        lines = [
            *(Text("Bortfaller: ", "Falls away: ") + lead + describe_meet(situation, meet) + "." for meet in gone),
            *(lead + describe_meet(situation, meet) + "." for meet in made),
        ]
        meet_orders.tell(self.cmd, run, (gone or made)[0], Text.join("\n", lines), concerns=0, cause=cause)

    def _to_come(self, run: Run) -> bool:
        if run.key in self.pinned:
            return orders.under_way_or_to_come(self.cmd, run)
        return run.key.date == self.cmd.today and run.stops[-1].arrival > self.cmd.now

    def _under_way(self, run: Run) -> bool:
        situation = self.cmd.situation
        return bool(situation.progress(run.key).position) or any(
            movement.state != ClearanceState.REQUESTED for movement in situation.movements_of(run.key)
        )

    def _unchanged(self, key: RunKey) -> bool:
        was, now = self.before.get(key), self.cmd.live.traffic.run(key)
        return bool(was and now and [stop[:3] for stop in was.stops] == [stop[:3] for stop in now.stops])

    def _still_running(self) -> list[Run]:
        return [run for key in self.meets if self._unchanged(key) and (run := self.cmd.live.traffic.run(key))]

    def _meets(self, run: Run) -> Meets:
        situation = self.cmd.situation
        ahead = (meet for meet in standing_meets(situation, run) if not situation.has_left(run.key, meet.own.at))
        return {(meet.kind, meet.own.at, meet.other.run): meet for meet in ahead}

    def _conflicts(self, run: Run) -> Iterable[Conflict]:
        if run.key not in self.pinned:
            return ()
        return conflicts_of(self.cmd.live.traffic, run, self.cmd.railway.book.may_follow)

    def _new_conflicts(self, run: Run) -> Iterator[Refusal]:
        for conflict in self._conflicts(run):
            if conflict.identity in self.conflicts:
                continue
            detail = Text.verbatim(f"{run.key.date}: ") + conflict.detail
            if conflict.kind in ON_THE_LINE and (run.extra or self._under_way(run)):
                advice = Text(
                    f" Tåg {run.number} är redan anordnat eller på väg. Ändra tiderna eller välj en senare dag.",
                    f" Train {run.number} is already ordered or under way. Change the times or choose a later day.",
                )
                yield Refusal("timetable_conflict", detail + advice, own("timetable"))
            else:
                yield Caution(conflict.kind, detail, own("timetable"))

    def _possessions(self) -> Iterator[Refusal]:
        for date in sorted(self.booked):
            for run in self.cmd.live.traffic.day(date).runs.values():
                if not self._unchanged(run.key):
                    lead = Text(f"Tåg {run.number}, {date}: ", f"Train {run.number}, {date}: ")
                    for refusal in possessions.check_extra(self.cmd.situation, run):
                        yield Refusal(refusal.code, lead + refusal.detail, refusal.rule)

    def _numbers_taken(self, plan_id: int) -> Iterator[Refusal]:
        railway = self.cmd.railway
        types = railway.plans.get(pk=plan_id).types
        for extra in railway.timetables.filter(plan=None, valid_to__gte=self.first):
            for row in railway.timetables.filter(plan=plan_id, number=extra.number):
                first = max(filter(None, (self.first, row.valid_from, extra.valid_from)))
                last = min(filter(None, (row.valid_to, extra.valid_to)))
                days = [parse_days(row.train.get("days", "Dagl"), types), parse_days(extra.train.get("days", "Dagl"))]
                for date in each_day(first, last):
                    if all(each.includes(date) for each in days) and self._in_force(plan_id, date):
                        detail = Text(
                            f"Nummer {row.number} är upptaget av ett extratåg {date}. Välj ett annat nummer.",
                            f"Number {row.number} is taken by an extra on {date}. Choose another number.",
                        )
                        yield Refusal("number_in_use", detail, own("timetable"))
                        break

    def _kept(self, plan_id: int, numbers: set[str] | None) -> Iterator[Refusal]:
        """Runs that have been acted on keep the timetable that they had."""
        planned = set(self.cmd.railway.timetables.exclude(plan=None).values_list("id", flat=True))
        for date in sorted({key.date for key in self.meets if key in self.pinned and key.date >= self.first}):
            kept = [
                key.number
                for key in self.meets
                if key.date == date and key in self.pinned and self.pinned[key].timetable_id in planned
                if numbers is None or key.number in numbers
            ]
            if kept and self._in_force(plan_id, date):
                trains = ", ".join(kept)
                detail = Text(
                    f"Tåg {trains} har redan order eller tåganmälan {date} och går då efter sin gamla tidtabell. "
                    "Ställ in med S5 det som inte ska gå.",
                    f"Train {trains} already has orders or reports on {date} and keeps its old timetable that day. "
                    "Cancel by S5 what is not to run.",
                )
                yield Caution("keeps_its_timetable", detail, own("timetable"))

    def _in_force(self, plan_id: int, date: dt.date) -> bool:
        return plan_id in plan_on(self.cmd.railway.pk, date).values_list("id", flat=True)
