"""Who may listen, and for how long."""

import json
import re

import httpx
import pytest
from websockets.exceptions import ConnectionClosed, InvalidStatus
from websockets.sync.client import connect

from dispatch.live import routing
from dispatch.live.consumers import ACCESS_LOST
from dispatch.models.people import ROLES
from tests.support.pages import PASSWORD
from tests.support.railway import Railway, line, ok

SOCKETS = [str(route.pattern) for route in routing.application.routes if str(route.pattern)]

pytestmark = pytest.mark.parametrize("route", SOCKETS)


@pytest.fixture(scope="module")
def r(server):
    return Railway(server.http, server.admin_token, line())


@pytest.fixture
def listen(server, r, route):
    address = f"ws://127.0.0.1:{server.port}/{route.replace('<str:slug>', r.slug)}?after=0"
    return lambda headers: connect(address, additional_headers=headers, proxy=None, max_queue=None)


def hears(listen, headers):
    try:
        with listen(headers) as socket:
            return json.loads(socket.recv(20))["seq"] == 1
    except InvalidStatus:
        return False


def tablet(server, r, person):
    """The headers with which a signed-in browser opens a socket."""
    ok(r.admin.post(f"staff/{person.name}/password/", {"password": PASSWORD}))
    with httpx.Client(base_url=server.url, trust_env=False, timeout=30) as browser:
        form = browser.get("/accounts/sign-in/").text
        csrf = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', form)[1]
        browser.post(
            "/accounts/sign-in/", data={"username": person.name, "password": PASSWORD, "csrfmiddlewaretoken": csrf}
        )
        return {"Cookie": f"sessionid={browser.cookies['sessionid']}", "Origin": server.url}


def test_the_staff_may_listen_and_nobody_else(listen, r, served_railway):
    staff = [r.admin, r.hire("läser", "viewer", read_only=True), *(r.hire(role, role) for role in ROLES)]
    assert [person.name for person in staff if not hears(listen, person.headers)] == []
    for headers in ({}, {"Authorization": "Bearer okand"}, served_railway().tl.headers):
        assert not hears(listen, headers)


def test_a_cookie_counts_only_from_our_own_page(server, listen, r):
    own = tablet(server, r, r.tl)
    assert hears(listen, own)
    assert not hears(listen, own | {"Origin": "http://other.example"})
    assert not hears(listen, {"Cookie": own["Cookie"]})


@pytest.mark.parametrize("loss", ["token", "person", "tablet"])
def test_an_open_socket_is_lost_with(server, listen, r, loss):
    person = r.hire(loss, "station_master")
    headers = tablet(server, r, person) if loss == "tablet" else person.headers
    [token] = person.all("tokens/")
    paths = {
        "token": f"tokens/{token['id']}/revoke/",
        "person": f"staff/{person.name}/remove/",
        "tablet": f"staff/{person.name}/sign-out/",
    }
    with listen(headers) as socket, listen(r.tsm.headers) as colleague:
        ok(r.admin.post(paths[loss]))
        with pytest.raises(ConnectionClosed) as closed:
            for _ in range(200):
                socket.recv(20)
        assert closed.value.rcvd.code == ACCESS_LOST
        seq = ok(r.tl.post("journal/", {"text": "Efteråt"}))["seq"]
        while json.loads(colleague.recv(20)).get("seq") != seq:
            pass
    assert not hears(listen, headers)
