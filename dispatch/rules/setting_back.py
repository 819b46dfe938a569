"""A train that cannot go on sets back to the station that it left (Säf 1915 § 48:2)."""

from collections.abc import Iterator
from dataclasses import replace

from bilingual import Text
from dispatch.rules.citations import Refusal
from dispatch.rules.claims import Body, claims_of, conflicts, holders
from dispatch.rules.facts import Block, Movement
from dispatch.rules.situation import Caution, Situation
from dispatch.rules.vocabulary.kinds import BlockKind
from dispatch.rules.vocabulary.states import PossessionState


def obstructions(situation: Situation, out: Movement) -> list[Block]:
    """Those on its track. It sets back at a walk behind a man with a stop signal, so it is only told of them."""
    return [block for block in situation.blocks if block.kind == BlockKind.OBSTRUCTION and block.tracks & out.tracks]


def check(situation: Situation, out: Movement) -> Iterator[Refusal]:
    """It keeps its track, so whatever was let in behind it is now in its way."""
    rule, n = situation.book.rules["setting_back"], out.run.number
    known = obstructions(situation, out)
    back = holders.of_movement(situation, replace(out, route=out.route[::-1], end=out.start))
    back = replace(back, knows=frozenset(f"obstruction:{block.id}" for block in known))
    helping = {block.id for block in known if block.run == out.run}
    if any(b.assists in helping and b.state != PossessionState.REQUESTED for b in situation.bookings):
        detail = Text(
            f"Hjälp är beviljad till tåg {n}, som då inte får flyttas. Återkalla eller avsluta hjälpen först.",
            f"Help has been granted to train {n}, which must not move. Withdraw or end the help first.",
        )
        yield Refusal("section_blocked", detail, situation.book.rules["assistance"])
    yield from conflicts(back, situation)
    # One that is only granted, or waits on a condition, would be let go on the strength of the train's going on.
    for claim in (claim for claim in claims_of(situation).on(out.tracks) if claim.body == Body.TRAIN and claim.waiting):
        detail = Text(
            f"Då-klart för {claim.label.sv} gäller inte mer. Återta det.",
            f"The conditional grant for {claim.label.en} no longer holds. Revoke it.",
        )
        yield Caution("no_opposing_train", detail, rule)
    for block in known:
        lead = Text("Se till att tåget inte backar in i: ", "See that the train does not set back into: ")
        yield Caution("section_blocked", lead + block.label, rule)
