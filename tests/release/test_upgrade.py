"""A backup that 1.0.0 took in mid-day gets the right claims, and its day goes on. See make_midday_backup.py."""

from pathlib import Path

import pytest
from django.db import connection, transaction
from django.test import Client

from accounts.models import User
from accounts.services import issue_token
from dispatch.config import backups
from dispatch.selectors.journal import verify_all
from dispatch.services.sweep import sweep
from tests.claims.steps import claims
from tests.support.railway import DAY, Person, Railway, ok, refused

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def manifest(django_db_setup, django_db_blocker):
    """Restores once, in a transaction that is rolled back after the module."""
    with django_db_blocker.unblock(), transaction.atomic():
        yield backups.restore(Path(__file__).with_name("midday-1.0.0.zip"), verify=verify_all)
        transaction.set_rollback(True)


class Restored(Railway):
    def __init__(self, slug):
        self.slug, self.date, base = slug, DAY, f"/api/v1/railways/{slug}/"
        users = User.objects.filter(memberships__railway__slug=slug)
        self.people = {user.username: Person(Client(), base, user.username, issue_token(user)) for user in users}
        self.tl, self.tsm = self.people[f"{slug}-tl"], self.people[f"{slug}-tsm"]
        self.at = {duty["station"]: self.people[duty["person"]] for duty in self.tl.all("duties/")}

    def one(self, path, **fields):
        [found] = [row for row in self.tl.all(path) if fields.items() <= row.items()]
        return found

    def arrive(self, number):
        ok(self.step(self.one("clearances/", train=number, state="out"), "in"))

    def finish(self, kind):
        possession = self.one("possessions/", kind=kind, state="started")
        ok(self.possession(possession, "clear"))
        ok(self.possession(possession, "end"))

    def assert_at_rest(self):
        assert (claims(self), self.alarms(), verify_all()) == ([], set(), [])


@pytest.fixture
def restored(manifest):
    return Restored


CLAIMS = {
    "halts": ["train 1 standing C", "train 5 standing A", "train 7 standing E"],
    "gone": ["train 3 moving ABC"],
    "bankers": ["banker 1 moving AB", "banker 3 moving CD", "train 3 moving CD"],
    "help": [
        "obstruction standing AB",
        "shunting moving CD",
        "train 1 moving AB",
        "train 3 moving CD",
        "vehicles moving BA",
    ],
    "works": ["train 1 moving AB", "vehicles moving CD", "work standing AB", "work standing CD"],
    "slow": ["train 1 moving AB", "train 3 moving CD"],
    "wrong": ["train 5 standing B", "train 7 standing C", "vehicles moving CBA"],
}
# On "works", 1.0.0 told the vehicles nothing of the gang that it let out in front of them.
NEW_ORDERS = {"works": [("S10", ["works-tsm"])]}
NEW_ALARMS = {"works": ["movement_not_warned", "receipt_overdue"], "wrong": ["movement_endangered"]}


def test_no_row_is_dropped(manifest):
    assert manifest.migrations and all(name < "0004" for app, name in manifest.migrations if app == "dispatch")
    ours = {table: rows for table, rows in manifest.rows.items() if table.startswith(("dispatch_", "accounts_"))}
    assert ours["dispatch_entry"] > 100
    with connection.cursor() as cursor:
        for table, rows in ours.items():
            cursor.execute(f'SELECT count(*) FROM "{table}"')
            assert cursor.fetchone() == (rows,), table


def test_the_claims_are_right_and_the_first_sweep_adds_only_what_was_missing(restored):
    railways = {slug: restored(slug) for slug in CLAIMS}
    assert {slug: claims(r) for slug, r in railways.items()} == CLAIMS
    before = {slug: (r.orders(), {alarm["id"] for alarm in r.tl.all("alarms/")}) for slug, r in railways.items()}
    assert before["slow"][1]
    sweep()
    for slug, r in railways.items():
        (had, raised), orders, alarms = before[slug], r.orders(), r.tl.all("alarms/")
        new = [(o["form"], [receipt.get("person") for receipt in o["receipts"]]) for o in orders[len(had) :]]
        assert (orders[: len(had)], new) == (had, NEW_ORDERS.get(slug, [])), slug
        assert raised <= {alarm["id"] for alarm in alarms}, slug
        assert sorted(alarm["kind"] for alarm in alarms if alarm["id"] not in raised) == NEW_ALARMS.get(slug, []), slug
    assert verify_all() == []


def test_trains_left_at_stations_go_on_or_are_stabled(restored):
    r = restored("halts")
    refused(r.at["C"].post("stations/C/staffing/", {"staffed": False}), "section_occupied")
    ok(r.at["C"].post("stablings/", {"train": "1"}))
    r.clock("10:00")
    r.run("6", "AB")
    r.run("7", "ED")
    r.assert_at_rest()


def test_a_banker_keeps_the_track_that_its_train_took(restored):
    r = restored("bankers")
    assert r.one("claims/", body="banker", train="1")["tracks"] == [{"a": "A", "b": "B", "number": 1}]
    refused(r.grant("5", "A", "B"), "section_blocked")
    r.arrive("3")
    assert claims(r) == ["banker 1 moving AB", "banker 3 moving CD"]
    for number, home in ("1A", "3C"):
        ok(r.at[home].post(f"bankers/{r.one('bankers/', train=number)['id']}/back/"))
    r.clock("10:00")
    r.run("5", "AB")
    r.assert_at_rest()


def test_help_and_shunting_keep_their_leave(restored):
    r = restored("help")
    r.arrive("3")
    assert r.alarms() == set()
    ok(r.at["C"].post(f"shuntings/{r.one('shuntings/')['id']}/end/"))
    r.arrive("1")
    r.finish("vehicles")
    ok(r.tl.post(f"obstructions/{r.one('obstructions/')['id']}/lift/"))
    r.assert_at_rest()


def test_deadlines_that_were_pending_fall_due(restored):
    r = restored("works")
    r.clock("09:21")
    r.sign(r.orders("S10")[-1]["id"])
    for time, alarms in [
        ("09:34", set()),
        ("09:35", {"receipt_overdue"}),
        ("09:55", {"receipt_overdue", "clear_report_due", "train_overdue"}),
        ("10:00", {"receipt_overdue", "clear_report_due", "train_overdue", "clear_report_overdue"}),
    ]:
        r.clock(time)
        assert sorted(alarm["kind"] for alarm in r.tl.all("alarms/")) == sorted(alarms), time
    trolley = r.one("possessions/", kind="trolley")
    refused(r.possession(trolley, "start"), "receipt_missing")
    r.sign_all()
    r.arrive("1")
    ok(r.possession(trolley, "start"))
    for possession in r.tl.all("possessions/"):
        ok(r.possession(possession, "clear", r.at[possession["from"]], reported_by="Ek"))
        ok(r.possession(possession, "end"))
    r.assert_at_rest()


def test_each_crew_keeps_its_one_s10_signed_or_not(restored):
    r = restored("slow")
    given = [order["id"] for order in r.orders()]
    r.arrive("1")
    r.arrive("3")
    r.clock("10:00")
    r.run("5", "AB")
    for number, a, b in ("7CD", "9AB"):
        grant = ok(r.grant(number, a, b))
        refused(r.step(grant, "out"), "receipt_missing")
        r.sign_all(lambda receipt, number=number: receipt["train"] == number)
        ok(r.step(ok(r.step(grant, "out")), "in"))
    assert [order["id"] for order in r.orders()] == given
    r.assert_at_rest()


def test_an_innocent_first_command_is_not_blamed_for_the_forbidden_pair(restored):
    r = restored("wrong")
    r.run("7", "CD")
    assert r.one("alarms/")["possession"] == r.one("possessions/")["id"]
    r.finish("vehicles")
    r.clock("12:00")
    r.run("5", "BA")
    r.assert_at_rest()
