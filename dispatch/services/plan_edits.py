"""Changes to a plan's trains and standing possessions. A draft takes them as they are; see also `timetable_orders`."""

import datetime as dt
from collections.abc import Callable, Iterator
from typing import Any

from bilingual import NOTHING, Text
from dispatch.formats.document import StandingPossessionSpec, TrainSpec
from dispatch.formats.validation import DocumentError, Problem, check_train, parse_train
from dispatch.models.timetables import Plan, Timetable
from dispatch.planning import copies
from dispatch.planning.days import LAST_DAY, DaysError, Types, parse_days, without
from dispatch.planning.network import Network
from dispatch.planning.runs import LAST_MINUTE, call_time, minutes
from dispatch.rules.citations import own
from dispatch.rules.possessions import KINDS
from dispatch.rules.situation import Caution
from dispatch.services import plans
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Unknown

DAY = dt.timedelta(days=1)


class Edit:
    """With `effective`, what a plan had is kept for the days before that."""

    def __init__(self, cmd: Command, plan: Plan, effective: dt.date | None = None) -> None:
        self.cmd, self.plan, self.effective = cmd, plan, effective
        # Each train as it was and as it is; either may be missing.
        self.changes: list[tuple[Timetable | None, Timetable | None]] = []
        # The standing possessions that are added.
        self.possessions: list[dict[str, Any]] = []
        self.lines: list[Text] = []
        self.stations: list[str] = []
        # Trains that it concerns although their timetables stay.
        self.numbers: list[str] = []
        self.one_day = False

    @property
    def trains(self) -> list[Timetable]:
        return [new for _, new in self.changes if new]

    def row(self, pk: int) -> Timetable:
        row = self.cmd.get(Timetable, pk, plan=self.plan)
        if self.effective and not (row.valid_from or self.effective) <= self.effective <= (row.valid_to or LAST_DAY):
            detail = Text(
                f"Den tidtabellen för tåg {row.number} gäller inte {self.effective}. Välj den som gäller då.",
                f"That timetable of train {row.number} does not apply on {self.effective}. Choose the one that does.",
            )
            raise Invalid("effective", detail)
        return row

    def put(self, old: Timetable | None, train: TrainSpec | None) -> None:
        new = None
        if train:
            check_typed(self.cmd.network, train, self.plan.types)
            new = Timetable(railway=self.cmd.railway, plan=self.plan, number=train.number, train=train.as_json())
            new.valid_from, new.valid_to = self.effective, old.valid_to if old else None
            self._check_number(new, old)
        if old and self.effective:
            old.valid_to = self.effective - DAY
            old.save(update_fields=["valid_to"])
        elif old and new:
            new.pk = old.pk
        elif old:
            old.delete()
        if new:
            new.save()
        self.changes.append((old, new))

    def _check_number(self, new: Timetable, old: Timetable | None) -> None:
        for other in self.plan.timetables.filter(number=new.number).exclude(pk=old.pk if old else 0):
            if plans.share_a_day(self.plan, new, other):
                detail = Text(
                    f"Planen har redan ett tåg {new.number} samma dag. Ändra numret eller gångdagarna.",
                    f"The plan already has a train {new.number} on the same day. Change the number or the days.",
                )
                raise Invalid("number", detail)


Change = Callable[..., None]


def in_draft(change: Change) -> Callable[..., Edit]:
    def service(cmd: Command, *, pk: int, **fields: Any) -> Edit:
        edit = Edit(cmd, plans.draft(cmd, pk))
        with cmd.revising():
            change(edit, **fields)
        lead = Text(f"Utkastet {edit.plan.name}: ", f"The draft {edit.plan.name}: ")
        cmd.record("draft_changed", lead + Text.join(" ", edit.lines), plan=pk)
        return edit

    return service


def check_days(days: str, plan: Plan) -> None:
    try:
        parse_days(days, plan.types)
    except DaysError as error:
        raise Invalid("days", error.detail) from None


def check_typed(network: Network, train: TrainSpec, types: Types = ()) -> None:
    """Stricter than an import, which must take a timetable as it is."""
    check_train(train, network.stations, [(section.a, section.b) for section in network.sections], types)
    if problems := list(_slips(network, train)):
        raise DocumentError(problems)


def _slips(network: Network, train: TrainSpec) -> Iterator[Problem]:
    if len({call.station for call in train.calls}) < 2:
        yield "calls", Text("Tåget måste gå mellan minst två stationer.", "The train needs at least two stations.")
    latest = ""
    for index, call in enumerate(train.calls):
        name = network.name(call.station)
        for field, time in (("arrival", call.arrival), ("departure", call.departure)):
            if time and time < latest:
                yield (
                    f"calls[{index}].{field}",
                    Text(
                        f"{time} i {name} ligger före {latest}. Efter midnatt skrivs tiden 24:10.",
                        f"{time} at {name} comes before {latest}. Past midnight write 24:10.",
                    ),
                )
            latest = time or latest


def add_train(edit: Edit, *, train: TrainSpec) -> None:
    edit.put(None, train)
    edit.lines.append(Text(f"Tåg {train.number} tillkommer.", f"Train {train.number} is added."))


def change_train(edit: Edit, *, timetable: int, train: TrainSpec) -> None:
    old = edit.row(timetable)
    edit.put(old, train)
    if old.number == train.number:
        edit.lines.append(Text(f"Tåg {old.number} får ny tidtabell.", f"Train {old.number} has a new timetable."))
    else:
        edit.lines.append(
            Text(f"Tåg {old.number} ersätts av tåg {train.number}.", f"Train {old.number} becomes {train.number}.")
        )


def remove_train(edit: Edit, *, timetable: int) -> None:
    old = edit.row(timetable)
    edit.put(old, None)
    edit.lines.append(Text(f"Tåg {old.number} utgår.", f"Train {old.number} is removed."))


def copy_train(
    edit: Edit,
    *,
    timetable: int,
    number: str,
    departure: str,
    reverse: bool = False,
    count: int = 1,
    every: int = 60,
    step: int = 2,
) -> None:
    train = edit.cmd.get(Timetable, timetable, plan=edit.plan).train
    train = copies.turned(train) if reverse else train
    if minutes(departure) + (count - 1) * every + max(copies.times(train)) - copies.departure(train) > LAST_MINUTE:
        raise Invalid("departure", Text("Tiderna går förbi 71:59.", "The times run past 71:59."))
    for n in range(count):
        if not (counted := copies.counted_on(number, n * step) if n else number):
            detail = Text("Numret måste ha siffror att räkna upp.", "The number must have figures to count on from.")
            raise Invalid("number", detail)
        shifted = copies.leaving_at(train, minutes(departure) + n * every)
        add_train(edit, train=parse_train({**shifted, "number": counted}, edit.plan.types))


def add_possession(edit: Edit, **fields: Any) -> None:
    spec = StandingPossessionSpec(**{name: value for name, value in fields.items() if value})
    route = edit.cmd.route(spec.from_station, spec.to_station)
    if spec.supervisor:
        edit.cmd.member(spec.supervisor, "supervisor")
    if spec.end <= spec.start:
        later = call_time(minutes(spec.end) + 24 * 60)
        detail = Text(
            f"Sluttiden ska ligga efter starttiden. Efter midnatt skrivs den {later}.",
            f"The end must come after the start. Past midnight write {later}.",
        )
        raise Invalid("end", detail)
    check_days(spec.days, edit.plan)
    if spec.behind and not edit.plan.timetables.filter(number=spec.behind).exists():
        raise Invalid("behind", Text(f"Planen har inget tåg {spec.behind}.", f"The plan has no train {spec.behind}."))
    entry = spec.as_json()
    edit.lines.append(standing_words(edit.cmd.network, entry) + f" ({spec.days})" + Text(" tillkommer.", " is added."))
    if edit.effective and edit.plan.published_at:
        since = edit.plan.valid_from or min(edit.plan.published_at.date(), edit.cmd.today) - DAY
        entry["days"] = without(spec.days, since, edit.effective - DAY)
    edit.plan.standing_possessions.append(entry)
    edit.possessions.append(entry)
    edit.plan.save(update_fields=["standing_possessions"])
    edit.stations += route


def remove_possession(edit: Edit, *, index: int) -> None:
    entries = edit.plan.standing_possessions
    if index >= len(entries):
        raise Unknown
    entry = entries[index]
    edit.lines.append(standing_words(edit.cmd.network, entry) + Text(" utgår.", " is removed."))
    if edit.effective:
        entry["days"] = without(entry.get("days", "Dagl"), edit.effective, LAST_DAY)
        if edit.effective == edit.cmd.today:
            detail = Text(
                "En ⟨bandisposition⟩ som redan är beviljad för i dag gäller tills den återkallas.",
                "A possession that is already granted for today stands until it is withdrawn.",
            )
            edit.cmd.refuse_if([Caution("possession_stands", detail, own("withdrawal"))])
    else:
        del entries[index]
    edit.plan.save(update_fields=["standing_possessions"])
    edit.stations += edit.cmd.network.route(entry["from"], entry["to"]) or ()


def change_possession(edit: Edit, *, index: int, **fields: Any) -> None:
    remove_possession(edit, index=index)
    add_possession(edit, **fields)


def standing_words(network: Network, entry: dict[str, Any]) -> Text:
    what = f"{network.span((entry['from'], entry['to']))} {entry['start']}–{entry['end']}"
    behind = Text(f" efter tåg {n}", f" behind train {n}") if (n := entry.get("behind")) else NOTHING
    return KINDS[entry.get("kind", "work")] + f" {what}" + behind
