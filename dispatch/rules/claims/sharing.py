"""The one rule for sharing a place. The answer is no unless a paragraph allows it."""

from collections.abc import Callable
from enum import IntEnum, StrEnum
from itertools import takewhile
from typing import NamedTuple

from dispatch.rules import subjects
from dispatch.rules.books import RuleBook
from dispatch.rules.claims.model import (
    MOVEMENTS,
    MOVING_POSSESSIONS,
    PARTIES,
    POSSESSIONS,
    STATION_WORK,
    Body,
    Claim,
    ClaimState,
    Role,
    Spot,
)
from dispatch.rules.facts import Booking, Movement, needs_current
from dispatch.rules.subjects import Subject


class Answer(IntEnum):
    YES = 0
    WARN = 1  # Yes, but someone should hear of it.
    NO = 2


class Why(StrEnum):
    SAME_TRACK = "same_track"  # On the line.
    NO_HEAD = "no_head"  # Two possessions without one head supervisor.
    UNEXPECTED = "unexpected"  # A B-vehicle's driver does not know of the other.
    DEAD_LINE = "dead_line"
    UNSTAFFED = "unstaffed"  # At a station or junction where nobody keeps them apart.
    PASSES_STATION = "passes_station"  # A possession goes through the station without asking.
    TRACK_TAKEN = "track_taken"  # Two trains on one track of a staffed station.
    STATION_WORK = "station_work"
    ONE_TRACK = "one_track"  # Two trains on one track of a station that crews work.
    NO_TURNS = "no_turns"  # Two trains come to such a station, and neither is to stop outside for the other.


class Verdict(NamedTuple):
    answer: Answer
    why: Why | None = None
    # Where they meet, if that is not on the line.
    station: str = ""
    # A yes holds only once the orders on these subjects are signed.
    provided: tuple[Subject, ...] = ()


YES = Verdict(Answer.YES)
NO = Verdict(Answer.NO, Why.SAME_TRACK)
# A rule about two claims, or None where it has nothing to say.
Leave = Callable[[Claim, Claim, RuleBook], Verdict | None]


def may_share(wanted: Claim, held: Claim, book: RuleBook) -> Verdict:
    """Whether `wanted` may be had while `held` stands."""
    on_the_line = not wanted.tracks.isdisjoint(held.tracks)
    at_stations = [(own, other) for own in wanted.spots for other in held.spots if own.station == other.station]
    if not on_the_line and not at_stations:
        return YES
    for leave in LEAVES:
        if verdict := leave(wanted, held, book):
            return verdict
    if on_the_line:
        return NO
    return max((_at_a_station(wanted, own, held, other) for own, other in at_stations), key=lambda v: v.answer)


def _either_way(leave: Leave) -> Leave:
    def either(wanted: Claim, held: Claim, book: RuleBook) -> Verdict | None:
        return leave(wanted, held, book) or leave(held, wanted, book)

    either.__name__ = leave.__name__
    return either


def _moves(claim: Claim, body: Body) -> bool:
    return claim.body == body and claim.state == ClaimState.MOVING


@_either_way
def _one_train(a: Claim, b: Claim, book: RuleBook) -> Verdict | None:
    """A train is not in its own way, nor in that of the train which it goes on as. But it has one grant for a track."""
    if not a.body == b.body == Body.TRAIN:
        return None
    both_move, apart = a.state == b.state == ClaimState.MOVING, a.tracks.isdisjoint(b.tracks)
    if a.run == b.run:
        return YES if apart or both_move else NO
    ends_there = b.movement is None or (b.timetable is not None and b.movement.end == b.timetable.last)
    only_there = {spot.station for spot in a.spots} & {spot.station for spot in b.spots} <= {a.route[0]} & {b.route[-1]}
    return YES if a.continues == b.run and apart and ends_there and only_there and not both_move else None


@_either_way
def _own_banker(banker: Claim, train: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 37: they go out together. The train may not come back, or round again, while the banker is out."""
    own = banker.body == Body.BANKER and train.body == Body.TRAIN and banker.run == train.run
    together = banker.key in train.knows or (train.banked and not train.runs_against(banker))
    return YES if own and (together or train.tracks.isdisjoint(banker.tracks)) else None


def _following(follower: Claim, leader: Claim, book: RuleBook) -> Verdict | None:
    """Äldre signalordning § 2, TÖJ § 101: behind a train that has left the same station and keeps running away."""
    if _backs_away(follower, leader) or _backs_away(leader, follower):
        return YES
    if follower.body != Body.TRAIN or not _moves(leader, Body.TRAIN) or leader.banked or leader.shunts:
        return None
    if not (follower.timetable and leader.timetable and book.lets_follow(leader.timetable, follower.timetable)):
        return None
    # Nobody knows where one that is off its timetable will stop or turn.
    if any(claim.movement and claim.movement.start == claim.movement.end for claim in (follower, leader)):
        return None
    if _found_close(follower, leader, book) or _found_close(leader, follower, book):
        return None
    together = len(list(takewhile(lambda pair: pair[0] == pair[1], zip(follower.route, leader.route, strict=False))))
    if together < 2 or leader.runs_against(follower) or leader.runs_against(leader):
        return None
    # Where either stops, or their ways join again, the interval no longer keeps them apart.
    unsafe = {*leader.route[together:], leader.route[-1], *{follower.route[-1]}.intersection(leader.route)}
    for spot in follower.spots:
        if not spot.staffed and spot.role != Role.LEAVES and spot.station in unsafe:
            return Verdict(Answer.NO, Why.UNSTAFFED, spot.station)
    own, other = follower.spots[-1], leader.spots[-1]
    if own.station == other.station and own.crew_tracks is not None and _among_crews(own, other):
        return Verdict(Answer.NO, Why.ONE_TRACK, own.station)
    return YES


def _found_close(train: Claim, ahead: Claim, book: RuleBook) -> bool:
    """Nobody has held a train for the interval that was only found on the line."""
    own, other = train.movement, ahead.movement
    if not (own and own.found and own.out_at and other and other.out_at):
        return False
    return other.out_at <= own.out_at < other.out_at + book.figures["following_interval"].time


def _backs_away(train: Claim, leader: Claim) -> bool:
    """Whether a train that has followed the other is setting back to the station that both have left."""
    back, ahead = train.movement, leader.movement
    if not (back and ahead and back.start == back.end and ahead.start < ahead.end and back.out_seq and ahead.out_seq):
        return False
    went_first = _moves(leader, Body.TRAIN) and leader.route[0] == train.route[-1] and ahead.out_seq < back.out_seq
    return went_first and not leader.runs_against(leader)


def _conditional(wanted: Claim, held: Claim, book: RuleBook) -> Verdict | None:
    """A conditional grant waits for every train that is on its way here, and holds nothing against trains meanwhile."""
    if held.body == Body.BANKER and wanted.movement and held.run and wanted.movement.after == held.run.number:
        return YES
    if not wanted.body == held.body == Body.TRAIN or wanted.waiting == held.waiting:
        return None
    return YES if held.waiting or (held.state == ClaimState.MOVING and held.route[-1] == wanted.route[0]) else None


@_either_way
def _behind(possession: Claim, train: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 29:1, 5: behind a train that has wholly passed, has no banker, and neither turns nor stops there."""
    booking, movement = possession.booking, train.movement
    if not (booking and booking.passed and train.body == Body.TRAIN and train.run == booking.behind):
        return None
    if movement is None:
        return YES if train.route[0] == possession.route[-1] else None
    on_that_leg = train.state == ClaimState.MOVING and movement.start <= booking.behind_at < movement.end
    comes_back = train.runs_against(train) or (possession.directed and train.runs_against(possession))
    if not on_that_leg or train.banked or train.shunts or comes_back or train.route[-1] in possession.route[1:-1]:
        return None
    return Verdict(Answer.YES, provided=(subjects.possession_train(booking.id),))


@_either_way
def _helping(help_: Claim, other: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 27:4, Säf 1915 § 48:3: to the obstruction, and to its train for as long as that is still there."""
    booking = help_.booking
    if booking is None or booking.assists is None:
        return None
    if other.body == Body.OBSTRUCTION:
        expected = other.id == booking.assists or not _moves(help_, help_.body)
        return YES if expected else Verdict(Answer.YES, provided=(subjects.shared_line(booking.id, other.key),))
    # It may go up to a train that stands at a halt, but not past it.
    passes_it = other.movement is None and other.route[0] in help_.route[1:-1]
    if other.body == Body.TRAIN and f"obstruction:{booking.assists}" in other.knows and not passes_it:
        return Verdict(Answer.YES, provided=(subjects.possession_train(booking.id),))
    return None


@_either_way
def _at_an_obstruction(obstruction: Claim, other: Claim, book: RuleBook) -> Verdict | None:
    """It stops what moves, except the train that has caused it. Work may go on there (Säo 1968 § 27:4)."""
    if obstruction.body != Body.OBSTRUCTION or other.body == Body.B_VEHICLE:
        return None
    reported_clear = other.booking is not None and other.state == ClaimState.RESERVED
    still = other.body not in MOVEMENTS or other.state == ClaimState.STANDING or reported_clear
    return YES if still or obstruction.key in other.knows else None


@_either_way
def _shunting_behind(shunting: Claim, train: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 35:6: behind a train that had left the station by then, and does not come back that way."""
    if shunting.body != Body.SHUNTING or not _moves(train, Body.TRAIN) or train.key not in shunting.knows:
        return None
    return YES if train.route[0] == shunting.route[0] and not (train.shunts or train.runs_against(shunting)) else None


def _possessions(a: Claim, b: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 29:7: under one head supervisor, each told of the other."""
    if not (a.booking and b.booking and {a.body, b.body} <= POSSESSIONS):
        return None
    if ClaimState.RESERVED in (a.state, b.state):
        return YES
    if a.tracks.isdisjoint(b.tracks):
        return YES if a.body == b.body == Body.WORK else None
    if a.booking.head_supervisor is None or a.booking.head_supervisor != b.booking.head_supervisor:
        return Verdict(Answer.NO, Why.NO_HEAD)
    pairs = ((a.booking, b.booking, b.key), (b.booking, a.booking, a.key))
    return Verdict(Answer.YES, provided=tuple(subjects.shared_line(p.id, key) for p, q, key in pairs if untold(p, q)))


def untold(booking: Booking, other: Booking) -> list[str]:
    """Those of a possession's people who have heard of the other one neither in their own S1 nor in its S1."""
    return [] if other.id in booking.named else [name for name in booking.crew if name not in other.signers]


@_either_way
def _without_a_possession(party: Claim, other: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 §§ 32–34: a gang and a C-vehicle look out for themselves. A B-vehicle goes by what it is told."""
    if party.body not in PARTIES:
        return None
    danger = (other.state == ClaimState.MOVING and other.body in MOVEMENTS) or other.body == Body.OBSTRUCTION
    if party.body != Body.B_VEHICLE or not danger or other.key in party.knows:
        return YES
    if other.body in MOVING_POSSESSIONS:
        return Verdict(Answer.YES, provided=(subjects.b_vehicle(party.id, other.id),))
    return Verdict(Answer.NO, Why.UNEXPECTED)


def _dead_line(wanted: Claim, held: Claim, book: RuleBook) -> Verdict | None:
    """Säo 1968 § 30: it stops only what is electric. An engine of unknown traction is warned, or waited for."""
    if Body.CURRENT not in (wanted.body, held.body):
        return None
    other = held if wanted.body == Body.CURRENT else wanted
    if other.body == Body.TRAIN:
        stopped = other.timetable is None or needs_current(other.timetable)
        return Verdict(Answer.NO, Why.DEAD_LINE) if stopped else YES
    if other is held:
        return NO if other.body in (Body.SHUNTING, Body.SPUR, Body.BANKER) else YES
    engine = other.body in (Body.VEHICLES, Body.SHUNTING, Body.SPUR, Body.BANKER)
    return Verdict(Answer.WARN, Why.DEAD_LINE) if engine else YES


def _fetching(trip: Claim, wagons: Claim, book: RuleBook) -> Verdict | None:
    """TÖJ, Väderstad–Skänninge: the next trip on the spur goes out to the wagons that were left there."""
    return YES if (trip.body, wagons.body) == (Body.SPUR, Body.WAGONS) and trip.route == wagons.route else None


LEAVES: tuple[Leave, ...] = (
    _one_train,
    _own_banker,
    _following,
    _conditional,
    _behind,
    _helping,
    _at_an_obstruction,
    _shunting_behind,
    _possessions,
    _without_a_possession,
    _dead_line,
    _fetching,
)


def _at_a_station(wanted: Claim, own: Spot, held: Claim, other: Spot) -> Verdict:
    """For two that have no section track in common."""
    if held.body in STATION_WORK:
        answer, why = _past_work(wanted, own, held, other), Why.STATION_WORK
    elif wanted.body in STATION_WORK:
        answer, why = _work_beside(wanted, own, held, other), Why.STATION_WORK
    elif not own.staffed:
        answer, why = _where_nobody_is(wanted, own, held, other), Why.UNSTAFFED
    elif wanted.booking or held.booking:
        answer, why = _past_the_master(wanted, own, held, other), Why.PASSES_STATION
    elif own.crew_tracks is not None and other.crew_tracks is not None:
        answer, why = _among_crews(own, other), Why.ONE_TRACK
        if not answer and own.role == other.role == Role.ARRIVES and _enter_together(wanted.movement, held.movement):
            answer, why = Answer.NO, Why.NO_TURNS
    else:
        # The station master answers for his tracks.
        clash = own.track and own.track == other.track and own.role in (Role.ARRIVES, Role.PASSES)
        answer, why = Answer.WARN if clash else Answer.YES, Why.TRACK_TAKEN
    return Verdict(answer, why, own.station) if answer else YES


def _where_nobody_is(wanted: Claim, own: Spot, held: Claim, other: Spot) -> Answer:
    """One at a time, unless one stands in clear, or each keeps to its own track of the same double line."""
    already_there = Role.STANDS in (own.role, other.role) and {own.role, other.role} <= {Role.STANDS, Role.LEAVES}
    side_by_side = own.lane and own.lane == other.lane
    return Answer.YES if wanted.in_clear or held.in_clear or already_there or side_by_side else Answer.NO


def _among_crews(own: Spot, other: Spot) -> Answer:
    """With no master to keep two trains apart, each needs a track of its own. One that is leaving makes room."""
    comes = Role.ARRIVES in (own.role, other.role) and Role.LEAVES not in (own.role, other.role)
    one_track = own.crew_tracks == 1 or (own.track and own.track == other.track)
    return Answer.NO if comes and one_track else Answer.YES


def stops_outside(movement: Movement) -> bool:
    return movement.enters_first not in ("", movement.run.number)


def _enter_together(a: Movement | None, b: Movement | None) -> bool:
    """A new grant settles their turns. One that a master gave, or a train that was found or sets back, has not."""
    if not (a and b and a.id and b.id):
        return False
    in_turn = a.enters_first == b.run.number or b.enters_first == a.run.number
    return not (in_turn or (stops_outside(a) and stops_outside(b)))


def _past_the_master(wanted: Claim, own: Spot, held: Claim, other: Spot) -> Answer:
    """Säo 1968 § 29:3, 13: a possession goes through a staffed station without asking, so no engine may be there."""
    if wanted.booking and held.booking:
        return Answer.YES if own.lane and own.lane == other.lane else Answer.NO
    through, engine = (own, other) if wanted.booking else (other, own)
    if engine.role == Role.LEAVES:
        return Answer.YES
    # On one track of a double line the station master keeps the trains that come later on the other.
    found_there = wanted.booking and engine.role == Role.STANDS
    return Answer.YES if through.lane and not found_there else Answer.NO


def _past_work(mover: Claim, spot: Spot, work: Claim, place: Spot) -> Answer:
    """Säo 1968 §§ 31:2, 32:3, 35:7."""
    reported_clear = mover.booking and mover.state == ClaimState.RESERVED
    elsewhere = spot.track and place.track and spot.track != place.track
    if mover.body not in MOVEMENTS or spot.role == Role.STANDS or reported_clear or elsewhere:
        return Answer.YES
    certain = bool(spot.track or not place.track)
    if work.body == Body.CLOSED_TRACK:
        # At an unstaffed station nobody can set another route (§ 27:1, note 1).
        return Answer.NO if certain or not spot.staffed or spot.crew_tracks is not None else Answer.WARN
    leaves_through_it = spot.role == Role.LEAVES and certain
    # § 29:3: a possession passes without asking, so no engine may be at work there.
    passes_unasked = mover.booking and spot.role == Role.PASSES and not spot.lane
    return Answer.NO if work.body == Body.STATION_SHUNTING and (leaves_through_it or passes_unasked) else Answer.WARN


def _work_beside(work: Claim, place: Spot, mover: Claim, spot: Spot) -> Answer:
    """No track is closed under a train that may be on it, or may be sent there (Säo 1968 § 31:1)."""
    maybe_there = mover.body == Body.TRAIN and (not spot.track or not place.track or spot.track == place.track)
    if work.body == Body.CLOSED_TRACK and maybe_there:
        # Its master sees where a train stands that he has yet to send off.
        at_its_origin = spot.role == Role.STANDS and mover.timetable and mover.timetable.station(0) == spot.station
        return Answer.WARN if at_its_origin and spot.staffed and place.track and not spot.track else Answer.NO
    return _past_work(mover, spot, work, place) if mover.state == ClaimState.MOVING else Answer.YES
