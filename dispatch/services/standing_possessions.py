"""The plan's standing possessions become the day's own, with an S1 like any other."""

from accounts.models import User
from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import possessions as rules
from dispatch.selectors.live import booking
from dispatch.selectors.people import staff
from dispatch.selectors.standing import Standing
from dispatch.services import possession_orders
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.possession_requests import put_behind, worker


def lay_down(cmd: Command) -> None:
    """One whose supervisor the plan does not name waits until someone takes it up."""
    for standing in cmd.live.standing(cmd.today):
        named = standing.booking.supervisor
        users = [m.user for m in staff(cmd.railway, "supervisor") if named in (m.user.username, m.user.name)]
        if named and len(users) == 1 and standing.booking.end > cmd.now:
            _make(cmd, standing, users[0])


def take_up(cmd: Command, *, key: str, supervisor: str = "", together: bool = False) -> Possession:
    """With `together`, also every other one of the day that follows a train."""
    cmd.require_role(*rules.REQUESTERS)
    standing = next((found for found in cmd.live.standing(cmd.today) if found.key == key), None)
    if standing is None:
        detail = Text(
            "Ingen sådan stående ⟨bandisposition⟩ väntar i dag.", "No such standing possession is waiting today."
        )
        raise Invalid("key", detail)
    user = worker(cmd, supervisor or cmd.person.user.username, "supervisor")
    others = [each for each in cmd.live.standing(cmd.today) if together and each.behind and each.booking.end > cmd.now]
    first = _make(cmd, standing, user)
    for each in others:
        if each.key != key:
            _make(cmd, each, user)
    return first


def _make(cmd: Command, standing: Standing, supervisor: User) -> Possession:
    """Where the day's trains or other possessions are in its way, it is left as a request for the dispatcher."""
    planned = standing.booking
    possession = Possession(
        railway=cmd.railway,
        kind=planned.kind,
        route=list(planned.route),
        start=planned.start,
        end=planned.end,
        purpose=standing.purpose,
        supervisor=supervisor,
        standing=standing.key,
    )
    astray = False
    try:
        if standing.behind:
            put_behind(cmd, possession, standing.behind)
    except Invalid as error:
        astray, possession.reason = True, error.detail.spoken(cmd.railway.language)
    possession.save()
    findings = rules.check_possession(cmd.situation, booking(cmd.network, possession), waived=False, has_head=False)
    if not astray and all(cmd.situation.only_warns(finding) for finding in findings):
        possession_orders.put_in_force(cmd, possession, Text("Enligt tidtabellen", "As the timetable lays down"))
    else:
        lead = Text("Enligt tidtabellen, men måste prövas", "In the timetable, but must be looked at")
        possession_orders.record(cmd, "possession_requested", possession, lead)
    return possession
