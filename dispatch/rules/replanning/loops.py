"""Unstaffed loops: where a meet could be moved if the station were opened, and what that would gain."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from dispatch.planning.network import Network
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Day, Traffic
from dispatch.rules.facts import Move
from dispatch.rules.meets import possible_moves
from dispatch.rules.replanning.forecast import Forecast, forecast
from dispatch.rules.replanning.journeys import MINUTE, Facts
from dispatch.rules.situation import Situation


class Opening(NamedTuple):
    """A move to a loop that is opened for it. `saved` is minutes at each run's end, against doing nothing."""

    move: Move
    saved: dict[RunKey, int]
    # Whether fewer trains would lock each other in. The minutes then say little.
    unlocks: bool


def moves_to_loops(situation: Situation, held: Run, advancing: RunKey) -> Iterator[Move]:
    """Nearest first, and only those that the waiting train has yet to leave."""
    for move in possible_moves(situation, held, advancing):
        place = situation.network.stations.get(move.station)
        if place and not place.staffed and len(place.tracks) > 1 and not situation.has_left(*move.waiting):
            yield move


def opened(situation: Situation, code: str) -> Situation:
    """As things would stand with the station staffed."""
    old = situation.traffic
    stations = (replace(s, staffed=True) if s.code == code else s for s in old.network.stations.values())

    def load(date: dt.date) -> Day:
        # A day keeps its indexes, and these must not outlive the question.
        return Day(old.day(date).runs.values(), old.day(date).idle.values())

    return replace(situation, traffic=Traffic(Network(stations, old.network.sections), old.zone, load))


def weigh(facts: Facts, before: Forecast, move: Move) -> Opening:
    situation = opened(facts.situation, move.station)
    after = forecast(replace(facts, situation=replace(situation, moves=[*situation.moves, move])))
    both = (key for key in before.journeys if key in after.journeys)
    saved = {key: round((before.ends(key) - after.ends(key)) / MINUTE) for key in both}
    concerned = {key: minutes for key, minutes in saved.items() if minutes or key in (move.held, move.advancing)}
    return Opening(move, concerned, after.locks < before.locks)
