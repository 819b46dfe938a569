"""What `may_share` says of every pair of bodies that have no leave from each other, in every relation and book.

A row wants its claim and a column holds one, in the same order as the rows. A new `Body` needs a row and a column.

    .  yes      w  yes, with a warning      o  yes, once an order is signed      x  no
    f  only under a book that lets any train follow another
"""

from itertools import product

import pytest

from dispatch.rules.books import BOOKS
from dispatch.rules.claims import Body, claims_of, may_share
from dispatch.rules.claims.sharing import Answer
from tests.claims.by_hand import Scene, along

# Both go from A to B on single track. Work in a station is at the end of its own route, on every track.
SAME_WAY = """
    train             f x x x x   x x x x x   . x .   x w w
    banker            x x x x x   w x x x x   . x .   . . .
    vehicles          x x x x x   w x x x x   . o .   . . .
    trolley           x x x x x   . x x x x   . o .   . . .
    work              x x x x x   . x x x .   . . .   . . .
    current           x x . . .   . x x . .   . . .   . . .
    shunting          x x x x x   w x x x x   . x .   . . .
    spur              x x x x x   w x x . x   . x .   . . .
    wagons            x x x x x   . x x x .   . . .   . . .
    obstruction       x x x x .   . x x . .   . x .   . . .
    gang              . . . . .   . . . . .   . . .   . . .
    b_vehicle         x x o o .   . x x . x   . . .   . . .
    c_vehicle         . . . . .   . . . . .   . . .   . . .
    closed_track      x . . . .   . . . . .   . . .   . . .
    station_shunting  w . . . .   . . . . .   . . .   . . .
    station_gang      w . . . .   . . . . .   . . .   . . .
"""
# The other's station work is now where each has started, and only a banker comes back there.
OPPOSED = """
    train             x x x x x   x x x x x   . x .   . . .
    banker            x x x x x   w x x x x   . x .   x w w
    vehicles          x x x x x   w x x x x   . o .   . . .
    trolley           x x x x x   . x x x x   . o .   . . .
    work              x x x x x   . x x x .   . . .   . . .
    current           x x . . .   . x x . .   . . .   . . .
    shunting          x x x x x   w x x x x   . x .   . . .
    spur              x x x x x   w x x x x   . x .   . . .
    wagons            x x x x x   . x x x .   . . .   . . .
    obstruction       x x x x .   . x x . .   . x .   . . .
    gang              . . . . .   . . . . .   . . .   . . .
    b_vehicle         x x o o .   . x x . x   . . .   . . .
    c_vehicle         . . . . .   . . . . .   . . .   . . .
    closed_track      . x . . .   . . . . .   . . .   . . .
    station_shunting  . w . . .   . . . . .   . . .   . . .
    station_gang      . w . . .   . . . . .   . . .   . . .
"""
# Opposed on double track, each on its own. A B-vehicle may be on either (Säo 1968 § 34:2).
SIDE_BY_SIDE = """
    train             . . . . .   . . . . .   . x .   . . .
    banker            . . . . .   . . . . .   . x .   x w w
    vehicles          . . . . .   . . . . .   . o .   . . .
    trolley           . . . . .   . . . . .   . o .   . . .
    work              . . . . .   . . . . .   . . .   . . .
    current           . . . . .   . . . . .   . . .   . . .
    shunting          . . . . .   . . . . .   . x .   . . .
    spur              . . . . .   . . . . .   . x .   . . .
    wagons            . . . . .   . . . . .   . . .   . . .
    obstruction       . . . . .   . . . . .   . x .   . . .
    gang              . . . . .   . . . . .   . . .   . . .
    b_vehicle         x x o o .   . x x . x   . . .   . . .
    c_vehicle         . . . . .   . . . . .   . . .   . . .
    closed_track      . x . . .   . . . . .   . . .   . . .
    station_shunting  . w . . .   . . . . .   . . .   . . .
    station_gang      . w . . .   . . . . .   . . .   . . .
"""
# Two lines cross at a staffed station. Its master keeps trains apart, but a possession goes through unasked (§ 29:3).
STAFFED = """
    train             . . x x x   . . . . .   . . .   x w w
    banker            . . x x x   . . . . .   . . .   x w w
    vehicles          x x x x x   . . . . .   . . .   x x w
    trolley           x x x x x   . . . . .   . . .   x x w
    work              x x x x .   . . . . .   . . .   . . .
    current           . . . . .   . . . . .   . . .   . . .
    shunting          . . . . .   . . . . .   . . .   . . .
    spur              . . . . .   . . . . .   . . .   . . .
    wagons            . . . . .   . . . . .   . . .   . . .
    obstruction       . . . . .   . . . . .   . . .   . . .
    gang              . . . . .   . . . . .   . . .   . . .
    b_vehicle         . . . . .   . . . . .   . . .   . . .
    c_vehicle         . . . . .   . . . . .   . . .   . . .
    closed_track      x x x x .   . . . . .   . . .   . . .
    station_shunting  w w x x .   . . . . .   . . .   . . .
    station_gang      w w w w .   . . . . .   . . .   . . .
"""
# The same with nobody there. Shunting stays near the station that it went out from.
UNSTAFFED = """
    train             x x x x x   . . x . x   . . .   x w w
    banker            x x x x x   . . x . x   . . .   x w w
    vehicles          x x x x x   . . x . x   . . .   x x w
    trolley           x x x x x   . . x . x   . . .   x x w
    work              x x x x .   . . x . .   . . .   . . .
    current           . . . . .   . . . . .   . . .   . . .
    shunting          . . . . .   . . . . .   . . .   . . .
    spur              x x x x x   . . x . x   . . .   x w w
    wagons            . . . . .   . . . . .   . . .   . . .
    obstruction       x x x x .   . . x . .   . . .   . . .
    gang              . . . . .   . . . . .   . . .   . . .
    b_vehicle         . . . . .   . . . . .   . . .   . . .
    c_vehicle         . . . . .   . . . . .   . . .   . . .
    closed_track      x x x x .   . . x . .   . . .   . . .
    station_shunting  w w x x .   . . w . .   . . .   . . .
    station_gang      w w w w .   . . w . .   . . .   . . .
"""
APART = "\n".join(f"{body} {'.' * len(Body)}" for body in Body)

CROSSING = "AX XB CX XD"
RELATIONS = {
    "same way": (SAME_WAY, "AB", "AB", {}),
    "opposed": (OPPOSED, "AB", "BA", {}),
    "side by side": (SIDE_BY_SIDE, "AB", "BA", {"double": "AB"}),
    "staffed station": (STAFFED, "AXB", "CXD", {"sections": CROSSING}),
    "unstaffed junction": (UNSTAFFED, "AXB", "CXD", {"sections": CROSSING, "unstaffed": "X"}),
    "apart": (APART, "AB", "CD", {}),
}


def put(scene, body, number, route):
    """A body of that kind on the route, or as far along it as such a body goes at one time."""
    leg = route[:2] if scene.network.staffed(route[1]) else route
    return {
        Body.TRAIN: lambda: scene.train(number, 0, len(leg) - 1),
        Body.BANKER: lambda: scene.banker(number, route),
        Body.VEHICLES: lambda: scene.possession("vehicles", route),
        Body.TROLLEY: lambda: scene.possession("trolley", route),
        Body.WORK: lambda: scene.possession("work", route),
        Body.CURRENT: lambda: scene.possession("current", route),
        Body.SHUNTING: lambda: scene.shunting(route[:2]),
        Body.SPUR: lambda: scene.shunting(leg, "spur"),
        Body.WAGONS: lambda: scene.shunting(leg, "spur", wagons_left=True),
        Body.OBSTRUCTION: lambda: scene.obstruction(route),
        Body.GANG: lambda: scene.party("gang", route),
        Body.B_VEHICLE: lambda: scene.party("b_vehicle", route),
        Body.C_VEHICLE: lambda: scene.party("c_vehicle", route),
        Body.CLOSED_TRACK: lambda: scene.work("work", route[1]),
        Body.STATION_SHUNTING: lambda: scene.work("shunting", route[1]),
        Body.STATION_GANG: lambda: scene.work("gang", route[1]),
    }[body]()


def sign(verdict):
    return "o" if verdict.provided else {Answer.YES: ".", Answer.WARN: "w", Answer.NO: "x"}[verdict.answer]


@pytest.mark.parametrize("relation", RELATIONS)
def test_every_pair_has_its_stated_answer_under_every_book(relation):
    table, own, other, layout = RELATIONS[relation]
    rows = {name: "".join(signs) for name, *signs in map(str.split, table.strip().splitlines())}
    assert sorted(rows) == sorted(Body)
    stated = {(a, b): mark for a, signs in rows.items() for b, mark in zip(rows, signs, strict=True)}
    trains, wrong = [along("1", own, traction="electric"), along("2", other, traction="electric")], set()
    for a, b in product(Body, Body):
        scene = Scene(*trains, now="08:55", **layout)
        keys = put(scene, a, "1", own), put(scene, b, "2", other)
        claims = {claim.key: claim for claim in claims_of(scene.situation)}
        wanted, held = map(claims.get, keys)
        assert (wanted.body, held.body) == (a, b)
        for slug, book in BOOKS.items():
            expected = stated[a, b].replace("f", "." if slug == "signals-1800s" else "x")
            if (said := sign(may_share(wanted, held, book))) != expected:
                wrong.add(f"{a} beside {b}: {said}, not {expected}")
    assert not wrong
