"""The posts that the demo's start page lets you step into."""

from typing import Any

from dispatch.demo.setup import ADMINISTRATOR, POSTS
from dispatch.models.people import ROLES
from dispatch.models.railways import Railway
from dispatch.selectors.live import Live


def posts() -> dict[str, Any]:
    railway = Railway.objects.filter(memberships__user__username__in=POSTS).latest("clock_set_at")
    live = Live(railway)
    return {
        "shown": railway,
        "people": [(username, ROLES[role]) for username, (_, role) in POSTS.items()],
        "stations": [
            (live.duties[code].user.username, s.name)
            for code, s in live.network.stations.items()
            if code in live.duties
        ],
        "administrator": ADMINISTRATOR,
    }
