"""Trains that are out on a track with something else on it."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.rules.situation import Movement, Situation


def dangers(situation: Situation) -> Iterator[tuple[int, Text]]:
    """The id of each endangered train's clearance, and what endangers it."""
    out = [movement for movement in situation.movements if movement.state == "out"]
    for movement in out:
        if cause := _block_ahead(situation, movement) or _other_train(situation, movement, out):
            n, span = movement.run.number, situation.network.span(movement.route)
            yield (
                movement.id,
                Text(f"Stoppa tåg {n}! Det är ute på {span}: ", f"Stop train {n}! It is out on {span}: ") + cause,
            )


def _block_ahead(situation: Situation, movement: Movement) -> Text | None:
    for block in situation.blocks:
        if block.tracks & movement.tracks and not _is_behind(situation, block.kind, block.route, movement):
            return block.label
    return None


def _is_behind(situation: Situation, kind: str, route: tuple[str, ...], movement: Movement) -> bool:
    return kind == "possession" and any(b.behind == movement.run and b.route == route for b in situation.bookings)


def _other_train(situation: Situation, movement: Movement, out: list[Movement]) -> Text | None:
    for other in out:
        if other.run == movement.run or not other.tracks & movement.tracks:
            continue
        a, b = situation.traffic.timetable(movement.run), situation.traffic.timetable(other.run)
        if not (other.route[:2] == movement.route[:2] and a and b and situation.book.lets_follow(a, b)):
            return Text(f"tåg {other.run.number} är på samma spår", f"train {other.run.number} is on the same track")
    return None
