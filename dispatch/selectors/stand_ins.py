"""Every post of a railway, and whether the simulator works it."""

from typing import NamedTuple

from bilingual import Text
from dispatch.models.stand_ins import POSTS
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person, staff
from dispatch.selectors.screens.view import Action

OWN_POSTS = {"supervisor", "keeper", "crew"}
LEAVE = Text("Lämna åt simulatorn", "Leave to the simulator")
TAKE_BACK = Text("Ta över posten", "Take the post over")


class PostState(NamedTuple):
    post: str
    name: Text
    simulated: bool
    station: str = ""
    person: str = ""
    held_by: str = ""

    @property
    def body(self) -> dict[str, str]:
        """How the API names it."""
        return {name: value for name in ("post", "station", "person") if (value := getattr(self, name))}

    def is_for(self, person: Person) -> bool:
        """Whether this person holds the post, or could."""
        if self.post == "station":
            return "station_master" in person.roles if self.simulated else self.station in person.stations
        return self.person == person.user.username if self.post == "person" else self.post in person.roles

    def action(self, person: Person) -> Action | None:
        """What this person can do with the post."""
        if not self.simulated:
            return Action(LEAVE, "simulated-posts/", self.body) if person.office or self.is_for(person) else None
        may = self.is_for(person) or (person.office and self.post != "station")
        return Action(TAKE_BACK, "simulated-posts/take-back/", self.body) if may else None


def posts(live: Live) -> list[PostState]:
    rows = {(row.post, row.user_id) for row in live.stand_ins}
    found = [PostState(post, POSTS[post], any(row[0] == post for row in rows)) for post in ("dispatcher", "crew")]
    for code, station in live.network.stations.items():
        duty = live.duties.get(code)
        if duty or station.manned:
            simulated, holder = (duty.user.simulated, duty.user.name) if duty else (False, "")
            found.append(PostState("station", Text.verbatim(station.name), simulated, station=code, held_by=holder))
    for user in (m.user for m in staff(live.railway) if not m.user.simulated and OWN_POSTS.intersection(m.roles)):
        found.append(PostState("person", Text.verbatim(user.name), ("person", user.pk) in rows, person=user.username))
    return found
