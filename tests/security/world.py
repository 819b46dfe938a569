"""A railway with one of everything, and markup in every name and text. Each route gets a real address and body."""

import re
from contextlib import contextmanager

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver
from rest_framework import serializers

from accounts.models import User
from accounts.services import issue_sign_in_code, issue_token
from dispatch.rules.stations import WORK_KINDS
from dispatch.services import imports
from tests.support.railway import DAY, ONE, THREE, TWO, Person, Railway, line, ok, train

MARK = "\"'><zz>"
RAILWAY = "api/v1/railways/<str:slug>/"
ENGINE = {"kind": "locomotive", "axles": 3, "braked": True, "weight": 30, "brake_weight": 24}
TRAIN = {"remark": MARK, "locomotive": MARK, "speed": 40, "brake_group": "G", "brake_percentage": 30}
EXTRA = train("901", "A 20:00, B 20:15")
TABLE = f"Tåg;Station;Km;Ank;Avg\n1;N{MARK[1:]};0;;9.00\n1;Ekö;4;9.20;\n2;Ekö;4;;{MARK[1:]}\n"


def routes(patterns=None, prefix=""):
    """Every route that Django knows, with its view."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        if isinstance(pattern, URLResolver):
            yield from routes(pattern.url_patterns, prefix + str(pattern.pattern))
        else:
            yield prefix + str(pattern.pattern), pattern.callback


@contextmanager
def undone():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def upload(text):
    return SimpleUploadedFile(f"{MARK}.csv", text.encode())


def _document():
    marked = train(f"7{MARK}", "A 16:00, B 16:15")
    planned = train("801", "A 18:00, B 18:15", kind="extra")
    document = line(
        *(t | TRAIN for t in (ONE, TWO, THREE, marked, planned)),
        sections="AB BC CD DE",
        double="DE",
        name=f"Banan{MARK}",
    )
    for station in document["stations"]:
        station |= {"name": station["name"] + MARK, "telephone": MARK, "tracks": ["1", "2", MARK]}
    for section in document["sections"]:
        section["gradient"] = 10
    document["stations"].append({"code": MARK, "name": MARK, "km": 50})
    document["sections"].append({"from": "E", "to": MARK})
    document["sections"][0]["crossings"] = [
        {"name": MARK, "km": 4, "kind": "keeper", "keeper": f"{document['slug']}-keeper"}
    ]
    document["standing_possessions"] = [{"from": "B", "to": "C", "start": "22:00", "end": "23:00", "purpose": MARK}]
    return document


class World:
    def __init__(self, admin):
        self.railway = r = Railway(Client(raise_request_exception=False), admin, _document(), start="08:00")
        self.staff = {
            "admin": r.admin,
            "dispatcher": r.tl,
            "master": r.at["A"],
            "neighbour": r.at["B"],
            "distant": r.at["E"],
            "supervisor": r.tsm,
            "crew": r.crew("1"),
            "keeper": r.hire("keeper", "keeper"),
            "viewer": r.hire("viewer", "viewer"),
        }
        User.objects.filter(memberships__railway__slug=r.slug).update(display_name=MARK, telephone=MARK)
        self.ids = {}
        self._work()

    def _work(self):
        r, ids, at = self.railway, self.ids, self.railway.at

        def make(person, subject, /, **body):
            ids[subject] = ok(person.post(f"{subject}/", body))["id"]

        def between(a, b):
            return {"from": a, "to": b}

        ids["journal"] = ok(r.tl.post("journal/", {"text": MARK, "station": "A"}))["seq"]
        ids["clearances"] = ok(r.ask("1", "A", "B"))["id"]
        ids["possessions"] = r.granted("work", "A", "B", "13:30", "14:00", purpose=MARK)["id"]
        ids["orders"] = ok(r.order("S11", train="1", text=MARK))["id"]
        ids["receipts"] = ok(r.tl.get(f"orders/{ids['orders']}/"))["receipts"][0]["id"]
        ids["meet-changes"] = ok(r.move("2", "1", "C"))["id"]
        make(r.tl, "bankers", **between("A", "B"), train="3", track="1", may_be_pushed=True)
        make(r.tl, "vehicles", number=MARK, **ENGINE)
        make(at["A"], "formations", train="1", vehicles=[{**ENGINE, "number": MARK}])
        make(r.tl, "single-lines", **between("D", "E"), cause=MARK)
        make(at["A"], "parties", **between("A", "B"), kind="gang", minutes=30, name=MARK)
        make(at["A"], "shuntings", **between("A", "B"), leader=MARK, minutes=10)
        make(r.tl, "restrictions", **between("A", "B"), speed=20, cause=MARK)
        make(at["A"], "station-works", station="A", kind=next(iter(WORK_KINDS)), track=MARK, purpose=MARK)
        make(at["B"], "track-changes", train="3", station="B", track="2")
        make(r.tl, "keys", number=MARK, station="A", opens=MARK)
        make(at["A"], "inspections", station="A", remarks=MARK, made_by=MARK)
        make(r.tl, "delays", train="2", station="D", minutes=5, cause=MARK)
        make(r.tl, "proposals")
        make(r.tl, "desk-duties", accept=r.tl.post("desk-duties/").json()["seq"])
        make(r.admin, "tokens", person=r.tsm.name, name=MARK)
        make(r.tl, "plans", name=MARK)
        ok(r.tl.post(f"plans/{ids['plans']}/trains/", {"train": ONE | TRAIN}))
        ids["timetable"] = r.tl.all(f"plans/{ids['plans']}/trains/")[0]["id"]
        standing = {**between("A", "B"), "start": "22:00", "end": "23:00", "purpose": MARK}
        ok(r.tl.post(f"plans/{ids['plans']}/possessions/", standing))
        make(r.tl, "obstructions", **between("A", "B"), cause=MARK)
        r.clock("08:58")
        ids["alarms"] = next(alarm["id"] for alarm in r.tl.all("alarms/") if alarm["order"] == ids["orders"])
        for subject in ("duties", "crews"):
            ids[subject] = r.tl.all(f"{subject}/")[0]["id"]
        sent = {"file": upload(TABLE), "railway": r.slug}
        ids["imports"] = ok(r.http.post("/api/v1/imports/", sent, headers=r.tl.headers))["id"]
        imports.read(ids["imports"])
        self.code = issue_sign_in_code(User.objects.get(username=r.tsm.name))

    def visitor(self, person, **more):
        """The same person with another token."""
        token = issue_token(User.objects.get(username=person.name), **more)
        return Person(person.http, person.base, person.name, token)

    def address(self, route, slug=None):
        r = self.railway

        def part(found):
            before = route[: found.start()].strip("/").split("/")[-1]
            if found[1] in ("pk", "seq"):
                assert before in self.ids, f"Add one of the {before} to the world in {__file__}"
                return str(self.ids[before])
            person = self.staff["keeper" if before == "keepers" else "supervisor"].name
            code = self.code if before == "code" else "A"
            known = {"slug": slug or r.slug, "username": person, "code": code, "kind": "csv", "index": 0}
            return str((self.ids | known)[found[1]])

        return "/" + re.sub(r"<\w+:(\w+)>", part, route)

    def values(self, shape):
        """What a body or a query requires, so that it is the rules that answer and not the check of its form."""
        fields = shape().fields.items() if shape else ()

        def usual(name):
            """Optional only because a station or a train can be named instead."""
            return "until_train" in dict(fields) if name == "end" else "cause" in dict(fields)

        return {
            name: self._value(name, field)
            for name, field in fields
            if field.required or (name in ("from", "to", "end") and usual(name))
        }

    def _value(self, name, field):
        known = {"from": "A", "to": "B", "station": "A", "train": "1", "like": "3", "held": "2", "advancing": "1"}
        known |= {"start": "21:00", "end": "21:30", "departure": "21:00", "days": "Dagl", "track": "2"}
        known |= {"username": "ny", "person": self.railway.tsm.name, "password": "semafor och slutsignal"}
        known |= {"timetable": self.ids["timetable"], "vehicles": [ENGINE], "crossing": MARK}
        known |= {"orders": [self.ids["orders"]], "letter": "b"}
        match field:
            case serializers.MultipleChoiceField():
                return [next(iter(field.choices))]
            case serializers.ChoiceField():
                return next(iter(field.choices))
            case serializers.DateTimeField():
                return f"{DAY}T{known.get(name, '21:00')}"
            case serializers.DateField():
                return "2027-06-06"
            case serializers.FileField():
                return upload("nummer;slag;axlar\n5;lok;3\n")
            case serializers.BooleanField():
                return True
            case serializers.IntegerField() | serializers.FloatField():
                return known.get(name, field.min_value or 0)
            case serializers.ListField(child=serializers.ChoiceField() as child):
                return [next(iter(child.choices))]
            case serializers.CharField():
                return known.get(name, MARK)
        return EXTRA if name == "train" else known[name]
