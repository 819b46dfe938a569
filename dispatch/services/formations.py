"""A train's formation check, and what it leads to: orders, the brake test, and leave to go."""

import datetime as dt
from collections.abc import Mapping, Sequence
from typing import Any

from bilingual import Text, speaking
from dispatch.models.formations import Consist
from dispatch.planning.runs import Run
from dispatch.rules import limits, subjects
from dispatch.rules.citations import Refusal
from dispatch.rules.formation import Verdict
from dispatch.rules.formation.books import worded_within
from dispatch.rules.formation.train import exact
from dispatch.rules.formation.verdict import figure
from dispatch.rules.orders import next_stop
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import formations
from dispatch.services import orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def check_train(
    cmd: Command, *, train: str, vehicles: Sequence[Mapping[str, Any]], date: dt.date | None = None, **given: Any
) -> Consist:
    """Records the check. What is left out comes from the timetable, the route and, by `number`, the register.

    The brake test and the orders of the check before still count if they fit the train as it is now, and an
    order that the train no longer needs is withdrawn.
    """
    run = _run(cmd, train, date)
    booked = formations.conditions(cmd.live, run)
    given = {name: value for name, value in given.items() if value is not None or name not in booked}
    formation = {**booked, **given, "rulebook": cmd.railway.rulebook, "vehicles": _completed(cmd, vehicles)}
    formation["at_origin"] = not cmd.situation.has_left(run.key, 0)
    if booked.get("brake_group") not in (None, formation.get("brake_group")):
        formation["booked_group"] = booked["brake_group"]
    _check_conditions(formation, booked)
    before = formations.latest(cmd.railway, [run.key.date]).get(run.key)
    consist = Consist(railway=cmd.railway, train=train, date=run.key.date, formation=formation)
    verdict = formations.verdict_of(consist)
    consist.checked_at, consist.checked_by = cmd.now, cmd.signature
    if before and before.formation["vehicles"] == formation["vehicles"]:
        consist.brake_tested_at, consist.brake_tested_by = before.brake_tested_at, before.brake_tested_by
    consist.save()
    if before and formations.verdict_of(before).orders == verdict.orders:
        consist.orders.set(before.orders.all())
    _record(cmd, "formation_checked", consist, run, Text("Tågkontroll", "Formation check"), _summary(verdict))
    _withdraw_needless_orders(cmd, run, verdict)
    return consist


def issue_orders(cmd: Command, *, pk: int) -> Consist:
    """The S10 for a lower speed and the S11 for dangerous goods, as the check words them."""
    consist, run = _current(cmd, pk)
    needed, due = formations.verdict_of(consist).orders, formations.forms_due(consist)
    detail = Text("Kontrollen kräver inga fler order.", "The check calls for no more orders.")
    cmd.require_state(bool(due) and orders.under_way_or_to_come(cmd, run), detail=detail)
    # The stations ahead are to know of a changed crew and of a dead engine (Säo 1968 §§ 43:8, 44).
    way = run.route(next_stop(cmd.situation, run))
    ahead = [code for code in way if cmd.network.staffed(code)]
    allowed = limits.ceiling(cmd.situation, way, anywhere=True)
    for form in due:
        with speaking(cmd.railway.language):
            lines = [worded_within(order, allowed) + f" ({order.rule})" for order in needed if order.form == form]
        text = Text(f"Tåg {run.number}: ", f"Train {run.number}: ") + Text.join("\n", lines)
        subject, to = subjects.formation(run.key, form), [orders.Crew(run)]
        issued = orders.issue(cmd, OrderForm(form), text, to, date=run.key.date, subject=subject, tell=ahead)
        consist.orders.add(issued)
    _settle(cmd, consist, run)
    return consist


def record_brake_test(cmd: Command, *, pk: int, tested_by: str = "") -> Consist:
    consist, run = _current(cmd, pk)
    consist.brake_tested_at, consist.brake_tested_by = cmd.now, tested_by or cmd.signature
    if consist.formation.get("brake_tested") is False:
        consist.formation["brake_tested"] = True
    consist.save(update_fields=["brake_tested_at", "brake_tested_by", "formation"])
    by = Text(f"utfört av {consist.brake_tested_by}", f"tested by {consist.brake_tested_by}")
    _record(cmd, "brakes_tested", consist, run, Text("Bromsprov", "Brake test"), by)
    return consist


def _check_conditions(formation: Mapping[str, Any], booked: Mapping[str, Any]) -> None:
    """A lower figure than the timetable's or the line's would pass a train that needs an S10."""
    if not formation.get("speed"):
        detail = Text("Tidtabellen anger ingen sth. Ange den.", "The timetable gives no speed. Give one.")
        raise Invalid("speed", detail)
    if formation["extra"] and not booked["extra"]:
        raise Invalid("extra", Text("Tåget är ett ordinarie tåg.", "The train is an ordinary one."))
    for name in ("speed", "gradient", "brake_percentage"):
        if name in booked and formation[name] < booked[name]:
            least = figure(exact(booked[name]))
            detail = Text(
                f"Ange minst {least.sv}, som gäller för tåget. Kontrollen visar själv om sth måste sättas ned.",
                f"Give at least {least.en}, which holds for the train. The check itself shows if it must run slower.",
            )
            raise Invalid(name, detail)


def _withdraw_needless_orders(cmd: Command, run: Run, verdict: Verdict) -> None:
    if verdict.max_speed is None or not orders.under_way_or_to_come(cmd, run):
        return
    needless = {OrderForm.S10, OrderForm.S11} - {order.form for order in verdict.orders}
    standing = cmd.railway.orders.filter(superseded_by=None, withdrawal=False).exclude(state=OrderState.WITHDRAWN)
    reason = Text("Tåget har kontrollerats på nytt.", "The train has been checked again.")
    for order in standing.filter(subject__in=[subjects.formation(run.key, form) for form in needless]).order_by("id"):
        orders.issue_withdrawal(cmd, order, reason.spoken(cmd.railway.language))


def _run(cmd: Command, train: str, date: dt.date | None) -> Run:
    who = Text(
        "tågets personal, en tågklarerare på dess väg eller tågledaren",
        "its crew, a station on its way or the dispatcher",
    )
    cmd.require(not cmd.person.roles.isdisjoint(("dispatcher", "station_master", "crew")), who)
    run = cmd.run(train, date)
    cmd.require(formations.may_check(cmd.person, run), who)
    return run


def _current(cmd: Command, pk: int) -> tuple[Consist, Run]:
    consist = cmd.get(Consist, pk)
    run = _run(cmd, consist.train, consist.date)
    if formations.latest(cmd.railway, [consist.date])[run.key] != consist:
        detail = Text(
            "Tåget har kontrollerats igen sedan dess. Använd den senaste kontrollen.",
            "The train has been checked again since. Use the latest check.",
        )
        cmd.refuse(Refusal("wrong_state", detail, cmd.railway.book.rules["formation"]))
    return consist, run


def _completed(cmd: Command, vehicles: Sequence[Mapping[str, Any]]) -> list[dict[str, Any]]:
    numbers = [vehicle["number"] for vehicle in vehicles if vehicle.get("number")]
    if twice := next((number for number in numbers if numbers.count(number) > 1), None):
        raise Invalid("vehicles", Text(f"Fordon {twice} står två gånger.", f"Vehicle {twice} is listed twice."))
    known = dict(cmd.railway.vehicles.filter(number__in=numbers).values_list("number", "particulars"))
    found = [known.get(vehicle.get("number", ""), {}) | dict(vehicle) for vehicle in vehicles]
    for place, vehicle in enumerate(found):
        if not vehicle.keys() >= {"kind", "axles"}:
            detail = Text(
                "Fordonet finns inte i registret. Ange slag och axlar.",
                "The vehicle is not registered. Give its kind and axles.",
            )
            raise Invalid(f"vehicles[{place}]", detail)
    return found


def _summary(verdict: Verdict) -> Text:
    if verdict.max_speed is None:
        faults = [finding.detail for finding in verdict.findings]
        return Text.join(" ", [Text("får inte framföras.", "may not run."), *faults])
    figures = Text(
        f"{verdict.axles} axlar, sth {verdict.max_speed} km/tim",
        f"{verdict.axles} axles, at most {verdict.max_speed} km/h",
    )
    told = [note.detail for note in verdict.notes if note.code == "tell_dispatcher"]
    return Text.join(" ", [figures + ".", *told]) if told else figures


def _record(cmd: Command, kind: EntryKind, consist: Consist, run: Run, what: Text, outcome: Text) -> None:
    _settle(cmd, consist, run)
    text = what + Text(f" tåg {run.number}: ", f" of train {run.number}: ") + outcome
    here = run.stops[min(cmd.situation.progress(run.key).position, run.last)].station
    cmd.record(kind, text, stations=[here], trains=[run.number], formation=consist.pk)


def _settle(cmd: Command, consist: Consist, run: Run) -> None:
    verdict, record = formations.verdict_of(consist), cmd.run_record(run)
    record.made_ready = bool(verdict.max_speed and consist.brake_tested_at and not formations.forms_due(consist))
    record.save(update_fields=["made_ready"])
