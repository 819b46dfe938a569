"""The posts that the demo's start page lets you step into."""

from typing import Any, NamedTuple
from urllib.parse import urlencode

from bilingual import NOTHING, Text
from dispatch.demo.railway import KEEPER
from dispatch.demo.setup import ADMINISTRATOR, CREW, DISPATCHER, POSTS, SUPERVISOR, master_name
from dispatch.models.people import ROLES
from dispatch.models.railways import Railway
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors import stand_ins
from dispatch.selectors.live import Live

ABOUT = {
    DISPATCHER: Text(
        "Börja här. Se hela banan i grafen, flytta möten, anordna extratåg och bevilja arbeten.",
        "Start here. See the whole line on the graph, move meets, order extras and grant work.",
    ),
    SUPERVISOR: Text(
        "Begär tid för ett arbete på linjen, och anmäl banan klar.",
        "Ask for time to work on the line, and report it clear.",
    ),
    CREW: Text(
        "Följ tågets tidtabell och kvittera dess order.", "Follow the train's timetable and sign for its orders."
    ),
    KEEPER: Text("Se vilka tåg som kommer, och när du ska fälla.", "See which trains are coming, and when to close."),
}


class Door(NamedTuple):
    name: Text
    about: Text
    address: str
    simulated: bool


def posts() -> dict[str, Any]:
    railway = Railway.objects.filter(memberships__user__username=DISPATCHER, practice=None).latest("clock_set_at")
    live = Live(railway)
    states = stand_ins.posts(live)
    members = set(railway.memberships.values_list("user__username", flat=True))

    def door(name: Text, about: Text, username: str, post: str, station: str = "") -> Door:
        wanted = (post, station, username if post == "person" else "")
        simulated = any(state.simulated for state in states if (state.post, state.station, state.person) == wanted)
        query = urlencode({"post": post, "station": station})
        return Door(name, about, f"/as/{username}/r/{railway.slug}/step-in/?{query}", simulated)

    return {
        "shown": railway,
        "time": live.situation.clock(live.now),
        "rate": f"{railway.rate:g}",
        "trains_out": sum(clearance.state == ClearanceState.OUT for clearance in live.clearances),
        "people": [
            door(ROLES[role], ABOUT[username], username, "dispatcher" if username == DISPATCHER else "person")
            for username, (_, role) in POSTS.items()
            if username in members
        ],
        "stations": [
            door(Text.verbatim(station.name), _coming(live, code), username, "station", code)
            for index, (code, station) in enumerate(live.network.stations.items())
            if (username := master_name(station.name, index)) in members
        ],
        "administrator": ADMINISTRATOR,
        "dispatcher": DISPATCHER,
    }


def _coming(live: Live, code: str) -> Text:
    """So that a newcomer can pick a station where there is soon something to do."""
    numbers = ", ".join(c.train for c in live.clearances if c.state == ClearanceState.OUT and c.to_station == code)
    return Text(f"På väg hit: {numbers}", f"Coming: {numbers}") if numbers else NOTHING
