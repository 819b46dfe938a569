"""A branching network cut into lines that can each be drawn down one axis."""

from collections import deque
from itertools import pairwise

from dispatch.planning.network import Network, Route


def lines(network: Network) -> list[Route]:
    """The longest line first, then each branch; together they cover every section."""
    left = {frozenset((section.a, section.b)) for section in network.sections}
    order = {code: index for index, code in enumerate(network.stations)}
    found = []
    while left:
        start = min((code for pair in left for code in pair), key=order.__getitem__)
        line = _farthest(network, _farthest(network, start, left)[-1], left)
        left -= {frozenset(pair) for pair in pairwise(line)}
        found.append(line if order[line[0]] < order[line[-1]] else line[::-1])
    return sorted(found, key=len, reverse=True)


def _farthest(network: Network, start: str, usable: set[frozenset[str]]) -> Route:
    queue: deque[Route] = deque([(start,)])
    seen = {start}
    while True:
        route = queue.popleft()
        for there in network.neighbours(route[-1]):
            if there not in seen and frozenset((route[-1], there)) in usable:
                seen.add(there)
                queue.append((*route, there))
        if not queue:
            return route


def positions(network: Network, line: Route) -> list[float]:
    """Distance along the line; a section of unknown length counts as an average one."""
    lengths = [network.length(a, b) for a, b in pairwise(line)]
    known = [length for length in lengths if length]
    usual = sum(known) / len(known) if known else 1.0
    found = [0.0]
    for length in lengths:
        found.append(found[-1] + (length or usual))
    return found
