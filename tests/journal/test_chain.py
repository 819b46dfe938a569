from io import StringIO

import pgtrigger
import pytest
from django.core.management import call_command
from django.db import DatabaseError, transaction

from dispatch.config.home import OperatorError
from dispatch.models.journal import Entry
from tests.support.railway import ok


@pytest.fixture
def worked(railway):
    r = railway()
    r.run("1", "AB")
    r.grant("1", "B", "C")
    ok(r.tl.post("journal/", {"text": 'Växel 2 är "trög" \\ 🚂'}))
    return r


def test_entries_are_gapless_and_verify(worked):
    numbers = [entry["seq"] for entry in worked.journal()]
    assert numbers == list(range(1, ok(worked.tl.get("state/"))["seq"] + 1))
    assert ok(worked.tl.get("journal/verification/"))["intact"]
    out = StringIO()
    call_command("verify", worked.slug, stdout=out)
    assert f"{len(numbers)} entries, intact" in out.getvalue()


@pytest.mark.parametrize("change", [lambda rows: rows.update(text_sv="Tåg 2 ut"), lambda rows: rows.delete()])
def test_the_database_refuses_to_change_the_journal(worked, change):
    with pytest.raises(DatabaseError, match="Cannot"), transaction.atomic():
        change(Entry.objects.filter(seq=3))


@pytest.mark.parametrize(
    ("tamper", "found"),
    [
        (lambda rows: rows.filter(seq=3).update(actor="någon annan"), "entry 3 has been changed"),
        (lambda rows: rows.filter(seq=3).delete(), "entries 3–3 are missing"),
        (lambda rows: rows.filter(seq=rows.count()).delete(), "not its last recorded entry"),
    ],
)
def test_tampering_past_the_trigger_is_found(worked, tamper, found):
    with pgtrigger.ignore("dispatch.Entry:append_only"):
        tamper(Entry.objects.all())
    with pytest.raises(OperatorError, match=found):
        call_command("verify")
    assert not ok(worked.tl.get("journal/verification/"))["intact"]


def test_the_journal_is_searched_and_paged(worked, monkeypatch):
    everything = worked.journal()
    monkeypatch.setattr("dispatch.api.views.PAGE", 4)
    assert worked.journal() == everything
    assert worked.tl.all("journal/", after=5) == everything[5:]
    assert {entry["kind"] for entry in worked.tl.all("journal/", train="1", station="A")} == {
        "clearance_granted",
        "train_out",
        "train_in",
    }
    assert len(worked.tl.all("journal/", search="trög", date=worked.date)) == 1
