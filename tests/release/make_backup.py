"""Makes this release's backup for test_backups.py: uv run python -m tests.release.make_backup

Run it once for each release that has a new migration, and never again for that release.
"""

import os
import tempfile
from pathlib import Path

from dispatch.config import home
from dispatch.config.postgres import Cluster


def work():
    """A railway with one of everything, and `prov`, which is left in the middle of its morning."""
    from django.test import Client

    from accounts.models import User
    from accounts.services import issue_token
    from tests.security.world import World
    from tests.support.railway import Railway, line, ok

    admin = issue_token(User.objects.create_user("admin", is_superuser=True))
    World(admin)
    r = Railway(Client(), admin, line(slug="prov"), start="08:45")
    r.run("2", "DC")
    r.started("work", "C", "D", "10:00", "10:30")
    r.clock("09:00")
    r.send("1", "A", "B")
    ok(r.order("S11", train="3", text="Stanna för påstigande vid Björke."))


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

        with Cluster(home.locate(), durable=False).in_use(), schema.connected():
            schema.migrate_if_needed()
            work()
            path = Path(__file__).with_name(f"backup-{home.release()}.zip")
            backups.write(path)
            print(path)


if __name__ == "__main__":
    main()
