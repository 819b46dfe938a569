"""Finds room on a drawing for its labels, so that none covers another."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

Point = tuple[float, float]
MM_PER_POINT = 25.4 / 72
# Of the fixed-width type that drawings are lettered in, as parts of its size.
ADVANCE, HEIGHT = 0.602, 0.8
# Room is booked in squares of this many millimetres.
GRAIN = 0.7
MOST_TRIES = 40


class Spot(NamedTuple):
    """A label's middle, and its slope in degrees."""

    x: float
    y: float
    angle: float = 0


def extent(words: str, size: float) -> tuple[float, float]:
    return len(words) * ADVANCE * size * MM_PER_POINT, HEIGHT * size * MM_PER_POINT


class Lettering:
    def __init__(self, left: float, top: float, right: float, bottom: float) -> None:
        self._columns = range(int(left / GRAIN), int(right / GRAIN) + 1)
        self._rows = range(int(top / GRAIN), int(bottom / GRAIN) + 1)
        self._taken: set[tuple[int, int]] = set()
        self._inked: set[tuple[int, int]] = set()

    def ink(self, path: Sequence[Point]) -> None:
        """A line that labels should keep off if they can."""
        for (x, y), (x2, y2) in pairwise(path):
            steps = int(math.dist((x, y), (x2, y2)) / GRAIN) + 1
            self._inked.update(
                (int((x + (x2 - x) * n / steps) / GRAIN), int((y + (y2 - y) * n / steps) / GRAIN))
                for n in range(steps + 1)
            )

    def place(self, words: str, size: float, spots: Iterable[Spot], *, over_lines: bool = True) -> Spot | None:
        """The first spot that is clear of everything, or else the one that hides the least of the lines."""
        best: tuple[int, Spot, set[tuple[int, int]]] | None = None
        for spot in islice(spots, MOST_TRIES):
            if squares := self._free(spot, *extent(words, size)):
                hidden = len(squares & self._inked)
                if best is None or hidden < best[0]:
                    best = hidden, spot, squares
                if not hidden:
                    break
        if best is None or (best[0] and not over_lines):
            return None
        self._taken |= best[2]
        return best[1]

    def _free(self, spot: Spot, width: float, height: float) -> set[tuple[int, int]]:
        """The squares that a label would cover; none if any is taken or outside."""
        cos, sin = math.cos(math.radians(spot.angle)), math.sin(math.radians(spot.angle))
        squares, downs = set(), _across(height + 0.3)
        for along in _across(width + 0.8):
            for down in downs:
                square = (
                    int((spot.x + along * cos - down * sin) / GRAIN),
                    int((spot.y + along * sin + down * cos) / GRAIN),
                )
                if square in self._taken or square[0] not in self._columns or square[1] not in self._rows:
                    return set()
                squares.add(square)
        return squares


def _across(length: float) -> list[float]:
    steps = int(length / (GRAIN * 0.7)) + 1
    return [length * (n / steps - 0.5) for n in range(steps + 1)]


def beside(path: Sequence[Point], size: float) -> Iterator[Spot]:
    """Spots along a line that runs from left to right, on its longest sloping pieces first."""
    pieces = sorted(pairwise(path), key=lambda piece: (piece[0][1] == piece[1][1], -math.dist(*piece)))[:8]
    away = extent("", size)[1] / 2 + 1.2
    for side, share in ((1, 0.5), (1, 0.25), (1, 0.75), (-1, 0.5), (1, 0.05), (1, 0.95), (-1, 0.25), (-1, 0.75)):
        for (x, y), (x2, y2) in pieces:
            slope = math.atan2(y2 - y, x2 - x)
            middle = x + (x2 - x) * share, y + (y2 - y) * share
            yield Spot(
                middle[0] + side * away * math.sin(slope),
                middle[1] - side * away * math.cos(slope),
                math.degrees(slope),
            )


def stretches(path: Sequence[Point], length: float) -> Iterator[Sequence[Point]]:
    """A line cut at its corners into parts of at least that length; a shorter rest is left out."""
    start, so_far = 0, 0.0
    for end, piece in enumerate(pairwise(path), 1):
        so_far += math.dist(*piece)
        if so_far >= length:
            yield path[start : end + 1]
            start, so_far = end, 0.0


def shortened(words: str, most: int) -> str:
    """In the middle, since long names tend to differ at the end."""
    return words if len(words) <= most else f"{words[: most // 2]}…{words[-(most - most // 2 - 1) :]}"
