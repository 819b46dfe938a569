"""A plan's day types, the type of each date, and its footnotes. These are changes as in `plan_edits`."""

import datetime as dt
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from bilingual import NOTHING, Text
from dispatch.formats.document import DayTypeSpec
from dispatch.formats.validation import day_type_problems
from dispatch.models.orders import Order
from dispatch.planning import day_types
from dispatch.planning.days import FIRST_DAY, LAST_DAY, Types, names_type, parse_days, without
from dispatch.selectors.traffic import plan_on
from dispatch.services import plans
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.plan_edits import DAY, Edit
from dispatch.services.timetable_orders import by_order

NO_TYPE = Text("ingen dagtyp", "no day type")


def set_day_type(edit: Edit, *, code: str, days: str = "Aldrig", name: str = "", colour: str = "") -> None:
    """Adds it, or changes the one of that code. A timetable order leaves the days before it as they were."""
    listed, old = edit.plan.day_types, day_types.named(edit.plan.day_types, code)
    new = DayTypeSpec(
        code=old["code"] if old else code, days=days or "Aldrig", name=name or None, colour=colour or None
    )
    _check([each for each in listed if each is not old], new)
    if old is None and (user := next(_users(edit, code), None)):
        detail = Text(
            f"{code} betyder redan något annat i gångdagarna för {user.sv}. Välj en annan kod.",
            f"{code} already means something else in the running days of {user.en}. Choose another code.",
        )
        raise Invalid("code", detail)
    if edit.effective:
        before = [without(old["days"], edit.effective, LAST_DAY)] if old else []
        new.days = day_types.respelled("; ".join([*before, without(new.days, FIRST_DAY, edit.effective - DAY)]))
    _save(edit, [new.as_json() if each is old else each for each in listed] if old else [*listed, new.as_json()])
    edit.lines.append(Text(f"Dagtyp {code}: {days}.", f"Day type {code}: {days}."))
    _concerns(edit, [row for row in _rows(edit) if names_type(row["days"], code, edit.plan.types)])


def remove_day_type(edit: Edit, *, code: str) -> None:
    old = _known(edit, code, "code")
    if user := next(_users(edit, code), None):
        detail = Text(
            f"Dagtypen används av {user.sv}. Ändra dess gångdagar först.",
            f"The day type is used by {user.en}. Change its running days first.",
        )
        raise Invalid("code", detail)
    _save(edit, [each for each in edit.plan.day_types if each is not old])
    edit.lines.append(Text(f"Dagtyp {code} utgår.", f"Day type {code} is removed."))


def set_day(edit: Edit, *, date: dt.date, day_type: str = "") -> None:
    plan, new = edit.plan, _known(edit, day_type, "day_type") if day_type else None
    if not (plan.valid_from or date) <= date <= (plan.valid_to or date):
        raise Invalid("date", Text(f"{plan.name} gäller inte {date}.", f"{plan.name} does not apply on {date}."))
    old, before = day_types.type_on(plan.day_types, date), plan.types
    now, was = (Text.verbatim(day_types.name_of(each)) if each else NO_TYPE for each in (new, old))
    if old is new:
        raise Invalid("day_type", Text(f"{date} har redan ", f"{date} already has ") + now + ".")
    _save(edit, day_types.with_date(plan.day_types, date, new["code"] if new else ""))
    rows = _rows(edit, date)
    ran, runs = ([row for row in rows if _runs(row, types, date)] for types in (before, plan.types))
    edit.lines.append(Text(f"{date} körs som ", f"{date} is run as ") + now + Text(", inte ", ", not ") + was + ".")
    changed = [row for row in runs if row not in ran], [row for row in ran if row not in runs]
    for lead, trains in zip((Text("Går: ", "Runs: "), Text("Går inte: ", "Does not run: ")), changed, strict=True):
        numbers = ", ".join(row["number"] for row in trains if row.get("kind") != "extra")
        edit.lines.append(lead + Text("tåg ", "train ") + f"{numbers}." if numbers else NOTHING)
        _concerns(edit, trains)
    edit.one_day = True


def change_day(cmd: Command, *, date: dt.date, day_type: str = "", reason: str = "") -> Order:
    """One timetable order to the plan that is in force that day."""
    cmd.require_role("dispatcher")
    for plan in plan_on(cmd.railway.pk, date):
        return by_order(set_day)(cmd, pk=plan.pk, effective=date, reason=reason, date=date, day_type=day_type)
    raise Invalid("date", Text(f"Ingen fastställd plan gäller {date}.", f"No published plan applies on {date}."))


def set_footnote(edit: Edit, *, letter: str, text: str = "") -> None:
    """With no text it is removed."""
    edit.plan.footnotes = {key: words for key, words in (edit.plan.footnotes | {letter: text}).items() if words}
    edit.plan.save(update_fields=["footnotes"])
    edit.lines.append(
        Text(f"Not {letter}", f"Note {letter}") + (f": {text}" if text else Text(" utgår.", " is removed."))
    )
    noted = (row for row in _rows(edit) if any(letter in part.get("notes", ()) for part in (row, *row["calls"])))
    _concerns(edit, list(noted))


def _check(others: list[dict[str, Any]], new: DayTypeSpec) -> None:
    for path, detail in day_type_problems([*(DayTypeSpec(**each) for each in others), new]):
        raise Invalid(path.rpartition(".")[2], detail)


def _known(edit: Edit, code: str, field: str) -> day_types.DayType:
    if found := day_types.named(edit.plan.day_types, code):
        return found
    codes = ", ".join(each["code"] for each in edit.plan.day_types)
    advice = Text(f" Välj bland {codes}.", f" Choose among {codes}.") if codes else NOTHING
    raise Invalid(field, Text(f"Planen har ingen dagtyp {code}.", f"The plan has no day type {code}.") + advice)


def _save(edit: Edit, listed: list[dict[str, Any]]) -> None:
    edit.plan.day_types = listed
    edit.plan.save(update_fields=["day_types"])
    edit.cmd.refuse_if(plans.twins(edit.plan, list(edit.plan.timetables.order_by("number", "id"))))


def _rows(edit: Edit, date: dt.date | None = None) -> list[dict[str, Any]]:
    rows = edit.plan.timetables.order_by("id")
    since = date or edit.effective or FIRST_DAY
    kept = (row for row in rows if since <= (row.valid_to or since) and not (date and date < (row.valid_from or date)))
    return [{"days": "Dagl", **row.train} for row in kept]


def _runs(train: dict[str, Any], types: Types, date: dt.date) -> bool:
    return parse_days(train["days"], types).includes(date)


def _concerns(edit: Edit, trains: list[dict[str, Any]]) -> None:
    for train in trains:
        edit.numbers.append(train["number"])
        for a, b in pairwise(call["station"] for call in train["calls"]):
            edit.stations += edit.cmd.network.route(a, b) or (a, b)


def _users(edit: Edit, code: str) -> Iterator[Text]:
    """Whatever has the code in its running days."""
    plan = edit.plan
    types = (*plan.types, (code, "Aldrig"))
    for number, train in plan.timetables.values_list("number", "train"):
        if names_type(train.get("days", "Dagl"), code, types):
            yield Text(f"tåg {number}", f"train {number}")
    if any(names_type(entry.get("days", "Dagl"), code, types) for entry in plan.standing_possessions):
        yield Text("en stående ⟨bandisposition⟩", "a standing possession")
