import json

import pytest
from django.db import transaction
from django.test import Client

from accounts.models import User
from accounts.services import issue_token
from dispatch.printing import pdf
from tests.security.world import World
from tests.support.railway import Railway, line


@pytest.fixture(scope="module")
def world(django_db_setup, django_db_blocker):
    """Made once, in a transaction that is rolled back. `world.other` is another railway."""
    with django_db_blocker.unblock(), transaction.atomic():
        admin = issue_token(User.objects.create(username="admin", is_superuser=True))
        world = World(admin)
        world.other = Railway(Client(raise_request_exception=False), admin, line())
        yield world
        transaction.set_rollback(True)


@pytest.fixture(autouse=True)
def no_typesetting(monkeypatch):
    """It takes a process for each PDF, and tests/printing covers it. All that leads up to it still runs."""
    monkeypatch.setattr(pdf, "render", lambda template, data: json.dumps(data, default=str).encode())
