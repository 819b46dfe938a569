"""A command takes the railway's lock, asks the rules, changes the state and appends to the journal, all at once."""

import datetime as dt
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Concatenate, Generic, NoReturn, ParamSpec, TypeVar, cast

from django.db import connection, models, transaction
from django.utils import timezone

from accounts.models import User
from bilingual import Text, speaking
from dispatch.models.journal import JOURNAL_CHANNEL, Entry
from dispatch.models.orders import Order
from dispatch.models.people import ROLES
from dispatch.models.railways import Railway
from dispatch.models.statements import Prepared, Statement, by_id, remembering, store
from dispatch.models.timetables import RunRecord
from dispatch.planning.network import Network, Route
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.books import SAO_1968, adopt, worded_by
from dispatch.rules.citations import Refusal, out_of_sequence, own
from dispatch.rules.reporting import not_running
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.selectors import open_rows
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.services.errors import Forbidden, Invalid, Refused, Unknown
from dispatch.services.lookups import known_station, route_between

P = ParamSpec("P")
T = TypeVar("T")
M = TypeVar("M", bound=models.Model)

_MOVE_HEAD = Statement(
    "UPDATE dispatch_railway SET review_at = $1, clashes = $2, seq = $4, head = $5 WHERE id = $3 "
    f"RETURNING pg_notify('{JOURNAL_CHANNEL}', id::text)"
)
_REVIEWED = Statement("UPDATE dispatch_railway SET review_at = $1, clashes = $2 WHERE id = $3")
# Entries that tell how things are, whatever the rules say of it. The gate raises the alarm instead of refusing them.
FACTS: frozenset[EntryKind] = frozenset(
    {
        "clearance_requested",
        "clearance_revoked",
        "clock_set",
        "delay_reported",
        "entry_corrected",
        "obstruction_reported",
        "position_corrected",
        "report_corrected",
        "train_in",
    }
)


DISPATCHER = Text("tågledaren", "the dispatcher")
ARCHIVED = Text(
    "Banan är arkiverad. En administratör kan hämta tillbaka den.",
    "The railway is archived. An administrator can bring it back.",
)
_IN_THE_ARCHIVE: list[object] = []


def works_in_the_archive(service: T) -> T:
    _IN_THE_ARCHIVE.append(service)
    return service


class Command:
    """What a service works through. `user` is None when the product acts by itself."""

    def __init__(self, railway: Railway, user: User | None) -> None:
        self.railway, self.user = railway, user
        self.real_now = timezone.now()
        self.now = railway.time_at(self.real_now)
        # When what is reported took place. The rules are asked about `now` all the same.
        self._stated: dt.datetime | None = None
        self.entries: list[Entry] = []
        self.warnings: list[Refusal] = []
        self.orders: list[Order] = []
        # See `FACTS`. So is whatever the product does by itself.
        self.reports_a_fact = user is None
        # Whose word is being entered from the telephone.
        self._caller = ""
        self._stations: list[str] = []
        self._trains: list[str] = []
        self._live: Live | None = None
        self._person = Person(user, railway) if user else None

    # What the rules are asked about

    @property
    def live(self) -> Live:
        if self._live is None:
            self._live = Live(self.railway, self.now)
        return self._live

    @property
    def situation(self) -> Situation:
        return self.live.situation

    @property
    def network(self) -> Network:
        return self.live.network

    @property
    def today(self) -> dt.date:
        return self.now.astimezone(self.railway.zone).date()

    def changed(self) -> None:
        """Forgets what has been read. `record` does this, so it is needed only between a change and its entry."""
        self._live = None

    @contextmanager
    def revising(self, *, network: bool = False) -> Iterator[None]:
        """Around any change to timetables or to which runs run; with `network`, also to stations and sections."""
        self._revise(network)
        yield
        self._revise(network)

    def _revise(self, network: bool) -> None:
        self.railway.traffic_revision = uuid.uuid4()
        if network:
            self.railway.network_revision = uuid.uuid4()
        self.railway.save(update_fields=["traffic_revision", "network_revision"])
        self.changed()

    # Who may

    @property
    def person(self) -> Person:
        if self._person is None:
            raise Forbidden(Text("Detta måste en person göra.", "A person must do this."))
        return self._person

    @property
    def signature(self) -> str:
        return self.user.name if self.user else "Tågledare"

    def require(self, allowed: bool, who: Text) -> None:
        if not allowed:
            raise Forbidden(Text(f"Det här får bara {who.sv} göra.", f"Only {who.en} may do this."))

    def require_role(self, *roles: str) -> None:
        sv, en = " eller ".join(ROLES[r].sv for r in roles), " or ".join(ROLES[r].en for r in roles)
        self.require(not self.person.roles.isdisjoint(roles), Text(sv.lower(), f"a {en.lower()}"))

    def require_duty(self, code: str, *, in_person: bool = False) -> None:
        """With `in_person`, the dispatcher does not stand in for a station that crews work."""
        name, held = self.network.name(code), self.person.duties if in_person else self.person.stations
        who = Text(f"⟨tågklareraren⟩ i {name}", f"whoever is on duty at {name}")
        self.require(code in held, DISPATCHER if self.network.crew_worked(code) and not in_person else who)
        self.speaks_for(code)

    def speaks_for(self, *codes: str) -> None:
        """The step is one of these stations'. If that is on the telephone, the entry says whose word it is."""
        callers = [self.person.caller_at(code) for code in codes if code in self.person.duties]
        self._caller = callers[0] if callers and all(callers) else ""

    def posts_changed(self) -> None:
        self._person = Person(self.user, self.railway) if self.user else None

    def require_administrator(self) -> None:
        self.require(self.person.user.is_superuser, Text("en administratör", "an administrator"))

    def require_office(self) -> None:
        self.require(self.person.office, Text("tågledaren eller en administratör", "a dispatcher or an administrator"))

    def require_end(self, route: Iterable[str], *, or_dispatcher: bool = False) -> None:
        who = Text("⟨tågklareraren⟩ på en av gränsstationerna", "whoever is on duty at either end")
        if or_dispatcher:
            who += Text(" eller tågledaren", ", or the dispatcher,")
        self.require(
            (or_dispatcher and self.person.dispatcher) or self.person.guards(self.situation, tuple(route)), who
        )
        if not (or_dispatcher and self.person.dispatcher):
            self.speaks_for(*self.network.ends(tuple(route)))

    # Finding what the input names

    def get(self, model: type[M], pk: int, **conditions: Any) -> M:
        if abs(pk) > models.BigIntegerField.MAX_BIGINT:
            raise Unknown
        rows = model._default_manager
        found = rows.filter(railway=self.railway, pk=pk, **conditions) if conditions else by_id(model)(self.railway, pk)
        if not found:
            raise Unknown
        return cast("M", found[0])

    def station(self, code: str, field: str = "station") -> str:
        return known_station(self.network, code, field)

    def route(self, from_station: str, to_station: str) -> Route:
        return route_between(self.network, self.station(from_station, "from"), self.station(to_station, "to"))

    def member(self, username: str, field: str) -> User:
        user = User.objects.filter(username=username, memberships__railway=self.railway).first()
        if user is None:
            detail = Text(f"{username} hör inte till banans personal.", f"{username} is not on this railway's staff.")
            raise Invalid(field, detail)
        return user

    def run_key(self, train: str, date: dt.date | None) -> RunKey:
        """Without a date, the run that is under way."""
        return RunKey(train, date) if date else self.situation.run_meant(train)

    def run(self, train: str, date: dt.date | None) -> Run:
        """The run, which must be running."""
        key = self.run_key(train, date)
        self.about(trains=[train])
        run = self.live.traffic.run(key)
        if run is None or self.situation.progress(key).cancelled_from == 0:
            self.refuse(not_running(self.situation, key))
        return run

    def run_record(self, run: Run) -> RunRecord:
        if found := open_rows.run_record(self.railway, run.key.date, run.number):
            return found[0]
        record = RunRecord(railway=self.railway, date=run.key.date, train=run.number, timetable_id=run.timetable_id)
        store(record)
        return record

    # Refusing

    def about(self, *, stations: Iterable[str] = (), trains: Iterable[str] = ()) -> None:
        """Whom the command concerns, so that a refusal too can be found in the journal by station and train."""
        self._stations += stations
        self._trains += trains

    def refuse(self, *reasons: Refusal) -> NoReturn:
        raise Refused(reasons)

    def refuse_if(self, findings: Iterable[Refusal]) -> None:
        """Refuses with every ground found. Those that only warn go with the answer and into the journal."""
        found = list(dict.fromkeys(findings))
        if grounds := [finding for finding in found if not self.situation.only_warns(finding)]:
            self.refuse(*grounds)
        self.warnings += found

    def require_state(self, holds: bool, *, detail: Text) -> None:
        """Refuses a step that does not follow from how things stand."""
        if not holds:
            self.refuse(out_of_sequence(detail))

    def require_staffed(self, code: str) -> None:
        detail = Text("Stationen är obevakad. Bevaka den först.", "The station is unstaffed. Staff it first.")
        self.require_state(self.network.staffed(code), detail=detail)

    # When it happened

    @property
    def happened(self) -> dt.datetime:
        return self._stated or self.now

    def happened_at(self, at: dt.datetime) -> None:
        if at > self.now:
            now = self.situation.clock(self.now)
            raise Invalid(
                "at", Text(f"Det har inte hänt än: klockan är {now}.", f"That has not happened yet: it is {now}.")
            )
        self._stated = at

    def happened_after(self, earlier: dt.datetime | None, step: Text) -> dt.datetime:
        """When it happened, which a stated time may not put before the `step` that it follows."""
        if earlier is None or self.happened >= earlier or self.happened == self.now:
            return self.happened
        # People give whole minutes.
        if self.happened >= earlier.replace(second=0, microsecond=0):
            return earlier
        time = self.situation.clock(earlier)
        detail = Text(
            f" var {time}. Ange en senare tid, eller rätta den tiden först.",
            f" was at {time}. Give a later time, or correct that one first.",
        )
        raise Invalid("at", step + detail)

    def when(self, at: dt.datetime) -> str:
        """With its date, unless that is today."""
        local = at.astimezone(self.railway.zone)
        return f"{local:%H:%M}" if local.date() == self.today else f"{local:%Y-%m-%d %H:%M}"

    def _as_reported(self, text: Text, data: dict[str, Any]) -> Text:
        """The command's own entry says whose word it is, and both times."""
        notes = []
        if self._caller and self._caller not in text.en:
            notes.append(Text(f"{self._caller} per telefon", f"{self._caller} by telephone"))
        if self.happened != self.now:
            then, now = self.when(self.happened), self.when(self.now)
            notes.append(Text(f"kl. {then}, infört {now}", f"at {then}, entered {now}"))
            data["happened_at"] = self.happened.astimezone(self.railway.zone).isoformat()
        if notes:
            data["noted"] = True
        return text + " [" + Text.join("; ", notes) + "]" if notes else text

    # The journal

    def record(
        self,
        kind: EntryKind,
        text: Text,
        *,
        stations: Iterable[str] = (),
        trains: Iterable[str] = (),
        corrects: int | None = None,
        **data: Any,
    ) -> Entry:
        railway = self.railway
        text = text if self.entries else self._as_reported(text, data)
        entry = Entry(
            railway=railway,
            seq=railway.seq + 1,
            at=self.now,
            real_at=self.real_now,
            kind=kind,
            actor=self.user.username if self.user else "",
            simulated=bool(self.user and self.user.simulated),
            text_sv=text.sv,
            text_en=text.en,
            stations=list(dict.fromkeys(stations)),
            trains=list(dict.fromkeys(trains)),
            data=data,
            corrects=corrects,
        )
        entry.hash = entry.digest(railway.head)
        railway.seq, railway.head = entry.seq, entry.hash
        self.reports_a_fact |= not self.entries and kind in FACTS
        self.entries.append(entry)
        self.changed()
        return entry

    def _record_findings(self, kind: EntryKind, lead: Text, findings: Iterable[Refusal], **data: Any) -> None:
        def cited(language: str) -> str:
            with speaking(language):
                return f"{lead}: " + " ".join(f"{finding.detail} ({finding.rule})" for finding in findings)

        with speaking("en"):
            reasons = [{"code": finding.code, "rule": str(finding.rule)} for finding in findings]
        text = Text(cited("sv"), cited("en"))
        self.record(kind, text, stations=self._stations, trains=self._trains, reasons=reasons, **data)

    def _write(self) -> None:
        railway = self.railway
        reviewed = railway.review_at, railway.clashes, railway.pk
        if not self.entries:
            _REVIEWED(*reviewed)
            return
        if len(self.entries) == 1:
            store(self.entries[0])
        else:
            Entry.objects.bulk_create(self.entries)
        _MOVE_HEAD(*reviewed, railway.seq, railway.head)


@dataclass(frozen=True)
class Outcome(Generic[T]):
    value: T
    warnings: list[Refusal]
    # The orders that it issued, and its entries in the journal.
    orders: list[Order]
    entries: list[Entry]
    railway: Railway


def execute(
    railway: Railway,
    user: User | None,
    service: Callable[Concatenate[Command, P], T],
    /,
    *args: P.args,
    **kwargs: P.kwargs,
) -> Outcome[T]:
    """The only way to change a railway. A refusal changes nothing but the journal, and is then raised."""
    refused = None
    with transaction.atomic(savepoint=connection.in_atomic_block), worded_by(SAO_1968):
        cmd = Command(_locked(railway), user)
        adopt(cmd.railway.book)
        if cmd.railway.archived:
            if service not in _IN_THE_ARCHIVE:
                # Not journalled: a program that goes on trying must not fill the journal.
                raise Refused([Refusal("railway_archived", ARCHIVED, own("local"))])
        elif user and _review_is_due(cmd):
            # Safety never waits for the sweep, and what time has brought is not put down to this command.
            timely = Command(cmd.railway, None)
            _carry_out(timely, lambda: None)
            timely._write()
            cmd = Command(cmd.railway, user)
        try:
            value = _carry_out(cmd, lambda: service(cmd, *args, **kwargs))
        except Refused as error:
            refused, failed = error, cmd
            cmd = Command(_locked(railway), user)
            cmd.about(stations=failed._stations, trains=failed._trains)
            cmd._record_findings("refused", Text("Nekat", "Refused"), error.reasons, **error.data)
            error.extra["seq"] = cmd.railway.seq
        else:
            if waived := [warning for warning in cmd.warnings if not isinstance(warning, Caution)]:
                cmd._record_findings("warning", Text("Varning", "Warning"), waived)
        cmd._write()
    if refused:
        raise refused
    return Outcome(value, cmd.warnings, cmd.orders, cmd.entries, cmd.railway)


def _review_is_due(cmd: Command) -> bool:
    return cmd.railway.review_at <= cmd.now if cmd.railway.review_at else cmd.railway.seq > 0


def _carry_out(cmd: Command, service: Callable[[], T]) -> T:
    from dispatch.services.review import after_command  # It works through services, which import this module.

    with transaction.atomic(), remembering():
        before = cmd.live.traffic
        cmd.changed()
        value = service()
        after_command(cmd, before)
    return value


def _locked(railway: Railway) -> Railway:
    if not (found := _lock(railway.pk)):
        raise Railway.DoesNotExist
    return found[0]


@Prepared
def _lock(pk: int) -> models.QuerySet[Railway]:
    # The weaker lock leaves room for the key-share locks that rows referring to the railway take.
    return Railway.objects.select_for_update(no_key=True).filter(pk=pk)
