"""The proposal that the desk shows, and whether it still holds."""

import datetime as dt
import hashlib
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from dispatch.models.proposals import Proposal
from dispatch.planning.runs import RunKey
from dispatch.rules.replanning.journeys import Limit
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.states import ClearanceState, PossessionState, ProposalState
from dispatch.selectors.forecast import limits
from dispatch.selectors.live import Live

# By the railway's clock. Trains that are not reported grow later all the time.
KEEPS = dt.timedelta(minutes=10)
SHOWN = dt.timedelta(minutes=30)


def current(live: Live) -> Proposal | None:
    latest = live.railway.proposals.order_by("-id").first()
    shown = (
        latest
        and latest.state not in (ProposalState.ACCEPTED, ProposalState.DISMISSED)
        and abs(live.now - latest.made_at) < SHOWN
    )
    return latest if shown else None


def concerned(proposal: Proposal) -> list[RunKey]:
    return _keys(proposal.trains)


def _keys(trains: Iterable[Mapping[str, Any]]) -> list[RunKey]:
    return [RunKey(train["train"], dt.date.fromisoformat(train["date"])) for train in trains]


def basis(live: Live, situation: Situation, restrictions: Sequence[Limit], runs: Sequence[RunKey]) -> str:
    """A digest of the line, the meets, the stated delays, and where the given runs are."""
    stated = [(run.key, situation.progress(run.key)) for run in situation.current_runs()]
    rests_on = [
        live.railway.traffic_revision,
        [(key, situation.progress(key).position, situation.progress(key).cancelled_from) for key in runs],
        [(m.id, m.state) for key in runs for m in situation.movements_of(key) if m.state != ClearanceState.REQUESTED],
        [(key, progress.delay_minutes, progress.delay_from) for key, progress in stated if progress.delay_minutes],
        [move.id for move in situation.moves],
        [block.id for block in situation.blocks],
        [
            (booking.id, booking.start, booking.end)
            for booking in situation.bookings
            if booking.state != PossessionState.REQUESTED
        ],
        [working.id for working in situation.single_lines],
        list(restrictions),
    ]
    return hashlib.sha256(repr(rests_on).encode()).hexdigest()


def overtaken(live: Live, proposal: Proposal) -> bool:
    runs = _keys([*proposal.trains, *(train for loop in proposal.loops for train in loop["trains"])])
    return proposal.state == ProposalState.READY and (
        abs(live.now - proposal.made_at) > KEEPS or proposal.basis != basis(live, live.situation, limits(live), runs)
    )
