"""Single-line working on double track (S7). The track has one holder as any other; these are the rules around that."""

from collections.abc import Iterator
from itertools import pairwise

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.planning.runs import RunKey
from dispatch.planning.traffic import Passage
from dispatch.rules import parties
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Movement, Unsigned
from dispatch.rules.situation import Caution, Situation

RULE = own("single-line")


def check_ordering(situation: Situation, route: Route) -> Iterator[Refusal]:
    network = situation.network
    for pair in pairwise(route):
        if network.section(*pair).tracks != 2:
            span = network.span(pair)
            detail = Text(
                f"{span} är enkelspår. Välj en dubbelspårig sträcka.", f"{span} is single track. Choose double track."
            )
            yield Refusal("not_double_track", detail, RULE)
    yield from _check_ends(situation, route)
    for working in (*situation.single_lines, *situation.single_lines_ahead):
        if working.closed & network.all_tracks(route):
            span = network.span(working.route)
            detail = Text(
                f"Enkelspårsdrift är redan anordnad {span}. Avsluta den först.",
                f"{span} is already worked as a single line. End that first.",
            )
            yield Refusal("wrong_state", detail, RULE)


def _check_ends(situation: Situation, route: Route) -> Iterator[Refusal]:
    for name in (situation.network.name(code) for code in (route[0], route[-1]) if not situation.network.staffed(code)):
        detail = Text(
            f"{name} är obevakad. Bevaka den, eller förläng enkelspårsdriften till nästa bevakade station.",
            f"{name} is unstaffed. Staff it, or carry the single line on to the next staffed station.",
        )
        yield Refusal("station_unstaffed", detail, RULE)


def what_delays(situation: Situation, route: Route) -> Iterator[Refusal]:
    """Why one that was ordered ahead cannot begin just now."""
    yield from _check_ends(situation, route)
    yield from parties.check_single_line(situation, situation.parties, route)


def check_closing(situation: Situation, code: str) -> Iterator[Refusal]:
    for working in situation.single_lines:
        if code in (working.route[0], working.route[-1]):
            name, span = situation.network.name(code), situation.network.span(working.route)
            detail = Text(
                f"Tågen byter spår i {name} under enkelspårsdriften {span}. Vänta tills den har upphört.",
                f"Trains change track at {name} during single-line working {span}. Wait until it has ended.",
            )
            yield Refusal("section_occupied", detail, RULE)


def unsigned(situation: Situation, movement: Movement) -> list[Unsigned]:
    """No train enters until the stations have signed for its beginning, or for its end."""
    tracks = situation.network.all_tracks(movement.route)
    orders = {working.order_id for working in situation.single_lines if working.closed & tracks}
    return [receipt for receipt in situation.unsigned if receipt.order_id in orders and receipt.station]


def check_track(situation: Situation, movement: Movement) -> Iterator[Refusal]:
    if not situation.worked(situation.network.tracks(movement.route)) <= movement.tracks:
        n = movement.run.number
        detail = Text(
            f"Tåg {n} fick klart för det andra spåret. Återta klart och begär på nytt.",
            f"Train {n} was granted the other track. Revoke the grant and ask again.",
        )
        yield Refusal("section_blocked", detail, RULE)


def opposing(situation: Situation, leg: Passage) -> list[Passage]:
    """The trains booked to pass this one on a line that is now single, so that one must wait for the other."""
    own_tracks = situation.traffic.tracks(leg)
    closed = {track for working in situation.single_lines for track in working.closed}
    other = {track._replace(number=1 - track.number) for track in own_tracks}
    shared = {track for track in other if track in closed or track._replace(number=1 - track.number) in closed}
    return [
        passage
        for passage in situation.traffic.passages(shared, leg.enters, leg.leaves)
        if passage.run.key != leg.run.key
        and passage.enters < leg.leaves
        and leg.enters < passage.leaves
        and situation.progress(passage.run.key).position < passage.end
    ]


def goes_first(one: Passage, other: Passage) -> bool:
    return (one.enters, one.run.key) < (other.enters, other.run.key)


def check_turn(situation: Situation, leg: Passage, *, after: RunKey | None = None) -> Iterator[Refusal]:
    """A meet that the dispatcher has ordered for the two takes the place of their turns."""
    binding = [working for working in situation.single_lines if working.meets_bind]
    binds = any(working.closed & situation.network.all_tracks(leg.run.route(leg.start, leg.end)) for working in binding)
    ordered = {frozenset((move.held, move.advancing)) for move in situation.moves}
    for other in opposing(situation, leg):
        settled = other.run.key == after or frozenset((leg.run.key, other.run.key)) in ordered
        if settled or not goes_first(other, leg) or (situation.out(other.run.key) and not binds):
            continue
        n, time = other.run.number, situation.clock(other.enters)
        detail = Text(
            f"Mötande tåg {n} står först i tur på enkelspåret, {time}.",
            f"Opposing train {n} has the first turn on the single line, at {time}.",
        )
        advice = Text(
            " Vänta tills det är inne, eller låt tågledaren ge ett nytt möte i andra änden.",
            " Wait until it is in, or have the dispatcher order a new meet at the other end.",
        )
        bound = binds and other.end <= situation.last_stop(other.run)
        yield Refusal("meet_pending", detail + advice, RULE) if bound else Caution("single_line_turn", detail, RULE)
