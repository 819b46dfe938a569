"""Each pytest process gets a PostgreSQL of its own, started by the first test that needs one."""

import gc
import tempfile
from pathlib import Path

import pytest
from django.conf import settings
from django.db import connection

from dispatch.config import celery, home  # noqa: F401 (makes the project's Celery application the default)
from dispatch.config.postgres import Cluster

pytest_plugins = ["tests.support.server", "tests.support.browser", "tests.support.railway", "tests.support.pages"]


def pytest_configure():
    settings.PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]


@pytest.fixture(scope="session")
def cluster():
    with tempfile.TemporaryDirectory(prefix="tagledare-test-") as folder:
        home.prepare(Path(folder))
        cluster = Cluster(Path(folder), durable=False)
        with cluster.in_use():
            yield cluster


@pytest.fixture(scope="session")
def django_db_modify_db_settings(cluster):
    for database in (settings.DATABASES["default"], connection.settings_dict):
        database.update(cluster.settings())


@pytest.fixture(scope="session")
def django_db_keepdb():
    """The whole cluster is thrown away, so its database need not be dropped first."""
    return True


def pytest_collection_finish():
    # As the server does: full collections need not walk the program and its tests again.
    gc.freeze()
    gc.set_threshold(20_000)
