"""Proposals for moved meets: asked for, worked out in the background, and accepted or not."""

import datetime as dt
from collections.abc import Mapping, Sequence
from typing import Any

from celery import current_app
from django.db import transaction

from bilingual import Text
from dispatch.models.proposals import Proposal
from dispatch.planning.runs import RunKey
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Move
from dispatch.rules.replanning.journeys import MINUTE
from dispatch.rules.replanning.loops import Opening
from dispatch.rules.replanning.process import detached, propose_apart
from dispatch.rules.replanning.proposals import Answer, Change, Question, change_of
from dispatch.rules.vocabulary.states import ProposalState
from dispatch.selectors import proposals
from dispatch.selectors.forecast import facts_of
from dispatch.selectors.live import Live
from dispatch.services import meets
from dispatch.services.command import Command

KEPT = dt.timedelta(days=2)

Body = Mapping[str, Any]


def ask(
    cmd: Command, *, date: dt.date | None = None, pinned: Sequence[Body] = (), rejected: Sequence[Body] = ()
) -> Proposal:
    cmd.require_role("dispatcher")
    date = date or cmd.today

    def stored(bodies: Sequence[Body], field: str) -> list[dict[str, str]]:
        return [
            _body(Change(b.get("date", date), b["held"], b["advancing"], cmd.station(b["station"], field)))
            for b in bodies
        ]

    cmd.railway.proposals.filter(created_at__lt=cmd.real_now - KEPT).delete()
    proposal = cmd.railway.proposals.create(
        date=date, made_at=cmd.now, pinned=stored(pinned, "pinned"), rejected=stored(rejected, "rejected")
    )
    transaction.on_commit(lambda: current_app.send_task("dispatch.propose", [proposal.pk], retry=False), robust=True)
    return proposal


def work_out(pk: int) -> None:
    """Takes no lock, and changes nothing but the proposal."""
    waiting = Proposal.objects.filter(pk=pk, stage=ProposalState.WORKING)
    proposal = waiting.select_related("railway").first()
    if proposal is None:
        return
    try:
        live = Live(proposal.railway)
        facts = detached(facts_of(live, proposal.date))
        answer = propose_apart(Question(facts, _changes(proposal.pinned), _changes(proposal.rejected)))
        runs, at_loops = _affected(answer), [key for opening in answer.openings for key in opening.saved]
        waiting.update(
            stage=ProposalState.READY,
            made_at=live.now,
            basis=proposals.basis(live, facts.situation, facts.limits, [*runs, *at_loops]),
            loops=[_loop(opening) for opening in answer.openings],
            meet_changes=[_body(change_of(move)) for move in answer.moves],
            details=[_detail(answer, move) for move in answer.moves],
            trains=[_train(answer, key) for key in runs],
        )
    except Exception:
        waiting.update(stage=ProposalState.FAILED)
        raise


def accept(cmd: Command, *, pk: int) -> Proposal:
    """Issues every change, or none."""
    cmd.require_role("dispatcher")
    proposal = cmd.get(Proposal, pk)
    detail = Text(
        "Bara ett färdigt förslag kan utfärdas, och bara en gång.", "Only a ready proposal can be issued, once."
    )
    cmd.require_state(proposal.state == ProposalState.READY, detail=detail)
    if proposals.overtaken(cmd.live, proposal):
        detail = Text(
            "Läget har ändrats sedan förslaget gjordes. Begär ett nytt.",
            "Things have changed since the proposal was made. Ask for a new one.",
        )
        cmd.refuse(Refusal("proposal_overtaken", detail, own("hold-first")))
    for change in _changes(proposal.meet_changes):
        meets.move_meet(cmd, held=change.held, advancing=change.advancing, station=change.station, date=change.date)
    return _close(proposal, ProposalState.ACCEPTED)


def dismiss(cmd: Command, *, pk: int) -> Proposal:
    cmd.require_role("dispatcher")
    proposal = cmd.get(Proposal, pk)
    detail = Text("Förslaget är redan utfärdat eller avfärdat.", "The proposal is already issued or dismissed.")
    cmd.require_state(
        proposal.state in (ProposalState.WORKING, ProposalState.READY, ProposalState.FAILED), detail=detail
    )
    return _close(proposal, ProposalState.DISMISSED)


def _close(proposal: Proposal, stage: ProposalState) -> Proposal:
    proposal.stage = stage
    proposal.save(update_fields=["stage"])
    return proposal


def _body(change: Change) -> dict[str, str]:
    return {name: str(value) for name, value in change._asdict().items()}


def _changes(bodies: Sequence[Body]) -> list[Change]:
    return [Change(dt.date.fromisoformat(b["date"]), b["held"], b["advancing"], b["station"]) for b in bodies]


def _loop(opening: Opening) -> dict[str, Any]:
    trains = [{"train": key.number, "date": str(key.date), "saved": saved} for key, saved in opening.saved.items()]
    gain = {"saved": sum(opening.saved.values()), "unlocks": opening.unlocks, "trains": trains}
    return {**_body(change_of(opening.move)), "open": True, **gain}


def _affected(answer: Answer) -> list[RunKey]:
    moved = {key for move in answer.moves for key in (move.held, move.advancing)}
    return [key for key in answer.before.journeys if key in moved or _saved(answer, key)]


def _saved(answer: Answer, key: RunKey) -> int:
    return round((answer.before.ends(key) - answer.after.ends(key)) / MINUTE)


def _detail(answer: Answer, move: Move) -> dict[str, Any]:
    there = answer.after.times(move.held, move.held_new), answer.after.times(move.advancing, move.advancing_new)
    time = max(filter(None, (arrives for arrives, _ in there)), default=None)
    return {"kind": move.kind, "old_station": move.old_station, "time": time and time.isoformat()}


def _train(answer: Answer, key: RunKey) -> dict[str, Any]:
    journey = answer.after.journeys[key]
    return {
        "train": key.number,
        "date": str(key.date),
        "saved": _saved(answer, key),
        "delay": answer.after.late(journey.run, journey.legs[-1].end),
        "calls": [
            [journey.run.stops[at].station, *(time and time.isoformat() for time in times)]
            for at, *times in answer.after.calls(key)
        ],
    }
