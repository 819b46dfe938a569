"""Trains that are out on a track with something else on it."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.rules.possessions import assisted
from dispatch.rules.situation import Block, Movement, Situation

CAUSES = (
    Text("Linjen ofarbar", "Line impassable"),
    Text("Träd över spåret", "Tree across the track"),
    Text("Spårfel", "Track fault"),
    Text("Folk, djur eller fordon i spåret", "People, animals or a vehicle on the track"),
)
MISHAPS = {
    "stopped": Text("står på linjen", "is stopped on the line"),
    "parted": Text("har delat sig", "has parted"),
    "wagons_left": Text("har lämnat vagnar på linjen", "has left wagons on the line"),
    "fire": Text("brinner", "is on fire"),
    "derailed": Text("har spårat ur", "is derailed"),
}
FOULS_BOTH_TRACKS = ("fire", "derailed")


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
    run = situation.traffic.timetable(movement.run)
    for block in situation.blocks:
        meets = block.tracks & movement.tracks and (run is None or block.stops(run))
        # Shunting beyond the limit is allowed only behind a train that is running away from it.
        if (
            meets
            and block.kind != "shunting"
            and block.run != movement.run
            and not _by_order(situation, block, movement)
        ):
            return block.label
    return None


def _by_order(situation: Situation, block: Block, movement: Movement) -> bool:
    """A possession that is behind the train, or comes to its help."""
    return any(
        booking.block_id == block.id
        and (booking.follows(movement.run, movement.start) or assisted(situation, booking) == movement.run)
        for booking in situation.bookings
    )


def _other_train(situation: Situation, movement: Movement, out: list[Movement]) -> Text | None:
    for other in out:
        if other.run == movement.run or not other.tracks & movement.tracks:
            continue
        a, b = situation.traffic.timetable(movement.run), situation.traffic.timetable(other.run)
        if not (other.route[:2] == movement.route[:2] and a and b and situation.book.lets_follow(a, b)):
            return Text(f"tåg {other.run.number} är på samma spår", f"train {other.run.number} is on the same track")
    return None
