"""A file from upload to confirmation, with the worker's part called directly."""

import datetime as dt
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from django.utils import timezone

from accounts.models import User
from dispatch.models.imports import Import, ImportChunk
from dispatch.models.railways import Railway
from dispatch.services import imports
from tests.support.railway import DAY, Person, ok, refused

HEAD = "Tåg;Station;Km;Ank;Avg\n"
# 1 and 2 pass each other between Näs and Ekö.
HEAD_ON = HEAD + "1;Näs;0;;9.00\n1;Ekö;4;9.20;\n2;Ekö;4;;9.10\n2;Näs;0;9.30;\n3;Näs;0;;snart\n"


def at_root(person):
    return Person(person.http, "/api/v1/", person.name, person.token)


def send(person, content, **more):
    data = content if isinstance(content, bytes) else content.encode("cp1252")
    body = {"file": SimpleUploadedFile("Sommar 27.csv", data), **more}
    return person.http.post("/api/v1/imports/", body, headers=person.headers)


def read(person, content, **more):
    """The import's owner at its address, and the import."""
    pk = ok(send(person, content, **more))["id"]
    imports.read(pk)
    owner = Person(person.http, f"/api/v1/imports/{pk}/", person.name, person.token)
    return owner, ok(owner.get(""))


def conflicts(owner):
    return [mark for mark in ok(owner.get("graph/"))["marks"] if mark["kind"] == "conflict"]


def test_a_file_is_reviewed_settled_and_confirmed(railway, monkeypatch):
    monkeypatch.setattr(imports, "CHUNK_BYTES", 16)
    admin = railway().admin
    owner, found = read(admin, HEAD_ON)
    assert (found["state"], found["slug"], found["trains"]) == ("ready", "sommar-27", 2)
    assert set(found["questions"]) == {"tracks", "station_tracks", "staffed"}
    assert 6 in [remark["row"] for remark in found["remarks"]]
    assert len(conflicts(owner)) == 1
    assert Railway.objects.count() == 1
    assert not ImportChunk.objects.exists()

    answers = {
        "sections": [{"from": "Ekö", "to": "Näs", "tracks": 2}],
        "stations": [{"code": "Ekö", "tracks": ["1", "2"], "staffed": False}],
    }
    ok(owner.post("settle/", {"rulebook": "saf-1915", **answers}))
    assert conflicts(owner) == []
    assert ok(owner.post("confirm/", {"roles": ["station_master", "dispatcher"]}))["railway"] == "sommar-27"

    made = at_root(admin).get("railways/sommar-27/export/railway.json").json()
    assert (made["rulebook"], made["sections"][0]["tracks"], made["stations"][1]["staffed"]) == ("saf-1915", 2, False)
    assert [p["roles"] for p in at_root(admin).all("railways/sommar-27/staff/")] == [["dispatcher", "station_master"]]
    assert owner.post("confirm/").status_code == 404
    assert read(admin, HEAD_ON)[1]["slug"] == "sommar-27-2"


@pytest.mark.parametrize("content", [b"", b"PK\x03\x04broken", b'{"format": 1, "\\u0000": 1}', b"no;times\nat;all\n"])
def test_a_failed_import_names_the_cause_and_leaves_nothing(railway, content):
    owner, found = read(railway().admin, content)
    assert found["state"] == "failed"
    assert "server's log" not in found["cause"]
    refused(owner.post("confirm/"), "wrong_state")
    assert (Railway.objects.count(), ImportChunk.objects.count()) == (1, 0)
    ok(owner.post("discard/"))
    assert not Import.objects.exists()


def test_a_bad_answer_or_a_taken_slug_loses_nothing(railway):
    r = railway()
    owner, _ = read(r.admin, HEAD_ON)
    for bad in ({"slug": "Å"}, {"stations": [{"code": "?"}]}, {"stations": [{"code": "Näs", "tracks": ["1", "1"]}]}):
        assert owner.post("settle/", bad).status_code == 400
    ok(owner.post("settle/", {"slug": r.slug}))
    refused(owner.post("confirm/"), "slug_in_use")
    ok(owner.post("settle/", {"slug": "annan"}))
    assert ok(owner.post("confirm/"))["railway"] == "annan"


def test_a_reading_that_the_worker_lost_fails_and_is_cleared_away(railway):
    admin = railway().admin
    pk = ok(send(admin, HEAD_ON))["id"]
    assert ok(at_root(admin).get(f"imports/{pk}/"))["state"] == "reading"
    Import.objects.update(touched_at=timezone.now() - dt.timedelta(days=2))
    assert ok(at_root(admin).get(f"imports/{pk}/"))["state"] == "failed"
    ok(send(admin, HEAD_ON))
    assert not ImportChunk.objects.filter(upload=pk).exists()


def test_who_may_import(railway):
    r, other = railway(), railway()
    assert send(r.tl, HEAD_ON).status_code == 403
    assert send(r.tsm, HEAD_ON, railway=r.slug).status_code == 403
    assert send(r.tl, HEAD_ON, railway=other.slug).status_code == 404
    owner, found = read(r.tl, HEAD_ON, railway=r.slug)
    assert at_root(other.tl).get(f"imports/{found['id']}/").status_code == 404
    ok(r.admin.post("staff/", {"username": r.tl.name, "roles": ["viewer"]}))
    assert owner.post("confirm/").status_code == 404


# Names instead of codes; a new halt between Alvik and Björke; Carlsro passed without a time; a new terminus.
LONGER = HEAD + "1;ALVIK;0;;9.00\n1;Hult;3;9.05;9.06\n1;Björke;8;9.15;9.20\n1;Dunker;24;9.50;9.51\n1;Fors;30;10.05;\n"


def test_into_a_railway_it_becomes_a_draft_and_extends_the_line(railway):
    r = railway()
    owner, found = read(r.tl, LONGER, railway=r.slug)
    assert [station["code"] for station in found["stations"]] == ["Hult", "Fors"]
    changes = " ".join(found["changes"])
    for words in ("Changed trains (1): 1", "left out (2): 2, 3", "divided (1): Alvik–Hult–Björke", "(1): Dunker–Fors"):
        assert words in changes
    ok(owner.post("settle/", {"sections": [{**found["sections"][0], "tracks": 2}]}))
    plan = ok(owner.post("confirm/"))["plan"]

    draft = r.tl.get("export/railway.json", plan=plan).json()
    assert [s["code"] for s in draft["stations"]] == ["A", "Hult", "B", "C", "D", "Fors"]
    assert {(s["from"], s["to"], s["tracks"]) for s in draft["sections"]} == {
        ("A", "Hult", 1), ("Hult", "B", 1), ("B", "C", 1), ("C", "D", 1), ("D", "Fors", 2),
    }  # fmt: skip
    assert [call["station"] for call in draft["trains"][0]["calls"]] == ["A", "Hult", "B", "D", "Fors"]
    assert {run["train"] for run in r.tl.all("runs/", date=DAY)} == {"1", "2", "3"}


def test_an_import_that_would_move_the_line_under_a_train_is_refused_whole(railway):
    r = railway()
    r.send("1", "A", "B")
    before = r.tl.get("export/railway.json").json()
    owner, _ = read(r.tl, LONGER, railway=r.slug)
    refused(owner.post("confirm/"), "line_in_use", "run_on_the_line")
    assert r.tl.get("export/railway.json").json() == before
    assert Railway.objects.get().plans.count() == 1
    assert ok(owner.get(""))["state"] == "ready"


def test_the_review_settles_codes_and_the_time_zone(railway):
    admin = railway().admin
    owner, _ = read(admin, HEAD_ON)
    for bad in ({"stations": [{"code": "Näs", "new_code": "Ekö"}]}, {"time_zone": "Norden"}):
        assert owner.post("settle/", bad).status_code == 400
    answers = {"time_zone": "Europe/Helsinki", "language": "en", "stations": [{"code": "Näs", "new_code": "Nä"}]}
    for _ in range(2):
        ok(owner.post("settle/", answers, **{"Idempotency-Key": "once"}))
    ok(owner.post("confirm/"))
    made = at_root(admin).get("railways/sommar-27/export/railway.json").json()
    assert (made["time_zone"], made["language"], made["stations"][0]["name"]) == ("Europe/Helsinki", "en", "Näs")
    assert {made["stations"][0]["code"], made["sections"][0]["from"], made["trains"][0]["calls"][0]["station"]} == {
        "Nä"
    }


def test_the_review_gives_the_timetable_its_season(railway):
    admin = railway().admin
    owner, _ = read(admin, HEAD_ON)
    ok(owner.post("settle/", {"valid_from": "2027-06-01", "valid_to": "2027-06-30"}))
    assert ok(owner.get("graph/"))["date"].startswith("2027-06")
    assert owner.post("settle/", {"valid_to": "2027-05-31"}).status_code == 400
    assert ok(owner.post("settle/", {"valid_to": None}))["valid_from"] == "2027-06-01"
    ok(owner.post("confirm/"))
    runs = [at_root(admin).all("railways/sommar-27/runs/", date=date) for date in ("2027-05-31", "2027-07-01")]
    assert [len(day) for day in runs] == [0, 2]


def test_a_misspelled_station_is_given_the_railways_code(railway):
    r = railway()
    owner, _ = read(r.tl, HEAD + "1;Alvik;0;;9.00\n1;Bjørke stn;8;9.15;\n", railway=r.slug)
    settled = ok(owner.post("settle/", {"stations": [{"code": "Bjørke stn", "new_code": "B"}]}))
    assert (settled["stations"], settled["sections"]) == ([], [])


def test_an_upload_that_is_repeated_is_read_once(railway):
    admin = railway().admin
    admin.headers["Idempotency-Key"] = "once"
    assert ok(send(admin, HEAD_ON))["id"] == ok(send(admin, HEAD_ON))["id"] == Import.objects.get().pk


def test_the_review_folds_remarks_that_are_alike_and_puts_the_rarest_first(railway):
    r = railway()
    slips = "".join(f"{n};Alvik;0;9.7{n};9.00\n{n};Björke;8;9.15;\n" for n in range(4))
    _, found = read(r.tl, HEAD + slips + "5;Alvik;0;;9.00\n", railway=r.slug)
    client = Client(headers={"Accept-Language": "sv"})
    client.force_login(User.objects.get(username=r.tl.name), "django.contrib.auth.backends.ModelBackend")
    page = client.get(f"/imports/{found['id']}/").text
    shown, folded = page.split("</details>")[-2].split("3 liknande")
    assert re.findall(r"bara en station|9\.7\d", shown) == ["bara en station", "9.70"]
    assert re.findall(r"9\.7\d", folded) == ["9.71", "9.72", "9.73"]


@pytest.mark.parametrize("kind", ["csv", "xlsx"])
def test_the_template_imports(railway, kind):
    admin = railway().admin
    assert read(admin, at_root(admin).get(f"imports/template.{kind}").content)[1]["trains"] == 3
