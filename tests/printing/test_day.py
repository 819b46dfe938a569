"""The record of a day."""

from tests.support.railway import ONE, THREE, TWO, ok
from tests.telephone.alone import alone


def test_the_days_record_has_it_all_by_the_real_times(railway, pdf):
    r = alone(railway, THREE, by_telephone="B", start="12:40")
    ok(r.tl.post("desk-duties/"))
    leg = ok(r.step(ok(r.grant("3", "A", "B", at="12:00")), "out", at="12:02"))
    ok(r.step(leg, "in", at="12:17"))
    ok(r.tl.post(f"journal/{r.journal('train_in')[0]['seq']}/time/", {"at": "12:18"}))
    r.send("3", "B", "C")
    r.granted("work", "A", "B", "15:00", "16:00", purpose="Röjning")
    ok(r.tl.post("obstructions/", {"from": "A", "to": "B", "cause": "Träd"}))
    assert "3 Alvik–Björke 12:00 12:02 12:18" in (text := pdf(r, "print/day/"))
    for words in ("Tkl Björke", "Tågledare tl", "S1 nr 1", "ej kvitterad", "Träd", "Rättad tid", "INTE AVSLUTAD"):
        assert words in text


def test_the_days_record_has_the_judges_findings(railway, pdf):
    r = railway(ONE, TWO, start="09:00")
    r.send("1", "A", "B")
    ok(r.tl.post("positions/", {"train": "2", "station": "B", "on_the_line": True, "reason": "Ringde"}))
    assert "The alarm was raised" in pdf(r, "print/day/")
