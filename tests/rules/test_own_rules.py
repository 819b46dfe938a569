"""What is in none of the books is cited by name, never with a paragraph."""

import pytest

from dispatch.rules.citations import own
from dispatch.rules.handbook import find_citation
from tests.support.railway import THREE, ok, refused, train


@pytest.mark.parametrize("rulebook", ["sao-1968", "saf-1915"])
def test_an_extra_waits_for_its_stations_by_the_products_own_rule(railway, rulebook):
    r = railway(THREE, rulebook=rulebook)
    ok(r.order("S4", train=train("102", "A 09:00, B 09:15, C 09:30")))
    r.sign_all(lambda receipt: receipt.get("station") != "C")
    reason = refused(r.step(ok(r.grant("102", "A", "B")), "out"), "receipt_missing")
    assert find_citation(reason["rule"]) == own("receipts")


@pytest.mark.parametrize(("rulebook", "book"), [("sao-1968", "sao-1968"), ("saf-1915", "tagledare")])
def test_only_sao_1968_has_a_paragraph_for_the_supervisors_receipt(railway, rulebook, book):
    r = railway(THREE, rulebook=rulebook, start="10:00")
    work = r.granted("work", "A", "B", "10:00", "11:00")
    r.sign(work["order"], only=lambda receipt: receipt.get("person") != r.tsm.name)
    assert find_citation(refused(r.possession(work, "start"), "receipt_missing")["rule"]).book == book
