"""A plan from draft to published and handed out (Säf 1915 §§ 8, 18; Säo 1968 § 22)."""

import datetime as dt
from collections.abc import Iterator, Sequence
from itertools import combinations, groupby, pairwise

from bilingual import Text
from dispatch.models.orders import Order
from dispatch.models.timetables import Plan, Timetable
from dispatch.planning.days import ended, parse_days
from dispatch.planning.days_in_words import period_words
from dispatch.planning.network import Network
from dispatch.planning.traffic import LONGEST_RUN_DAYS
from dispatch.rules import plans as rules
from dispatch.rules.citations import Refusal, own
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors.people import staff
from dispatch.selectors.plans import checks_of, hand_out_of, hand_out_subject, reigns
from dispatch.selectors.traffic import plan_on, published_plans
from dispatch.services import orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.plan_effects import Effects

# Station masters get theirs through their stations.
RECIPIENTS = frozenset({"dispatcher", "crew", "supervisor", "keeper"})


def create(
    cmd: Command,
    *,
    name: str,
    valid_from: dt.date | None = None,
    valid_to: dt.date | None = None,
    copy_of: int | None = None,
) -> Plan:
    """A draft: empty, or with another plan's trains as they stand after its timetable orders."""
    cmd.require_office()
    _check_period(valid_from, valid_to)
    source = cmd.get(Plan, copy_of) if copy_of else None
    standing = [e for e in source.standing_possessions if not ended(e.get("days", ""))] if source else []
    kept = {"day_types": source.day_types, "footnotes": source.footnotes} if source else {}
    plan = cmd.railway.plans.create(
        name=name, valid_from=valid_from, valid_to=valid_to, standing_possessions=standing, **kept
    )
    if source:
        rows = source.timetables.filter(valid_to=None).order_by("id").values_list("number", "train")
        copies = (Timetable(railway=cmd.railway, plan=plan, number=number, train=train) for number, train in rows)
        Timetable.objects.bulk_create(copies, batch_size=500)
    cmd.record("plan_drafted", Text(f"Utkastet {name} är påbörjat", f"The draft {name} is begun"), plan=plan.pk)
    return plan


def change(
    cmd: Command, *, pk: int, name: str, valid_from: dt.date | None = None, valid_to: dt.date | None = None
) -> Plan:
    """A draft's name and period. A date that is left out is taken away."""
    plan = draft(cmd, pk)
    plan.name, plan.valid_from, plan.valid_to = name, valid_from, valid_to
    _check_period(plan.valid_from, plan.valid_to)
    plan.save()
    text = Text(f"Utkastet {plan.name}: ", f"The draft {plan.name}: ") + period_words(plan.valid_from, plan.valid_to)
    cmd.record("draft_changed", text, plan=pk)
    return plan


def remove(cmd: Command, *, pk: int) -> Plan:
    """Only a draft. A published plan is kept, with its timetable orders."""
    plan = draft(cmd, pk)
    Plan.objects.filter(pk=pk).delete()
    cmd.record("draft_removed", Text(f"Utkastet {plan.name} är borttaget", f"The draft {plan.name} is removed"))
    return plan


def publish(cmd: Command, *, pk: int, valid_from: dt.date | None = None) -> Plan:
    """It applies alone on every day of its period, whatever was published before, and is handed out against receipt."""
    plan = draft(cmd, pk)
    first = valid_from or plan.valid_from or cmd.today
    _check_period(first, plan.valid_to)
    rows = list(plan.timetables.order_by("number", "id"))
    unfinished = list(_unfinished(cmd, plan, len(rows)))
    plan.valid_from = first
    cmd.refuse_if(
        [*rules.check_first_day(first, cmd.today), *_off_the_line(cmd.network, rows), *twins(plan, rows), *unfinished]
    )
    replaced = list(_replaced(cmd, plan))
    effects = Effects(cmd, first)
    plan.published_at, plan.order = cmd.now, _issue(cmd, plan, replaced)
    with cmd.revising():
        plan.save()
    cmd.refuse_if([*effects.check(plan.pk), *(Caution("replaces_plan", line, own("timetable")) for line in replaced)])
    cmd.record("plan_published", Text(f"{plan.name} är fastställd", f"{plan.name} is published"), plan=pk)
    effects.follow(plan.order, pinned_only=True)
    return plan


def hand_out(cmd: Command, *, pk: int) -> Order:
    """To the stations and people who have not had it."""
    plan = published(cmd, pk)
    if order := hand_out_of(plan):
        orders.add_addressees(cmd, order, _recipients(cmd))
    return order or _issue(cmd, plan, [])


def reach_crews(cmd: Command) -> None:
    """Säf 1915 § 39: whoever works a train gets its day's plan to sign, once that has been handed out at all."""
    joined = any(entry.kind in ("crew_joined", "settings_changed") for entry in cmd.entries)
    handed_out = any(order.form == OrderForm.PLAN for order in cmd.orders)
    if not (cmd.railway.book.guard_and_driver_sign and (joined or handed_out)):
        return
    since = cmd.today - dt.timedelta(days=LONGEST_RUN_DAYS)
    duties = cmd.railway.crew_duties.filter(date__gte=since, user__simulated=False).select_related("user")
    for date, of_the_day in groupby(duties.order_by("date", "id"), key=lambda duty: duty.date):
        plan = plan_on(cmd.railway.pk, date).first()
        if plan and (order := hand_out_of(plan)) and order.state != OrderState.WITHDRAWN:
            orders.add_addressees(cmd, order, [duty.user for duty in of_the_day if duty.user])
    cmd.changed()


def draft(cmd: Command, pk: int) -> Plan:
    cmd.require_office()
    plan = cmd.get(Plan, pk)
    if plan.published_at:
        cmd.refuse(rules.published(plan.name))
    return plan


def published(cmd: Command, pk: int) -> Plan:
    cmd.require_office()
    plan = cmd.get(Plan, pk)
    if not plan.published_at:
        cmd.refuse(rules.not_published(plan.name))
    return plan


def share_a_day(plan: Plan, one: Timetable, other: Timetable) -> bool:
    first = max(filter(None, (plan.valid_from, one.valid_from, other.valid_from)), default=None)
    last = min(filter(None, (plan.valid_to, one.valid_to, other.valid_to)), default=None)
    days, other_days = (parse_days(row.train.get("days", "Dagl"), plan.types) for row in (one, other))
    return days.overlaps(other_days, first, last)


def people(cmd: Command, roles: frozenset[str]) -> list[orders.Addressee]:
    members = staff(cmd.railway).filter(roles__overlap=list(roles))
    return [member.user for member in members if member.user != cmd.user and not member.user.simulated]


def _recipients(cmd: Command) -> list[orders.Addressee]:
    return [*filter(cmd.network.staffed, cmd.network.stations), *people(cmd, RECIPIENTS)]


def _issue(cmd: Command, plan: Plan, replaced: list[Text]) -> Order:
    """It has no time by which it is due, so it raises no alarm."""
    head = Text(f"{plan.name} gäller ", f"{plan.name} applies ") + period_words(plan.valid_from, plan.valid_to) + "."
    kinds = list(plan.timetables.filter(valid_to=None).values_list("train__kind", flat=True))
    extras = kinds.count("extra")
    contents = Text(
        f"Ordinarie tåg: {len(kinds) - extras}. Extratåg, som går endast på order: {extras}.",
        f"Ordinary trains: {len(kinds) - extras}. Extras, which run on order only: {extras}.",
    )
    return orders.issue(
        cmd,
        OrderForm.PLAN,
        Text.join("\n", [head, contents, *replaced]),
        _recipients(cmd),
        date=cmd.today,
        last_date=max(plan.valid_from or cmd.today, cmd.today),
        subject=hand_out_subject(plan),
    )


def _check_period(first: dt.date | None, last: dt.date | None) -> None:
    if first and last and last < first:
        detail = Text(
            f"Sista dagen, {last}, ligger före den första, {first}.",
            f"The last day, {last}, comes before the first, {first}.",
        )
        raise Invalid("valid_to", detail)


def _off_the_line(network: Network, rows: Sequence[Timetable]) -> Iterator[Refusal]:
    """The line may have changed since the draft was made."""
    for row in rows:
        ways = pairwise(call["station"] for call in row.train["calls"])
        if lost := next((way for way in ways if network.route(*way) is None), None):
            n, span = row.number, network.span(lost)
            detail = Text(
                f"Tåg {n} går {span}, där banan inte längre går. Ändra tåget eller ta bort det.",
                f"Train {n} runs {span}, where the line no longer goes. Change the train or remove it.",
            )
            yield Refusal("off_the_line", detail, own("timetable"))


def twins(plan: Plan, rows: Sequence[Timetable]) -> Iterator[Refusal]:
    """Two trains of one number that were apart in the period that the draft first had. `rows` are by number."""
    for number, same in groupby(rows, key=lambda row: row.number):
        if any(share_a_day(plan, *pair) for pair in combinations(same, 2)):
            detail = Text(
                f"Planen har två tåg {number} samma dag. Ändra numret eller gångdagarna för det ena.",
                f"The plan has two trains {number} on the same day. Change the number or the days of one.",
            )
            yield Refusal("number_in_use", detail, own("timetable"))


def _unfinished(cmd: Command, plan: Plan, trains: int) -> Iterator[Refusal]:
    if not trains:
        detail = Text("Planen har inga tåg, så inga går medan den gäller.", "The plan has no trains, so none will run.")
        yield Caution("no_trains", detail, own("timetable"))
    if count := len(checks_of(cmd.railway, plan)):
        detail = Text(f"Anmärkningar kvar i kontrollen: {count}.", f"Findings left in the checks: {count}.")
        yield Caution("conflicts", detail, own("timetable"))


def _replaced(cmd: Command, plan: Plan) -> Iterator[Text]:
    for reign in reigns(list(published_plans(cmd.railway.pk)), plan.valid_from or cmd.today):
        if not reign.plan:
            continue
        name, last = reign.plan.name, min(filter(None, (reign.last, plan.valid_to)), default=None)
        if last and last < reign.first:
            continue
        yield Text(f"Den ersätter helt {name} ", f"It wholly replaces {name} ") + period_words(reign.first, last) + "."
        if last != reign.last:
            yield Text(f"Därefter gäller {name} igen.", f"After that {name} applies again.")
