"""No more trains than tracks at a station that crews work. With one track, `may_share` keeps any two apart."""

from collections.abc import Iterator, Sequence

from bilingual import Text
from dispatch.planning.runs import RunKey
from dispatch.rules import places
from dispatch.rules.citations import Refusal, own
from dispatch.rules.claims.model import Body
from dispatch.rules.claims.table import claims_of
from dispatch.rules.situation import Situation


def others_at(situation: Situation, code: str, run: RunKey, *, due: bool = True) -> list[RunKey]:
    """The other trains that stand at the station or have leave to go there, those that stand first."""
    claims = claims_of(situation)
    coming = [claim for claim in claims.of(Body.TRAIN) if claim.route[-1] == code]
    keys = [claim.run for claim in (*claims.standing_at(code, due=due), *coming) if claim.run and claim.run != run]
    # One that goes on as another is counted once.
    heirs = {heir for key in (*keys, run) for heir in places.heirs(situation, key)}
    return [key for key in dict.fromkeys(keys) if key not in heirs]


def check_room(situation: Situation, code: str, others: Sequence[RunKey]) -> Iterator[Refusal]:
    station = situation.network.stations[code]
    if 1 < len(station.tracks) <= len(others):
        numbers = ", ".join(key.number for key in others)
        detail = Text(
            f"{station.name} har inget ledigt spår: tåg {numbers}. Vänta, eller anmäl ett tåg uppställt.",
            f"{station.name} has no free track: trains {numbers}. Wait, or report one of them stabled.",
        )
        yield Refusal("station_full", detail, own("crew-worked"))
