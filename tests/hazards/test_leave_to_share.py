"""Leave to share a place holds only where it was given."""

import pytest

from tests.hazards.steps import banker
from tests.support.railway import ok, refused, train


@pytest.mark.parametrize(
    ("calls", "lap", "layout"),
    [
        ("A 09:00, B 09:15-09:20, A 09:35-09:40, B 09:55", "ABA", {"double": "AB"}),
        ("A 09:00, B 09:10, C 09:20, A 09:35-09:40, B 09:55", "ABCA", {"sections": "AB BC CA"}),
    ],
)
def test_a_train_that_comes_round_again_waits_for_its_own_banker(railway, calls, lap, layout):
    r = railway(train("1", calls), start="09:00", **layout)
    returning = banker(r, returns=True)
    r.run("1", lap)
    refused(r.grant("1", "A", "B"), "section_blocked")
    ok(r.at["A"].post(f"bankers/{returning['id']}/back/"))
    r.send("1", "A", "B")
