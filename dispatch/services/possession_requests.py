"""Asking for a possession or an S2. The rules refuse no request; only one that makes no sense is turned away."""

import datetime as dt
from copy import copy

from accounts.models import User
from bilingual import Text
from dispatch.models.possessions import Possession
from dispatch.rules import possessions as rules
from dispatch.rules.dangers import check_km
from dispatch.rules.vocabulary.kinds import BlockKind, PossessionKind
from dispatch.selectors.live import booking, tracks
from dispatch.services import possession_orders, station_work
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

LONGEST = dt.timedelta(days=31)


def request(
    cmd: Command,
    *,
    kind: PossessionKind,
    from_station: str,
    to_station: str,
    start: dt.datetime,
    end: dt.datetime | None = None,
    until_train: str = "",
    supervisor: str = "",
    behind: str = "",
    assists: int | None = None,
    vehicle_supervisor: str = "",
    driver: str = "",
    safety_man: str = "",
    control_centre: str = "",
    **particulars: object,
) -> Possession:
    """The rules refuse no request. One inside a station has that station as both `from` and `to`.

    With `until_train` it lasts until the margin before that train, whatever `end` says.
    """
    cmd.require_role(*rules.REQUESTERS)
    if end is None and not until_train:
        raise Invalid("end", Text("Ange en sluttid eller ett tåg.", "Give an end, or a train."))
    at_one_station = from_station == to_station
    possession = Possession(
        railway=cmd.railway,
        kind=kind,
        route=[cmd.station(from_station, "from")] if at_one_station else list(cmd.route(from_station, to_station)),
        start=start,
        end=end or start,
        until_train=until_train,
        requester=cmd.user,
        supervisor=worker(cmd, supervisor or cmd.person.user.username, "supervisor"),
        driver=worker(cmd, driver, "driver") if driver else None,
        **particulars,
    )
    possession.one_track &= cmd.network.tracks(possession.route) != cmd.network.all_tracks(possession.route)
    if until_train:
        _until_train(cmd, possession)
    check_times(start, possession.end)
    _check_place(cmd, possession, alone=not (behind or assists))
    if possession.uncoupled and not (behind and kind == PossessionKind.VEHICLES):
        detail = Text("Ange tåget som vagnarna kopplas av från.", "Name the train that the wagons are uncoupled from.")
        raise Invalid("behind", detail)
    if (possession.braked_axles or 0) > (possession.axles or 0):
        raise Invalid("braked_axles", Text("Fler bromsade axlar än axlar.", "More braked axles than axles."))
    if vehicle_supervisor or possession.large_gang:
        _large_gang(cmd, possession, vehicle_supervisor)
    if kind == PossessionKind.CURRENT or safety_man or control_centre:
        _current_off(cmd, possession, safety_man, control_centre)
    if behind:
        put_behind(cmd, possession, behind)
    if assists is not None:
        _assists(cmd, possession, assists)
    possession.save()
    possession_orders.record(cmd, "possession_requested", possession, Text("Begärd", "Requested"))
    return possession


def change(
    cmd: Command,
    possession: Possession,
    *,
    from_station: str = "",
    to_station: str = "",
    start: dt.datetime | None = None,
    end: dt.datetime | None = None,
    purpose: str | None = None,
    km_from: float | None = None,
    km_to: float | None = None,
) -> None:
    """What is left out stays. The result must make sense as a new request would."""
    p, was = possession, copy(possession)
    ends = from_station or p.route[0], to_station or p.route[-1]
    if ends != (p.route[0], p.route[-1]):
        p.route = [cmd.station(ends[0], "from")] if ends[0] == ends[1] else list(cmd.route(*ends))
        p.one_track &= cmd.network.tracks(p.route) != cmd.network.all_tracks(p.route)
    p.start, p.end, p.purpose = start or p.start, end or p.end, p.purpose if purpose is None else purpose
    p.km_from, p.km_to = (old if new is None else new for old, new in ((p.km_from, km_from), (p.km_to, km_to)))
    if all(getattr(p, name) == getattr(was, name) for name in ("route", "start", "end", "purpose", "km_from", "km_to")):
        return
    if p.end != was.end:
        p.until_train = ""
    elif p.until_train:
        _until_train(cmd, p)
    check_times(p.start, p.end)
    _check_place(cmd, p, alone=not (p.behind or p.assists_id))
    if p.control_centre:
        _current_off(cmd, p, p.safety_man.username if p.safety_man else "", p.control_centre.username)
    if p.behind:
        put_behind(cmd, p, p.behind_train)
    if p.assists_id and p.route != was.route:
        _assists(cmd, p, p.assists_id)
    lead = Text("Ändrad begäran (var ", "Request changed (was ") + possession_orders.summary(cmd, was) + ")"
    further = not (p.tracks(cmd.network) <= was.tracks(cmd.network) and set(p.route) <= set(was.route))
    # The other end had nothing against less than this.
    if p.consulted and (further or p.start < was.start or p.end > was.end):
        p.consulted, p.consulted_by = "", None
        lead += Text(", nytt samråd behövs", ", to be consulted on again")
    p.save()
    possession_orders.record(cmd, "possession_amended", p, lead, p.purpose if p.purpose != was.purpose else "")


def worker(cmd: Command, username: str, field: str) -> User:
    user = cmd.member(username, field)
    if not set(cmd.railway.memberships.get(user=user).roles) - {"viewer"}:
        detail = Text(
            f"{user.name} är bara åskådare. Välj någon som tjänstgör.",
            f"{user.name} is only a viewer. Choose someone on the working staff.",
        )
        raise Invalid(field, detail)
    return user


def check_times(start: dt.datetime, end: dt.datetime) -> None:
    if not start < end <= start + LONGEST:
        detail = Text(
            f"Sluttiden ska ligga efter starttiden, och högst {LONGEST.days} dygn efter.",
            f"The end must come after the start, and at most {LONGEST.days} days after.",
        )
        raise Invalid("end", detail)


def _until_train(cmd: Command, possession: Possession) -> None:
    n = possession.until_train
    end = rules.clear_before(cmd.situation, booking(cmd.network, possession), n)
    if end is None or end <= possession.start:
        detail = Text(
            f"Tåg {n} går inte där så långt efter starttiden. Välj ett senare tåg.",
            f"Train {n} does not run there long enough after the start. Choose a later train.",
        )
        raise Invalid("until_train", detail)
    possession.end = end


def _check_place(cmd: Command, possession: Possession, *, alone: bool) -> None:
    if possession.in_station and not alone:
        detail = Text(
            "Välj två olika stationer som banan förbinder.", "Choose two different stations that the line joins."
        )
        raise Invalid("to", detail)
    if possession.in_station:
        station_work.check_track_exists(cmd, possession.route[0], possession.track)
    elif possession.track:
        raise Invalid("track", Text("Spår anges bara inne på en station.", "A track is named only inside a station."))
    for field, km in (("km_from", possession.km_from), ("km_to", possession.km_to)):
        for doubt in () if len(possession.route) == 1 else check_km(cmd.situation, tuple(possession.route), km):
            raise Invalid(field, doubt.detail)


def _large_gang(cmd: Command, possession: Possession, username: str) -> None:
    """Säo 1968 § 29:23: one supervisor for the work, who is also the head, and another for the small vehicles."""
    if possession.kind != PossessionKind.WORK:
        raise Invalid("kind", Text("Ett storlag begärs som ⟨A-arbete⟩.", "A large gang is requested as work."))
    possession.large_gang = True
    possession.vehicle_supervisor = worker(cmd, username, "vehicle_supervisor") if username else None
    if possession.vehicle_supervisor == possession.supervisor:
        detail = Text(
            "Småfordonen ska ha en egen ⟨tillsyningsman⟩.", "The small vehicles need a supervisor of their own."
        )
        raise Invalid("vehicle_supervisor", detail)


def _current_off(cmd: Command, possession: Possession, safety_man: str, control_centre: str) -> None:
    if possession.in_station:
        detail = Text("Begär frånkopplingen på en egen S2.", "Ask for the current off by an S2 of its own.")
        raise Invalid("control_centre", detail)
    if not any(cmd.network.section(track.a, track.b).electrified for track in possession.tracks(cmd.network)):
        span = cmd.network.span(possession.route)
        raise Invalid("to", Text(f"{span} har ingen kontaktledning.", f"{span} has no overhead line."))
    if not control_centre:
        raise Invalid("control_centre", Text("Ange driftcentralen.", "Name the power control centre."))
    possession.control_centre = cmd.member(control_centre, "control_centre")
    if possession.kind == PossessionKind.CURRENT:
        possession.supervisor = worker(cmd, safety_man, "safety_man") if safety_man else possession.supervisor
    elif safety_man:
        possession.safety_man = worker(cmd, safety_man, "safety_man")
    else:
        raise Invalid("safety_man", Text("Ange elskyddsman.", "Name the electrical safety man."))


def put_behind(cmd: Command, possession: Possession, number: str) -> None:
    if possession.control_centre:
        detail = Text(
            "Ledningen kan inte frånkopplas bakom ett tåg. Börja när sträckan är fri.",
            "The current cannot go off behind a train. Start once the section is free.",
        )
        raise Invalid("behind", detail)
    taken = possession.tracks(cmd.network)
    over = rules.trains_over(cmd.situation, taken, possession.start - rules.LATEST, possession.end)
    legs = [passage for passage in over if passage.run.number == number]
    if not legs:
        detail = Text(f"Tåg {number} går inte över sträckan då.", f"Train {number} does not run there then.")
        raise Invalid("behind", detail)
    last = ([leg for leg in legs if leg.enters <= possession.start] or legs[:1])[-1]
    # On to the last leg of this way over the line, but not round a reversal.
    for leg in legs:
        if leg.run.key == last.run.key and leg.start == last.end and not leg.run.reverses(leg.start):
            last = leg
    passed = [code for code in last.run.route(last.start, last.end) if code in possession.route]
    if possession.kind in rules.MOVING and passed != [code for code in possession.route if code in passed]:
        detail = Text(
            f"Tåg {number} går åt andra hållet. En färd efter tåg går åt samma håll som tåget.",
            f"Train {number} runs the other way. A movement behind a train goes the same way as the train.",
        )
        raise Invalid("behind", detail)
    possession.behind_train, possession.behind_date = last.run.key
    possession.behind_at = last.start


def _assists(cmd: Command, possession: Possession, pk: int) -> None:
    block = next((b for b in cmd.live.blocks if b.pk == pk and b.kind == BlockKind.OBSTRUCTION), None)
    if block is None or not tracks(block.tracks) & possession.tracks(cmd.network):
        raise Invalid("assists", Text("Det hindret finns inte på sträckan.", "That obstruction is not on this line."))
    if possession.kind == PossessionKind.CURRENT or possession.behind:
        detail = Text(
            "Hjälp sänds som en egen ⟨bandisposition⟩, inte efter tåg.",
            "Help is sent as a possession of its own, and not behind a train.",
        )
        raise Invalid("assists", detail)
    possession.assists = block
