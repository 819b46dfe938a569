"""What rested on where a train was thought to be goes with it when that is corrected."""

import pytest

from tests.hazards.steps import banker, found, signed_for, single_line, strike
from tests.support.railway import ONE, ok, refused, train


def test_a_train_that_has_set_back_must_be_seen_to_pass_again(railway):
    r = railway(ONE, start="09:00")
    work = signed_for(r, "work", "A", "B", "09:00", "10:00", behind="1")
    r.send("1", "A", "B")
    ok(r.possession(work, "passed", r.tsm))
    found(r, "1", "A")
    r.send("1", "A", "B")
    refused(r.possession(work, "start"), "section_occupied")
    ok(r.possession(work, "passed", r.tsm))
    ok(r.possession(work, "start"))


def test_a_train_that_is_not_in_after_all_still_has_its_banker(railway):
    r = railway(ONE, start="09:00")
    work = signed_for(r, "work", "A", "B", "09:00", "10:00", behind="1")
    banker(r)
    r.run("1", "AB")
    ok(r.possession(work, "passed", r.tsm))
    strike(r, "train_in")
    refused(r.possession(work, "start"), "train_has_banker")
