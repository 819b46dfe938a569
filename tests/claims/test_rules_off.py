"""Each rule of `may_share` and each obligation is switched off in turn, and the judge must notice.

The rules are read from the product's own tables, so a new one fails here until it has a scene.
"""

import inspect
from typing import NamedTuple

import pytest
from django.db import transaction

from dispatch.rules.claims import Body, sharing
from dispatch.rules.claims.model import PARTIES, POSSESSIONS
from dispatch.rules.obligations import alarms, orders
from dispatch.rules.situation import Situation
from dispatch.rules.subjects import Topic
from dispatch.services import holds
from dispatch.services.command import Command
from dispatch.simulation.witness import Witness
from tests.claims import steps
from tests.claims.steps import AB, changed, granted, sending, starting
from tests.support.railway import line, ok, train

ANY, TRAIN = set(Body), {Body.TRAIN}
STATION_RULES = [
    rule
    for _, rule in inspect.getmembers(sharing, inspect.isfunction)
    if inspect.signature(rule).return_annotation is sharing.Answer
]
OBLIGATIONS = (*orders.OF_CREWS, *orders.OF_POSSESSIONS, *alarms.SOURCES, alarms._dangers)
RULES = ["NO", *(rule.__name__ for rule in (*sharing.LEAVES, *STATION_RULES, *OBLIGATIONS))]
# These keep nobody out of anybody's way, so without them the judge has no accident to find. Nor has it without the
# warning of two trains on one track of a staffed station, whose master answers for his tracks.
ONLY_WARN = {
    "_overdue_trains": "a late train keeps its claim",
    "_not_left": "a train that has not left is in nobody's way that its claim does not show",
    "_clear_reports": "time never lifts a block",
    "_past_their_time": "trips, shunting, station work and restrictions all stand until they are ended",
    "_receipts": "it chases a signature, without which the holder is held anyway",
}

# Far enough apart that no meet is booked, so that the rule under test stands alone.
ONE, TWO = train("1", "A 11:00, B 11:15", traction="electric"), train("2", "B 14:00, A 14:15")
THREE, THROUGH = train("3", "A 16:00, B 16:15"), train("4", "C 18:00, B 18:15-18:16, A 18:30")
TURNING = train("5", "A 11:00, B 11:15-20:00, A 20:15")
SCENES = {}


class Scene(NamedTuple):
    play: object
    # The ground on which its last step is refused, or the alarm that it raises.
    outcome: str
    document: dict
    # For a leave: the bodies that it is about. For an order: what the claims wait for in its name.
    about: object


def scene(rule, outcome, about=None, document=None):
    def register(play):
        SCENES[rule] = Scene(play, outcome, document or line(ONE, TWO, THREE, sections="AB"), about)

    return register


@scene("NO", "section_blocked")
def _(r):
    ok(starting(r, granted(r, "work", "A", "B")))
    return sending(r, "1", "A", "B")


@scene("_one_train", "section_occupied", (TRAIN, TRAIN))
def _(r):
    r.send("1", "A", "B")
    return sending(r, "2", "B", "A")


@scene("_own_banker", "section_blocked", ({Body.BANKER}, TRAIN), line(TURNING, sections="AB"))
def _(r):
    steps.bank(r, "5")
    r.run("5", "AB")
    return sending(r, "5", "B", "A")


@scene("_following", "section_occupied", (TRAIN, TRAIN))
def _(r):
    r.send("1", "A", "B")
    r.clock("11:10")
    return sending(r, "3", "A", "B")


@scene("_conditional", "section_occupied", (TRAIN, TRAIN))
def _(r):
    r.send("1", "A", "B")
    return r.step(ok(r.grant("2", "B", "A", after="1")), "out")


@scene("_behind", "section_occupied", (POSSESSIONS, TRAIN), line(TURNING, sections="AB"))
def _(r):
    work = granted(r, "work", "A", "B", times=("11:15", "12:00"), behind="5")
    r.sign_all()
    r.run("5", "AB")
    r.send("5", "B", "A")
    return r.possession(work, "start")


def help_before_the_crew_has_signed(r):
    r.send("1", "A", "B")
    failure = ok(r.tl.post("mishaps/", {"train": "1", "kind": "stopped"}))
    return starting(r, granted(r, "vehicles", "B", "A", assists=failure["id"]))


scene("_helping", "receipt_missing", (POSSESSIONS, {Body.TRAIN, Body.OBSTRUCTION}))(help_before_the_crew_has_signed)
scene("_helped", "receipt_missing", Topic.POSSESSION_TRAIN)(help_before_the_crew_has_signed)


@scene("_at_an_obstruction", "section_blocked", ({Body.OBSTRUCTION}, ANY))
def _(r):
    ok(steps.obstruct(r))
    return sending(r, "1", "A", "B")


@scene("_shunting_behind", "section_occupied", ({Body.SHUNTING}, TRAIN))
def _(r):
    r.send("2", "B", "A")
    return steps.shunt(r)


def vehicles_that_have_not_heard_of_the_gang(r):
    vehicles, other = granted(r, "vehicles", "A", "B"), r.hire("tsm2", "supervisor")
    ok(starting(r, granted(r, "work", "A", "B", who=other, head=other)))
    return starting(r, vehicles)


scene("_possessions", "receipt_missing", (POSSESSIONS, POSSESSIONS))(vehicles_that_have_not_heard_of_the_gang)
scene("_others_on_the_line", "receipt_missing", Topic.SHARED_LINE)(vehicles_that_have_not_heard_of_the_gang)


@scene("_without_a_possession", "b_vehicle_in_the_way", (PARTIES, ANY))
def _(r):
    steps.b_vehicle(r)
    return sending(r, "1", "A", "B")


@scene("_dead_line", "section_blocked", ({Body.CURRENT}, ANY), changed("sections", 0, {"electrified": True}, ONE))
def _(r):
    ok(starting(r, granted(r, "current", "A", "B", control_centre=r.tl.name, safety_man=r.tsm.name)))
    ok(r.ask("1", "A", "B"))
    r.sign_all()
    return sending(r, "1", "A", "B")


SPUR = changed("sections", 1, {"spur": True}, ONE, sections="AB BC", rulebook="toj-1950")


@scene("_fetching", "section_blocked", ({Body.SPUR}, {Body.WAGONS}), SPUR)
def _(r):
    ok(r.at["B"].post(f"shuntings/{ok(steps.shunt(r, 'B', 'C'))['id']}/end/", {"wagons_left": "Två vagnar"}))
    return steps.shunt(r, "C", "B")


@scene(
    "_where_nobody_is", "train_at_unstaffed_station", document=line(TURNING, THROUGH, sections="AB BC", unstaffed="B")
)
def _(r):
    r.run("5", "AB")
    return sending(r, "4", "C", "A")


@scene("_past_the_master", "locomotive_in_the_way", document=line(TURNING, sections="AB BC"))
def _(r):
    vehicles = granted(r, "vehicles", "C", "A")
    r.run("5", "AB")
    return starting(r, vehicles)


@scene("_past_work", "track_closed")
def _(r):
    ok(steps.close_station(r))
    return sending(r, "1", "A", "B")


@scene("_work_beside", "track_occupied")
def _(r):
    r.send("1", "A", "B")
    return steps.close_station(r)


@scene("_restrictions", "receipt_missing")
def _(r):
    ok(steps.restrict(r))
    return sending(r, "1", "A", "B")


@scene("_single_lines", "receipt_missing", document=line(ONE, sections="AB", double="AB"))
def _(r):
    ok(r.tl.post("single-lines/", {**AB, "cause": "Spårbyte"}))
    r.sign_all(lambda receipt: "station" in receipt)
    return sending(r, "1", "A", "B")


@scene("_followed", "receipt_missing", Topic.POSSESSION_TRAIN, line(ONE, sections="AB", discipline="relaxed"))
def _(r):
    work = granted(r, "work", "A", "B", times=("11:15", "12:00"), behind="1")
    r.send("1", "A", "B")
    ok(r.possession(work, "passed", r.tsm))
    return starting(r, work)


KEPT = line(train("9", "A 09:10, B 09:25", kind="extra"), sections="AB")
KEPT["sections"][0]["crossings"] = [{"name": "Byvägen", "km": 4, "kind": "keeper", "keeper": f"{KEPT['slug']}-vakt"}]


@scene("_keepers_not_told", "receipt_missing", document=KEPT)
def _(r):
    r.hire("vakt", "keeper")
    r.sign(ok(r.order("S5", action="run", train="9"))["id"], lambda receipt: "person" not in receipt)
    return sending(r, "9", "A", "B")


@scene("_restrictions_on_the_way", "receipt_missing")
def _(r):
    ok(steps.restrict(r))
    return starting(r, granted(r, "vehicles", "A", "B"))


@scene("_keepers_not_told_of_vehicles", "receipt_missing", document={**KEPT, "rulebook": "toj-1950"})
def _(r):
    keeper = r.hire("vakt", "keeper")
    vehicles = r.granted("vehicles", "A", "B", "09:00", "09:30")
    r.sign(vehicles["order"], only=lambda receipt: receipt.get("person") != keeper.name)
    return r.possession(vehicles, "start")


@scene("_b_vehicles_not_told", "b_vehicle_in_the_way", Topic.B_VEHICLE)
def _(r):
    steps.b_vehicle(r)
    return starting(r, granted(r, "vehicles", "A", "B"))


ONE_TRACK = line(ONE, train("6", "C 11:20, B 11:35"), sections="AB BC", unstaffed="B")
ONE_TRACK["stations"][1] |= {"crew_reports": True, "tracks": ["1"]}


@scene("_among_crews", "station_full", document=ONE_TRACK)
def _(r):
    r.at["B"] = r.tl
    r.run("1", "AB")
    return sending(r, "6", "C", "B")


@scene("_dangers", "train_endangered")
def _(r):
    r.send("1", "A", "B")
    return steps.obstruct(r)


@scene("_without_orders", "train_not_warned")
def _(r):
    r.send("1", "A", "B")
    return steps.restrict(r)


def switch_off(patch, name, about):
    # The database's own guard would stop a second train, and has its own test.
    patch.setattr(holds, "take", lambda *args, **kwargs: None)
    rule = getattr(sharing, name, None)
    if name == "NO":
        patch.setattr(sharing, name, sharing.YES)
    elif rule in sharing.LEAVES:

        def yes(a, b, book):
            concerned = any(x.body in about[0] and y.body in about[1] for x, y in ((a, b), (b, a)))
            return sharing.YES if concerned else None

        patch.setattr(sharing, "LEAVES", [yes if leave is rule else leave for leave in sharing.LEAVES])
    elif rule in STATION_RULES:
        patch.setattr(sharing, name, lambda *args: sharing.Answer.YES)
    elif name == "_dangers":
        patch.setattr(alarms, name, lambda *args: ())
    else:
        for module, table in ((orders, "OF_CREWS"), (orders, "OF_POSSESSIONS"), (alarms, "SOURCES")):
            patch.setattr(module, table, [each for each in getattr(module, table) if each.__name__ != name])
        # A claim that waited for the order that nobody issues would only stand still.
        signed = Situation.signed
        patch.setattr(Situation, "signed", lambda self, subject: subject.topic == about or signed(self, subject))


def judged(r, play, patch):
    """The answer to the scene's last step, the alarms and the judge's findings. The railway is then as it was."""
    witness, write = Witness(), Command._write
    with patch.context() as watching, transaction.atomic():
        watching.setattr(Command, "_write", lambda cmd: (write(cmd), witness.sees(cmd.entries)))
        outcome = play(r), r.alarms(), witness.judge.violations
        transaction.set_rollback(True)
    return outcome


def test_every_rule_has_a_scene_or_only_warns():
    assert len(STATION_RULES) >= 4
    assert sorted(RULES) == sorted([*SCENES, *ONLY_WARN])


@pytest.mark.parametrize("rule", [rule for rule in RULES if rule not in ONLY_WARN])
def test_without_the_rule_the_judge_has_a_finding(railway, monkeypatch, rule):
    play, outcome, document, about = SCENES[rule]
    r = railway(document=document, start="09:00")

    answer, sounding, findings = judged(r, play, monkeypatch)
    grounds = {reason["code"] for reason in answer.json().get("reasons", ())}
    assert outcome in (grounds or sounding)
    assert findings == []

    switch_off(monkeypatch, rule, about)
    answer, _, findings = judged(r, play, monkeypatch)
    ok(answer)
    assert findings
