"""The posts that the demo's start page lets you step into."""

from typing import Any, NamedTuple
from urllib.parse import urlencode

from bilingual import Text
from dispatch.demo.setup import ADMINISTRATOR, DISPATCHER, POSTS, master_name
from dispatch.models.people import ROLES
from dispatch.models.railways import Railway
from dispatch.selectors import stand_ins
from dispatch.selectors.live import Live


class Door(NamedTuple):
    name: Text
    address: str
    simulated: bool


def posts() -> dict[str, Any]:
    railway = Railway.objects.filter(memberships__user__username=DISPATCHER, practice=None).latest("clock_set_at")
    live = Live(railway)
    states = stand_ins.posts(live)
    members = set(railway.memberships.values_list("user__username", flat=True))

    def door(name: Text, username: str, post: str, station: str = "") -> Door:
        wanted = (post, station, username if post == "person" else "")
        simulated = any(state.simulated for state in states if (state.post, state.station, state.person) == wanted)
        query = urlencode({"post": post, "station": station})
        return Door(name, f"/as/{username}/r/{railway.slug}/step-in/?{query}", simulated)

    return {
        "shown": railway,
        "people": [
            door(ROLES[role], username, "dispatcher" if username == DISPATCHER else "person")
            for username, (_, role) in POSTS.items()
        ],
        "stations": [
            door(Text.verbatim(station.name), username, "station", code)
            for index, (code, station) in enumerate(live.network.stations.items())
            if (username := master_name(station.name, index)) in members
        ],
        "administrator": ADMINISTRATOR,
        "dispatcher": DISPATCHER,
    }
