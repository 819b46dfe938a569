"""Moving a meet or an overtaking: hold first, release second."""

import datetime as dt

from django.db.models import Q

from bilingual import NOTHING, Text
from dispatch.models.orders import MeetChange, Order
from dispatch.planning.meets import Meet, Side
from dispatch.planning.runs import Run
from dispatch.rules import meets as rules
from dispatch.rules.citations import Refusal, own
from dispatch.rules.situation import Move
from dispatch.selectors.live import move as move_of
from dispatch.services import meet_orders, orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Refused

KINDS = {"meet": Text("Mötet", "The meet"), "overtaking": Text("Förbigången", "The overtaking")}


def move_meet(
    cmd: Command,
    *,
    held: str,
    advancing: str,
    station: str,
    date: dt.date | None = None,
    guard: str = "",
    driver: str = "",
    track: str = "",
) -> MeetChange:
    """`held` is the late train. With `guard` and `driver` it is an ändringsbesked, where the rule book has those."""
    by_guard = cmd.railway.book.guard_moves_meets
    if not (by_guard and "crew" in cmd.person.roles):
        cmd.require_role("dispatcher")
    cmd.about(stations=[cmd.station(station)], trains=[advancing])
    run = cmd.run(held, date)
    move = _find(cmd, run, advancing, station)
    if by_guard and (guard or driver or not cmd.person.dispatcher):
        # If the overtaking train is the late one, the other guard decides (Säf 1915 § 55).
        deciding = move.waiting[0]
        who = Text(f"tågbefälhavaren på tåg {deciding.number}", f"the guard of train {deciding.number}")
        cmd.require(cmd.person.dispatcher or deciding in cmd.person.runs, who)
        guard = guard or ("" if cmd.person.dispatcher else cmd.signature)
        if not (guard and driver):
            detail = Text("Både tågbefälhavare och förare ska underteckna.", "Both the guard and the driver must sign.")
            raise Invalid("driver" if guard else "guard", detail)
    else:
        guard = driver = ""
    earlier = [c for c in cmd.live.meet_changes if {c.held_run, c.advancing_run} == {move.held, move.advancing}]
    if earlier and earlier[-1].state == "holding" and earlier[-1].old_station == station:
        return _withdraw_hold(cmd, earlier[-1])
    cmd.refuse_if(rules.check_move(cmd.situation, move))
    change = cmd.railway.meet_changes.create(
        kind=move.kind,
        date=move.held.date,
        held=held,
        advancing=advancing,
        advancing_date=move.advancing.date,
        old_station=move.old_station,
        station=station,
        held_old=move.held_old,
        held_new=move.held_new,
        advancing_old=move.advancing_old,
        advancing_new=move.advancing_new,
        held_is_overtaken=move.held_is_overtaken,
        guard=guard,
        driver=driver,
        track=track,
    )
    _hold(cmd, change)
    return change


def undo(cmd: Command, *, pk: int) -> MeetChange:
    """Before anything is released the hold is withdrawn. After that the meet is moved back, with a hold of its own."""
    cmd.require_role("dispatcher")
    change = cmd.get(MeetChange, pk)
    pair = {change.held_run, change.advancing_run}
    latest = [c.pk for c in cmd.live.meet_changes if {c.held_run, c.advancing_run} == pair][-1:] == [pk]
    detail = Text(
        "Bara den senaste ändringen av ett möte kan ångras.", "Only the latest change of a meet can be undone."
    )
    cmd.require_state(change.state if latest else "", "holding", "releasing", "done", detail=detail)
    if change.state == "holding":
        return _withdraw_hold(cmd, change)
    held, advancing = change.advancing_run, change.held_run
    return move_meet(cmd, held=held.number, advancing=advancing.number, station=change.old_station, date=held.date)


def receipt_signed(cmd: Command, order: Order) -> None:
    """Takes each move that waited for this order one step further."""
    if order.state != "complete" or order.form not in ("hold", "release", "S9"):
        return
    waiting = Q(hold_order=order) | Q(release_order=order) | Q(hold_order__superseded_by=order)
    for change in cmd.railway.meet_changes.filter(
        waiting | Q(hold_order=order.cause_id or 0), state__in=["holding", "releasing"]
    ):
        hold = change.hold_order
        if change.release_order_id == order.pk:
            _finish(cmd, change, "done", Text(" är flyttat till ", " has moved to ") + cmd.network.name(change.station))
        elif hold and hold.state == "withdrawn":
            _finish(cmd, change, "undone", Text(" ligger kvar i ", " stays at ") + cmd.network.name(change.old_station))
        elif hold and hold.state == "complete" and not hold.superseded_by_id and change.state == "holding":
            _release(cmd, change, hold)


def _find(cmd: Command, held: Run, advancing: str, station: str) -> Move:
    meets = rules.standing_meets(cmd.situation, held, with_pending=True)
    for key in dict.fromkeys(meet.other.run for meet in meets if meet.other.run.number == advancing):
        for move in rules.possible_moves(cmd.situation, held, key):
            if move.station == station and cmd.situation.progress(key).cancelled_from != 0:
                return move
    name = cmd.network.name(station)
    detail = Text(
        f"Tåg {held.number} har inget möte med tåg {advancing} som kan flyttas till {name}. "
        "Den nya platsen ska ligga före den gamla i det sena tågets väg.",
        f"Train {held.number} has no meet with train {advancing} that can move to {name}. "
        "The new place must come before the old one on the late train's route.",
    )
    raise Refused([Refusal("no_such_meet", detail, own("hold-first"))])


def _runs(cmd: Command, change: MeetChange) -> tuple[Run, Run] | None:
    held, advancing = cmd.live.traffic.run(change.held_run), cmd.live.traffic.run(change.advancing_run)
    return (held, advancing) if held and advancing and change.advancing_old <= advancing.last else None


def _headline(cmd: Command, change: MeetChange) -> Text:
    old, new = cmd.network.name(change.old_station), cmd.network.name(change.station)
    return KINDS[change.kind] + Text(
        f" mellan tåg {change.held} och tåg {change.advancing} flyttas från {old} till {new}.",
        f" of train {change.held} and train {change.advancing} moves from {old} to {new}.",
    )


def _hold(cmd: Command, change: MeetChange) -> None:
    held, advancing = cmd.run(change.held, change.date), cmd.run(change.advancing, change.advancing_date)
    for run in (held, advancing):
        cmd.run_record(run)
    waits = move_of(change).waiting[0].number
    other, name = change.advancing if waits == change.held else change.held, cmd.network.name(change.station)
    until = Text("är inne", "is in") if change.kind == "meet" else Text("har gått", "has left")
    text = _headline(cmd, change) + Text(
        f"\nTåg {waits} hålls kvar i {name} tills tåg {other} {until.sv}.",
        f"\nHold train {waits} at {name} until train {other} {until.en}.",
    )
    change.hold_order = orders.issue(
        cmd,
        "hold",
        text,
        [change.station],
        date=change.date,
        due_at=advancing.stops[change.advancing_old].departure,
        tell=_between(change, advancing),
        trains=[change.held, change.advancing],
    )
    change.save(update_fields=["hold_order"])
    cmd.changed()


def _withdraw_hold(cmd: Command, change: MeetChange) -> MeetChange:
    hold = change.hold_order
    detail = Text("Kvarhållningen är redan återkallad.", "The hold is already being withdrawn.")
    if hold is None or hold.superseded_by_id:
        cmd.refuse(Refusal("wrong_state", detail, own("withdrawal")))
    orders.issue_withdrawal(cmd, hold, "", due_at=cmd.now + orders.CHASE_BEFORE * 2)
    return change


def _release(cmd: Command, change: MeetChange, hold: Order) -> None:
    if not (runs := _runs(cmd, change)):
        _finish(cmd, change, "undone", Text(" bortfaller", " falls away"))
        return
    held, advancing = runs
    if not hold.consequences.exists():
        _tell_crews(cmd, change, held, advancing, hold)
    if _railcar_yet_to_sign(cmd, change, held, hold):
        return
    route = advancing.route(0, change.advancing_old)
    station = next((code for code in reversed(route) if cmd.network.staffed(code)), None)
    name, new = cmd.network.name(change.old_station), cmd.network.name(change.station)
    n = change.held if change.kind == "overtaking" and change.held_is_overtaken else change.advancing
    text = _headline(cmd, change) + Text(
        f"\n{new} har kvitterat {hold.name.sv}. Tåg {n} får gå vidare från {name} utan att vänta.",
        f"\n{new} has signed {hold.name.en}. Train {n} may go on from {name} without waiting.",
    )
    # A junction is told of an ändringsbesked (Säf 1915 § 56:4), and so is every station on the way.
    change.release_order = orders.issue(
        cmd,
        "release",
        text,
        [station] if station else cmd.network.answering(change.old_station),
        date=change.date,
        due_at=advancing.stops[change.advancing_old].departure,
        cause=hold,
        tell=_between(change, advancing),
        trains=[change.held, change.advancing],
    )
    change.state = "releasing"
    change.save()
    cmd.changed()


def _railcar_yet_to_sign(cmd: Command, change: MeetChange, held: Run, hold: Order) -> bool:
    """TÖJ § 77: a railcar that would run through the new place has its order before anything is released."""
    runs_through = held.traction == "railcar" and change.held_new <= held.last and not held.stops[change.held_new].stops
    unsigned = cmd.railway.receipts.filter(order__cause=hold, train=change.held, signed_at=None)
    return cmd.railway.book.railcar_told_before_release and runs_through and unsigned.exists()


def _tell_crews(cmd: Command, change: MeetChange, held: Run, advancing: Run, hold: Order) -> None:
    sides = (
        Side(held.key, change.held_new, change.held_is_overtaken),
        Side(advancing.key, change.advancing_new, not change.held_is_overtaken),
    )
    meet = Meet(move_of(change).kind, change.station, *sides)
    old = cmd.network.name(change.old_station)
    deciding = move_of(change).waiting[0]
    for run, own_meet, old_at in ((held, meet, change.held_old), (advancing, meet.mirrored(), change.advancing_old)):
        form, text = (
            "S9",
            Text(f"Tåg {run.number} ", f"Train {run.number} ") + rules.describe_meet(cmd.situation, own_meet),
        )
        text += Text(f" i stället för i {old}.", f" instead of at {old}.")
        if change.guard and run.key != deciding:
            form, text = "381h", _notice(cmd, change)
        concerns = old_at if old_at < own_meet.own.at else own_meet.own.at - 1
        meet_orders.tell(cmd, run, own_meet, text, concerns=concerns, cause=hold, form=form)


def _notice(cmd: Command, change: MeetChange) -> Text:
    """The three wordings of Säf 1915 § 56:2, with station names in full."""
    old, new, late, other = (
        cmd.network.name(change.old_station),
        cmd.network.name(change.station),
        change.held,
        change.advancing,
    )
    to = other
    if change.kind == "meet":
        body = Text(
            f"Tåg {other} skall framgå till {new} och där möta {late}.",
            f"Train {other} is to go on to {new} and there meet {late}.",
        )
    elif change.held_is_overtaken:
        body = Text(f"Tåg {other} skall förbigå {late} i {new}.", f"Train {other} is to overtake {late} at {new}.")
    else:
        to = late
        body = Text(
            f"Tåg {other} framföres till {new}, där det skall förbigås av {late}.",
            f"Train {other} goes on to {new}, where it is to be overtaken by {late}.",
        )
    track = Text(
        f"Tåg {to} skall i {new} ingå å spår nr {change.track}.",
        f"At {new} train {to} is to enter track {change.track}.",
    )
    lines = [
        Text(f"Tågbefälhavaren tåg {to}, {old}.", f"To the guard of train {to}, {old}."),
        body,
        track if change.track else NOTHING,
        Text(
            f"{change.guard}, tågbefälhavare\n{change.driver}, förare",
            f"{change.guard}, guard\n{change.driver}, driver",
        ),
    ]
    return Text.join("\n", lines)


def _between(change: MeetChange, advancing: Run) -> tuple[str, ...]:
    return advancing.route(*sorted((change.advancing_old, change.advancing_new)))


def _finish(cmd: Command, change: MeetChange, state: str, outcome: Text) -> None:
    change.state = state
    change.save(update_fields=["state"])
    pair = Text(
        f" mellan tåg {change.held} och tåg {change.advancing}", f" of train {change.held} and train {change.advancing}"
    )
    runs = _runs(cmd, change)
    stations = [code for run in runs for code in run.route()] if runs else [change.old_station, change.station]
    text = KINDS[change.kind] + pair + outcome
    cmd.record("meet_changed", text, stations=stations, trains=[change.held, change.advancing], meet_change=change.pk)
