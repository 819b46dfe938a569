"""Leaving a post to simulated staff, and taking it back with whatever is open."""

from typing import NamedTuple

from accounts.models import User
from bilingual import Text
from dispatch.models.people import ROLES, Membership
from dispatch.selectors import handover
from dispatch.services import duties
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


class Post(NamedTuple):
    post: str
    station: str = ""
    person: str = ""


class Count(NamedTuple):
    posts: int


def leave(cmd: Command, *, post: str, station: str = "", person: str = "") -> Post:
    """For whoever holds the post, or the office."""
    detail = Text(
        "Simulerad personal finns bara på en bana med egen klocka.",
        "Simulated staff exist only on a railway with its own clock.",
    )
    cmd.require_state(cmd.railway.clock == "own", detail=detail)
    if post == "station":
        _leave_station(cmd, cmd.station(station))
        return Post(post, station)
    user = _answering(cmd, post, person) or account(cmd, post)
    if cmd.railway.stand_ins.get_or_create(post=post, user=user)[1]:
        text = _name(post, user) + Text(" sköts nu av simulatorn", " is now worked by the simulator")
        cmd.record("post_simulated", text, post=post)
    return Post(post, person=user.username if post == "person" else "")


def leave_vacant(cmd: Command) -> Count:
    """For a short-handed meet: every staffed station that nobody holds, and the trains without a crew."""
    cmd.require_office()
    vacant = [code for code, s in cmd.network.stations.items() if s.manned and code not in cmd.live.duties]
    for code in vacant:
        _leave_station(cmd, code)
    leave(cmd, post="crew")
    return Count(len(vacant) + 1)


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


def send_home(cmd: Command) -> Count:
    """Ends all simulation. The stations are left with nobody on duty."""
    cmd.require_office()
    return dismiss_all(cmd)


def dismiss_all(cmd: Command) -> Count:
    held = [duty for duty in cmd.live.duties.values() if duty.user.simulated]
    for duty in held:
        duties.end_duty(cmd, duty)
    others, _ = cmd.railway.stand_ins.all().delete()
    cmd.railway.crew_duties.filter(user__simulated=True, date__gte=cmd.today).delete()
    cmd.record("post_taken_back", Text("Ingen post sköts av simulatorn", "No post is worked by the simulator"))
    return Count(len(held) + others)


def _answering(cmd: Command, post: str, person: str) -> User | None:
    """Checks who may, and gives the person meant if the post is a person's own."""
    own = post == "person" and person in ("", cmd.person.user.username)
    if not (cmd.person.works if own else post in cmd.person.roles):
        cmd.require_office()
    if post != "person":
        return None
    user = cmd.member(person or cmd.person.user.username, "person")
    if user.simulated:
        raise Invalid("person", Text("Välj en person som inte är simulerad.", "Choose a real person."))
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
    master = account(cmd, "station_master", code)
    duty = cmd.railway.duties.create(station=code, user=master, started_at=cmd.now)
    text = Text(f"{name} sköts nu av simulatorn", f"{name} is now worked by the simulator")
    accepted = Text(". Tar över: ", ". Accepts: ") + items if items else items
    cmd.record("duty_taken", text + accepted, stations=[code], duty=duty.pk)


def account(cmd: Command, role: str, station: str = "") -> User:
    """The railway's simulated account for a post, made when it is first needed."""
    name = f"Tkl {cmd.network.name(station)}" if station else ROLES[role].spoken(cmd.railway.language)
    post = f"tkl:{station}" if station else role
    # No person's username may hold a colon, so this is never someone's account.
    user, _ = User.objects.get_or_create(
        username=f"sim:{cmd.railway.pk}:{post}"[:150],
        defaults={"display_name": marked(name, cmd.railway.language), "simulated": True, "password": "!"},
    )
    membership = Membership(railway=cmd.railway, user=user, roles=[role])
    Membership.objects.bulk_create(
        [membership], update_conflicts=True, update_fields=["roles"], unique_fields=["railway", "user"]
    )
    return user


def marked(name: str, language: str) -> str:
    """The name under which the simulator signs, so that it shows wherever a name does."""
    return f"{name[:130]} ({Text('simulerad', 'simulated').spoken(language)})"


def _name(post: str, user: User) -> Text:
    return Text.verbatim(user.name) if post == "person" else ROLES[post]
