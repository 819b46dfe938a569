"""The pieces that every screen is made of."""

import datetime as dt
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from bilingual import NOTHING, Text
from dispatch.planning.network import Network
from dispatch.rules.citations import Refusal
from dispatch.rules.possessions import REQUESTERS
from dispatch.rules.situation import Situation
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person

Post = Literal["desk", "terminal", "field", "crew", "keeper"]
# In order of urgency: an alarm, something that waits for this person, something going on, something to know.
Tone = Literal["alarm", "ask", "active", "info"]

# The headings that come first in a menu, in this order, and the one that comes last.
STATION = Text("Stationen", "The station")
ORDERS = Text("Order", "Orders")
LINE = Text("Linjen", "The line")
OTHER = Text("Övrigt", "Other")
# Keys of a form's values that are no fields; see `fitted`.
GIVEN, WITHOUT = "_given", "_without"
# A train or a possession further off than this must not tempt anyone to take the line for it.
SOON = dt.timedelta(minutes=20)


@dataclass(frozen=True)
class Action:
    """A call to the API at `path`. With `form` the button opens that call's form, filled in with `body`."""

    label: Text
    path: str
    body: Mapping[str, Any] = field(default_factory=dict)
    form: bool = False
    primary: bool = False
    danger: bool = False
    # Folded away under "More choices".
    rare: bool = False
    # Shown in place of the button.
    refusals: Sequence[Refusal] = ()
    cautions: Sequence[Refusal] = ()


@dataclass(frozen=True)
class Link:
    """To a page of the railway by its URL name, to `api:PATH`, or to `tel:NUMBER`. A `panel` opens over the screen."""

    label: Text
    target: str
    query: Mapping[str, object] = field(default_factory=dict)
    panel: bool = False
    primary: bool = False
    rare: bool = False


def folded(controls: Sequence[Action | Link]) -> tuple[list[Action | Link], list[Action | Link]]:
    """The common ones and the rare. Sheets to print are rare; a lone rare one is not worth a fold."""
    rare = [each for each in controls if each.rare or (isinstance(each, Link) and each.target.startswith("api:"))]
    common = [each for each in controls if each not in rare]
    return (common, rare) if len(rare) > 1 else (common + rare, [])


def grouped(entries: Iterable[tuple[Text, Action | Link]]) -> dict[Text, list[Action | Link]]:
    groups: dict[Text, list[Action | Link]] = {heading: [] for heading in (STATION, ORDERS, LINE)}
    for heading, entry in entries:
        groups.setdefault(heading, []).append(entry)
    groups[OTHER] = groups.pop(OTHER, [])
    return {heading: group for heading, group in groups.items() if group}


def fitted(values: Mapping[str, Any], *, given: Iterable[str] = (), without: Iterable[str] = ()) -> dict[str, Any]:
    """A form's values, where the `given` fields are shown but not asked for, and those `without` are left out."""
    return {**values, GIVEN: list(given), WITHOUT: list(without)}


@dataclass(frozen=True)
class Item:
    """One card in a screen's list of what needs attention. `key` must stay the same while it is shown."""

    key: str
    tone: Tone
    title: Text
    detail: Text = NOTHING
    actions: Sequence[Action | Link] = ()
    # An order's text, shown as it stands.
    quote: str = ""
    countdown: dt.datetime | None = None
    sounds: bool = False
    # When it matters; the earliest comes first among items of one tone.
    at: dt.datetime | None = None
    # One of the next steps of the day, which the desk lists in order of time.
    step: bool = False
    # Where its title leads.
    opens: Link | None = None

    @property
    def controls(self) -> tuple[list[Action | Link], list[Action | Link]]:
        return folded(self.actions)

    @property
    def ready(self) -> bool:
        """Whether its next step can be taken from this screen now."""
        return any(isinstance(each, Action) and each.primary and not each.refusals for each in self.actions)


@dataclass(frozen=True)
class View:
    """One person at one post."""

    live: Live
    person: Person
    post: Post

    @property
    def situation(self) -> Situation:
        return self.live.situation

    @property
    def network(self) -> Network:
        return self.live.network

    @property
    def desk(self) -> bool:
        return self.post == "desk"

    @property
    def dispatching(self) -> bool:
        return self.desk and self.person.dispatcher

    @property
    def may_request(self) -> bool:
        """Whether this person may ask for a possession."""
        return not self.person.roles.isdisjoint(REQUESTERS)

    @property
    def stations(self) -> frozenset[str]:
        """The stations that this screen works."""
        if self.post == "terminal":
            return frozenset(self.person.duties)
        return self.person.stations if self.desk else frozenset()

    def near(self, route: Sequence[str]) -> bool:
        """Whether a piece of line concerns this screen by its place."""
        return self.desk or not self.stations.isdisjoint([*route, *self.network.ends(route)])

    def times(self, start: dt.datetime, end: dt.datetime) -> str:
        day = start.astimezone(self.live.railway.zone).date()
        return f"{'' if day == self.live.today else f'{day} '}{self.situation.clock(start)}–{self.situation.clock(end)}"

    def checked(self, findings: Iterable[Refusal]) -> dict[str, Any]:
        """A rule's findings as an `Action`'s refusals and cautions."""
        found = list(dict.fromkeys(findings))
        cautions = [finding for finding in found if self.situation.only_warns(finding)]
        return {"refusals": [finding for finding in found if finding not in cautions], "cautions": cautions}


def ring(name: str, telephone: str) -> list[Link]:
    label = Text(f"Ring {name}: {telephone}", f"Call {name}: {telephone}")
    return [Link(label, f"tel:{telephone}")] if telephone else []


def protection_link(
    route: Sequence[str], *, km: float | None = None, km_to: float | None = None, speed: int | None = None
) -> Link:
    """To the drawing of the stop signals, or with `speed` of those for a restriction."""
    query = {
        "from": route[0],
        "to": route[-1],
        "km": km,
        "km_to": km_to,
        "reduced_speed": speed,
        "aspect": "caution" if speed else "stop",
    }
    given = {name: value for name, value in query.items() if value is not None}
    return Link(Text("Skyddssignaler", "Protection"), "protection", given, panel=True, rare=True)
