"""Tries every move from every state of a scene, depth first, with a savepoint for each."""

import traceback
from collections import deque
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from dispatch.services.errors import CommandError, Refused
from dispatch.simulation.search import rest
from dispatch.simulation.search.moves import Move
from dispatch.simulation.search.scenes import Scene
from dispatch.simulation.search.stage import Play, Stage, State, rolled_back

# A way to rest is looked for among this many states before a dead end is reported.
MOST_STATES_TO_REST = 40
# A scene this large means that equal states are not being merged.
MOST_STATES = 2000

Node = tuple[Hashable, frozenset[str]]


class Step(NamedTuple):
    name: str
    words: str


# A state that the search has reached, and the steps taken from there.
Trail = tuple[Node, tuple[Step, ...]]


@dataclass(frozen=True)
class Fault:
    """`kind` is that of the judge's finding, or `crash`, `dead_end`, `refused_fact` or `too_large`."""

    kind: str
    text: str
    scene: str = ""
    steps: tuple[Step, ...] = ()

    def __str__(self) -> str:
        steps = (f"  {n}. {step.words}" for n, step in enumerate(self.steps, 1))
        return "\n".join([f"{self.kind} in {self.scene}", *steps, f"  => {self.text}"])


@dataclass
class Result:
    states: int = 0
    commands: int = 0
    faults: list[Fault] = field(default_factory=list)


def search(scene: Scene, stage: Stage | None = None) -> Result:
    """Leaves the database as it was, so scenes with the same layout and trains can share a stage."""
    with rolled_back():
        return _Search(scene, stage).run()


def replay(scene: Scene, names: Sequence[str]) -> list[Fault]:
    """The faults of one sequence, as far as it is let go. A step that nobody would try there is a LookupError."""
    with rolled_back():
        searching = _Search(scene)
        searching.follow(searching.stage.start, names)
        return [replace(fault, scene=scene.name, steps=steps) for (_, steps), fault in searching.faults]


class _Search:
    def __init__(self, scene: Scene, stage: Stage | None = None) -> None:
        self.scene, self.stage = scene, stage or Stage(scene.layout, scene.timetables())
        self.stage.commands = 0
        self.faults: list[tuple[Trail, Fault]] = []
        self._edges: dict[Node, list[tuple[Step, Node]]] = {}
        self._spent: dict[Hashable, list[frozenset[str]]] = {}
        self._rests: set[Hashable] = set()

    def run(self) -> Result:
        self._visit(self.stage.start)
        paths = self._shortest_paths(_node(self.stage.start))
        found = [replace(fault, steps=paths[node] + more) for (node, more), fault in self.faults]
        return Result(len(self._edges), self.stage.commands, list(_shortest_of_each(self.scene, found)))

    def follow(self, state: State, names: Sequence[str], steps: tuple[Step, ...] = ()) -> None:
        if not names:
            self._check_rest(state, steps)
            return
        moves = (*rest.ways_on(self.scene, state), *self.scene.moves(state), *self.scene.happenings(state))
        for step, after in self._attempt(state, {move.name: move for move in moves}[names[0]], (_node(state), steps)):
            self.follow(after, names[1:], (*steps, step))

    def _visit(self, state: State) -> None:
        node = _node(state)
        self._edges[node] = []
        self._spent.setdefault(state.key, []).append(state.spent)
        if len(self._edges) >= MOST_STATES:
            self.faults.append(((node, ()), Fault("too_large", f"The search stopped at {MOST_STATES} states.")))
            return
        if not rest.left_open(state):
            self._rests.add(state.key)
        for move in list(self.scene.moves(state)):
            if self._branch(state, move) in self._rests:
                self._rests.add(state.key)
        self._check_rest(state)
        for move in list(self.scene.happenings(state)):
            self._branch(state, move)

    def _branch(self, state: State, move: Move) -> Hashable:
        """The key of the state that the move leads to, which has then been searched, or None."""
        key = None
        for step, after in self._attempt(state, move, (_node(state), ())):
            key = after.key
            self._edges[_node(state)].append((step, _node(after)))
            # The same state with more still to happen has every future that this one has.
            if not any(spent <= after.spent for spent in self._spent.get(key, ())):
                self._visit(after)
        return key

    def _attempt(self, state: State, move: Move | None, trail: Trail) -> Iterator[tuple[Step, State]]:
        """Yields at most once, with the database in the state after the move."""
        while move:
            step, play = Step(move.name, move.words), Play(state)
            with rolled_back():
                try:
                    move.make(play)
                    faults = _new_findings(state, play.state())
                except CommandError as error:
                    if not move.fact:
                        curable = isinstance(error, Refused) and move.cured.issuperset(error.codes)
                        move = move.otherwise if curable else None
                        continue
                    faults = [Fault("refused_fact", f"It could not be recorded: {error}")]
                except Exception as error:
                    faults = [_crash(error)]
                if not faults:
                    yield step, play.state()
                    return
            self.faults += [((trail[0], (*trail[1], step)), fault) for fault in faults]
            move = move.otherwise

    def _check_rest(self, state: State, steps: tuple[Step, ...] = ()) -> None:
        """A way to rest that ends in a fault is reported as that fault."""
        known = len(self.faults)
        if not self._comes_to_rest(state, (_node(state), steps), set()) and len(self.faults) == known:
            text = f"Nothing true brings it to rest. Open: {', '.join(rest.left_open(state))}."
            self.faults.append(((_node(state), steps), Fault("dead_end", text)))

    def _comes_to_rest(self, state: State, trail: Trail, tried: set[Hashable]) -> bool:
        if state.key in self._rests or not rest.left_open(state):
            return True
        if state.key in tried or len(tried) >= MOST_STATES_TO_REST:
            return False
        tried.add(state.key)
        for move in list(rest.ways_on(self.scene, state)):
            for step, after in self._attempt(state, move, trail):
                if self._comes_to_rest(after, (trail[0], (*trail[1], step)), tried):
                    self._rests.add(state.key)
            if state.key in self._rests:
                return True
        return False

    def _shortest_paths(self, start: Node) -> dict[Node, tuple[Step, ...]]:
        paths: dict[Node, tuple[Step, ...]] = {start: ()}
        queue = deque([start])
        while queue:
            node = queue.popleft()
            for step, after in self._edges.get(node, ()):
                if after not in paths:
                    paths[after] = (*paths[node], step)
                    queue.append(after)
        return paths


def _node(state: State) -> Node:
    return state.key, state.spent


def _shortest_of_each(scene: Scene, faults: list[Fault]) -> Iterator[Fault]:
    """One for each kind and last step, told again only where it comes about with other disturbances."""
    told: dict[Hashable, list[set[str]]] = {}
    for fault in sorted(faults, key=lambda fault: len(fault.steps)):
        actors = {step.name.partition(":")[0] for step in fault.steps}
        used = tuple(name for name in scene.disturbed_by if name in actors)
        how = fault.text if fault.kind in ("crash", "dead_end") else fault.steps[-1].name
        earlier = told.setdefault((fault.kind, how), [])
        if not any(each.issubset(used) for each in earlier):
            earlier.append(set(used))
            yield replace(fault, scene=replace(scene, disturbed_by=used).name)


def _new_findings(before: State, after: State) -> list[Fault]:
    """One that came from a true report of a fact, and was alarmed, is no fault of the rules."""
    new = after.witness.judge.findings[len(before.witness.judge.findings) :]
    return [Fault(finding.kind, finding.text) for finding in new if not finding.reported]


def _crash(error: Exception) -> Fault:
    frames = [frame for frame in traceback.extract_tb(error.__traceback__) if "site-packages" not in frame.filename]
    where = f"{Path(frames[-1].filename).name}:{frames[-1].lineno}"
    return Fault("crash", f"{type(error).__name__} at {where}: {str(error).partition(chr(10))[0]}")
