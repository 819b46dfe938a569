"""Who holds what. Whoever is on the railway, or has leave to go there, holds a claim; one rule says who may share."""

from collections.abc import Iterator

from dispatch.rules.citations import Refusal
from dispatch.rules.claims.model import Body, Claim, ClaimState
from dispatch.rules.claims.room import check_room, others_at
from dispatch.rules.claims.sharing import may_share
from dispatch.rules.claims.table import Clash, claims_of
from dispatch.rules.claims.wording import explain, whereabouts
from dispatch.rules.situation import Situation

__all__ = ["Body", "Claim", "ClaimState", "Clash", "claims_of", "conflicts", "may_share", "whereabouts"]


def conflicts(wanted: Claim, situation: Situation) -> Iterator[Refusal]:
    """The claims that stand in the way of `wanted`, each with the paragraph that says so."""
    for held in claims_of(situation).near(wanted):
        yield from explain(situation, wanted, held, may_share(wanted, held, situation.book))
    # A station can fill after the grant, or behind a train that then sets back.
    if wanted.movement and wanted.state == ClaimState.MOVING and situation.network.crew_worked(end := wanted.route[-1]):
        yield from check_room(situation, end, others_at(situation, end, wanted.movement.run, due=False))
