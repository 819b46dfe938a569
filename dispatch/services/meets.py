"""Moving a meet or an overtaking, and undoing that."""

import datetime as dt

from bilingual import Text
from dispatch.models.orders import MeetChange
from dispatch.planning.runs import Run, RunKey
from dispatch.rules import meets as rules
from dispatch.rules import stations
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Move
from dispatch.rules.reporting import not_running
from dispatch.rules.vocabulary.states import MeetChangeState
from dispatch.services import meet_steps
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

# A run that ended this long ago is not the one meant, if there is another.
LONG_GONE = dt.timedelta(hours=12)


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
    new: bool = False,
) -> MeetChange:
    """`held` is the late train. The new place gets a hold order, and the old one a release when that is signed.

    With `guard` and `driver` it is an ändringsbesked, where the rule book has those. With `new` the two have no
    meet so far: `held` waits at the station for the other, and both crews are told when the hold is signed.
    """
    if new or not (cmd.railway.book.guard_moves_meets and "crew" in cmd.person.roles):
        cmd.require_role("dispatcher")
    cmd.about(stations=[cmd.station(station)], trains=[held, advancing])
    move = (_find_new if new else _find)(cmd, cmd.run_key(held, date), advancing, station)
    if guard or driver or not cmd.person.dispatcher:
        guard, driver = _signatures(cmd, move, guard, driver)
    if track and (tracks := cmd.network.stations[station].tracks) and track not in tracks:
        raise Invalid("track", Text("Välj ett av spåren ", "Choose one of the tracks ") + ", ".join(tracks) + ".")
    earlier = _latest(cmd, frozenset((move.held, move.advancing)), move.old_station)
    if earlier and earlier.state == MeetChangeState.HOLDING and not new:
        meet_steps.require_standing_hold(cmd, earlier)
        detail = Text(
            "Det nya mötet är inte kvitterat än. Ångra det och ge ett nytt, eller vänta på kvittot.",
            "The new meet is not signed yet. Undo it and order another, or wait for the receipt.",
        )
        cmd.require_state(not earlier.new, detail=detail)
        # Moving it back before anything is released is the same as undoing it.
        if earlier.old_station == station:
            return meet_steps.withdraw_hold(cmd, earlier)
    key, at = move.awaited
    on_its_track = stations.check_track_change(cmd.situation, cmd.run(*key), at, track) if track else ()
    cmd.refuse_if([*rules.check_move(cmd.situation, move), *on_its_track])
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
    meet_steps.issue_hold(cmd, change)
    return change


def undo(cmd: Command, *, pk: int) -> MeetChange:
    """Before anything is released the hold is withdrawn. After that the meet is moved back, with a hold of its own."""
    cmd.require_role("dispatcher")
    change = cmd.get(MeetChange, pk)
    later = (c for c in cmd.live.meet_changes if c.pair == change.pair and c.pk > pk)
    moved_on = any(c.old_station == change.station for c in later)
    detail = Text(
        "Bara den senaste ändringen av ett möte kan ångras.", "Only the latest change of a meet can be undone."
    )
    cmd.require_state(not moved_on and change.state in (*meet_steps.UNDER_WAY, MeetChangeState.DONE), detail=detail)
    if change.new:
        # Both trains go on waiting until the station has signed that it no longer holds them.
        change.state = MeetChangeState.HOLDING
        change.save(update_fields=["state"])
    if change.state == MeetChangeState.HOLDING:
        return meet_steps.withdraw_hold(cmd, change)
    held, advancing = change.advancing_run, change.held_run
    return move_meet(cmd, held=held.number, advancing=advancing.number, station=change.old_station, date=held.date)


def _find(cmd: Command, key: RunKey, advancing: str, station: str) -> Move:
    situation = cmd.situation
    runs = [situation.traffic.run(key)]
    # Around midnight the date may be the other train's.
    if other := situation.traffic.run(RunKey(advancing, key.date)):
        met = (meet.other.run for meet in rules.standing_meets(situation, other, with_pending=True))
        runs += [situation.traffic.run(each) for each in met if each.number == key.number and each != key]
    for held in sorted(filter(None, runs), key=lambda run: run.stops[-1].arrival < cmd.now - LONG_GONE):
        meets = rules.standing_meets(situation, held, with_pending=True)
        for each in dict.fromkeys(meet.other.run for meet in meets if meet.other.run.number == advancing):
            for move in rules.possible_moves(situation, held, each):
                cancelled = any(situation.progress(run).cancelled_from == 0 for run in (move.held, move.advancing))
                if move.station == station and not cancelled:
                    return move
    n, name = key.number, cmd.network.name(station)
    detail = Text(
        f"Tåg {n} har inget möte med tåg {advancing} som kan flyttas till {name}. "
        "Den nya platsen ska ligga före den gamla i det sena tågets väg. Möts de inte alls: ge ett nytt möte.",
        f"Train {n} has no meet with train {advancing} that can move to {name}. "
        "The new place must come before the old one on the late train's route. If they do not meet, order a new meet.",
    )
    absent = [] if any(runs) else [not_running(situation, key)]
    return cmd.refuse(Refusal("no_such_meet", detail, own("hold-first")), *absent)


def _find_new(cmd: Command, key: RunKey, advancing: str, station: str) -> Move:
    situation, held = cmd.situation, cmd.run(key.number, key.date)

    def apart(run: Run) -> dt.timedelta:
        return max(run.stops[0].departure - held.stops[-1].arrival, held.stops[0].departure - run.stops[-1].arrival)

    # Around midnight the other run may be of another date.
    runs = (situation.traffic.run(RunKey(advancing, key.date + dt.timedelta(days=days))) for days in (0, -1, 1))
    near = [run for run in runs if run and (run.key.date == key.date or apart(run) < LONG_GONE)]
    to_go = [run for run in near if situation.progress(run.key).position < situation.last_stop(run)]
    other = cmd.run(advancing, min(to_go, key=apart).key.date if to_go else key.date)
    if move := next((m for m in rules.possible_new(situation, held, other) if m.station == station), None):
        return move
    n, name = key.number, cmd.network.name(station)
    detail = Text(
        f"Tåg {n} kan inte invänta tåg {advancing} i {name}. Välj en station som båda har framför sig, "
        "och håll det tåg som ska gå ut på den sträcka som de delar.",
        f"Train {n} cannot wait for train {advancing} at {name}. Choose a station that both have ahead, "
        "and hold the train that is to go out on the line that they share.",
    )
    return cmd.refuse(Refusal("no_such_meet", detail, own("hold-first")))


def _signatures(cmd: Command, move: Move, guard: str, driver: str) -> tuple[str, str]:
    if not cmd.railway.book.guard_moves_meets:
        detail = Text(
            "Banans regelbok har inget ändringsbesked. Utelämna tågbefälhavare och förare.",
            "This railway's rule book has no ändringsbesked. Leave out the guard and the driver.",
        )
        raise Invalid("guard" if guard else "driver", detail)
    # If the overtaking train is the late one, the other guard decides (Säf 1915 § 55).
    deciding = move.waiting[0]
    who = Text(f"tågbefälhavaren på tåg {deciding.number}", f"the guard of train {deciding.number}")
    cmd.require(cmd.person.dispatcher or deciding in cmd.person.runs, who)
    guard = guard or (cmd.signature if deciding in cmd.person.runs else "")
    if not (guard and driver):
        detail = Text("Både tågbefälhavare och förare ska underteckna.", "Both the guard and the driver must sign.")
        raise Invalid("driver" if guard else "guard", detail)
    return guard, driver


def _latest(cmd: Command, pair: frozenset[RunKey], station: str) -> MeetChange | None:
    """The move that brought the pair's meet to the station."""
    found = [c for c in cmd.live.meet_changes if c.pair == pair and c.station == station]
    return found[-1] if found else None
