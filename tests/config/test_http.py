"""What stands between the network and the views."""

import http.client
import logging
from urllib.parse import quote

import pytest
from django.db import OperationalError

from dispatch.config.limits import MEGABYTE
from dispatch.config.logs import Outages, Repeats


@pytest.mark.parametrize(
    ("path", "megabytes"),
    [
        ("/accounts/sign-in/", 1),
        ("/api/v1/railways/", 32),
        ("/api/v1/railways/x/plans/", 32),
        ("/api/v1/imports/", 512),
    ],
)
def test_a_large_body_is_refused_before_it_is_sent(server, path, megabytes):
    link = http.client.HTTPConnection("127.0.0.1", server.port, timeout=30)
    link.request("POST", path, headers={"Content-Length": str(megabytes * MEGABYTE + 1)})
    answer = link.getresponse()
    assert answer.status == 413
    assert f"the {megabytes} MB allowed" in answer.read().decode()
    link.close()


def test_a_body_of_unstated_length_is_counted(server):
    answer = server.http.post("/accounts/sign-in/", content=(b"x" * 65536 for _ in range(17)))
    assert (answer.status_code, answer.json()["code"]) == (413, "too_large")


def test_only_someone_known_may_send_a_large_body(server):
    body = b" " * (2 * MEGABYTE)
    assert server.http.post("/nowhere/imports/", content=body).status_code == 401
    known = {"Authorization": f"Bearer {server.admin_token}"}
    assert server.http.post("/nowhere/imports/", content=body, headers=known).status_code == 404


def test_pages_carry_the_content_security_policy(server):
    assert "default-src 'self'" in server.http.get("/accounts/sign-in/").headers["content-security-policy"]


def test_only_static_files_may_be_cached(server):
    for path in ("/accounts/sign-in/", "/health/", "/api/v1/railways/"):
        assert server.http.get(path).headers["cache-control"] == "no-store"
    assert "max-age" in server.http.get("/static/icon.svg").headers["cache-control"]


def test_an_unknown_host_name_is_refused(server):
    assert server.http.get("/accounts/sign-in/", headers={"Host": "other.example"}).status_code == 400


def test_a_program_gets_english_unless_it_asks_for_swedish(server):
    def detail(**headers):
        return server.http.get("/api/v1/railways/", headers={"Authorization": "Bearer x", **headers}).json()["detail"]

    assert detail() == detail(**{"Accept-Language": "en"}) != detail(**{"Accept-Language": "sv"})


def test_an_address_names_a_post_in_the_demo(demo):
    demo.token("tkl-åby")
    post = f"/as/{quote('tkl-åby')}"
    page = demo.http.get(f"{post}/accounts/sign-out/")
    assert "tkl-åby" in page.text
    assert demo.http.get(f"{post}/accounts/password").headers["location"] == f"{post}/accounts/password/"
    assert demo.http.get("/accounts/sign-out/").status_code == 302, "the next tab is nobody"
    assert demo.http.get("/as/ingen/accounts/sign-out/").status_code == 404
    assert demo.http.get(f"{post}/api/v1/railways/").status_code == 200
    assert "CSRF" in demo.http.post(f"{post}/api/v1/railways/", json={}).text


def test_no_address_or_header_names_a_post_outside_the_demo(server):
    server.token("tkl")
    assert server.http.get("/as/tkl/accounts/sign-out/").status_code == 404
    assert server.http.get("/accounts/sign-out/", headers={"X-Demo-Post": b"tkl".hex()}).status_code == 302


def test_a_repeated_error_is_logged_once():
    repeats = Repeats()
    records = [logging.makeLogRecord({"levelno": logging.ERROR, "msg": text}) for text in ("a", "a", "b")]
    assert [repeats.filter(record) for record in records] == [True, False, True]


@pytest.mark.parametrize(("kind", "lines"), [(OperationalError, 1), (ValueError, 3)])
def test_an_outage_is_logged_on_one_line_and_a_fault_in_full(kind, lines):
    record = logging.makeLogRecord({"msg": "failed", "exc_info": (kind, kind("no\nanswer"), None)})
    Outages().filter(record)
    assert len(logging.Formatter().format(record).splitlines()) == lines
