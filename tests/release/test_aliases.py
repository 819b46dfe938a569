"""The Python names of 1.0.0 that have moved still import, and the functions among them still answer."""

from importlib import import_module
from pkgutil import resolve_name

import pytest

from dispatch.aliases import ALIASES
from dispatch.models.railways import Railway
from dispatch.planning.traffic import Passage
from dispatch.selectors.live import Live
from dispatch.services.command import execute
from tests.claims import steps
from tests.claims.by_hand import Scene, along, pk
from tests.support.railway import ok, train


def old(name):
    module, _, attribute = name.rpartition(".")
    return getattr(import_module(f"dispatch.{module}"), attribute)


def codes(refusals):
    return {refusal.code for refusal in refusals}


@pytest.mark.parametrize("module", ALIASES)
def test_every_old_name_imports_and_no_other(module):
    for name, target in ALIASES[module].items():
        assert old(f"{module}.{name}") is resolve_name(target), name
    with pytest.raises(AttributeError, match="never_there"):
        old(f"{module}.never_there")


def test_the_old_rules_answer_from_a_situation():
    scene = Scene(along("1", "AB"), along("2", "DC"))
    out, _ = scene.train("1"), scene.obstruction("AB")
    scene.possession("current", "BC")
    scene.possession("trolley", "CD", "granted")
    scene.party("b_vehicle", "CD")
    scene.work("work", "C", "1")
    situation, tracks = scene.situation, scene.network.tracks
    [(clearance, text)] = old("rules.dangers.dangers")(situation)
    assert clearance == pk(out) and "a tree" in text.en
    assert old("rules.reporting.blocked")(situation, situation.blocks[0]).code == "section_blocked"

    check_current, check_track = old("rules.possessions.check_current"), old("rules.stations.check_track")
    assert [codes(check_current(situation, tracks(tuple(way)))) for way in ("BC", "AB")] == [{"current_off"}, set()]
    by_track = [codes(check_track(situation, situation.works, scene.run("2"), 1, track)) for track in "12"]
    assert by_track == [{"track_closed"}, set()]
    surprised = [old("rules.parties.surprised_by")(situation, situation.parties, each) for each in situation.bookings]
    assert surprised == [[], situation.parties]


def test_the_old_selectors_and_checks_answer_from_the_database(railway):
    r = railway(train("1", "A 12:00, B 12:15"), train("2", "C 14:00, D 14:15"), start="09:00")
    ok(r.grant("1", "A", "B"))
    ok(steps.close_station(r, "D"))
    steps.granted(r, "work", "B", "C")
    steps.b_vehicle(r, "C", "D")
    ok(r.order("S10", train="1", text="Sth 20."))
    row = Railway.objects.get(slug=r.slug)
    live = Live(row)
    one, two = (Passage(live.traffic.day(row.today()).runs[number], 0, 1) for number in "12")
    ground = import_module("dispatch.selectors.ground")
    [possession], [work], [trip] = live.possessions, live.works, live.parties

    for each in (ground.of(live), ground.Ground(row, row.today())):
        assert ([w.station for w in each.works], each.party_rows, each.cautions) == (["D"], [trip], {})
    assert [codes(ground.check_grant(live, leg)) for leg in (one, two)] == [set(), {"track_closed"}]
    assert "receipt_missing" in codes(ground.check_out(live, one))
    assert codes(ground.check_start(live, possession)) == set()
    assert ground.shuts_out(live, work, two.run, 1) and ground.track_of(live, two.run, 1) == ""
    assert codes(ground.check_closing(live, "D")) and not codes(ground.check_closing(live, "A"))
    assert codes(ground.check_hindrance(live, work)) == codes(ground.check_setting_out(live, trip)) == set()
    assert ground.trip_subject(ground.of(live).parties[0], possession) == f"party:{trip.pk}:possession:{possession.pk}"
    assert ground.caution_subject("vakt", one).startswith("keeper:vakt:")
    assert old("services.alarms.subject_of")(possession) == f"possession:{possession.pk}"
    assert not old("services.keepers.daily_due")(row)
    waited_for = old("selectors.live.unsigned")(row.receipts.get(train="1"))
    assert (waited_for.form, waited_for.run, waited_for.deliver_at) == ("S10", one.run.key, "A")

    def as_a_program_of_1_0_0(cmd):
        consequences = import_module("dispatch.services.consequences")
        consequences.traffic_changed(cmd)
        return codes(consequences.check_grant(cmd, two)), codes(consequences.check_out(cmd, one))

    at_the_grant, at_departure = execute(row, None, as_a_program_of_1_0_0).value
    assert at_the_grant == {"track_closed"} and "receipt_missing" in at_departure
