"""Rounds in which every simulated post does what is due."""

import datetime as dt

from accounts.models import User
from dispatch.services import clock
from dispatch.simulation import dispatcher, errands, gangs, signing, stations
from dispatch.simulation.shift import MINUTE, Shift

# One thing leads to another, but never for this long.
MOST_ROUNDS = 200


def work(shift: Shift, rounds: int = MOST_ROUNDS) -> None:
    """Until nothing more can be done at this moment. A post that has acted is followed by a fresh look."""
    for _ in range(rounds):
        shift.look()
        before = shift.done
        for post in (signing, gangs, stations, dispatcher, errands):
            post.work(shift)
            if shift.done > before:
                break
        else:
            return


def step(shift: Shift, keeper_of_time: User, limit: dt.datetime) -> None:
    """Moves a stopped clock on to the next whole minute at which something is due, and works there."""
    wake = min(shift.wake or limit, limit)
    whole = wake.replace(second=0, microsecond=0)
    shift.command(keeper_of_time, clock.set_clock, time=whole if whole == wake else whole + MINUTE, rate=0)
    work(shift)
