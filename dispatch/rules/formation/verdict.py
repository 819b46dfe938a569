"""What a check can say about a train."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from bilingual import Text
from dispatch.rules.citations import Citation
from dispatch.rules.formation.train import BrakeGroup, Formation, Vehicle
from dispatch.rules.vocabulary.codes import FormationCode

Form = Literal["S10", "S11"]


@dataclass(frozen=True, slots=True)
class Finding:
    """A fault. `vehicles` are places from the front, the first being 0.

    At `max_speed` or below it is no fault; with None the train may not run at any speed.
    """

    code: FormationCode
    detail: Text
    rule: Citation
    vehicles: tuple[int, ...] = ()
    max_speed: int | None = None


@dataclass(frozen=True, slots=True)
class Note:
    """Something to know or do that does not hold the train. With a `form`, the crew gets it as an order."""

    code: FormationCode
    detail: Text
    rule: Citation
    vehicles: tuple[int, ...] = ()
    form: Form | None = None
    # The vehicles may go to the nearest staffed station, and no further.
    no_further: bool = False


@dataclass(frozen=True, slots=True)
class Order:
    form: Form
    text: Text
    rule: Citation
    speed: int | None = None


@dataclass(frozen=True, slots=True)
class Verdict:
    """A figure is None where the book does not use it or the input does not give it."""

    max_speed: int | None = None
    findings: tuple[Finding, ...] = ()
    notes: tuple[Note, ...] = ()
    orders: tuple[Order, ...] = ()
    axles: int = 0
    load_axles: Decimal | None = None
    brake_axles: Decimal | None = None
    required_percentage: Decimal | None = None
    available_percentage: int | None = None
    train_weight: Decimal | None = None
    brake_weight: Decimal | None = None
    brake_group: BrakeGroup | None = None

    @property
    def ok(self) -> bool:
        """The train may run as it stands at the speed asked for."""
        return not self.findings


@dataclass(frozen=True, slots=True)
class Saved:
    """A run's latest check. `due` are the orders that it calls for and the train has not been given."""

    formation: Formation
    verdict: Verdict
    due: tuple[Order, ...] = ()


Remarks = Iterator[Finding | Note]
Check = Callable[[Formation], Iterable[Finding | Note]]


@dataclass(frozen=True, slots=True)
class Flag:
    """The commonest check: one finding for all the vehicles that `applies` picks out."""

    code: FormationCode
    rule: Citation
    applies: Callable[[Formation, Vehicle], object]
    detail: Text
    max_speed: int | None = None

    def __call__(self, train: Formation) -> Remarks:
        if places := train.where(lambda vehicle: self.applies(train, vehicle)):
            yield Finding(self.code, self.detail, self.rule, places, self.max_speed)


def unbanked(check: Check) -> Check:
    """A banker need not be coupled (Säo 1968 § 43:1), so it neither brakes the train nor is its last vehicle."""
    return lambda train: check(train.unbanked)


def slow(what: Text, rule: Citation, vehicles: tuple[int, ...], speed: int) -> Finding:
    """Vehicles that may not run as fast as the train should."""
    mend = Text(" Koppla av för att hålla tågets sth.", " Take off to keep the train's speed.")
    return Finding("vehicle_speed", what + mend, rule, vehicles, speed)


def figure(number: Decimal) -> Text:
    digits = f"{number.normalize():f}"
    return Text(digits.replace(".", ","), digits)


def sao(place: str) -> Citation:
    return Citation("sao-1968", place)
