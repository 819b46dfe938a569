"""What a railway holds comes out, and goes in again."""

import io
import json
import zipfile
from pathlib import Path

from dispatch.formats.document import Document, SectionSpec, StationSpec
from dispatch.formats.reading import read_timetable
from dispatch.models.railways import Railway, Section, Station
from tests.support.railway import Person, ok, refused, train

# As the first release wrote it. Never edit the file: every later release must open it whole.
RELEASED = Path(__file__).parents[1] / "formats/released/format-1.json"


def released():
    return json.loads(RELEASED.read_text(encoding="utf-8"))


def holds(whole, part):
    """A later release may add fields."""
    if isinstance(part, dict):
        return all(name in whole and holds(whole[name], value) for name, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


def test_a_released_document_opens_whole(railway):
    assert holds(read_timetable(RELEASED).document.as_json(), released())
    r = railway(document=released())
    assert holds(ok(r.tl.get("export/railway.json")), released())
    for date, trains in {"2027-06-05": ["5"], "2027-06-08": ["5", "Gt 72"], "2027-06-25": []}.items():
        assert sorted(run["train"] for run in r.tl.all("runs/", date=date)) == trains


def test_the_document_has_a_field_for_every_column():
    live = {"clock_time", "clock_set_at", "clock_rate", "seq", "head", "prepared_date", "normally_staffed"}
    live |= {"day_began_at", "closed_date", "archived", "former_slugs"}
    inner = {"id", "railway", "position", "network_revision", "traffic_revision", "review_at", "clashes"}
    for model, spec in ((Railway, Document), (Station, StationSpec), (Section, SectionSpec)):
        assert {field.name for field in model._meta.fields} - live - inner <= spec.model_fields.keys()


def test_what_the_office_enters_survives_export_and_import(railway):
    r = railway()
    vehicle = {"kind": "goods", "axles": 2, "weight": 5.2, "cargo": ["acid"], "screw_brake": True, "length": 7.4}
    for path, body in {
        "settings/": {"time_zone": "Europe/Oslo", "language": "en", "gauge": "narrow", "formation_required": True},
        "settings/figures/": {"margin_work": 9},
        "network/stations/A/change/": {"km": 0, "track_lengths": {"1": 120}, "telephone": "12", "latitude": 0},
        "network/sections/change/": {"from": "A", "to": "B", "gradient": 0, "spur": True},
        "network/crossings/": {"from": "A", "to": "B", "name": "Byvägen", "kind": "automatic", "busy": False},
        "keys/": {"number": "K1", "station": "B", "opens": "Växel 1"},
        "vehicles/": {"number": "305", **vehicle},
    }.items():
        ok(r.tl.post(path, body))
    root = Person(r.http, "/api/v1/railways/", "admin", r.admin.token)
    ok(root.post("", ok(r.tsm.get("export/railway.json")) | {"slug": "kopia"}))
    for path in ("settings/", "network/"):
        assert ok(root.get(f"kopia/{path}")) | {"slug": ""} == ok(r.tl.get(path)) | {"slug": ""}
    for path in ("keys/", "vehicles/"):
        [copy], [original] = root.all(f"kopia/{path}"), r.tl.all(path)
        assert copy | {"id": original["id"]} == original


def test_tables_and_feeds_read_back(railway):
    r = railway(train("=1", "A 23:50, B 24:10", days="L SoH"), train("9", "B 10:00, A 10:20", kind="extra"))
    trains = ok(r.tl.get("export/railway.json"))["trains"]
    for name in ("timetable.csv", "timetable.xlsx", "gtfs.zip"):
        response = r.tl.get(f"export/{name}")
        assert response["Content-Disposition"].startswith(f'attachment; filename="{r.slug}')
        assert response["Cache-Control"] == "no-store"
        assert read_timetable(response.content).document.as_json()["trains"] == trains
    assert railway().tl.get("export/gtfs.zip", plan=r.tl.all("plans/")[0]["id"]).status_code == 404


def test_a_feed_for_publishing_tells_nothing_of_staff_or_keys(railway):
    feed = zipfile.ZipFile(io.BytesIO(railway(document=released()).tl.get("export/gtfs.zip").content))
    text = "".join(feed.read(name).decode() for name in feed.namelist())
    assert "Byvägen" in text
    assert [word for word in ("vagvakt", "tillsyningsman", "telephone", "K1", "Tp") if word in text] == []


def test_an_ended_plan_whose_station_is_gone_is_refused_by_name(railway):
    r = railway(train("1", "A 09:00, B 09:15, C 09:30"), unstaffed="B", valid_to="2027-05-31")
    ok(r.tl.post("network/stations/B/remove/"))
    assert "at B" in refused(r.tl.get("export/timetable.csv"), "wrong_state")["detail"]
