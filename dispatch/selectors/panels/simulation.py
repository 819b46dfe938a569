"""Simulated staff, training and replay."""

import datetime as dt
from collections.abc import Iterator

from bilingual import Text
from dispatch.models.stand_ins import POSTS
from dispatch.selectors import open_rows
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import OTHER, Action, Item, Link, View
from dispatch.selectors.stand_ins import LEAVE, TAKE_BACK

HEADING = Text("Övning och simulering", "Training and simulation")
SIMULATED_STAFF = Text("Simulerad personal", "Simulated staff")
# These keep a card at the top or the foot of its tone.
FIRST, LAST = dt.datetime.min.replace(tzinfo=dt.UTC), dt.datetime.max.replace(tzinfo=dt.UTC)


@slots.items.add
def guidance(view: View) -> Iterator[Item]:
    railway = view.live.railway
    practice = next(iter(open_rows.practice(railway)), None) if railway.clock == "own" else None
    if practice is None:
        return
    actions: list[Action | Link]
    if practice.ended_at:
        actions = [Link(Text("Se hur det gick", "See how it went"), "training", primary=True)]
    elif practice.step is None:
        actions = [Action(Text("Börja", "Begin"), "practice/begin/", primary=True)]
    else:
        # It asks first, since it takes the place of the button that has just been pressed.
        actions = [Action(Text("Avsluta övningen", "End the practice"), "practice/end/", form=True)]
    yield Item("practice", "ask", Text("Övning", "Practice"), practice.guidance, actions, at=FIRST)


@slots.items.add
def simulated_posts(view: View) -> Iterator[Item]:
    """A station is marked where it is shown, and on the desk also counted. The other posts are listed here."""
    me, names = view.person, []
    for row in view.live.stand_ins:
        if row.user == me.user or (row.post == "dispatcher" and view.dispatching):
            title = Text("Simulatorn sköter din post", "The simulator is working your post")
            take = Action(TAKE_BACK, "simulated-posts/take-back/", {"post": row.post}, primary=True)
            yield Item(f"stand-in-{row.pk}", "active", title, actions=[take])
        elif view.desk or row.post != "crew":
            names.append(Text.verbatim(row.user.name) if row.post == "person" else POSTS[row.post])
    if view.desk and (count := sum(duty.user.simulated for duty in view.live.duties.values())):
        names.insert(0, Text(f"{count} av stationerna", f"{count} of the stations"))
    if names:
        yield Item("stand-ins", "info", SIMULATED_STAFF, Text.join(", ", names), at=LAST)


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Link]]:
    railway, heading = view.live.railway, HEADING if view.desk else OTHER
    may = railway.clock == "own" and (view.person.works or view.person.office)
    if may and (view.desk or view.live.stand_ins):
        yield heading, Link(SIMULATED_STAFF, "simulated_staff")
    yield heading, Link(Text("Övningar", "Training"), "training")
    if view.desk:
        yield HEADING, Link(Text("Spela upp en dag", "Replay a day"), "replay")


@slots.station_actions.add
def station(view: View, code: str) -> Iterator[Action]:
    duty = view.live.duties.get(code)
    theirs = view.person.office or code in view.person.stations
    open_to_it = not duty.user.simulated if duty else view.network.staffed(code)
    if view.live.railway.clock == "own" and theirs and open_to_it:
        yield Action(LEAVE, "simulated-posts/", {"post": "station", "station": code}, rare=True)
