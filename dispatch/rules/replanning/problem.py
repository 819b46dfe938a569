"""The rest of the day as a problem for the solver. Times in it are seconds from now."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import product

from dispatch.planning.network import Track
from dispatch.planning.runs import RunKey
from dispatch.planning.solver import Closure, DelayCost, Operation, Precedence, Problem, Solution, Use
from dispatch.rules.meets import Wait
from dispatch.rules.replanning.forecast import Forecast
from dispatch.rules.replanning.journeys import Journey, Leg, closures, seconds, track_lengths
from dispatch.rules.situation import Situation


class Statement:
    """Each leg is one operation, and each station between two legs one for every track that the train fits."""

    def __init__(self, situation: Situation, trains: Sequence[Journey]) -> None:
        self.situation, self.now = situation, seconds(situation.now)
        self.journeys, self.numbers = trains, {journey.run.key: n for n, journey in enumerate(trains)}
        self.closed = closures(situation)
        # Who has each track and station track to begin with. Of trains that share one, the solver is told of one.
        self.owner: dict[str, Journey] = {}
        claims = [
            (leg.claim, j.starts, n, leg) for n, j in enumerate(trains) for leg in j.legs if leg.claim is not None
        ]
        for *_, number, leg in sorted(claims):
            for track in leg.tracks:
                self.owner.setdefault(_name(track), trains[number])
        for journey in sorted(trains, key=lambda journey: -journey.length):
            if not journey.out and (at := journey.legs[0].start):
                free = [name for name in self._station_tracks(journey, at) if name not in self.owner]
                self.owner.update(dict.fromkeys(free[:1], journey))
        # By train and leg: the operation that runs it, and those that may follow.
        self.runs: list[list[int]] = []
        self.arrives: list[list[list[int]]] = []
        self.operations = [self._operations(journey) for journey in trains]

    def problem(
        self,
        weights: Mapping[RunKey, int],
        targets: Mapping[RunKey, int],
        binding: Iterable[Wait],
        as_it_stands: Forecast,
        penalty: int,
    ) -> Problem:
        costs = [
            DelayCost(n, len(self.operations[n]) - 1, targets[key] - self.now, weights[key])
            for key, n in self.numbers.items()
        ]
        closed = [
            Closure(_name(track, n), max(c.start - self.now, 0), c.end - self.now)
            for n, c in enumerate(self.closed)
            for track in c.tracks
        ]
        precedences = [*self._locomotives(), *(found for wait in binding for found in self._precedences(wait))]
        return Problem(self.operations, costs, precedences, closed, self._order(as_it_stands), penalty)

    def entries(self, solution: Solution) -> dict[tuple[RunKey, int], int]:
        """By run and stop, the place in the order of events at which the run enters the leg that leads on from it."""
        places = {(event.train, event.operation): place for place, event in enumerate(solution.events)}
        return {
            (journey.run.key, at): places[n, operation]
            for n, journey in enumerate(self.journeys)
            for leg, operation in zip(journey.legs, self.runs[n], strict=True)
            for at in range(leg.start, leg.end)
        }

    def _station_tracks(self, journey: Journey, at: int) -> list[str]:
        code = journey.run.stops[at].station
        lengths = track_lengths(self.situation.network.stations.get(code))
        return [repr((code, n)) for n, length in enumerate(lengths) if min(journey.length, lengths[0]) <= length]

    def _operations(self, journey: Journey) -> list[Operation]:
        def granted(legs: Sequence[Leg]) -> list[str]:
            names = (_name(track) for leg in legs if leg.claim is not None for track in sorted(leg.tracks))
            return [name for name in names if self.owner[name] is journey]

        def operation(names: Iterable[str], earliest: int, lasts: int) -> Operation:
            return Operation(lasts, (), [Use(name) for name in dict.fromkeys(names)], max(earliest - self.now, 0))

        legs, times = journey.legs, journey.alone(self.now)
        layers: list[list[Operation]] = []
        if not journey.out:
            held = [name for name in self._station_tracks(journey, legs[0].start) if self.owner.get(name) is journey]
            layers.append([operation([*held, *granted(legs)], self.now, 0)])
        for step, (leg, (enters, leaves)) in enumerate(zip(legs, times, strict=True)):
            ahead = granted(legs[step + 1 :])
            if leg.claim == 0:
                layers.append([operation(granted(legs), self.now, leaves - self.now)])
            else:
                running = sum(journey.timing.running[leg.start + 1 : leg.end + 1])
                running += sum(journey.timing.dwell[leg.start + 1 : leg.end])
                layers.append([operation([*self._line(journey, leg), *ahead], enters, running)])
            tracks = [[name] for name in self._station_tracks(journey, leg.end) if step + 1 < len(legs)] or [[]]
            layers.append([operation([*track, *ahead], leaves, journey.timing.dwell[leg.end]) for track in tracks])
        layers[0] = [replace(layers[0][0], start_ub=0)]
        numbered, operations = [], list[Operation]()
        for layer, following in zip(layers, [*layers[1:], []], strict=True):
            first = len(operations) + len(layer)
            numbered.append(list(range(len(operations), first)))
            operations += [replace(each, successors=range(first, first + len(following))) for each in layer]
        numbered = numbered[not journey.out :]
        self.runs.append([layer[0] for layer in numbered[::2]])
        self.arrives.append(numbered[1::2])
        return operations

    def _line(self, journey: Journey, leg: Leg) -> list[str]:
        """A closure has resources of its own, so that it can spare the trains that it does not bind."""
        return [_name(track) for track in sorted(leg.tracks)] + [
            _name(track, n)
            for n, closed in enumerate(self.closed)
            if (closed.in_force or leg.claim is None) and closed.stops(journey.run, leg.start)
            for track in sorted(closed.tracks & leg.tracks)
        ]

    def _locomotives(self) -> Iterable[Precedence]:
        for n, journey in enumerate(self.journeys):
            if journey.follows and (before := self.numbers.get(journey.follows[0])) is not None:
                yield Precedence((before, self.arrives[before][-1][0]), (n, self.runs[n][0]), journey.follows[1])

    def _precedences(self, wait: Wait) -> Iterable[Precedence]:
        if wait.run not in self.numbers or wait.other not in self.numbers:
            return
        own, other = self.numbers[wait.run], self.numbers[wait.other]
        leaves = [op for leg, op in zip(self.journeys[own].legs, self.runs[own], strict=True) if leg.start == wait.at]
        for step, leg in enumerate(self.journeys[other].legs):
            if leg.start <= wait.other_at - (wait.kind == "meet") < leg.end:
                awaited = self.arrives[other][step] if wait.kind == "meet" else [self.runs[other][step]]
                yield from (Precedence((other, before), (own, after)) for before, after in product(awaited, leaves))

    def _order(self, as_it_stands: Forecast) -> dict[str, list[int]]:
        taken = defaultdict(list)
        for n, journey in enumerate(self.journeys):
            for leg in journey.legs:
                for track in leg.tracks:
                    taken[_name(track)].append((as_it_stands.departures[journey.run.key][leg.start], n))
        return {name: list(dict.fromkeys(n for _, n in sorted(takers))) for name, takers in taken.items()}


def _name(track: Track, closure: int | None = None) -> str:
    return repr((*track, closure))
