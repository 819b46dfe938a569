import inspect
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from rest_framework.fields import empty

from dispatch.api.endpoints import Post, by_path
from dispatch.api.outline import GROUP_OF, first_step
from tests.security.conformance import published
from tests.support.railway import THREE, Person, line, ok, refused

GRANT = {"train": "3", "from": "A", "to": "B", "grant": True}


def test_a_repeated_post_gets_its_first_answer_and_does_nothing(railway):
    r = railway(THREE)
    key = {"Idempotency-Key": "tap-1"}
    first = r.at["B"].post("clearances/", GRANT, **key)
    seq = len(r.journal())
    again = r.at["B"].post("clearances/", GRANT, **key)
    assert (again.status_code, again.json()) == (201, first.json())
    assert len(r.journal()) == seq
    assert r.at["B"].post("clearances/", {**GRANT, "train": "1"}, **key).status_code == 422
    assert r.at["B"].post("journal/", GRANT, **key).status_code == 422
    assert r.at["A"].post("journal/", {"text": "Min egen nyckel"}, **key).status_code == 201


def test_a_repeated_refusal_is_journalled_once_and_stays_a_refusal(railway):
    r = railway(THREE)
    held, key = ok(r.at["B"].post("clearances/", GRANT)), {"Idempotency-Key": "tap-2"}
    refused(r.at["B"].post("clearances/", GRANT, **key), "section_occupied")
    ok(r.step(held, "revoke"))
    again = r.at["B"].post("clearances/", GRANT, **key)
    refused(again, "section_occupied")
    assert again["Content-Type"] == "application/problem+json"
    assert len(r.journal("refused")) == 1


def test_a_key_tells_two_files_of_one_name_and_size_apart(railway):
    r = railway(THREE)

    def send(number):
        file = SimpleUploadedFile("fordon.csv", f"Nummer;Slag;Axlar\n{number};Lok;3\n".encode())
        return r.http.post(
            r.base + "vehicles/imports/", {"file": file}, headers=r.tl.headers | {"Idempotency-Key": "f"}
        )

    assert ok(send(4))["vehicles"][0]["number"] == ok(send(4))["vehicles"][0]["number"] == "4"
    assert send(5).status_code == 422


def test_a_preview_shows_the_orders_and_changes_nothing(railway):
    r = railway(THREE)
    before, body = r.journal(), {"form": "S10", "train": "3", "text": "Sth 15"}
    assert [order["text"] for order in ok(r.tl.post("orders/?preview=true", body))["orders"]] == ["Tåg 3: Sth 15"]
    refused(r.tl.post("orders/?preview=true", {**body, "train": "8"}), "train_not_running")
    assert r.journal() == before
    assert ok(r.tl.post("orders/", body))["number"] == 1


@pytest.mark.parametrize(
    ("path", "body", "status", "code"),
    [
        ("clearances/", {}, 400, "invalid"),
        ("clearances/", [], 400, "invalid"),
        ("clearances/", {**GRANT, "to": "Z"}, 400, "invalid"),
        ("clearances/", {**GRANT, "date": "0001-01-01"}, 400, "invalid"),
        ("clearances/", {**GRANT, "train": "3\0"}, 400, "invalid"),
        ("orders/", {"form": ["S4"]}, 400, "invalid"),
        ("clock/", {}, 403, "forbidden"),
        (f"clearances/{10**30}/in/", {}, 404, "not_found"),
        ("nothing/", {}, 404, "not_found"),
        ("state/", {}, 405, "method_not_allowed"),
        ("clearances/", {**GRANT, "train": "8"}, 409, "train_not_running"),
    ],
)
def test_every_error_is_a_problem(railway, path, body, status, code):
    answer = railway(THREE).at["B"].post(path, body)
    assert (answer.status_code, answer["Content-Type"], answer.json()["code"]) == (
        status,
        "application/problem+json",
        code,
    )
    assert answer.json()["detail"]


def test_a_forgotten_slash_is_pointed_out(client):
    assert "slash" in client.get("/api/v1/railways/prov/state").json()["detail"]
    assert "slash" not in client.get("/api/v1/railways/prov/nothing").json()["detail"]


def test_a_form_is_told_to_be_json(railway):
    r = railway(THREE)
    answer = r.http.post(r.base + "journal/", {"text": "Hej"}, headers=r.tl.headers)
    assert (answer.status_code, answer.json()["detail"]) == (415, "Send Content-Type: application/json.")


def test_a_refusal_speaks_the_readers_language(railway):
    r = railway(THREE, rulebook="saf-1915")
    r.send("3", "A", "B")
    english, swedish = (r.at["B"].post("clearances/", GRANT, **headers) for headers in ({}, {"Accept-Language": "sv"}))
    assert refused(english, "section_occupied")["detail"].startswith("Train 3 is out")
    assert refused(swedish, "section_occupied")["detail"].startswith("Tåg 3 är ute")
    assert refused(swedish, "section_occupied")["rule"] == "Säf 1915 § 41"


def test_railways_are_sealed_from_each_other(railway):
    ours, theirs = railway(THREE), railway(THREE)
    clearance = theirs.send("3", "A", "B")
    assert ours.at["B"].post(f"clearances/{clearance['id']}/in/").status_code == 404
    assert Person(ours.http, theirs.base, "", ours.tl.token).get("state/").status_code == 404
    assert [found["slug"] for found in Person(ours.http, "/api/v1/", "", ours.tl.token).all("railways/")] == [ours.slug]
    ours.send("3", "A", "B")


def test_only_an_administrator_creates_a_railway_and_only_once(railway):
    r = railway()
    dispatcher, admin = (Person(r.http, "/api/v1/", "", who.token) for who in (r.tl, r.admin))
    assert dispatcher.post("railways/", line()).status_code == 403
    refused(admin.post("railways/", line(slug=r.slug)), "slug_in_use")
    assert admin.post("railways/", line(figures={"margin_work": 4})).status_code == 400


POSTS = [endpoint for endpoints in by_path().values() for endpoint in endpoints if isinstance(endpoint, Post)]


@pytest.mark.parametrize("post", POSTS, ids=lambda post: post.path + "".join(map(str, post.when.values())))
def test_each_body_fits_its_service(post):
    """mypy cannot see across the declaration, so this does: with all fields, and with only the required ones."""
    fields = [field for name, field in post.body().fields.items() if name not in post.when] if post.body else []
    parts = re.findall(r"<\w+:(\w+)>", post.path)
    given = [field for field in fields if field.required or field.default is not empty]
    for chosen in (fields, given):
        inspect.signature(post.service).bind(None, **dict.fromkeys([*parts, *(field.source for field in chosen)]))


def test_every_route_has_a_group_and_every_group_its_routes():
    assert set(map(first_step, published()["paths"])) == set(GROUP_OF)


def test_a_token_is_not_kept_with_its_stored_answer(railway):
    r = railway()
    body, key = {"username": "avlösare", "roles": ["viewer"], "token": True}, {"Idempotency-Key": "hire"}
    first, again = (ok(r.admin.post("staff/", body, **key)) for _ in range(2))
    assert first["token"]
    assert again == {**first, "token": None}
