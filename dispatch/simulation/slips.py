"""Wrong actions, tried without a look at the screen. Nobody lies about what they see: no program can catch that."""

import random
from collections.abc import Callable

from dispatch.models.reporting import Clearance
from dispatch.planning.traffic import Passage
from dispatch.services import cancellations, duties, possessions, receipts, reporting
from dispatch.simulation import stations
from dispatch.simulation.shift import MINUTE, Shift

# Nobody mistakes a train for one that is due much later than this.
SOON = 30 * MINUTE
Slip = Callable[[Shift, random.Random], bool]


def slip(shift: Shift, dice: random.Random) -> None:
    """Tries one of the mistakes that there is an occasion for."""
    for mistake in dice.sample(SLIPS, len(SLIPS)):
        if mistake(shift, dice):
            return


def _legs(shift: Shift, which: int) -> list[Passage]:
    near = [r for r in shift.unfinished if r.stops[0].departure <= shift.now + SOON]
    legs = [Passage(run, *leg) for run in near for leg in shift.situation.legs_left(run)[which : which + 1]]
    return [leg for leg in legs if leg.enters <= shift.now + SOON and (which or not shift.situation.out(leg.run.key))]


def _clearance(shift: Shift, dice: random.Random, *states: str) -> Clearance | None:
    found = [clearance for clearance in shift.live.clearances if clearance.state in states]
    return dice.choice(found) if found else None


def _send(shift: Shift, dice: random.Random, legs: list[Passage], after: str = "") -> bool:
    if not legs:
        return False
    leg = dice.choice(legs)
    (a, b), (train, date) = stations.ends(leg), leg.run.key
    named = {"train": train, "date": date, "from_station": a, "to_station": b}
    if granted := shift.act(shift.reporter(b, a), reporting.open_clearance, grant=True, after=after, **named):
        shift.act(shift.reporter(a, b), reporting.report_out, pk=granted.pk)
    return True


def send_regardless(shift: Shift, dice: random.Random) -> bool:
    return _send(shift, dice, _legs(shift, 0))


def send_a_train_that_waits(shift: Shift, dice: random.Random) -> bool:
    """Past its time, so something is in its way."""
    return _send(shift, dice, [leg for leg in _legs(shift, 0) if leg.enters < shift.now])


def send_a_train_that_has_not_come(shift: Shift, dice: random.Random) -> bool:
    return _send(shift, dice, _legs(shift, 1))


def name_any_train_as_condition(shift: Shift, dice: random.Random) -> bool:
    out = _clearance(shift, dice, "out")
    return out is not None and _send(shift, dice, _legs(shift, 0), after=out.train)


def signal_without_checking(shift: Shift, dice: random.Random) -> bool:
    if c := _clearance(shift, dice, "requested", "granted"):
        shift.act(shift.reporter(c.from_station, c.to_station), reporting.report_out, pk=c.pk)
    return c is not None


def report_the_wrong_train_in(shift: Shift, dice: random.Random) -> bool:
    if c := _clearance(shift, dice, "requested", "granted"):
        shift.act(shift.reporter(c.to_station, c.from_station), reporting.report_in, pk=c.pk)
    return c is not None


def revoke_too_late(shift: Shift, dice: random.Random) -> bool:
    if c := _clearance(shift, dice, "out"):
        shift.act(shift.reporter(c.to_station, c.from_station), reporting.revoke, pk=c.pk)
    return c is not None


def cancel_a_train_under_way(shift: Shift, dice: random.Random) -> bool:
    if c := _clearance(shift, dice, "out"):
        shift.act(shift.post("dispatcher"), cancellations.cancel, train=c.train, date=c.date)
    return c is not None


def go_home_with_a_train_coming(shift: Shift, dice: random.Random) -> bool:
    if c := _clearance(shift, dice, "granted", "out"):
        shift.act(shift.on_duty(c.to_station), duties.set_staffing, code=c.to_station, staffed=False)
    return c is not None


def hurry_a_possession(shift: Shift, dice: random.Random) -> bool:
    """Lets it start whatever is on the line, or lifts its block with the gang still out."""
    found = [p for p in shift.live.possessions if p.state in ("granted", "started") and p.start <= shift.now + SOON]
    if found:
        p = dice.choice(found)
        shift.act(shift.guard(p.route), possessions.start if p.state == "granted" else possessions.end, pk=p.pk)
    return bool(found)


def sign_for_another(shift: Shift, dice: random.Random) -> bool:
    if not shift.live.unsigned:
        return False
    receipt = dice.choice(shift.live.unsigned)
    others = [code for code in shift.network.stations if code not in (receipt.station, receipt.deliver_at)]
    if others:
        shift.act(shift.master(dice.choice(others)), receipts.sign, pk=receipt.pk)
    return bool(others)


SLIPS: list[Slip] = [
    send_regardless,
    send_a_train_that_waits,
    send_a_train_that_has_not_come,
    name_any_train_as_condition,
    signal_without_checking,
    report_the_wrong_train_in,
    revoke_too_late,
    cancel_a_train_under_way,
    go_home_with_a_train_coming,
    hurry_a_possession,
    sign_for_another,
]
