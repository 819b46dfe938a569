"""The demo's day is checked from its document alone, without the product's own conflict finder."""

from collections import defaultdict
from itertools import combinations, pairwise

from dispatch.demo.railway import document
from dispatch.formats.document import Document

DEMO = document()
STATIONS = {station.code: station for station in DEMO.stations}
SECTIONS = {frozenset((section.from_station, section.to_station)): section for section in DEMO.sections}


def minutes(time):
    return int(time[:2]) * 60 + int(time[3:])


def stay(call):
    return minutes(call.arrival or call.departure), minutes(call.departure or call.arrival)


def stretches():
    """When each train is out between two neighbouring staffed stations."""
    held = defaultdict(list)
    for train in DEMO.trains:
        for start, end in pairwise(call for call in train.calls if STATIONS[call.station].staffed):
            held[frozenset((start.station, end.station))].append((stay(start)[1], stay(end)[0], train.number))
    return held


def test_the_document_survives_export():
    assert Document.model_validate(DEMO.as_json()) == DEMO


def test_the_line_and_its_trains():
    assert len(STATIONS) == 28
    assert sum(station.staffed for station in DEMO.stations) == 10
    assert all(station.staffed for station in DEMO.stations if station.order_giving)
    assert round(sum(section.length for section in DEMO.sections), 1) == 129.2 + 4.0
    assert [train.kind for train in DEMO.trains] == ["ordinary"] * 24 + ["extra"] * 2
    assert len({train.number for train in DEMO.trains}) == 26


def test_trains_run_by_day_between_staffed_stations():
    for train in DEMO.trains:
        first, last = train.calls[0], train.calls[-1]
        assert STATIONS[first.station].staffed and STATIONS[last.station].staffed, train.number
        assert "06:00" <= first.departure < last.arrival <= "21:00", train.number


def test_one_train_at_a_time_between_staffed_stations():
    for held in stretches().values():
        for earlier, later in pairwise(sorted(held)):
            assert later[0] - earlier[1] >= 2, (earlier, later)


def test_one_train_at_a_time_on_a_station_track():
    stays = defaultdict(list)
    for train in DEMO.trains:
        for call in train.calls:
            assert call.track in STATIONS[call.station].tracks
            stays[call.station, call.track].append((*stay(call), train.number))
    for track, held in stays.items():
        for earlier, later in pairwise(sorted(held)):
            assert earlier[1] < later[0], (track, earlier, later)


def test_running_times_suit_the_line_and_the_train():
    for train in DEMO.trains:
        for start, end in pairwise(train.calls):
            section = SECTIONS[frozenset((start.station, end.station))]
            hours = (stay(end)[0] - stay(start)[1]) / 60
            assert section.length <= hours * min(section.speed, train.speed), (train.number, end.station)
            assert section.electrified or train.traction != "electric"


def test_each_locomotive_is_where_it_is_needed_and_comes_home():
    workings = defaultdict(list)
    for train in sorted(DEMO.trains, key=lambda train: train.calls[0].departure):
        workings[train.locomotive].append(train)
    for locomotive, trains in workings.items():
        assert trains[-1].calls[-1].station == trains[0].calls[0].station, locomotive
        for earlier, later in pairwise(trains):
            assert earlier.calls[-1].station == later.calls[0].station, locomotive
            assert minutes(later.calls[0].departure) - minutes(earlier.calls[-1].arrival) >= 10, locomotive


def test_the_morning_has_meets():
    calls = [call for train in DEMO.trains for call in train.calls if 570 <= stay(call)[0] <= 660]
    meets = [
        (one, other)
        for one, other in combinations(calls, 2)
        if one.station == other.station and max(stay(one)[0], stay(other)[0]) <= min(stay(one)[1], stay(other)[1])
    ]
    assert len(meets) >= 3


def test_the_morning_leaves_room_for_a_possession():
    held = stretches()[frozenset(("Lh", "Fg"))]
    assert held
    assert all(end <= minutes("09:15") or start >= minutes("10:45") for start, end, _ in held)
