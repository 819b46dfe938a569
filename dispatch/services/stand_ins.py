"""Leaving a post to simulated staff, and taking it back with whatever is open."""

from typing import NamedTuple

from accounts.models import User
from bilingual import Text
from dispatch.models.people import ROLES
from dispatch.selectors import handover
from dispatch.services import duties
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


class Post(NamedTuple):
    post: str
    station: str = ""
    person: str = ""


def leave(cmd: Command, *, post: str, station: str = "", person: str = "") -> Post:
    """For whoever holds the post, or the office."""
    detail = Text(
        "Simulerad personal finns bara på en bana med egen klocka.",
        "Simulated staff exist only on a railway with its own clock.",
    )
    cmd.require_state(cmd.railway.clock, "own", detail=detail)
    if post == "station":
        _leave_station(cmd, cmd.station(station))
        return Post(post, station)
    user = _answering(cmd, post, person) or _account(cmd, post, ROLES[post].spoken(cmd.railway.language), post)
    if cmd.railway.stand_ins.get_or_create(post=post, user=user)[1]:
        text = _name(post, user) + Text(" sköts nu av simulatorn", " is now worked by the simulator")
        cmd.record("post_simulated", text, post=post)
    return Post(post, person=user.username if post == "person" else "")


def leave_vacant(cmd: Command) -> list[Post]:
    """For a short-handed meet: every staffed station that nobody holds, and the trains without a crew."""
    cmd.require_office()
    vacant = [code for code, s in cmd.network.stations.items() if s.staffed and code not in cmd.live.duties]
    return [*(leave(cmd, post="station", station=code) for code in vacant), leave(cmd, post="crew")]


def take_back(cmd: Command, *, post: str, station: str = "", person: str = "", accept: int | None = None) -> Post:
    """A station is taken over like any other, by accepting what is open. The other posts keep what they had."""
    if post == "station":
        duties.take_duty(cmd, station=station, accept=accept)
        return Post(post, station)
    user = _answering(cmd, post, person)
    rows = cmd.railway.stand_ins.filter(post=post).select_related("user")
    for row in rows.filter(user=user) if user else rows:
        text = _name(post, row.user) + Text(" sköts inte längre av simulatorn", " is no longer worked by the simulator")
        row.delete()
        cmd.record("post_taken_back", text, post=post)
    return Post(post, person=user.username if user else "")


def send_home(cmd: Command) -> None:
    """Ends all simulation. The stations are left with nobody on duty."""
    if cmd.user:
        cmd.require_office()
    for duty in [duty for duty in cmd.live.duties.values() if duty.user.simulated]:
        duties.end_duty(cmd, duty)
    cmd.railway.stand_ins.all().delete()
    cmd.railway.crew_duties.filter(user__simulated=True, date__gte=cmd.today).delete()
    cmd.record("post_taken_back", Text("Ingen post sköts av simulatorn", "No post is worked by the simulator"))


def _answering(cmd: Command, post: str, person: str) -> User | None:
    """Checks who may, and gives the person meant if the post is a person's own."""
    own = post == "person" and person in ("", cmd.person.user.username)
    if not (cmd.person.works if own else post in cmd.person.roles):
        cmd.require_office()
    if post != "person":
        return None
    user = cmd.member(person or cmd.person.user.username, "person")
    if user.simulated:
        raise Invalid("person", Text("Välj en människa.", "Choose a real person."))
    return user


def _leave_station(cmd: Command, code: str) -> None:
    if not cmd.person.office:
        cmd.require_duty(code)
    holder, name = cmd.live.duties.get(code), cmd.network.name(code)
    if holder and holder.user.simulated:
        return
    items = Text.join("; ", [item.text for item in handover.open_items(cmd.live, code)])
    if holder:
        duties.end_duty(cmd, holder)
    master = _account(cmd, f"tkl:{code}", f"Tkl {name}", "station_master")
    duty = cmd.railway.duties.create(station=code, user=master, started_at=cmd.now)
    text = Text(f"{name} sköts nu av simulatorn", f"{name} is now worked by the simulator")
    accepted = Text(". Tar över: ", ". Accepts: ") + items if items else items
    cmd.record("duty_taken", text + accepted, stations=[code], duty=duty.pk)


def _account(cmd: Command, key: str, name: str, role: str) -> User:
    # No person's username may hold a colon, so this is never someone's account.
    user, _ = User.objects.get_or_create(
        username=f"sim:{cmd.railway.pk}:{key}"[:150],
        defaults={"display_name": marked(name, cmd.railway.language), "simulated": True, "password": "!"},
    )
    cmd.railway.memberships.update_or_create(user=user, defaults={"roles": [role]})
    return user


def marked(name: str, language: str) -> str:
    """The name under which the simulator signs, so that it shows wherever a name does."""
    return f"{name[:130]} ({Text('simulerad', 'simulated').spoken(language)})"


def _name(post: str, user: User) -> Text:
    return Text.verbatim(user.name) if post == "person" else ROLES[post]
