"""A small railway worked through the API, as its people would. The same driver serves in-process and real servers."""

import json
import uuid
from itertools import pairwise

import pytest
from django.test import Client

from accounts.models import User
from accounts.services import issue_token

DAY = "2027-06-05"  # A Saturday.
NAMES = {"A": "Alvik", "B": "Björke", "C": "Carlsro", "D": "Dunker", "E": "Ekeby"}


def train(number, route, **more):
    """train("1", "A 09:00, B 09:15-09:20, C 09:35")"""
    calls = []
    for station, times in (call.split() for call in route.split(",")):
        arrival, _, departure = times.partition("-")
        calls.append({"station": station, "arrival": arrival, "departure": departure or arrival})
    del calls[0]["arrival"], calls[-1]["departure"]
    return {"number": number, "calls": calls, **more}


# 1 and 2 meet at B; 3 has the line to itself.
ONE = train("1", "A 09:00, B 09:15-09:20, C 09:35-09:36, D 09:50")
TWO = train("2", "D 08:45, C 09:00-09:01, B 09:16-09:21, A 09:36")
THREE = train("3", "A 12:00, B 12:15-12:16, C 12:31-12:32, D 12:47")


def line(*trains, sections="AB BC CD", unstaffed="", order_giving="", double="", **more):
    """A railway document. `sections` and `double` are pairs of station codes."""
    codes = sorted(set(sections) - {" "})
    return {
        "format": 1,
        "slug": "prov-" + uuid.uuid4().hex[:8],
        "name": "Provbanan",
        "clock": "own",
        "stations": [
            {
                "code": c,
                "name": NAMES[c],
                "km": 8 * i,
                "tracks": ["1", "2"],
                "staffed": c not in unstaffed,
                "order_giving": c in order_giving,
            }
            for i, c in enumerate(codes)
        ],
        "sections": [{"from": a, "to": b, "tracks": 2 if a + b in double.split() else 1} for a, b in sections.split()],
        "trains": list(trains or (ONE, TWO, THREE)),
        **more,
    }


def ok(response):
    assert response.status_code in (200, 201), f"{response.status_code} {response.text[:600]}"
    return response.json()


def refused(response, *codes):
    """Asserts a 409 with these grounds among its reasons, and returns the first of them."""
    assert response.status_code == 409, f"expected {codes}, got {response.status_code} {response.text[:600]}"
    reasons = {reason["code"]: reason for reason in response.json()["reasons"]}
    assert set(codes) <= set(reasons), f"expected {codes}, got {reasons}"
    return reasons[codes[0]]


def warned(answer):
    return {warning["code"] for warning in answer["warnings"]}


class Person:
    """`http` is Django's test client or an httpx client."""

    def __init__(self, http, base, name, token):
        self.http, self.base, self.name, self.token = http, base, name, token
        self.headers = {"Authorization": f"Bearer {token}"}

    def get(self, path, **query):
        name = "query_params" if isinstance(self.http, Client) else "params"
        return self.http.get(self.base + path, headers=self.headers, **({name: query} if query else {}))

    def post(self, path, body=None, **headers):
        content = json.dumps({} if body is None else body)
        if isinstance(self.http, Client):
            return self.http.post(self.base + path, content, "application/json", headers=self.headers | headers)
        return self.http.post(
            self.base + path, content=content, headers={"Content-Type": "application/json"} | self.headers | headers
        )

    def all(self, path, **query):
        page = ok(self.get(path, **query))
        results = page["results"]
        while page["next"]:
            page = ok(self.http.get(page["next"], headers=self.headers))
            results += page["results"]
        return results


class Railway:
    """A dispatcher `tl`, a supervisor `tsm`, an `admin`, and a master on duty at each staffed station, `at[code]`."""

    def __init__(self, http, admin_token, document, start="08:30", date=DAY):
        self.http, self.slug, self.date, self.people = http, document["slug"], date, {}
        self.base = f"/api/v1/railways/{self.slug}/"
        ok(Person(http, "/api/v1/", "admin", admin_token).post("railways/", document))
        self.admin = Person(http, self.base, "admin", admin_token)
        self.tl, self.tsm = self.hire("tl", "dispatcher"), self.hire("tsm", "supervisor")
        self.clock(start)
        self.at = {}
        for station in document["stations"]:
            if station.get("staffed", True):
                self.staff(station["code"])

    def hire(self, name, *roles, **more):
        username = f"{self.slug}-{name}"
        body = {"username": username, "name": name, "roles": list(roles), "token": True, **more}
        self.people[username] = Person(self.http, self.base, username, ok(self.admin.post("staff/", body))["token"])
        return self.people[username]

    def staff(self, code):
        self.at[code] = self.hire(f"tkl{len(self.people)}", "station_master")
        ok(self.at[code].post("duties/", {"station": code}))
        return self.at[code]

    def crew(self, number, **more):
        person = self.hire(f"tps{len(self.people)}", "crew")
        ok(person.post("crews/", {"train": number, "date": self.date, **more}))
        return person

    def instant(self, time):
        return time if "T" in time else f"{self.date}T{time}"

    def clock(self, time, rate=0):
        return ok(self.tl.post("clock/", {"time": self.instant(time), "rate": rate}))

    # Train reporting

    def ask(self, number, a, b):
        return self.at[a].post("clearances/", {"train": number, "date": self.date, "from": a, "to": b})

    def grant(self, number, a, b, **more):
        body = {"train": number, "date": self.date, "from": a, "to": b, "grant": True, **more}
        return (self.at.get(b) or self.at[a]).post("clearances/", body)

    def step(self, clearance, action, **body):
        own, other = ("from", "to") if action == "out" else ("to", "from")
        return (self.at.get(clearance[own]) or self.at[clearance[other]]).post(
            f"clearances/{clearance['id']}/{action}/", body
        )

    def send(self, number, a, b):
        return ok(self.step(ok(self.grant(number, a, b)), "out"))

    def run(self, number, stations):
        for a, b in pairwise(stations):
            ok(self.step(self.send(number, a, b), "in"))

    # Possessions

    def request(self, kind, a, b, start, end, **more):
        times = {"start": self.instant(start), "end": self.instant(end)}
        return ok(self.tsm.post("possessions/", {"kind": kind, "from": a, "to": b, **times, **more}))

    def possession(self, possession, action, who=None, **body):
        usual = (
            self.tsm
            if action == "clear"
            else self.at.get(possession["from"])
            if action in ("start", "end")
            else self.tl
        )
        return (who or usual).post(f"possessions/{possession['id']}/{action}/", body)

    def granted(self, *request, **body):
        return ok(self.possession(self.request(*request), "grant", **body))

    def started(self, *request, **body):
        possession = self.granted(*request, **body)
        self.sign(possession["order"])
        return ok(self.possession(possession, "start"))

    # Orders

    def order(self, form, **body):
        return self.tl.post("orders/", {"form": form, "date": self.date, **body})

    def move(self, held, advancing, station, who=None, **more):
        body = {"date": self.date, "held": held, "advancing": advancing, "station": station, **more}
        return (who or self.tl).post("meet-changes/", body)

    def orders(self, form=None):
        return [order for order in self.tl.all("orders/", date=self.date) if form in (None, order["form"])]

    def crew_orders(self, form):
        """The trains whose crews have an order on this form."""
        return {r["train"] for order in self.orders(form) for r in order["receipts"] if "train" in r}

    def sign(self, order_id, only=lambda receipt: True):
        """Returns how many receipts that was."""
        order = ok(self.tl.get(f"orders/{order_id}/"))
        due = [r for r in order["receipts"] if not r["signed_at"] and order["state"] == "issued" and only(r)]
        for receipt in due:
            signer = (
                self.people[receipt["person"]]
                if "person" in receipt
                else self.at[receipt.get("station") or receipt["deliver_at"]]
            )
            ok(signer.post(f"receipts/{receipt['id']}/sign/", {"received_by": "Föraren"} if "train" in receipt else {}))
        return len(due)

    def sign_all(self, only=lambda receipt: True):
        """Also the orders that follow from signing."""
        while sum(self.sign(order["id"], only) for order in self.orders() if order["state"] == "issued"):
            pass

    # Reading

    def alarms(self):
        return {alarm["kind"] for alarm in self.tl.all("alarms/")}

    def meets(self, kind="meet"):
        return {
            (m["station"], *sorted(m["trains"])) for m in self.tl.all("meets/", date=self.date) if m["kind"] == kind
        }

    def journal(self, kind=None):
        return [entry for entry in self.tl.all("journal/") if kind in (None, entry["kind"])]

    def page(self, person, path="", language="sv", **query):
        """A page of the railway as this person sees it. In-process only."""
        client = Client(headers={"Accept-Language": language})
        client.force_login(User.objects.get(username=person.name), "django.contrib.auth.backends.ModelBackend")
        return client.get(f"/r/{self.slug}/{path}", query)


def _maker(http, admin_token):
    def make(*trains, start="08:30", date=DAY, document=None, **more):
        return Railway(http, admin_token, document or line(*trains, **more), start, date)

    return make


@pytest.fixture
def railway(db):
    """Makes railways in this process, inside the test's transaction. Setting the clock raises what is due."""
    return _maker(Client(), issue_token(User.objects.create(username="admin", is_superuser=True)))


@pytest.fixture
def served_railway(server):
    """Makes railways on a real server, with its worker and sockets."""
    return _maker(server.http, server.admin_token)
