"""An import is mended in its review, with one upload."""

import json

from django.core.files.uploadedfile import SimpleUploadedFile

from dispatch.models.imports import ImportTable
from dispatch.services import imports
from tests.office.test_imports import HEAD, at_root, read
from tests.support.railway import DAY, line, ok, refused, train

# Ekö is misspelled on the way back, and 9 is last year's train.
MISSPELLED = HEAD + (
    "1;Näs;0;;9.00\n1;Ekö;4;9.10;9.11\n1;Ås;9;9.25;\n2;Ås;9;;10.00\n2;Eko;4;10.14;10.15\n2;Näs;0;10.25;\n"
    "9;Näs;0;;12.00\n9;Ås;9;12.25;\n"
)
TYPES = [{"code": "Gul", "days": DAY}, {"code": "Röd", "days": "2027-06-06"}]


def again(owner, answer):
    assert ok(answer)["state"] == "reading"
    imports.read(answer.json()["id"])
    return ok(owner.get(""))


def replaced(owner, content):
    body = {"file": SimpleUploadedFile("Rättad.csv", content.encode())}
    return again(owner, owner.http.post(owner.base + "file/", body, headers=owner.headers))


def test_the_answers_outlast_a_corrected_file_and_the_result_may_stay_a_draft(railway):
    admin = railway().admin
    owner, _ = read(admin, MISSPELLED)
    for bad in (
        {"merge": [{"code": "Eko", "into": "Eko"}]},
        {"merge": [{"code": "Eko", "into": "Ö"}]},
        {"merge": [{"code": "Eko", "into": None}]},
        {"drop": [{"number": "77"}]},
        {"stations": [{"code": "Ekö", "halt": True, "staffed": True}]},
    ):
        assert owner.post("settle/", bad).status_code == 400
    ok(owner.post("settle/", {"stations": [{"code": "Ekö", "new_code": "Ek"}], "slug": "skogsbanan"}))
    stations = [{"code": "Ek", "halt": True}, {"code": "Ås", "staffed": False, "crew_reports": True}]
    answers = {"merge": [{"code": "Eko", "into": "Ek"}], "drop": [{"number": "9"}], "stations": stations}
    assert ok(owner.post("settle/", answers))["merged"][0]["into"] == "Ek"
    assert len(ok(owner.post("settle/", {"merge": [{"code": "Eko", "into": None}]}))["stations"]) == 4
    ok(owner.post("settle/", {"merge": answers["merge"]}))

    assert replaced(owner, "")["state"] == "failed"
    assert replaced(owner, MISSPELLED.replace("9.00", "9.02"))["filename"] == "Rättad.csv"
    assert [each["number"] for each in owner.all("trains/") if each["dropped"]] == ["9"]
    plan = ok(owner.post("confirm/", {"draft": True}))["plan"]

    made = at_root(admin).get("railways/skogsbanan/export/railway.json", plan=plan).json()
    assert [(s["code"], s["staffed"], s.get("halt"), s.get("crew_reports")) for s in made["stations"]] == [
        ("Näs", True, None, None), ("Ek", False, True, None), ("Ås", False, None, True),
    ]  # fmt: skip
    assert [[call["station"] for call in each["calls"]] for each in made["trains"]] == [
        ["Näs", "Ek", "Ås"], ["Ås", "Ek", "Näs"],
    ]  # fmt: skip
    assert (made["trains"][0]["calls"][0]["departure"], len(made["sections"])) == ("09:02", 2)
    assert at_root(admin).all("railways/skogsbanan/runs/", date=DAY) == []
    assert not ImportTable.objects.exists()


def test_a_train_is_dropped_on_one_day_type_and_taken_back(railway):
    versions = [train("1", "A 09:00, B 09:15", days=each["code"]) for each in TYPES]
    owner, _ = read(railway().admin, json.dumps(line(*versions, day_types=TYPES)))

    def running(**answers):
        return [(t["code"], t["date"], t["trains"]) for t in ok(owner.post("settle/", answers))["day_types"]]

    assert running(drop=[{"number": "1"}]) == [("Gul", DAY, 0), ("Röd", "2027-06-06", 0)]
    assert running(keep=[{"number": "1", "days": "Röd"}]) == [("Gul", DAY, 0), ("Röd", "2027-06-06", 1)]
    refused(owner.post("hints/", {"hints": []}), "wrong_state")


def test_a_railway_takes_day_types_footnotes_halts_and_hours_but_loses_nothing(railway):
    own = line(unstaffed="C")
    own["stations"][2]["tracks"] = ["1"]
    own["stations"][3]["staffed_hours"] = [{"days": "Blå", "from": "08:00", "to": "12:00"}]
    r = railway(document=own | {"day_types": [{"code": "Blå", "days": DAY}]})
    hours = [{"days": "Gul", "from": "09:00", "to": "17:00"}]
    file = line(train("1", "A 09:00, E 10:00", days="Gul", notes=["a"]), sections="AB BC CD DE")
    file |= {"day_types": TYPES, "footnotes": {"a": "Ånglok"}}
    halt = {"halt": True, "staffed": False, "tracks": []}
    for station, more in zip(file["stations"], [{"staffed_hours": hours}, halt, halt, {}, halt], strict=True):
        station |= more
    owner, found = read(r.tl, json.dumps(file), railway=r.slug)
    for words in ("halts at once (1): Carlsro", "not the file's (1): Björke", "the file lacks (1): Dunker"):
        assert words in " ".join(found["changes"])

    made = r.tl.get("export/railway.json", plan=ok(owner.post("confirm/"))["plan"]).json()
    assert (made["day_types"], made["footnotes"]) == (TYPES, {"a": "Ånglok"})
    assert [s["code"] for s in made["stations"] if s.get("halt")] == ["C", "E"]
    assert made["stations"][0]["staffed_hours"] == hours
    assert ok(r.tl.get("network/"))["stations"][3]["staffed_hours"] == own["stations"][3]["staffed_hours"]


def test_a_sheet_that_was_not_understood_is_named_column_by_column_and_the_hints_follow_a_corrected_file(railway):
    rows = ["1;Näs;;9.00", "1;Ekö;9.10;9.11", "1;Ås;9.25;"]
    owner, found = read(railway().admin, "\n".join(rows))
    assert found["state"] == "failed"
    assert [cell["text"] for cell in ok(owner.get("sheets/"))["sheets"][0]["rows"][0]] == rows[0].split(";")
    for bad in ({"index": 9}, {"sheet": "Blad2"}, {"role": "unused"}, {"axis": "cell"}):
        assert owner.post("hints/", {"hints": [{"axis": "row", "index": 0, "role": "km"} | bad]}).status_code == 400

    roles = ["train", "station", "arrival", "departure"]
    hints = [{"axis": "column", "index": index, "role": role} for index, role in enumerate(roles)]
    answer = owner.post("hints/", {"hints": hints})
    refused(owner.post("hints/", {"hints": []}), "wrong_state")
    assert again(owner, answer)["trains"] == 1

    assert replaced(owner, "\n".join(f";{row}" for row in rows))["trains"] == 1
    understood = ok(owner.get("sheets/"))
    assert [hint["index"] for hint in understood["hints"]] == [1, 2, 3, 4]
    assert [cell["role"] for cell in understood["sheets"][0]["rows"][1]] == [None, *roles]
