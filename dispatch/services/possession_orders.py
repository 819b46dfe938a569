"""The S1: its wording, and whom each rule book sends it to."""

import datetime as dt
from collections.abc import Iterator
from itertools import pairwise

from accounts.models import User
from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import possessions as rules
from dispatch.selectors.live import booking
from dispatch.services import alarms, orders
from dispatch.services.command import Command

NEXT_TRAINS_WITHIN = dt.timedelta(hours=12)


def title(cmd: Command, possession: Possession) -> Text:
    return rules.KINDS[possession.kind] + f" {cmd.network.span(possession.route)}"


def issue_s1(cmd: Command, possession: Possession) -> None:
    first, last = (at.astimezone(cmd.railway.zone).date() for at in (possession.start, possession.end))
    is_first = possession.order is None
    possession.order = orders.issue(
        cmd,
        "S1",
        Text.join("\n", _wording(cmd, possession)),
        _addressees(cmd, possession),
        date=first,
        last_date=last,
        due_at=possession.start if possession.state == "granted" else possession.end,
        subject=alarms.subject_of(possession),
    )
    possession.save(update_fields=["order"])
    cmd.railway.deadlines.filter(order=possession.order).update(possession=possession)
    run = cmd.live.traffic.run(possession.behind) if possession.behind and is_first else None
    if run and orders.under_way_or_to_come(cmd, run):
        what = title(cmd, possession)
        text = Text(
            f"Tåg {run.number}: {what.sv} börjar bakom tåget. Tåget får inte backa.",
            f"Train {run.number}: {what.en} starts behind the train. The train must not set back.",
        )
        entry = rules.entry_stop(cmd.situation, run, booking(cmd.network, possession).tracks)
        orders.issue(cmd, "S10", text, [orders.Crew(run, entry)], date=run.key.date, cause=possession.order)


def _wording(cmd: Command, p: Possession) -> Iterator[Text]:
    start, end = p.start.astimezone(cmd.railway.zone), p.end.astimezone(cmd.railway.zone)
    until = f"{end:%H:%M}" if end.date() == start.date() else f"{end:%Y-%m-%d %H:%M}"
    yield title(cmd, p) + Text(
        f" {start:%Y-%m-%d} kl. {start:%H:%M}–{until}.", f" on {start:%Y-%m-%d}, {start:%H:%M}–{until}."
    )
    if p.one_track:
        name = cmd.network.name(p.route[-1])
        yield Text(f"Endast spåret mot {name}.", f"Only the track towards {name}.")
    if p.purpose:
        yield Text("Ändamål: ", "Purpose: ") + p.purpose
    yield Text("Tillsyningsman: ", "Supervisor: ") + p.supervisor.name
    if p.head_supervisor:
        yield Text("Huvudtillsyningsman: ", "Head supervisor: ") + p.head_supervisor.name
    if p.behind_train:
        yield Text(f"Börjar efter tåg {p.behind_train}.", f"Starts behind train {p.behind_train}.")
    if p.waiver:
        yield Text("Undantag från tiden före tåg: ", "Margin waived: ") + p.waiver
    yield Text(
        "Får börja först efter besked från gränsstation. Anmäls klar senast vid sluttiden.",
        "May start only on word from an end station. To be reported clear by the end time.",
    )


def _addressees(cmd: Command, p: Possession) -> Iterator[orders.Addressee]:
    network, also = cmd.network, cmd.railway.book.s1_addressees
    yield from network.ends(p.route)
    if "between" in also:
        yield from network.staffed_between(p.route)
    yield p.supervisor
    if p.head_supervisor:
        yield p.head_supervisor
    # A station master or dispatcher who asked for it has it through their post.
    if "requester" in also and p.requester:
        roles = cmd.railway.memberships.filter(user=p.requester).values_list("roles", flat=True).first() or []
        if not {"dispatcher", "station_master"} & set(roles):
            yield p.requester
    if "track_staff" in also:
        keepers = {c.get("keeper") for a, b in pairwise(p.route) for c in network.section(a, b).crossings}
        yield from User.objects.filter(username__in=keepers - {None}, memberships__railway=cmd.railway)
    if "next_crews" in also:
        tracks, directions = booking(network, p).tracks, set()
        for passage in rules.trains_over(cmd.situation, tracks, p.end, p.end + NEXT_TRAINS_WITHIN):
            direction = passage.run.station(passage.start)
            if direction not in directions and not cmd.situation.has_left(passage.run.key, passage.start):
                directions.add(direction)
                yield orders.Crew(passage.run, passage.start)
