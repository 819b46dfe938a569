"""What a simulated day brings besides its timetable: delays, possessions, extras, cancellations and trouble."""

import random
from collections.abc import Callable, Iterator
from functools import partial

from accounts.models import User
from dispatch.formats.document import CallSpec, TrainSpec
from dispatch.planning.runs import Run, call_time, instant
from dispatch.planning.traffic import Day
from dispatch.rules.possessions import free_gaps
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.services import (
    blocks,
    cancellations,
    crew_orders,
    delays,
    duties,
    extras,
    possession_requests,
    restrictions,
)
from dispatch.simulation import outings, procedures, upsets
from dispatch.simulation.occasions import Happening, Occasion
from dispatch.simulation.shift import MINUTE, Shift

__all__ = ["Chance", "Happening"]

KINDS = (PossessionKind.WORK, PossessionKind.VEHICLES, PossessionKind.TROLLEY)
NOTICE = 20 * MINUTE
ATTEMPTS_AT_AN_EXTRA = 4


class Chance:
    def __init__(self, shift: Shift, dice: random.Random, supervisor: User) -> None:
        self.shift, self.dice, self.supervisor = shift, dice, supervisor

    def of(self, day: Day) -> Iterator[Happening]:
        """Each kind happens at least once a day, and then to a share of the trains."""
        moving = [run for run in day.runs.values() if run.last]
        kinds = {
            self._delay: 0.15,
            self._possession: 0.1,
            self._crew_order: 0.1,
            self._extra: 0.05,
            self._cancellation: 0.04,
            self._obstruction: 0.03,
            self._closing: 0.02,
            self._restriction: 0.0,
        }
        for kind, share in kinds.items() if moving else ():
            for run in self.dice.sample(moving, max(1, round(share * len(moving)))):
                at = self.dice.randrange(run.last)
                yield Happening(run.stops[at].departure - NOTICE, partial(kind, run, at))
        for run in day.idle.values():
            if run.last and self.dice.random() < 0.5:
                yield Happening(run.stops[0].departure - NOTICE, partial(self._planned_extra, run))

    def besides(self, day: Day) -> Iterator[Happening]:
        """The other kinds of body and of disturbance, each near a share of the trains."""
        for kind, share in (outings.KINDS | upsets.KINDS | procedures.KINDS).items():
            for run in [run for run in day.runs.values() if run.last and self.dice.random() < share]:
                at = self.dice.randrange(run.last)
                yield Happening(
                    run.stops[at].departure - NOTICE, partial(kind, Occasion(self.shift, self.dice, run, at))
                )

    def _order(self, service: Callable[..., object], run: Run, **more: object) -> None:
        self.shift.act(self.shift.post("dispatcher"), service, train=run.number, date=run.key.date, **more)

    def _delay(self, run: Run, at: int) -> None:
        self._order(delays.report_delay, run, station=run.stops[at].station, minutes=self.dice.randint(3, 40))

    def _crew_order(self, run: Run, at: int) -> None:
        form = self.dice.choice(("S10", "S11"))
        self._order(crew_orders.order_crew, run, form=form, text="Varsamt.", station=run.stops[at].station)

    def _cancellation(self, run: Run, at: int) -> None:
        self._order(cancellations.cancel, run, station=self.dice.choice(("", run.stops[at].station)))

    def _planned_extra(self, run: Run) -> None:
        self._order(extras.order_run, run)

    def _extra(self, run: Run, at: int) -> None:
        """Along a piece of another train's way, in either direction."""
        shift = self.shift
        route = run.route(at, at + self.dice.randint(1, 8))[:: self.dice.choice((1, -1))]
        date = shift.live.today
        now = int((shift.now - instant(date, 0, shift.railway.zone)) / MINUTE)
        number = f"X{self.dice.randrange(10_000)}"
        for _ in range(ATTEMPTS_AT_AN_EXTRA):
            time, calls = now + self.dice.randint(5, 120), []
            for code in route:
                stands = self.dice.choice((0, 1, 10))
                calls.append(CallSpec(station=code, arrival=call_time(time), departure=call_time(time + stands)))
                time += stands + self.dice.randint(3, 8)
            train = TrainSpec(number=number, calls=calls)
            if shift.act(shift.post("dispatcher"), extras.order_extra, train=train, date=date):
                return

    def _possession(self, run: Run, at: int) -> None:
        """In a free gap, or now and then behind the train or without a look at the graph."""
        shift, route, kind = self.shift, run.route(at, at + 1), self.dice.choice(KINDS)
        start, behind, way = shift.now + 5 * MINUTE, "", self.dice.random()
        end = start + self.dice.randint(15, 60) * MINUTE
        gaps = free_gaps(shift.situation, shift.network.all_tracks(route), kind, start, start + 180 * MINUTE)
        if way < 0.7 and gaps:
            start, end = gaps[0].start, min(gaps[0].end, gaps[0].start + (end - start))
        elif way < 0.85:
            start, end, behind = start + NOTICE, end + NOTICE, run.number
        shift.act(
            shift.acting_for(self.supervisor),
            possession_requests.request,
            kind=kind,
            from_station=route[0],
            to_station=route[1],
            start=start,
            end=end,
            behind=behind,
            one_track=self.dice.random() < 0.3,
        )

    def _obstruction(self, run: Run, at: int) -> None:
        """The staff lift it in due course."""
        shift, (a, b) = self.shift, run.route(at, at + 1)
        shift.act(shift.post("dispatcher"), blocks.report_obstruction, from_station=a, to_station=b, cause="Träd")

    def _restriction(self, run: Run, at: int) -> Happening | None:
        shift, (a, b), dispatcher = self.shift, run.route(at, at + 1), self.shift.post("dispatcher")
        row = shift.act(dispatcher, restrictions.impose, from_station=a, to_station=b, speed=20, cause="Solkurva")
        over = shift.now + self.dice.randint(15, 45) * MINUTE
        return Happening(over, partial(shift.act, dispatcher, restrictions.lift, pk=row.pk)) if row else None

    def _closing(self, run: Run, at: int) -> Happening | None:
        code = run.stops[at].station
        master = self.shift.on_duty(code)
        if not self.shift.act(master, duties.set_staffing, code=code, staffed=False):
            return None
        back = self.shift.now + self.dice.randint(20, 90) * MINUTE
        return Happening(back, partial(self.shift.act, master, duties.set_staffing, code=code, staffed=True))
