"""Works out the sections from the trains' calls, so that a train which skips a stop still passes it."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate, combinations, pairwise

Pair = tuple[str, str]
# In kilometres: along the line (one figure) or in space (three).
Position = tuple[float, ...]
# A station and the running time to it from the one before, if known.
Step = tuple[str, int | None]

_EARTH_KM = 6371
_FARTHEST_DETOUR = 6
_LARGEST_LOOP = 200
# How much longer a hop may become by passing the stops of the loop's other side.
_WIDEST_BEND = 1.25


def on_earth(latitude: float, longitude: float) -> Position:
    north, east = math.radians(latitude), math.radians(longitude)
    ring = _EARTH_KM * math.cos(north)
    return ring * math.cos(east), ring * math.sin(east), _EARTH_KM * math.sin(north)


def _pair(one: str, other: str) -> Pair:
    return (one, other) if one < other else (other, one)


def infer_sections(routes: Iterable[Sequence[Step]], positions: Mapping[str, Position]) -> list[Pair]:
    return _Inference(routes, positions).sections()


class _Inference:
    """Takes every hop a train makes, shortest first, and keeps it unless it is another way of running the same line."""

    def __init__(self, routes: Iterable[Sequence[Step]], positions: Mapping[str, Position]) -> None:
        self.minutes: dict[Pair, float] = {}
        self.hops: set[Pair] = set()
        self.between: dict[str, set[Pair]] = defaultdict(set)
        self.calls: dict[str, dict[int, int]] = defaultdict(dict)
        self.neighbours: dict[str, dict[str, float]] = defaultdict(dict)
        patterns: dict[tuple[str, ...], None] = {}
        for route in routes:
            steps = [step for index, step in enumerate(route) if index == 0 or step[0] != route[index - 1][0]]
            patterns[tuple(code for code, _ in steps)] = None
            for (one, _), (other, minutes) in pairwise(steps):
                self.hops.add(hop := _pair(one, other))
                if minutes is not None and minutes >= 0:
                    self.minutes[hop] = min(self.minutes.get(hop, math.inf), max(minutes, 1))
        for number, codes in enumerate(patterns):
            for index, code in enumerate(codes):
                self.calls[code].setdefault(number, index)
                if 0 < index < len(codes) - 1 and codes[index - 1] != codes[index + 1]:
                    self.between[code].add((codes[index - 1], codes[index + 1]))
        self.patterns = list(patterns)
        self.positions = positions if all(code in positions for code in self.calls) else {}

    def sections(self) -> list[Pair]:
        skipping = {hop for hop in self.hops if self._skips_a_stop(*hop)}
        for hop in sorted(self.hops, key=lambda hop: (hop in skipping, self._length(*hop), hop)):
            way = self._way(*hop, math.inf if hop in skipping else _FARTHEST_DETOUR * self._length(*hop))
            if way is None or (hop not in skipping and len(way) > 2 and not self._fold(way)):
                self._join(*hop, self._length(*hop))
        return [(one, other) for one, others in self.neighbours.items() for other in others if one < other]

    def _length(self, one: str, other: str) -> float:
        if self.positions:
            return max(math.dist(self.positions[one], self.positions[other]), 0.01)
        return self.minutes.get(_pair(one, other), 1)

    def _join(self, one: str, other: str, length: float) -> None:
        self.neighbours[one][other] = self.neighbours[other][one] = length

    def _skips_a_stop(self, one: str, other: str) -> bool:
        """Whether another train calls between the two, and not by going the long way round a ring."""
        for number in self.calls[one].keys() & self.calls[other].keys():
            first, last = sorted((self.calls[one][number], self.calls[other][number]))
            if last - first < 2:
                continue
            codes = self.patterns[number]
            hops = [_pair(*hop) for hop in pairwise(codes[first : last + 1])]
            if _pair(one, other) in hops:
                continue
            if self.positions and sum(self._length(*hop) for hop in hops) <= 1.5 * self._length(one, other):
                return True
            direct = self.minutes.get(_pair(one, other), math.inf)
            slowest = 1.9 if codes[0] == codes[-1] else 4
            if sum(self.minutes.get(hop, 0) for hop in hops) <= slowest * direct and (
                not self.positions or max(self._length(*hop) for hop in hops) < self._length(one, other)
            ):
                return True
        return False

    def _way(self, start: str, goal: str, longest: float) -> list[str] | None:
        came_from: dict[str, str] = {}
        waiting = [(0.0, start, start)]
        while waiting and goal not in came_from:
            length, code, previous = heapq.heappop(waiting)
            if code not in came_from:
                came_from[code] = previous
                for neighbour, step in self.neighbours[code].items():
                    if neighbour not in came_from and length + step <= longest:
                        heapq.heappush(waiting, (length + step, neighbour, code))
        if goal not in came_from:
            return None
        way = [goal]
        while way[-1] != start:
            way.append(came_from[way[-1]])
        return way

    def _fold(self, loop: list[str]) -> bool:
        """Makes one line of a loop whose two sides are the same line with different stops."""
        inside = set(loop)
        ends = [i for i, code in enumerate(loop) if not any(inside.issuperset(pair) for pair in self.between[code])]
        if len(ends) < 2 or len(loop) > _LARGEST_LOOP:
            return False
        steps = [self.neighbours[one][other] for one, other in pairwise(loop)] + [self._length(loop[-1], loop[0])]
        *along, total = accumulate(steps, initial=0.0)

        def spread(pair: tuple[int, int]) -> float:
            if self.positions:
                return self._length(loop[pair[0]], loop[pair[1]])
            return -abs(along[pair[1]] - along[pair[0]] - total / 2)

        first, last = max(combinations(ends, 2), key=spread)
        near, far = along[last] - along[first], total - along[last] + along[first]
        if max(near, far) > 1.5 * min(near, far):
            return False
        share = {}
        for index, code in enumerate(loop):
            onward = (along[index] - along[first]) % total
            share[code] = onward / near if first <= index <= last else (total - onward) / far
        line = sorted(loop, key=share.__getitem__)
        if self.positions:
            km = dict(zip(line, accumulate((self._length(*hop) for hop in pairwise(line)), initial=0.0), strict=True))
            if km[line[-1]] > 1.15 * max(near, far) or any(
                abs(km[one] - km[other]) > _WIDEST_BEND * self._length(one, other)
                for one, other in pairwise([*loop, loop[0]])
            ):
                return False
        for one, other in pairwise(loop):
            del self.neighbours[one][other], self.neighbours[other][one]
        for one, other in pairwise(line):
            self._join(one, other, self._length(one, other) if self.positions else (share[other] - share[one]) * near)
        return True
