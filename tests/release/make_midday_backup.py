"""Makes midday-1.0.0.zip for test_upgrade.py: seven small railways, each left at 09:20 with work going on.

It must be run by release 1.0.0. In a checkout of that: PYTHONPATH=. uv run python PATH/make_midday_backup.py
"""

import os
import tempfile
from pathlib import Path

from dispatch.config import home
from dispatch.config.postgres import Cluster

NOW = "09:20"


def work():
    from django.test import Client

    from accounts.models import User
    from accounts.services import issue_token
    from tests.support.railway import Railway, line, ok, train

    admin = issue_token(User.objects.create_user("admin", is_superuser=True))

    def railway(slug, trains, **more):
        document = line(*(train(*each.split(": ")) for each in trains), slug=slug, **more)
        return Railway(Client(), admin, document, start="09:00")

    def start(r, possession, **grant):
        ok(r.possession(possession, "grant", **grant))
        r.sign_all()
        if possession["behind"]:
            r.send(possession["behind"], possession["from"], possession["to"])
            ok(r.possession(possession, "passed", r.tsm))
        ok(r.possession(possession, "start"))

    # 11 has gone on as 12, 5 has ended at A, 7 turns at E, 1 is cancelled at C, and 3 has ended at D.
    trains = ["11: B 07:00, A 07:15", "12: A 07:30, B 07:45", "5: B 08:40, A 08:55", "6: A 10:00, B 10:15"]
    trains += ["7: D 08:40, E 08:55-10:00, D 10:15", "1: B 08:45, C 09:00-09:01, D 09:15", "3: C 08:00, D 08:15"]
    r = railway("halts", trains, sections="AB BC CD DE", unstaffed="AE")
    for number, way in (("11", "BA"), ("12", "AB"), ("3", "CD"), ("5", "BA"), ("7", "DE"), ("1", "BC")):
        r.run(number, way)
    ok(r.order("S5", action="cancel", train="1"))
    r.sign_all()
    r.clock(NOW)

    # 1 ended at B before that closed, and 3 is now out through it. 5 was recorded at the halt D, and went on as 6.
    trains = ["1: A 07:00, B 07:15", "3: A 09:00, C 09:30", "5: C 07:00, D 07:15", "6: D 07:30, C 07:45"]
    r = railway("gone", trains, unstaffed="D")
    r.run("1", "AB")
    ok(r.at["B"].post("stations/B/staffing/", {"staffed": False}))
    ok(r.tl.post("positions/", {"train": "5", "station": "D", "reason": "Föraren ringde"}))
    r.run("6", "DC")
    r.send("3", "A", "C")
    r.clock(NOW)

    # The banker of 1 comes back from B under single-line working. That of 3 is still with its train.
    r = railway("bankers", ["1: A 09:00, B 09:15", "3: C 09:10, D 09:25", "5: A 10:00, B 10:15"], double="AB")
    ok(r.tl.post("single-lines/", {"from": "A", "to": "B", "cause": "Spårbyte"}))
    for number, a, b in ("1AB", "3CD"):
        banker = {"train": number, "from": a, "to": b, "may_be_pushed": True, "returns": True, "track": "1"}
        ok(r.tl.post("bankers/", banker))
    r.sign_all()
    r.run("1", "AB")
    r.clock("09:10")
    r.send("3", "C", "D")
    r.clock(NOW)

    # Help is on its way to the failed train 1, and C shunts behind train 3.
    r = railway("help", ["1: A 09:00, B 09:15", "3: C 09:10, D 09:25"])
    r.send("1", "A", "B")
    failure = ok(r.tl.post("mishaps/", {"train": "1", "kind": "stopped"}))
    r.clock("09:10")
    start(r, r.request("vehicles", "B", "A", "09:10", "11:00", assists=failure["id"]))
    r.send("3", "C", "D")
    ok(r.at["C"].post("shuntings/", {"from": "C", "to": "D", "leader": "Ek", "minutes": 30}))
    r.clock(NOW)

    # A gang behind train 1, a gang that has joined a vehicle movement, and an S1 that nobody has signed.
    r = railway("works", ["1: A 09:00, B 09:25"])
    start(r, r.request("work", "A", "B", "09:25", "11:00", behind="1"))
    start(r, r.request("vehicles", "C", "D", "09:00", "10:00"))
    second = r.hire("tsm2", "supervisor")
    body = {"kind": "work", "from": "C", "to": "D", "start": r.instant("09:00"), "end": r.instant("11:00")}
    start(r, ok(second.post("possessions/", body)), head_supervisor=second.name)
    r.granted("trolley", "B", "C", "09:40", "11:00")
    r.clock(NOW)

    # Of two restrictions, 1 was rung on the line, 3 signed and is out, 5 has signed, and 7 and 9 have not.
    trains = ["1: A 09:00, B 09:25", "3: C 09:10, D 09:25", "5: A 10:00, B 10:15", "7: C 09:23, D 09:38"]
    r = railway("slow", [*trains, "9: A 11:00, B 11:15"])
    out = r.send("1", "A", "B")
    for a, b in ("AB", "CD"):
        ok(r.tl.post("restrictions/", {"from": a, "to": b, "speed": 20, "cause": "Solkurva"}))
    ok(r.tl.post(f"clearances/{out['id']}/warned/", {"received_by": "Föraren"}))
    r.sign_all(lambda receipt: receipt.get("train") in ("3", "5"))
    r.clock("09:10")
    r.send("3", "C", "D")
    r.clock(NOW)

    # What 1.0.0 should have refused: vehicles are on their way through B, where train 5 stands.
    r = railway("wrong", ["5: A 09:00, B 09:15-12:00, A 12:15", "7: C 09:20, D 09:35"], unstaffed="B")
    r.run("5", "AB")
    r.clock(NOW)
    start(r, r.request("vehicles", "C", "A", NOW, "10:00"))


def main():
    with tempfile.TemporaryDirectory() as folder:
        for name in ("DATABASE_URL", "REDIS_URL"):
            os.environ.pop(name, None)
        os.environ |= {"TAGLEDARE_HOME": folder, "DJANGO_SETTINGS_MODULE": "dispatch.config.settings"}

        import django
        from django.test.utils import setup_test_environment

        django.setup()
        setup_test_environment()

        from dispatch.config import backups, celery, schema  # noqa: F401 (commands send tasks)

        if Path(schema.__file__).parents[1].joinpath("migrations", "0004_claims.py").exists():
            raise SystemExit("Run this with release 1.0.0.")
        with Cluster(home.locate(), durable=False).in_use(), schema.connected():
            schema.migrate_if_needed()
            work()
            path = Path(__file__).with_name("midday-1.0.0.zip")
            backups.write(path)
            print(path)


if __name__ == "__main__":
    main()
