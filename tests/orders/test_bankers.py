import pytest

from tests.orders.trains import standing
from tests.support.railway import ONE, THREE, TWO, ok, refused


def bank(r, who=None, **more):
    body = {"train": "3", "from": "A", "to": "B", "track": "1", "may_be_pushed": True, **more}
    return (who or r.tl).post("bankers/", body)


@pytest.mark.clause("sao-1968 37:1/line-kept")
def test_a_returning_banker_keeps_the_section_until_it_is_back(railway):
    r = railway(ONE, TWO)
    r.run("2", "DCB")
    banker = ok(bank(r, r.at["A"], train="1", km=4))
    grant = ok(r.grant("1", "A", "B"))
    refused(r.step(grant, "out"), "receipt_missing")
    refused(r.at["A"].post(f"bankers/{banker['id']}/back/"), "wrong_state")
    r.sign_all()
    ok(r.step(grant, "out"))
    opposing = ok(r.grant("2", "B", "A", after="1"))
    ok(r.step(grant, "in"))
    assert refused(r.step(opposing, "out"), "section_blocked")["rule"] == "Säo 1968 § 37:1"
    assert r.alarms() == set()
    assert r.at["B"].post(f"bankers/{banker['id']}/back/").status_code == 403
    assert "Påloket är åter" in r.page(r.at["A"], "terminal/").text
    ok(r.at["A"].post(f"bankers/{banker['id']}/back/"))
    ok(r.step(opposing, "out"))


def test_a_banker_that_stays_with_the_train_blocks_nothing(railway):
    r = railway(THREE)
    assert bank(r, r.at["A"], to="C").status_code == 403
    banker = ok(bank(r, to="C"))
    r.sign_all()
    r.run("3", "ABC")
    assert ok(r.tl.get(f"bankers/{banker['id']}/"))["state"] == "ended"
    assert r.journal("banker_out") == []


@pytest.mark.clause("sao-1968 37:3/declared", "sao-1968 37:3/moving")
def test_when_no_banker_may_be_attached(railway):
    r = railway(THREE)
    refused(bank(r, may_be_pushed=False), "banker_forbidden")
    for wrong in ({"km": 9}, {"returns": True, "track": ""}, {"from": "B", "to": "A"}):
        assert bank(r, **wrong).status_code == 400
    r.send("3", "A", "B")
    refused(bank(r), "train_under_way")


def test_a_banker_counts_until_its_withdrawal_is_signed(railway):
    r = railway(ONE, THREE)
    banker = ok(bank(r, train="1", returns=True, meets="3"))
    r.sign_all()
    assert standing(r, "3") == ["Tåg 3 möter återgående pålok från tåg 1 i Alvik."]
    assert ok(r.tl.post(f"bankers/{banker['id']}/withdraw/"))["state"] == "ordered"
    r.sign_all()
    assert ok(r.tl.get(f"bankers/{banker['id']}/"))["state"] == "withdrawn"
    assert "återkallas" in standing(r, "3")[0]
    r.run("1", "AB")
    r.run("3", "AB")
