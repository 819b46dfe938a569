"""What the judge has to say."""

import datetime as dt
from collections.abc import Hashable
from typing import NamedTuple


class Finding(NamedTuple):
    """`reported` marks a danger that came from a report of a fact, such as a train found, and was alarmed."""

    kind: str
    at: dt.datetime
    text: str
    seq: int = 0
    reported: bool = False

    @property
    def detail(self) -> str:
        return self.text


class Fault(NamedTuple):
    """Something wrong with one step. On a relaxed railway a warning with one of the codes in `excuses` allows it."""

    kind: str
    text: str
    excuses: tuple[str, ...] = ()


class Danger(NamedTuple):
    """Something wrong that lasts. An alarm for one of the bodies in `about` is the answer to it.

    It is `sudden` if it arose in front of someone already on the way: nobody's fault, as long as the alarm stands.
    """

    key: Hashable
    kind: str
    text: str
    about: tuple[str, ...]
    sudden: bool = False
    excuses: tuple[str, ...] = ()


ANY_WARNING = "*"
CREW_UNSIGNED = ("receipt_missing",)
MEET_PASSED = ("meet_pending", "meet_at_unstaffed_station")


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:]
