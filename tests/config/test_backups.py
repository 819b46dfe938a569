import json
import os
import threading
import zipfile

import psycopg
import pytest
from django.core.management import call_command
from django.db import connection

from accounts.models import User
from dispatch.config import backups, schema
from dispatch.config.home import OperatorError
from dispatch.selectors.journal import verify_all
from tests.support.railway import Person, Railway, line, ok
from tests.support.server import installation


@pytest.fixture
def folder(transactional_db, settings, tmp_path):
    settings.HOME = tmp_path
    return tmp_path / "backups"


@pytest.fixture(scope="session")
def taken(server, tmp_path_factory):
    """A backup of a railway that was being worked meanwhile, with its dispatcher and its journal afterwards."""
    r = Railway(server.http, server.admin_token, line(slug="kopia", name="Provbanan \\N åäö"))
    r.send("1", "A", "B")
    r.started("work", "C", "D", "13:00", "13:30")
    path = tmp_path_factory.mktemp("backup") / "säkerhets kopia.zip"
    done = threading.Event()

    def work():
        while not done.wait(0.1):
            r.clock("08:30")

    worker = threading.Thread(target=work)
    worker.start()
    try:
        assert server.run("backup", path).returncode == 0
    finally:
        done.set()
        worker.join()
    return path, r.tl, r.journal()


def altered(source, target, change):
    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(name, old.read(name)))
    return target


def test_a_railway_moves_to_an_external_database_and_back(taken, database_url):
    path, tl, journal = taken
    with installation(DATABASE_URL=database_url) as external, installation() as embedded:
        assert external.run("restore", path).stderr == ""
        assert external.run("backup", embedded.home / "tillbaka.zip").returncode == 0
        assert not external.cluster.data.exists()
        assert embedded.run("restore", "tillbaka.zip").stderr == ""
        embedded.start()
        moved = Person(embedded.http, tl.base, tl.name, tl.token)
        restored = moved.all("journal/")
        assert restored
        assert restored == journal[: len(restored)]
        ok(moved.post("journal/", {"text": "Flyttad"}))
        assert embedded.token("ny"), "new rows get new ids"
    with psycopg.connect(database_url) as link:
        assert link.execute("SELECT count(*) FROM pg_trigger WHERE tgenabled = 'D'").fetchone() == (0,)


def test_nothing_is_restored_under_a_running_server(server, taken):
    assert "Stop it" in server.run("restore", taken[0]).stderr


def test_a_backup_replaces_no_file(server, taken):
    assert "already exists" in server.run("backup", taken[0]).stderr


def rewritten_journal(name, content):
    return content.replace(b"kopia-tl", b"kopia-xx") if "entry" in name else content


def lost_rows(name, content):
    return b"" if name == "tables/accounts_token" else content


def newer(name, content):
    if name != backups.MANIFEST:
        return content
    manifest = json.loads(content)
    return json.dumps({**manifest, "migrations": [*manifest["migrations"], ["dispatch", "9999_future"]]})


@pytest.mark.parametrize(
    ("change", "told"),
    [(rewritten_journal, "does not verify"), (lost_rows, "0 rows"), (newer, "newer"), (lambda *_: b"", "not a backup")],
)
def test_a_bad_backup_changes_nothing(folder, taken, tmp_path, change, told):
    User.objects.create_user("kvar")
    with pytest.raises(OperatorError, match=told):
        backups.restore(altered(taken[0], tmp_path / "bad.zip", change), verify=verify_all)
    assert [user.username for user in User.objects.all()] == ["kvar"]


def test_a_backup_holds_no_session(folder, client):
    client.force_login(User.objects.create_user("inne"), "django.contrib.auth.backends.ModelBackend")
    with zipfile.ZipFile(backups.keep("daily")) as archive:
        content = b"".join(archive.read(name) for name in archive.namelist())
    assert b"inne" in content
    assert client.session.session_key.encode() not in content


def test_an_upgrade_is_backed_up_first_and_that_backup_restores(folder):
    User.objects.create_user("före")
    call_command("migrate", "sessions", "zero", verbosity=0)
    schema.migrate_if_needed()
    [path] = folder.glob("before-upgrade-*.zip")
    User.objects.create_user("efter")

    manifest = backups.restore(path, verify=verify_all)

    assert "django_session" not in manifest.columns
    assert "django_session" in connection.introspection.table_names()
    assert [user.username for user in User.objects.all()] == ["före"]


def test_a_database_from_a_newer_release_is_refused(db):
    with connection.cursor() as cursor:
        cursor.execute("INSERT INTO django_migrations (app, name, applied) VALUES ('dispatch', '9999_future', now())")
    with pytest.raises(OperatorError, match="newer release"):
        schema.migrate_if_needed()


def test_one_daily_backup_a_day_and_a_fortnight_of_them(folder):
    folder.mkdir()
    old = [folder / f"daily-2020{day:04}.zip" for day in range(101, 121)]
    for path in old:
        path.touch()
        os.utime(path, (0, 0))
    today = backups.keep_daily()
    assert backups.keep_daily() is None
    assert sorted(folder.iterdir()) == [*old[-13:], today]
