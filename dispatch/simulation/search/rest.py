"""What it is for the railway to be at rest, and what may be done to bring it there."""

from collections.abc import Iterator

from dispatch.simulation.search.moves import Move
from dispatch.simulation.search.scenes import Scene
from dispatch.simulation.search.stage import Play, State

ON_THE_LINE = ("clearance", "block", "possession", "banker", "shunting", "party", "stationwork", "restriction")


def left_open(state: State) -> list[str]:
    """Nothing when the line is free, every order is signed and no alarm stands."""
    tables = state.tables
    return [
        *(f"{table} {row.get('state') or row['kind']}" for table in ON_THE_LINE for row in tables.open(table)),
        *(f"unsigned {tables.get('order', receipt['order_id'])['form']}" for receipt in tables.unsigned),
        *(f"alarm {row['kind']}" for row in tables.open("deadline") if row["raised_at"]),
    ]


def ways_on(scene: Scene, state: State) -> Iterator[Move]:
    """Signing, the next step of whatever has begun, and last the ways to give up."""
    if state.tables.unsigned:
        yield Move("everyone", "sign", "everyone signs", (Play.sign_all,))
    begun = [actor for actor in scene.actors if actor.name in state.notes or actor.name.startswith("train")]
    for actor in begun:
        yield from actor.moves(state)
    for actor in begun:
        yield from actor.remedies(state)
