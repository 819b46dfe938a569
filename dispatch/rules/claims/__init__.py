"""Who holds what. Whoever is on the railway, or has leave to go there, holds a claim; one rule says who may share."""

from collections.abc import Iterator

from dispatch.rules.citations import Refusal
from dispatch.rules.claims.model import Body, Claim, ClaimState
from dispatch.rules.claims.sharing import may_share
from dispatch.rules.claims.table import Clash, claims_of
from dispatch.rules.claims.wording import explain, whereabouts
from dispatch.rules.situation import Situation

__all__ = ["Body", "Claim", "ClaimState", "Clash", "claims_of", "conflicts", "may_share", "whereabouts"]


def conflicts(wanted: Claim, situation: Situation) -> Iterator[Refusal]:
    """The claims that stand in the way of `wanted`, each with the paragraph that says so."""
    for held in claims_of(situation).near(wanted):
        yield from explain(situation, wanted, held, may_share(wanted, held, situation.book))
