"""The first administrator, and how people get in and are shut out."""

import json
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection
from django.test import Client

from accounts.models import User
from dispatch.models.journal import Entry, Replay
from dispatch.services import setup
from dispatch.services.errors import Forbidden
from tests.support.pages import PASSWORD
from tests.support.railway import Person, ok

FIRST = {"username": "chef", "password": PASSWORD}
LOCAL = {"HTTP_HOST": "localhost:8000"}


def first_start(body, **request):
    return Client().post("/api/v1/setup/", body, "application/json", **LOCAL | request)


def test_the_first_administrator_is_made_once(db):
    assert Client().get("/").url == "/setup/"
    assert first_start(FIRST | {"password": "kort"}).json()["errors"][0]["field"] == "password"
    assert Client().post("/api/v1/setup/", json.dumps(FIRST), "text/plain", **LOCAL).status_code == 415
    assert ok(first_start(FIRST | {"token": True}))["token"].startswith("tl_")
    assert first_start(FIRST | {"username": "andre", "code": setup.setup_code()}).status_code == 403
    assert Client().get("/setup/").url == "/"
    assert list(User.objects.values_list("username", "is_superuser")) == [("chef", True)]


@pytest.mark.parametrize(
    "elsewhere", [{"REMOTE_ADDR": "192.0.2.7"}, {"HTTP_X_FORWARDED_FOR": "127.0.0.1"}, {"HTTP_HOST": "testserver"}, {}]
)
def test_from_elsewhere_it_takes_the_code_in_the_log(db, caplog, monkeypatch, elsewhere):
    if not elsewhere:
        monkeypatch.setenv("TAGLEDARE_HOSTS", "bana.example.org")
    assert setup.setup_code() not in Client().get("/setup/", **LOCAL | elsewhere).text
    code = caplog.messages[-1].split()[-1]
    for wrong in ({}, {"code": "AAAA-AAAA-AAAA"}):
        assert first_start(FIRST | wrong, **elsewhere).json()["errors"][0]["field"] == "code"
    ok(first_start(FIRST | {"code": code.lower()}, **elsewhere))


def test_of_several_at_once_one_becomes_administrator(django_db_setup, django_db_blocker):
    together = Barrier(4)

    def attempt(number):
        try:
            together.wait()
            setup.create_administrator(local=True, username=f"samtidig{number}", password=PASSWORD)
        except Forbidden:
            return False
        finally:
            connection.close()
        return True

    with django_db_blocker.unblock(), ThreadPoolExecutor(4) as pool:
        try:
            assert sum(pool.map(attempt, range(4))) == 1
        finally:
            User.objects.filter(username__startswith="samtidig").delete()


def test_a_qr_code_signs_in_once_and_a_lost_tablet_is_signed_out(railway):
    r = railway()
    person, terminal = f"staff/{r.at['A'].name}/", f"/r/{r.slug}/terminal/"
    assert r.admin.post(person + "sign-in-code/", {"origin": "https://example.org"}).status_code == 400
    invitation = ok(r.admin.post(person + "sign-in-code/", {"origin": "http://localhost:8000/"}))
    assert invitation["qr"].startswith("data:image/svg+xml")
    address, tablet = invitation["sign_in_url"].removeprefix("http://localhost:8000"), Client()
    tablet.post(address)
    assert tablet.get(terminal).status_code == 200
    assert Client().post(address).status_code == 404
    ok(r.admin.post(person + "sign-out/"))
    assert tablet.get(terminal).status_code == 302

    ok(r.admin.post(person + "password/", {"password": PASSWORD}))
    tablet.post("/accounts/sign-in/", {"username": r.at["A"].name, "password": PASSWORD})
    assert tablet.get(terminal).status_code == 200


def test_tokens_are_issued_listed_and_revoked(railway):
    r, other = railway(), railway()
    made = ok(r.admin.post("tokens/", {"person": r.tl.name, "name": "Tavlan", "read_only": True}))
    board = Person(r.http, r.base, r.tl.name, made["token"])
    assert (board.get("state/").status_code, board.post("clock/", {"rate": 1}).status_code) == (200, 403)
    assert {token["person"] for token in r.tl.all("tokens/")} == {r.tl.name}
    assert {token["person"] for token in r.admin.all("tokens/")} == {"admin", *r.people}
    assert r.tsm.post(f"tokens/{made['id']}/revoke/").status_code == 404
    assert other.admin.post(f"tokens/{made['id']}/revoke/").status_code == 404
    ok(r.tl.post(f"tokens/{made['id']}/revoke/"))
    assert board.get("state/").status_code == 401


def test_only_an_administrator_gives_access_and_no_secret_is_kept(railway):
    r = railway()
    person = f"staff/{r.tsm.name}/"
    calls = [
        (person + "password/", {"password": PASSWORD}),
        (person + "sign-in-code/", {}),
        ("tokens/", {"person": r.tsm.name}),
    ]
    for path, body in [*calls, (person + "sign-out/", {})]:
        assert r.tl.post(path, body).status_code == 403
    _, code, token = (ok(r.admin.post(path, body, **{"Idempotency-Key": path})) for path, body in calls)
    kept = str([*Entry.objects.values(), *Replay.objects.values()])
    for secret in (PASSWORD, code["sign_in_url"].split("/")[-2], token["token"]):
        assert secret not in kept
