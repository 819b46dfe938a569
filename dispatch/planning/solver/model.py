"""Problems and solutions in DISPLIB's form, with what a live railway adds. Times are whole seconds."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class Use:
    """Another train may take the resource `release_time` after this one has left it."""

    resource: str
    release_time: int = 0


@dataclass(frozen=True, slots=True)
class Operation:
    """Lasts until the train starts one of `successors`, and holds its resources all that time."""

    min_duration: int = 0
    successors: Sequence[int] = ()
    resources: Sequence[Use] = ()
    start_lb: int = 0
    start_ub: int | None = None


@dataclass(frozen=True, slots=True)
class DelayCost:
    """Starting the operation at or after `threshold` costs `increment`, and `coeff` for each second beyond."""

    train: int
    operation: int
    threshold: int = 0
    coeff: int = 0
    increment: int = 0


@dataclass(frozen=True, slots=True)
class Precedence:
    """`after` starts at least `gap` later than `before`, both (train, operation), if both are on the chosen routes."""

    before: tuple[int, int]
    after: tuple[int, int]
    gap: int = 0


@dataclass(frozen=True, slots=True)
class Closure:
    """No train holds the resource between `start` and `end`. Closures may overlap."""

    resource: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Problem:
    """Each train is a one-way graph of operations from its first to its last.

    `reference_order` lists the trains on each resource as they are planned today. Each pair of trains that takes
    some resource in the other order costs `reorder_penalty`, once.
    """

    trains: Sequence[Sequence[Operation]]
    objective: Sequence[DelayCost] = ()
    precedences: Sequence[Precedence] = ()
    closures: Sequence[Closure] = ()
    reference_order: Mapping[str, Sequence[int]] = field(default_factory=dict)
    reorder_penalty: int = 0

    def __post_init__(self) -> None:
        for train, operations in enumerate(self.trains):
            _validate_train(train, operations)
        for cost in self.objective:
            self._require(cost.train, cost.operation)
            if cost.coeff < 0 or cost.increment < 0:
                raise ValueError(f"{cost} is negative")
        for precedence in self.precedences:
            self._require(*precedence.before)
            self._require(*precedence.after)
            if precedence.gap < 0 or precedence.before[0] == precedence.after[0]:
                raise ValueError(f"{precedence} needs two different trains and a gap of zero or more")
        for closure in self.closures:
            if closure.end <= closure.start:
                raise ValueError(f"{closure} must end after it starts")
        for resource, trains in self.reference_order.items():
            for train in trains:
                self._require(train, 0)
            if len(set(trains)) < len(trains):
                raise ValueError(f"the reference order of {resource} names a train twice")
        if self.reorder_penalty < 0:
            raise ValueError("the reorder penalty is negative")

    def _require(self, train: int, operation: int) -> None:
        if not (0 <= train < len(self.trains) and 0 <= operation < len(self.trains[train])):
            raise ValueError(f"there is no train {train} with an operation {operation}")


def _validate_train(train: int, operations: Sequence[Operation]) -> None:
    if not operations:
        raise ValueError(f"train {train} has no operations")
    for index, operation in enumerate(operations):
        where = f"train {train}, operation {index}"
        if not all(index < successor < len(operations) for successor in operation.successors):
            raise ValueError(f"{where}: successors must be later operations of the train")
        if not operation.successors and index < len(operations) - 1:
            raise ValueError(f"{where}: only the last operation may lack successors")
        if operation.min_duration < 0 or any(use.release_time < 0 for use in operation.resources):
            raise ValueError(f"{where}: a duration is negative")


@dataclass(frozen=True, slots=True)
class Event:
    """The train starts the operation."""

    time: int
    train: int
    operation: int


@dataclass(frozen=True, slots=True)
class Solution:
    """Events in the order they happen: at equal times, a resource is freed before it is taken."""

    objective_value: int
    events: Sequence[Event]


class Infeasible(ValueError):
    """The events break a constraint of the problem."""


class NoPlan(Exception):
    """No feasible plan was found for `trains`. If `proven`, none exists; otherwise the search gave up."""

    def __init__(self, trains: Sequence[int], proven: bool) -> None:
        super().__init__(trains, proven)
        self.trains = tuple(sorted(trains))
        self.proven = proven

    def __str__(self) -> str:
        return f"no plan {'exists' if self.proven else 'was found'} for trains {', '.join(map(str, self.trains))}"
