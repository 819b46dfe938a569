from tests.support.railway import THREE, ok, refused, train

BACK = train("4", "B 14:00, A 14:15")


def struck(r):
    return [entry["text"] for entry in r.journal() if entry["struck"]]


def test_a_mistaken_out_is_struck_through_and_the_grant_stands(railway):
    r = railway(THREE, BACK)
    out = r.send("3", "A", "B")
    path = f"clearances/{out['id']}/correct/"
    assert r.at["A"].post(path).status_code == 400
    assert r.at["B"].post(path, {"reason": "Fel tåg"}).status_code == 403
    assert ok(r.at["A"].post(path, {"reason": "Fel tåg"}))["state"] == "granted"
    assert struck(r) == ["Tåg 3 ut"]
    assert r.journal()[-1]["actor"] == r.at["A"].name
    refused(r.grant("4", "B", "A"), "section_occupied")


def test_a_mistaken_in_puts_the_train_back_and_stops_the_one_granted_since(railway):
    r = railway(THREE, BACK)
    r.run("3", "AB")
    [report] = r.journal("train_in")
    granted = ok(r.grant("4", "B", "A"))
    ok(r.at["B"].post(f"journal/{report['seq']}/correct/", {"text": "Såg fel"}))
    assert struck(r) == ["Tåg 3 in i Björke"]
    refused(r.step(granted, "out"), "section_occupied")
    ok(r.at["B"].post(f"clearances/{report['data']['clearance']}/in/"))
    ok(r.step(granted, "out"))


def test_a_mistaken_in_raises_the_alarm_if_another_train_is_already_out(railway):
    r = railway(THREE, BACK)
    first = r.send("3", "A", "B")
    ok(r.step(first, "in"))
    r.send("4", "B", "A")
    ok(r.tl.post(f"clearances/{first['id']}/correct/", {"reason": "Tåget står på linjen"}))
    assert [alarm["kind"] for alarm in r.tl.all("alarms/")] == ["train_endangered"] * 2


def test_an_in_is_not_corrected_behind_a_later_report(railway):
    r = railway(THREE)
    first = r.send("3", "A", "B")
    ok(r.step(first, "in"))
    r.send("3", "B", "C")
    refused(r.at["B"].post(f"clearances/{first['id']}/correct/", {"reason": "Fel"}), "wrong_state")
