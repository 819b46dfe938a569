"""Opening an unstaffed loop and moving a meet there, both or neither."""

import datetime as dt

from bilingual import Text
from dispatch.models.orders import MeetChange
from dispatch.rules.citations import Refusal, own
from dispatch.rules.vocabulary.states import ProposalState
from dispatch.selectors import handover, proposals
from dispatch.services import duties, meets
from dispatch.services.command import Command
from dispatch.services.errors import Invalid


def open_for_meet(
    cmd: Command,
    *,
    held: str,
    advancing: str,
    station: str,
    date: dt.date | None = None,
    track: str = "",
    by_telephone: str = "",
    telephone: str = "",
    seen: str = "",
    accept: int | None = None,
) -> MeetChange:
    """`by_telephone` answers for the station, or else the dispatcher does himself.

    What is open there must have been shown: by the form, whose digest of it is `seen`, or by the refusal `accept`.
    """
    cmd.require_role("dispatcher")
    code, name = cmd.station(station), cmd.network.name(station)
    cmd.about(stations=[code], trains=[held, advancing])
    detail = Text(
        f"{name} kan redan ta möten. Flytta mötet dit på vanligt sätt.",
        f"{name} can take meets already. Move the meet there in the usual way.",
    )
    cmd.require_state(not cmd.network.staffed(code), detail=detail)
    if not (by_telephone or "station_master" in cmd.person.roles):
        raise Invalid("by_telephone", Text(f"Ange vem som svarar för {name}.", f"Say who answers for {name}."))
    items, holder = handover.open_items(cmd.live, code), cmd.live.duties.get(code)
    if (items or holder) and seen != handover.digest(items):
        who = by_telephone or cmd.signature
        detail = Text(
            f"{who} ska först få veta vad som är öppet i {name}, och sedan ta över det.",
            f"{who} must first be told what is open at {name}, and then accept it.",
        )
        duties.require_accepted(cmd, code, items, accept, Refusal("handover_needed", detail, own("handover")))
    if not (holder and (holder.user, holder.by_telephone) == (cmd.user, by_telephone)):
        duties.begin_duty(cmd, code, items, by_telephone, telephone)
    _close_proposal(cmd, code, {held, advancing})
    duties.set_staffing(cmd, code=code, staffed=True)
    return meets.move_meet(cmd, held=held, advancing=advancing, station=code, date=date, track=track)


def _close_proposal(cmd: Command, code: str, pair: set[str]) -> None:
    """One that offered this, and has nothing to say of other trains, is done with."""
    proposal = proposals.current(cmd.live)
    if proposal and any(offer["station"] == code for offer in proposal.loops):
        parts = (*proposal.loops, *proposal.meet_changes)
        if all({part["held"], part["advancing"]} == pair for part in parts):
            proposal.stage = ProposalState.ACCEPTED
            proposal.save(update_fields=["stage"])
