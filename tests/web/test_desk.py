import re

from tests.support.railway import line, ok, train


def labels(r):
    return re.findall(r'<span class="track ([a-z ]+)"><b [^>]*>([^<]*)</b>', r.page(r.tl, "desk/").text)


def test_the_strip_marks_a_dead_section_also_under_a_train(railway):
    document = line(train("3", "B 10:20, A 10:35", traction="diesel"), sections="AB")
    document["sections"][0]["electrified"] = True
    r = railway(document=document, start="10:00")
    named = {"control_centre": r.hire("drift", "viewer").name, "safety_man": r.hire("el", "supervisor").name}
    off = ok(r.possession(r.request("current", "A", "B", "10:00", "11:00", **named), "grant"))
    r.sign_all()
    assert labels(r) == []
    ok(r.possession(off, "start"))
    assert labels(r) == [("free dead", "↯ spänningslös, ej för eltåg")]
    r.send("3", "B", "A")
    assert labels(r) == [("occupied dead", "↯ ◂ 3")]


def test_a_train_is_named_once_however_many_sections_it_holds(railway):
    r = railway(train("1", "A 09:00, B 09:15, C 09:30"), sections="AB BC", unstaffed="B")
    r.send("1", "A", "C")
    assert labels(r) == [("occupied", "1 ▸")]


def test_the_journal_and_its_replay_name_people(railway):
    r = railway()
    ok(r.hire("Vikarien", "dispatcher").post("journal/", {"text": "Snöfall"}))
    assert ">Vikarien</small>" in r.page(r.tl, "journal/").text
    assert "&quot;Vikarien&quot;" in r.page(r.tl, "replay/").text


def test_a_request_names_the_train_that_a_late_meet_keeps_on_the_line(railway):
    r = railway(
        train("1", "A 09:00, B 09:15-09:20, C 09:35"), train("2", "C 09:00, B 09:15-09:20, A 09:35"), sections="AB BC"
    )
    r.request("work", "B", "C", "10:00", "10:30")
    assert "är sent" not in r.page(r.tl, "desk/").text
    ok(r.tl.post("delays/", {"train": "2", "date": r.date, "station": "C", "minutes": 40}))
    assert re.findall(r"tåg (\d) är sent och väntas lämna sträckan först 10:1\d", r.page(r.tl, "desk/").text) == ["1"]
