"""The search finds what is planted for it, merges what is equal, and leaves nothing behind."""

import pytest

from dispatch.models.railways import Railway
from dispatch.services import possessions, reporting, shunting
from dispatch.services.command import Command
from dispatch.simulation.search.disturbances import DISTURBANCES
from dispatch.simulation.search.explore import replay, search
from dispatch.simulation.search.layouts import LAYOUTS
from dispatch.simulation.search.programme import pairs, programme
from dispatch.simulation.search.scenes import IN_A_STATION, KINDS, Scene
from dispatch.simulation.search.stage import Play, Stage, rolled_back
from dispatch.simulation.search.tables import Tables

pytestmark = pytest.mark.django_db


def names(fault):
    return [step.name for step in fault.steps]


def test_a_check_that_is_switched_off_is_found_by_its_shortest_sequence(monkeypatch):
    scene = Scene.named("double train:AB work:AB")
    sequence = ["work: grant", "work: start", "train 1: grant", "train 1: out"]
    assert search(scene).faults == []
    assert replay(scene, sequence) == []

    refuse_if = Command.refuse_if
    monkeypatch.setattr(
        Command, "refuse_if", lambda cmd, found: refuse_if(cmd, [f for f in found if f.code != "section_blocked"])
    )
    assert sequence in [names(fault) for fault in search(scene).faults]
    assert replay(scene, sequence)


def test_a_crash_is_reported_and_the_search_goes_on(monkeypatch):
    report_in = reporting.report_in

    def fails_beside_shunting(cmd, *, pk):
        if cmd.railway.shuntings.filter(state="out").exists():
            raise KeyError("planted")
        return report_in(cmd, pk=pk)

    scene = Scene.named("double train:AB shunting:AB")
    monkeypatch.setattr(reporting, "report_in", fails_beside_shunting)
    [fault] = search(scene).faults
    assert (fault.kind, names(fault)) == ("crash", ["train 1: grant", "train 1: out", "shunting: begin", "train 1: in"])
    assert "KeyError at test_search.py" in fault.text
    assert "3. shunting goes out from A towards B" in str(fault)


def test_a_dead_end_is_reported(monkeypatch):
    monkeypatch.setattr(shunting, "end", lambda cmd, pk: cmd.require_role("keeper"))
    [fault] = search(Scene.named("double shunting:AB")).faults
    assert (fault.kind, names(fault)) == ("dead_end", ["shunting: begin"])
    assert "shunting out" in fault.text


def test_what_can_be_given_up_is_no_dead_end(monkeypatch):
    scene = Scene.named("double work:AB")
    monkeypatch.setattr(possessions, "start", lambda cmd, pk: cmd.require_role("keeper"))
    assert search(scene).faults == []
    monkeypatch.setattr(possessions, "withdraw", lambda cmd, pk: cmd.require_role("keeper"))
    assert [(fault.kind, names(fault)) for fault in search(scene).faults] == [("dead_end", ["work: grant"])]


def test_every_order_is_tried_and_equal_states_are_merged():
    """Two trains on their own tracks, each of them waiting, granted, out or in."""
    result = search(Scene.named("double train:AB train:BA"))
    assert (result.states, result.commands, result.faults) == (4 * 4, 2 * 3 * 4, [])
    assert not Railway.objects.exists()


def test_the_digest_sees_a_signature_but_not_what_has_ended():
    scene = Scene.named("double work:AB")
    state = Stage(scene.layout, []).start
    digests = [state.tables.digest()]

    def after(deed):
        play = Play(state)
        deed(play)
        digests.append(Tables(play.stage.railway).digest())
        return play.state()

    state = after(next(scene.moves(state)).make)
    state = after(Play.sign_all)
    for _ in ("start", "clear"):
        state = after(next(scene.moves(state)).make)
    assert len(set(digests)) == 4
    assert digests[-1] == digests[0]


def test_the_digest_leaves_out_ids_which_a_rollback_does_not_give_back():
    scene = Scene.named("double work:AB")
    start, digests = Stage(scene.layout, []).start, []
    grant = next(scene.moves(start))
    for _ in range(2):
        with rolled_back():
            grant.make(Play(start))
            digests.append(Tables(start.stage.railway).digest())
    assert digests[0] == digests[1] != start.tables.digest()


def test_nobody_reports_a_train_in_through_an_obstruction():
    sequence = ["train 1: grant", "train 1: out", "obstruction: report", "train 1: in"]
    with pytest.raises(LookupError, match="train 1: in"):
        replay(Scene.named("double train:AB +obstruction"), sequence)


def test_the_programme_has_every_pair_and_every_disturbance_on_every_layout():
    met = {frozenset(kind for kind, _ in scene.cast) for scene in pairs()}
    assert all({"train", kind} in met for kind in KINDS)
    everywhere = [kind for kind in KINDS if {kind} in met and kind not in IN_A_STATION]
    on_the_halt = {frozenset(kind for kind, _ in scene.cast) for scene in pairs() if scene.layout.name == "halt"}
    assert all({a, b} in on_the_halt for a in everywhere for b in everywhere)
    disturbed = {(scene.layout.name, name) for scene in programme() for name in scene.disturbed_by}
    assert disturbed == {(layout, name) for layout in LAYOUTS for name in DISTURBANCES}
