"""The backup of every release restores, migrates and verifies, and its railways go on from where they stood."""

from pathlib import Path

import pytest
from django.test import Client

from accounts.models import User
from accounts.services import issue_token
from dispatch.api.endpoints import Get, by_path
from dispatch.config import backups
from dispatch.models.railways import Railway
from dispatch.selectors.journal import verify_all
from tests.support.railway import DAY, Person, ok, refused

FOLDER = Path(__file__).parent
LISTS = [e.path for found in by_path().values() for e in found if isinstance(e, Get) and e.many and "<" not in e.path]


def person(slug, username):
    return Person(Client(), f"/api/v1/railways/{slug}/", username, issue_token(User.objects.get(username=username)))


@pytest.mark.parametrize("name", sorted({"backup-1.0.0.zip", *(path.name for path in FOLDER.glob("backup-*.zip"))}))
def test_a_released_backup_opens_and_the_day_goes_on(transactional_db, name):
    backups.restore(FOLDER / name, verify=verify_all)

    for railway in Railway.objects.all():
        tl = person(railway.slug, f"{railway.slug}-tl")
        for path in LISTS:
            assert tl.get(path).status_code in (200, 400), path  # 400: it needs a query.
        tl.http.force_login(User.objects.get(username=tl.name), "django.contrib.auth.backends.ModelBackend")
        assert tl.http.get(f"/r/{railway.slug}/desk/").status_code == 200

    tl = person("prov", "prov-tl")
    state = ok(tl.get("state/"))
    at = {station["code"]: person("prov", station["on_duty"]) for station in state["stations"]}
    assert tl.all("orders/")[-1]["text"].endswith("Stanna för påstigande vid Björke.")

    def grant(train, a, b):
        return at[b].post("clearances/", {"train": train, "date": DAY, "from": a, "to": b, "grant": True})

    refused(grant("2", "B", "A"), "section_occupied")
    refused(grant("1", "C", "D"), "section_blocked")
    [out] = state["clearances"]
    ok(at["B"].post(f"clearances/{out['id']}/in/"))
    ok(grant("2", "C", "B"))
    ok(tl.post("clock/", {"time": f"{DAY}T10:31"}))
    assert "clear_report_overdue" in {alarm["kind"] for alarm in tl.all("alarms/")}
    assert verify_all() == []
