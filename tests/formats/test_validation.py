import pytest

from dispatch.formats.validation import DocumentError, check_train, parse_document, parse_train


def train(number="1", stations="AC", **more):
    return {"number": number, "calls": [{"station": code, "departure": "9:05"} for code in stations], **more}


def railway(**changes):
    return {
        "format": 1,
        "slug": "prov",
        "name": "Prov",
        "stations": [{"code": code, "tracks": [1]} for code in "ABCX"],
        "sections": [{"from": "A", "to": "B"}, {"from": "B", "to": "C"}],
        "trains": [train(1, days="M-F"), train(1, "AAB", days="L SoH"), train(2, "X")],
    } | changes


def test_loose_spellings_are_tidied():
    document = parse_document(railway())
    assert (document.stations[0].name, document.stations[0].tracks) == ("A", ["1"])
    assert (document.trains[0].number, document.trains[0].calls[0].departure) == ("1", "09:05")


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"name": "a\x00"}, "name"),
        ({"figures": {"\ud800": 1}}, "figures.?"),
        ({"time_zone": "../etc"}, "time_zone"),
        ({"colour": "red"}, "colour"),
        ({"valid_from": "2027-02-01", "valid_to": "2027-01-01"}, "valid_to"),
        ({"stations": [{"code": code} for code in "ABCXA"]}, "stations[4].code"),
        ({"sections": [{"from": "A", "to": "A"}], "trains": []}, "sections[0]"),
        ({"sections": [{"from": "A", "to": "B"}, {"from": "B", "to": "A"}], "trains": []}, "sections[1]"),
        ({"sections": [{"from": "A", "to": "Z"}], "trains": []}, "sections[0].to"),
        ({"trains": [train(stations="AZ")]}, "trains[0].calls[1].station"),
        ({"trains": [train(stations="AX")]}, "trains[0].calls[1].station"),
        ({"trains": [train(days="ibland")]}, "trains[0].days"),
        ({"trains": [train(calls=[{"station": "A"}])]}, "trains[0].calls[0]"),
        ({"trains": [train(calls=[{"station": "A", "arrival": "9:61"}])]}, "trains[0].calls[0].arrival"),
        ({"trains": [train(), train(days="L")]}, "trains[1].number"),
        ({"keys": [{"number": 1, "station": "Z"}]}, "keys[0].station"),
        ({"keys": [{"number": 1, "station": "A"}] * 2}, "keys[1].number"),
        ({"vehicles": [{"number": 1, "kind": "goods"}]}, "vehicles[0].axles"),
        ({"vehicles": [{"number": 1, "kind": "goods", "axles": 2, "braked_axles": 3}]}, "vehicles[0].braked_axles"),
    ],
)
def test_each_problem_has_its_path(changes, path):
    with pytest.raises(DocumentError) as caught:
        parse_document(railway(**changes))
    assert [found for found, _ in caught.value.problems] == [path]


def test_a_train_is_held_against_a_network():
    with pytest.raises(DocumentError, match="No sections connect A with C"):
        check_train(parse_train(train()), "ABC", [("A", "B")])
