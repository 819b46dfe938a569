import uuid
from urllib.parse import quote

import psycopg
import pytest

from dispatch.config.postgres import DATABASE, ROLE


@pytest.fixture
def database_url(cluster):
    """An empty database, which to the product is an external one."""
    name = f"external_{uuid.uuid4().hex}"
    with psycopg.connect(host=str(cluster.sockets), user=ROLE, dbname=DATABASE, autocommit=True) as link:
        link.execute(f"CREATE DATABASE {name}")
    return f"postgresql://{ROLE}@{quote(str(cluster.sockets), safe='')}/{name}"
