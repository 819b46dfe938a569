"""A `Situation` and its parts, built without a database. A route is a string of station codes."""

import datetime as dt
from dataclasses import replace
from zoneinfo import ZoneInfo

from bilingual import Text
from dispatch.planning.network import Network, Section, Station
from dispatch.planning.runs import RunKey, build_run
from dispatch.planning.traffic import Day, Traffic
from dispatch.rules.books import BOOKS
from dispatch.rules.facts import Block, Booking, Given, Movement, Progress, Stance, Stay
from dispatch.rules.lineside import Banker, Party, Shunting, Work
from dispatch.rules.restrictions import Restriction
from dispatch.rules.situation import Situation
from tests.support.railway import train

DATE, ZONE = dt.date(2027, 6, 5), ZoneInfo("Europe/Stockholm")


def at(time):
    return dt.datetime.combine(DATE, dt.time.fromisoformat(time), ZONE)


def key(number):
    return RunKey(number, DATE)


def along(number, route, hour=9, **more):
    """A train that takes five minutes for each section."""
    return train(number, ", ".join(f"{code} {hour:02}:{5 * i:02}" for i, code in enumerate(route)), **more)


class Scene:
    """Each method adds something to `situation`, and gives the key of its claim if it has one."""

    def __init__(self, *trains, sections="AB BC CD", unstaffed="", double="", book="sao-1968", now="09:00", **more):
        codes, crossings = sorted(set(sections) - {" "}), more.pop("crossings", {})
        self.network = Network(
            [Station(code, code, tracks=("1", "2"), staffed=code not in unstaffed) for code in codes],
            [
                Section(a, b, 2 if a + b in double else 1, crossings=crossings.get(a + b, ()))
                for a, b in sections.split()
            ],
        )
        runs = [build_run(each, DATE, self.network, ZONE) for each in trains]
        traffic = Traffic(self.network, ZONE, lambda date: Day(runs if date == DATE else ()))
        self.progress, self.given, self.count = {}, {}, 0
        self._situation = Situation(
            BOOKS[book],
            more.pop("relaxed", False),
            at(now),
            traffic,
            lambda run: self.progress.get(run, Progress()),
            given=lambda subject: self.given.get(subject, ()),
            **more,
        )

    @property
    def situation(self):
        """Anew each time, since a situation remembers its claims."""
        return replace(self._situation)

    def add(self, field, row):
        self._situation = replace(self._situation, **{field: [*getattr(self._situation, field), row]})
        return row

    def clock(self, time):
        self._situation = replace(self._situation, now=at(time))

    def run(self, number):
        return self._situation.traffic.run(key(number))

    def _id(self):
        self.count += 1
        return self.count

    def _tracks(self, route):
        return self.network.tracks(tuple(route))

    def order(self, subject, form="S10", *, signed=True):
        self.given[subject] = [Given(self._id(), form, signed)]

    def train(self, number, start=0, end=1, state="out", **more):
        route, out_at = self.run(number).route(start, end), self._situation.now if state == "out" else None
        row = Movement(self._id(), key(number), start, end, route, self._tracks(route), state, out_at=out_at, **more)
        if state == "out":
            self.progress[key(number)] = Progress(start, stance=Stance.OUT)
        return f"clearance:{self.add('movements', row).id}"

    def standing(self, number, position, *, in_clear=False):
        code, stance = self.run(number).station(position), Stance.IN_CLEAR if in_clear else Stance.STANDING
        self.progress[key(number)] = Progress(position, stance=stance, station=code)
        return f"run:{self.add('stays', Stay(key(number), code, position, in_clear)).run}"

    def banker(self, number, route, *, returns=True, alone=True):
        kept = self._tracks(route) if alone else frozenset()
        row = Banker(self._id(), key(number), 0, len(route) - 1, tuple(route), returns, kept)
        return f"banker:{self.add('bankers', row).id}"

    def possession(self, kind, route, state="started", supervisor="", **more):
        pk = self._id()
        name = supervisor or f"tsm{pk}"
        row = Booking(pk, kind, state, tuple(route), self._tracks(route), at("09:00"), at("10:00"), name, **more)
        self.add("bookings", replace(row, crew=(name,), signers=(name,), hearers=(name,)))
        return f"possession:{pk}"

    def obstruction(self, route, train=None, excepts=()):
        run, label = train and key(train), Text("träd", "a tree")
        row = Block(self._id(), "obstruction", tuple(route), self._tracks(route), label, run, ids(*excepts))
        return f"obstruction:{self.add('blocks', row).id}"

    def shunting(self, route, kind="shunting", behind=(), *, wagons_left=False):
        pk, label = self._id(), Text("växling", "shunting")
        self.add("blocks", Block(pk, kind, tuple(route), self._tracks(route), label, excepts=ids(*behind)))
        self.add("shuntings", Shunting(pk, kind, tuple(route), "Ek", at("09:30"), pk, wagons_left))
        return f"shunting:{pk}"

    def party(self, kind, route, told=None):
        row = Party(self._id(), kind, "out", tuple(route), "Ek", at("08:30"), at("09:30"), told or {})
        return f"party:{self.add('parties', row).id}"

    def work(self, kind, station, track="", **more):
        return f"station_work:{self.add('works', Work(self._id(), kind, station, track, '', **more)).id}"

    def restriction(self, route, **more):
        return self.add("restrictions", Restriction(self._id(), tuple(route), at("08:00"), speed=20, **more)).id


def pk(claim_key):
    return int(claim_key.partition(":")[2])


def ids(*claim_keys):
    return frozenset(map(pk, claim_keys))
