"""Speed restrictions, class B work and crossing faults: the order goes by itself to every train that has to pass."""

import datetime as dt
from collections.abc import Iterable
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.models.blocks import Restriction
from dispatch.models.reporting import Clearance
from dispatch.planning.network import Track
from dispatch.planning.runs import Run
from dispatch.rules.orders import next_stop
from dispatch.rules.possession_steps import restriction_subject
from dispatch.rules.possessions import entry_stop
from dispatch.selectors.restrictions import orders_end, wording
from dispatch.services import alarms, blocks, orders, single_line_orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

# A train booked this long before a planned restriction begins gets the order too, in case it is late.
LEEWAY = dt.timedelta(minutes=30)


def impose(
    cmd: Command,
    *,
    from_station: str,
    to_station: str,
    class_b: bool = False,
    start: dt.datetime | None = None,
    end: dt.datetime | None = None,
    **particulars: object,
) -> Restriction:
    """Class B work needs no leave from the dispatcher: its supervisor only gives notice (Säf 1915 § 22:4)."""
    route = cmd.route(from_station, to_station)
    if not (class_b and "supervisor" in cmd.person.roles):
        cmd.require_end(route, or_dispatcher=True)
    if end and end <= max(start or cmd.now, cmd.now):
        raise Invalid(
            "end", Text("Sluttiden ska ligga framåt, efter starten.", "The end must lie ahead, after the start.")
        )
    return _place(cmd, route=list(route), kind="class_b" if class_b else "speed", start=start, end=end, **particulars)


def report_crossing(
    cmd: Command, *, from_station: str, to_station: str, crossing: str, cause: str = "", signal_only: bool = False
) -> Restriction:
    route = cmd.route(from_station, to_station)
    blocks.require_witness(cmd, route)
    listed = (c for pair in pairwise(route) for c in cmd.network.section(*pair).crossings)
    km = next((c.get("km") for c in listed if c["name"] == crossing), None)
    kind = "crossing_signal" if signal_only else "crossing"
    return _place(cmd, route=list(route), kind=kind, crossing=crossing, cause=cause, km_from=km)


def set_guard(cmd: Command, *, pk: int, guard: str = "") -> Restriction:
    """With a guard the S10 gives way to an S11, and without one the S10 comes back (Säo 1968 § 26:1)."""
    restriction = _standing(cmd, pk)
    detail = Text(
        "Bevakning anmäls bara där vägskyddet inte fungerar.", "Only a crossing whose protection failed is guarded."
    )
    cmd.require_state(restriction.kind == "crossing", detail=detail)
    restriction.guard = guard
    restriction.save(update_fields=["guard"])
    _record(cmd, "crossing_guarded" if guard else "crossing_unguarded", restriction, NOTHING)
    _deliver_now(cmd)
    if not guard:
        warn_trains_out(cmd, restriction)
    return restriction


def describe(cmd: Command, *, pk: int) -> Restriction:
    """It is in the line description, so orders end once they have been given for four weeks (Säo 1968 § 28:5)."""
    cmd.require_role("dispatcher")
    restriction = _standing(cmd, pk)
    detail = Text(
        "Bara en hastighetsnedsättning tas in i linjebeskrivningen, och bara en gång.",
        "Only a speed restriction goes into the line description, and only once.",
    )
    cmd.require_state(restriction.kind == "speed" and restriction.described_at is None, detail=detail)
    restriction.described_at = cmd.now
    restriction.save(update_fields=["described_at"])
    _record(cmd, "restriction_described", restriction, Text("I linjebeskrivningen: ", "In the line description: "))
    return restriction


def lift(cmd: Command, *, pk: int) -> Restriction:
    """A crew that has signed keeps its order, which only makes it slower; the others no longer need one."""
    restriction = _standing(cmd, pk)
    restriction.lifted_at = cmd.now
    restriction.save(update_fields=["lifted_at"])
    _record(cmd, "restriction_lifted", restriction, Text("Upphör: ", "Lifted: "))
    alarms.clear_deadlines(cmd, f"restriction:{pk}")
    for order in cmd.railway.orders.filter(
        subject__startswith=f"restriction:{pk}:", state="issued", superseded_by=None
    ):
        orders.mark_withdrawn(cmd, order)
    return restriction


def report_warned(cmd: Command, *, pk: int, received_by: str) -> Clearance:
    """A train that was already out has been reached by telephone."""
    clearance = cmd.get(Clearance, pk)
    cmd.require_end(clearance.route, or_dispatcher=True)
    alarm = next((a for a in cmd.live.alarms if a.clearance_id == pk and a.kind == "train_not_warned"), None)
    detail = Text("Tåget har inget att bli underrättat om.", "There is nothing that the train has yet to be told.")
    cmd.require_state(alarm is not None, detail=detail)
    n = clearance.train
    text = Text(
        f"Tåg {n} är underrättat per telefon ({received_by})", f"Train {n} is told by telephone ({received_by})"
    )
    cmd.record("train_warned", text, stations=clearance.route, trains=[n], clearance=pk)
    alarms.clear_deadlines(cmd, clearance, "train_not_warned")
    return clearance


def deliver(cmd: Command, runs: Iterable[Run]) -> None:
    """Gives each of the runs the orders that it lacks, those about single-line working too."""
    runs, live = sorted(runs, key=lambda run: run.stops[0].departure), cmd.live
    situation = live.situation
    for restriction in live.restrictions:
        tracks = _tracks(cmd, restriction)
        due = {
            f"restriction:{restriction.pk}:{run.key}": orders.Crew(run, at)
            for run in runs
            if (at := entry_stop(situation, run, tracks, next_stop(situation, run))) is not None
            and _concerns(cmd, restriction, run, at, cleared=bool(situation.movements_of(run.key)))
        }
        given = _given(cmd, restriction, due)
        for subject, crew in due.items():
            if subject not in given:
                n = crew.run.number
                text = Text(f"Tåg {n}: ", f"Train {n}: ") + wording(live, restriction)
                orders.issue(cmd, _form(restriction), text, [crew], date=crew.run.key.date, subject=subject)
    if live.single_lines:
        single_line_orders.deliver(cmd, runs)


def deliver_to_vehicles(cmd: Command) -> None:
    """A vehicle movement is given the same orders as a train (Säo 1968 §§ 26, 28:5)."""
    live = cmd.live
    for restriction in live.restrictions:
        due = {
            restriction_subject(restriction.pk, p.pk): p
            for p in live.possessions
            if p.kind == "vehicles"
            and p.state in ("granted", "started")
            and p.tracks(live.network) & _tracks(cmd, restriction)
            and _in_force(restriction, p.start, max(p.end, cmd.now))
        }
        for subject in sorted(due.keys() - _given(cmd, restriction, due)):
            p = due[subject]
            to, at = [user for user in (p.supervisor, p.driver) if user], max(p.start, cmd.now)
            date, text = at.astimezone(cmd.railway.zone).date(), wording(live, restriction)
            orders.issue(cmd, _form(restriction), text, to, date=date, due_at=at, subject=subject)


def warn_trains_out(cmd: Command, new: Restriction | None = None, *, only: Clearance | None = None) -> None:
    """No station can hand an order to a train that is out, so the alarm sounds until someone has rung it."""
    live = cmd.live
    for clearance in [only] if only else [c for c in live.clearances if c.state == "out"]:
        run = live.traffic.timetable(clearance.run)
        taken = {Track(*track) for track in clearance.tracks} & live.network.all_tracks(clearance.route)
        journey = run.stops[clearance.end].arrival - run.stops[clearance.start].departure if run else LEEWAY
        missed = [
            restriction
            for restriction in ([new] if new else live.restrictions)
            if taken & _tracks(cmd, restriction)
            and _in_force(restriction, cmd.now, cmd.now + journey)
            and (new or not _given(cmd, restriction, [f"restriction:{restriction.pk}:{clearance.run}"]))
        ]
        if not missed:
            continue
        n = clearance.train
        lead = Text(f"Ring tåg {n}! Det är ute utan order:", f"Ring train {n}! It is out without its order:")
        earlier = (a.text for a in live.alarms if a.clearance_id == clearance.pk and a.kind == "train_not_warned")
        text = Text.join(" ", [next(earlier, lead), *(wording(live, restriction) for restriction in missed)])
        crew = [duty.user.username for duty in live.crews.get(clearance.run, ())]
        stations = blocks.concerned(cmd, clearance.route)
        alarm = alarms.set_deadline(
            cmd, "train_not_warned", clearance, text, due_at=cmd.now, stations=stations, people=crew
        )
        blocks.sound_again(alarm)


def _place(cmd: Command, **fields: object) -> Restriction:
    restriction = cmd.railway.restrictions.create(placed_at=cmd.now, placed_by=cmd.user, **fields)
    _record(cmd, "restriction_imposed", restriction, NOTHING)
    _deliver_now(cmd)
    warn_trains_out(cmd, restriction)
    if restriction.end:
        text = restriction.title(cmd.network) + Text(
            " skulle ha upphört. Tågen får order tills den hävs.",
            " was due to end. Trains get the order until it is lifted.",
        )
        stations, people = blocks.concerned(cmd, restriction.route), [cmd.person.user.username]
        subject = f"restriction:{restriction.pk}"
        alarms.set_deadline(
            cmd, "restriction_due", subject, text, due_at=restriction.end, stations=stations, people=people
        )
    return restriction


def _deliver_now(cmd: Command) -> None:
    deliver(cmd, cmd.situation.current_runs())
    deliver_to_vehicles(cmd)


def _standing(cmd: Command, pk: int) -> Restriction:
    restriction = cmd.get(Restriction, pk)
    if not (restriction.kind == "class_b" and restriction.placed_by_id == cmd.person.user.pk):
        cmd.require_end(restriction.route, or_dispatcher=True)
    detail = Text("Nedsättningen har redan upphört.", "The restriction is already lifted.")
    cmd.require_state(restriction.lifted_at is None, detail=detail)
    return restriction


def _record(cmd: Command, kind: str, restriction: Restriction, lead: Text) -> None:
    stations = blocks.concerned(cmd, restriction.route)
    cmd.record(kind, lead + wording(cmd.live, restriction), stations=stations, restriction=restriction.pk)


def _form(restriction: Restriction) -> str:
    return "S11" if restriction.guard else "S10"


def _tracks(cmd: Command, restriction: Restriction) -> frozenset[Track]:
    return (cmd.network.tracks if restriction.one_track else cmd.network.all_tracks)(restriction.route)


def _given(cmd: Command, restriction: Restriction, subjects: Iterable[str]) -> set[str]:
    found = cmd.railway.orders.filter(subject__in=list(subjects), form=_form(restriction), superseded_by=None)
    return set(found.exclude(state="withdrawn").values_list("subject", flat=True))


def _in_force(restriction: Restriction, start: dt.datetime, end: dt.datetime) -> bool:
    """Whether someone who is there between the two times needs an order."""
    last = orders_end(restriction)
    return (restriction.start is None or restriction.start <= end) and (last is None or start < last)


def _concerns(cmd: Command, restriction: Restriction, run: Run, at: int, *, cleared: bool) -> bool:
    """A train booked after the expected end gets the order only if it still stands when the train is on its way."""
    enters = run.stops[at].departure
    leaves = max(stop.arrival for stop in run.stops[at + 1 :] if stop.station in restriction.route)
    late = max(cmd.situation.expected(run, at), cmd.now - enters)
    expected_over = restriction.end is not None and cmd.now < restriction.end <= enters and not cleared
    return not expected_over and _in_force(restriction, enters, leaves + late + LEEWAY)
