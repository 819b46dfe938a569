"""What a happening is, and what it has to work with."""

import datetime as dt
import random
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple, TypeVar

from accounts.models import User
from dispatch.models.reporting import Clearance
from dispatch.planning.runs import Run
from dispatch.selectors import people
from dispatch.simulation.shift import MINUTE, Shift

T = TypeVar("T")
# How often, and for how long past its time, a happening looks for the train that it is to befall.
LOOKS_EVERY, LOOKS_FOR = 2 * MINUTE, 60 * MINUTE


class Happening(NamedTuple):
    at: dt.datetime
    # It may give something that is to happen later.
    do: Callable[[], object]


class Occasion(NamedTuple):
    """A place and a time for something to happen: shortly before `run` is to leave its stop `at`."""

    shift: Shift
    dice: random.Random
    run: Run
    at: int

    @property
    def station(self) -> str:
        return self.run.stops[self.at].station

    @property
    def train(self) -> dict[str, Any]:
        return {"train": self.run.number, "date": self.run.key.date}

    def stretch(self, steps: int = 1) -> dict[str, str]:
        """A piece of the run's way from here, in either direction."""
        route = self.run.route(self.at, self.at + steps)
        a, b = (route[0], route[-1] if route[-1] != route[0] else route[1])[:: self.dice.choice((1, -1))]
        return {"from_station": a, "to_station": b}

    def order(self, service: Callable[..., T], /, **arguments: Any) -> T | None:
        """By the dispatcher."""
        return self.shift.act(self.shift.post("dispatcher"), service, **arguments)

    def supervisor(self) -> User | None:
        members = people.staff(self.shift.railway, "supervisor").order_by("id")
        simulated = [member.user for member in members if member.user.simulated]
        return self.dice.choice(simulated) if simulated else None

    def later(self, least: int, most: int, do: Callable[..., object], /, *args: Any, **kwargs: Any) -> Happening:
        return Happening(self.shift.now + self.dice.randint(least, most) * MINUTE, partial(do, *args, **kwargs))

    def when_out(self, do: Callable[[Clearance], object]) -> object:
        """Waits until the train is out on the line."""
        shift = self.shift
        if out := next((c for c in shift.live.clearances if c.run == self.run.key and c.state == "out"), None):
            return do(out)
        if shift.now > self.run.stops[self.at].departure + LOOKS_FOR:
            return None
        return Happening(max(shift.now, self.run.stops[self.at].departure) + LOOKS_EVERY, partial(self.when_out, do))
