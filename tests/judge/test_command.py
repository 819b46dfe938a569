"""`tagledare audit`, against a real server and against ones that are not what they should be."""

import json
import os
import socket
import subprocess
import sys
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from threading import Thread
from urllib.parse import parse_qs, urlsplit

import pytest

from dispatch.config.cli import main
from tests.judge.diary import EAST, WEST, Diary
from tests.support.railway import ok


@pytest.fixture
def audit(monkeypatch, capsys):
    def run(*arguments, token="hemlig"):
        monkeypatch.setenv("TAGLEDARE_TOKEN", token)
        return main(["audit", *arguments]), *capsys.readouterr()

    return run


@contextmanager
def serving(answer):
    """`answer(path, query)` gives the status, the headers and the body."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            address = urlsplit(self.path)
            status, headers, body = answer(address.path, {k: v[0] for k, v in parse_qs(address.query).items()})
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body.encode())

        def log_message(self, *args):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        Thread(target=server.serve_forever, args=[0.01]).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


def unreadable(result):
    status, out, err = result
    assert (status, out, err.count("\n")) == (2, "", 1), result
    return err


def test_a_real_railway_is_judged_and_each_mistake_gets_one_line(served_railway, audit):
    r = served_railway(start="09:00", discipline="relaxed")
    url, token = str(r.http.base_url), r.tl.token
    r.run("2", "DCB")
    r.send("1", "A", "B")
    assert audit(url, r.slug, token=token) == (0, "No findings.\n", "")
    ok(r.tl.post("positions/", {"train": "2", "station": "B", "on_the_line": True, "reason": "Gick utan klart"}))
    status, out, _ = audit(url, r.slug, "--json", token=token)
    (finding,) = json.loads(out)["findings"]
    assert (status, finding["kind"], finding["reported"]) == (1, "opposing", True)
    assert finding["seq"] == r.journal("position_corrected")[0]["seq"]

    assert "no railway 'annan'" in unreadable(audit(url, "annan", token=token))
    assert "does not accept the token" in unreadable(audit(url, r.slug, token="fel"))
    assert "is not Tågledare" in unreadable(audit(f"{url.rstrip('/')}/r/{r.slug}/", r.slug, token=token))


def test_what_is_wrong_before_any_request_is_said(audit):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}"
        assert "cannot be reached" in unreadable(audit(url, "prov"))
        assert "Put a token" in unreadable(audit(url, "prov", token=""))
        assert "is not a token" in unreadable(audit(url, "prov", token="två\nrader"))
    for wrong in ("bana", "http://", "http://127.0.0.1:port"):
        assert "not a server's address" in unreadable(audit(wrong, "prov"))


@pytest.mark.parametrize("body", ["<html>", "[]", "{}"])
def test_another_kind_of_server_is_told_apart(audit, body):
    with serving(lambda path, query: (200, {}, body)) as url:
        assert "is not Tågledare" in unreadable(audit(url, "prov"))


def test_pages_are_followed_but_the_token_never_leaves_for_another_server(audit):
    diary, strayed, busy = Diary(EAST, WEST, unstaffed="B"), [], [True]
    diary.out("1", "ABC")
    diary.out("2", "CBA")

    def paged(path, query):
        path = path.removeprefix("/api/v1/railways/prov/")
        if path != "journal/":
            return 200, {}, json.dumps(diary(path, **query))
        if busy and busy.pop():
            return 429, {"Retry-After": "0"}, ""
        first, *rest = diary.entries[int(query.get("after", 0)) :]
        return 200, {}, json.dumps({"results": [first], "next": elsewhere if rest else None})

    with serving(lambda path, query: (strayed.append(path), (200, {}, "{}"))[1]) as elsewhere:
        with serving(paged) as url:
            status, out, _ = audit(url, "prov")
        with serving(lambda path, query: (302, {"Location": elsewhere}, "")) as url:
            assert "redirects" in unreadable(audit(url, "prov"))
    assert (status, out.splitlines()[-1], strayed) == (1, "1 finding.", [])
    assert out.startswith("Entry 3, 2027-06-05 09:00, opposing: Train 2")


def test_it_needs_neither_django_nor_a_data_folder(tmp_path):
    code = "import sys; from dispatch.config.cli import main; print(main(['audit', '', '']), 'django' in sys.modules)"
    env = os.environ | {"TAGLEDARE_HOME": str(tmp_path)}
    done = subprocess.run([sys.executable, "-c", code], env=env, capture_output=True, text=True, check=True)
    assert (done.stdout.split(), list(tmp_path.iterdir())) == (["2", "False"], [])
