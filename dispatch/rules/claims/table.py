"""The table of claims, which every check, alarm and screen reads."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple, cast

from dispatch.planning.network import Track
from dispatch.rules import places
from dispatch.rules.claims import holders
from dispatch.rules.claims.model import Body, Claim, Spot
from dispatch.rules.claims.sharing import Answer, Verdict, Why, may_share
from dispatch.rules.situation import Situation


class Clash(NamedTuple):
    """Two claims that may not be had together, whichever came first."""

    a: Claim
    b: Claim
    verdict: Verdict

    @property
    def key(self) -> str:
        """A train that sets out on a grant which clashes makes a new clash."""
        return " ".join(
            sorted(f"{claim.key}/{claim.state}" if claim.movement else claim.key for claim in (self.a, self.b))
        )


class Claims:
    def __init__(self, situation: Situation) -> None:
        self.situation = situation
        self._others = list(holders.on_the_railway(situation))
        self._order = {claim.key: n for n, claim in enumerate(self._others)}
        self._by_place: dict[Track | str, list[Claim]] = defaultdict(list)
        for claim in self._others:
            for track in claim.tracks:
                self._by_place[track].append(claim)
            for code in {spot.station for spot in claim.spots}:
                self._by_place[code].append(claim)

    def __iter__(self) -> Iterator[Claim]:
        yield from self._others
        for code in self.situation.network.stations:
            yield from self.standing_at(code)

    def of(self, *bodies: Body) -> list[Claim]:
        """Those of these kinds, standing trains apart."""
        return [claim for claim in self._others if claim.body in bodies]

    def on(self, tracks: Iterable[Track]) -> list[Claim]:
        found = {claim.key: claim for track in tracks for claim in self._by_place.get(track, ())}
        return sorted(found.values(), key=lambda claim: self._order[claim.key])

    def at(self, code: str) -> list[Claim]:
        return [*self._by_place.get(code, ()), *self.standing_at(code)]

    def standing_at(self, code: str, *, due: bool = True) -> list[Claim]:
        """The trains that stand there. Without `due`, only those that someone has reported or asked for."""
        stays = [stay for stay in self.situation.stays if stay.station == code]
        stays += places.due_at(self.situation, code) if due else ()
        return [holders.of_stay(self.situation, stay) for stay in stays]

    def near(self, claim: Claim, spots: Iterable[Spot] | None = None) -> list[Claim]:
        """The others that have a place in common with it. Of its stations, only the `spots` count if they are given."""
        found = self.on(claim.tracks)
        for spot in claim.spots if spots is None else spots:
            found += self._by_place.get(spot.station, ())
            found += self.standing_at(spot.station, due=_minds_who_is_due(claim, spot))
        return [other for key, other in {other.key: other for other in found}.items() if key != claim.key]

    def clashes(self) -> list[Clash]:
        """The forbidden pairs. A relaxed railway has only warned of two at an unstaffed station."""
        found: dict[str, Clash] = {}
        for claim in self._others:
            # At a staffed station two trains only warn, and anything else finds the train from its own side.
            spots = [
                spot
                for spot in claim.spots
                if not spot.staffed or spot.crew_tracks is not None or claim.body != Body.TRAIN
            ]
            for other in self.near(claim, spots):
                if self._forbids(verdict := may_share(claim, other, self.situation.book), claim, other) and (
                    self._forbids(may_share(other, claim, self.situation.book), other, claim)
                ):
                    clash = Clash(claim, other, verdict)
                    found.setdefault(clash.key, clash)
        return list(found.values())

    def _forbids(self, verdict: Verdict, a: Claim, b: Claim) -> bool:
        if verdict.why == Why.UNSTAFFED and self.situation.relaxed and relaxable(a, b):
            return False
        return verdict.answer == Answer.NO or not all(map(self.situation.signed, verdict.provided))


def relaxable(a: Claim, b: Claim) -> bool:
    """Whether two at an unstaffed station are only a meet, or a train in the way: nothing relaxes a blocked line."""
    return a.body == b.body == Body.TRAIN or any(claim.body == Body.TRAIN and not claim.tracks for claim in (a, b))


def _minds_who_is_due(claim: Claim, spot: Spot) -> bool:
    """Looking them up costs time on a large railway, and most could not be in a train's way."""
    return not (claim.body == Body.TRAIN and spot.staffed and not spot.track and spot.crew_tracks is None)


def claims_of(situation: Situation) -> Claims:
    if Claims not in situation.memo:
        situation.memo[Claims] = Claims(situation)
    return cast("Claims", situation.memo[Claims])
