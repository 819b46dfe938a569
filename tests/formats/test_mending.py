"""A review's answers over what was read, and hints that follow their rows."""

from dispatch.formats.mending import Answers, carried, mended
from dispatch.formats.moved_hints import Anchored, followed
from dispatch.formats.understanding import Hint, SheetAsRead
from dispatch.formats.validation import parse_document
from tests.support.railway import line, train


def sections(document):
    return {"".join(sorted((s.from_station, s.to_station))) for s in document.sections}


def test_an_arrival_and_a_departure_under_two_names_become_one_stop():
    read = parse_document(line(train("1", "A 09:00, B 09:15, C 09:20, D 09:50")))
    document = mended(read, Answers(same={"C": "B"}))
    assert [(c.station, c.arrival, c.departure) for c in document.trains[0].calls] == [
        ("A", None, "09:00"), ("B", "09:15", "09:20"), ("D", "09:50", None),
    ]  # fmt: skip
    assert sections(document) == {"AB", "BD"}


def test_a_merge_makes_no_ring_of_a_train_that_skips_a_stop():
    trains = train("1", "A 09:00, B 09:15, C 09:30"), train("2", "D 10:00, A 10:25")
    read, answers = parse_document(line(*trains, sections="AB BC AD")), Answers(same={"D": "C"})
    assert sections(mended(read, answers, inferred=True)) == {"AB", "BC"}
    assert sections(mended(read, answers)) == {"AB", "BC", "AC"}


def test_what_follows_a_dropped_train_goes_with_it():
    watch = {"from": "A", "to": "B", "start": "09:01", "end": "09:25", "kind": "vehicles"}
    read = parse_document(line(standing_possessions=[watch | {"behind": "1"}, watch | {"behind": "3"}]))
    assert [each.behind for each in mended(read, Answers(dropped=[("1", None)])).standing_possessions] == ["3"]


def test_only_the_answers_that_a_new_file_cannot_take_are_given_up():
    answers = Answers(
        settings={"name": "Min bana", "valid_to": "2027-01-01"},
        codes={"A": "D", "B": "Bj"},
        stations={"C": {"halt": True}, "X": {"staffed": False}},
    )
    document, kept, remarks = carried(parse_document(line(valid_from="2027-06-01")), answers)
    assert (document.name, document.valid_to) == ("Min bana", None)
    assert [(s.code, s.staffed) for s in document.stations] == [("A", True), ("Bj", True), ("C", False), ("D", True)]
    assert "X" in kept.stations
    for remark, words in zip(remarks, ("about X", "validity", "code D"), strict=True):
        assert words in remark.text.en


def test_a_hint_follows_its_row_or_is_lost_with_it():
    def sheet(name, *rows):
        return [SheetAsRead(name, [[(text, None) for text in row.split(";")] for row in rows])]

    hint = Anchored(Hint("Blad1", "row", 0, "train"), ["Tur", "1", "3"])
    assert followed(hint, sheet("Gul", "Sommar;;;", "Tur;1;3;5")).hint == Hint("Gul", "row", 1, "train")
    assert followed(hint, sheet("Blad1", "Tur;1;3", "Tur;1;3")).hint == hint.hint
    assert followed(hint, sheet("Blad1", "Näs;9.00;1")) is None
