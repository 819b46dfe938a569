"""What a user and an operator are told when something breaks."""

import logging

import pytest
from django.db import OperationalError
from django.test import Client

from accounts.models import User
from dispatch.api.problems import PROBLEM
from dispatch.config.logs import OneLine
from dispatch.models.railways import Railway
from dispatch.services import clock
from dispatch.services.sweep import sweep


def failing(error):
    def fail(*args, **kwargs):
        raise error("hemlig detalj")

    return fail


@pytest.mark.parametrize(
    ("error", "status", "code", "words"),
    [(KeyError, 500, "server_error", "kunde inte visas"), (OperationalError, 503, "unavailable", "Databasen svarar")],
)
def test_a_fault_is_a_problem_or_a_page_and_only_the_log_has_its_cause(
    railway, monkeypatch, caplog, error, status, code, words
):
    r = railway()
    client = Client(raise_request_exception=False)
    client.force_login(User.objects.get(username=r.tl.name), "django.contrib.auth.backends.ModelBackend")
    monkeypatch.setattr(Railway, "time_at", failing(error))
    answer, page = client.get(r.base + "state/"), client.get(f"/r/{r.slug}/desk/")
    assert (answer.status_code, answer["Content-Type"], answer.json()["code"]) == (status, PROBLEM, code)
    assert (page.status_code, words in page.text) == (status, True)
    assert "hemlig" not in answer.text + page.text
    assert "hemlig detalj" in caplog.text


@pytest.mark.parametrize(
    ("path", "host", "code"),
    [("/api/v2/", "localhost", "not_found"), ("/api/v1/railways/", "other.example", "bad_request")],
)
def test_what_django_itself_refuses_under_the_api_is_a_problem_too(client, path, host, code):
    answer = client.get(path, headers={"Host": host})
    assert (answer["Content-Type"], answer.json()["code"]) == (PROBLEM, code)


def test_a_sweep_that_fails_is_named_by_the_health_check(railway, client, monkeypatch):
    railway()
    Railway.objects.update(prepared_date=None)
    with monkeypatch.context() as patch:
        patch.setattr(clock, "catch_up", failing(KeyError))
        sweep()
    assert client.get("/health/").json() == {"ok": False, "down": ["sweep", "deadline_watch"]}
    sweep()
    assert client.get("/health/").json() == {"ok": True, "down": []}


def test_a_name_cannot_forge_a_line_in_the_log():
    record = logging.makeLogRecord({"msg": "%s failed", "args": ("åsa\nINFO admin signed in",)})
    OneLine().filter(record)
    assert record.getMessage() == "åsa\\nINFO admin signed in failed"
