"""The numbered order by which a published plan changes from a date (TÖJ § 35:3)."""

import datetime as dt
from collections.abc import Callable, Iterator
from typing import Any

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.planning.checks import against_standing
from dispatch.planning.conflicts import Conflict, conflicts_of
from dispatch.planning.schedule import Schedule
from dispatch.rules import plans as rules
from dispatch.rules import subjects
from dispatch.rules.citations import Refusal, own
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.selectors.plans import reigns, schedule_of, timetable_orders
from dispatch.selectors.traffic import published_plans
from dispatch.selectors.working_timetable import WorkingTimetable, planned_timetables
from dispatch.services import orders, plans
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.plan_edits import Change, Edit
from dispatch.services.plan_effects import Effects
from dispatch.services.timetable_wording import in_full

# As the other train's crew would put it.
MIRRORED = {
    "meets": Text("möter", "meets"),
    "overtakes": Text("förbigås av", "is overtaken by"),
    "overtaken": Text("förbigår", "overtakes"),
}


def by_order(change: Change) -> Callable[..., Order]:
    def service(cmd: Command, *, pk: int, effective: dt.date, reason: str = "", **fields: Any) -> Order:
        plan = plans.published(cmd, pk)
        cmd.refuse_if(rules.check_first_day(effective, cmd.today))
        if plan.valid_to and plan.valid_to < effective:
            raise Invalid("effective", Text(f"Planen slutar {plan.valid_to}.", f"The plan ends on {plan.valid_to}."))
        effective = max(effective, plan.valid_from or effective)
        edit, effects, before = Edit(cmd, plan, effective), Effects(cmd, effective), schedule_of(cmd.railway, plan)
        with cmd.revising():
            change(edit, **fields)
        after = schedule_of(cmd.railway, plan)
        was = list(planned_timetables(before, (old.pk for old, _ in edit.changes if old), effective).values())
        now = list(planned_timetables(after, (new.pk for new in edit.trains), effective).values())
        numbers = list(dict.fromkeys([*(timetable.number for timetable in (*was, *now)), *edit.numbers]))
        cmd.refuse_if([*effects.check(pk, numbers), *_findings(edit, after, effective)])
        head = Text(f"{plan.name}, från och med {effective}: ", f"{plan.name}, from {effective}: ")
        lines = [
            (Text.verbatim(f"{plan.name}: ") if edit.one_day else head) + Text.join(" ", edit.lines),
            Text.verbatim(reason),
            *map(in_full, now),
            *_changed_meets(was, now),
        ]
        places = [*edit.stations, *(row.station for timetable in (*was, *now) for row in timetable.rows)]
        concerned = frozenset({"crew", "keeper"} if numbers else {"supervisor"})
        order = orders.issue(
            cmd,
            OrderForm.TIMETABLE,
            Text.join("\n", lines),
            [
                *(code for place in dict.fromkeys(places) for code in cmd.network.answering(place)),
                *plans.people(cmd, concerned),
                *map(orders.Crew, effects.changed_today()),
            ],
            date=cmd.today,
            last_date=effective,
            subject=subjects.timetable_order(pk, timetable_orders(plan).count() + 1),
            trains=numbers,
        )
        cmd.railway.timetables.filter(pk__in=[row.pk for row in edit.trains]).update(order=order)
        effects.follow(order, pinned_only=False)
        return order

    return service


def _findings(edit: Edit, after: Schedule, effective: dt.date) -> Iterator[Refusal]:
    cmd = edit.cmd
    if all(reign.plan != edit.plan for reign in reigns(list(published_plans(cmd.railway.pk)), effective)):
        detail = Text(
            f"En senare plan har ersatt {edit.plan.name}, så ändringen får ingen verkan.",
            f"A later plan has replaced {edit.plan.name}, so the change has no effect.",
        )
        yield Refusal("plan_replaced", detail, rules.ORDER_RULE)
    for conflict in _conflicts(edit, after, effective):
        yield Caution(conflict.kind, conflict.detail, own("timetable"))


def _conflicts(edit: Edit, after: Schedule, effective: dt.date) -> Iterator[Conflict]:
    """What the plan's checks would find about the trains and the standing possessions that are new."""
    for traffic, run in after.runs_by_kind({row.pk for row in edit.trains}, effective):
        yield from conflicts_of(traffic, run, edit.cmd.railway.book.may_follow)
    numbers = {row.number for row in edit.trains}
    standing = edit.plan.standing_possessions if numbers else edit.possessions
    for dates in after.kinds_since(effective):
        for _, conflict, _ in against_standing(after, dates, standing):
            if not numbers or conflict.runs[0].number in numbers:
                yield conflict


def _changed_meets(was: list[WorkingTimetable], now: list[WorkingTimetable]) -> Iterator[Text]:
    old, new = (
        dict.fromkeys(
            Text(f"Tåg {each.train} ", f"Train {each.train} ")
            + MIRRORED[each.kind]
            + Text(f" tåg {timetable.number} i {row.name}.", f" train {timetable.number} at {row.name}.")
            for timetable in timetables
            for row in timetable.rows
            for each in row.encounters
        )
        for timetables in (was, now)
    )
    yield from (Text("Bortfaller: ", "Falls away: ") + line for line in old if line not in new)
    yield from (Text("Tillkommer: ", "New: ") + line for line in new if line not in old)
