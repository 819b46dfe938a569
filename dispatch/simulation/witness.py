"""Feeds the judge in this process: the journal as it is written, and the API's own answers without HTTP."""

import json
from collections.abc import Iterable
from copy import copy
from typing import Any
from urllib.parse import urlencode

from django.http import HttpRequest, QueryDict
from django.urls import resolve

from accounts.models import User
from dispatch.judge import Judge
from dispatch.models.journal import Entry
from dispatch.models.railways import Railway
from dispatch.selectors.journal import entry_json


class _Request(HttpRequest):
    def __init__(self, path: str, query: dict[str, object]) -> None:
        super().__init__()
        self.method, self.path, self.GET = "GET", path, QueryDict(urlencode(query))
        # An administrator may read every railway. This one is never saved, and DRF takes it as signed in.
        self._force_auth_user = User(pk=0, username="judge", is_superuser=True)

    def get_host(self) -> str:
        return "localhost"


class Reader:
    """Answers as the API of one railway would."""

    def __init__(self, railway: Railway | None = None) -> None:
        self.railway = railway

    def __call__(self, path: str, **query: object) -> dict[str, Any]:
        assert self.railway
        address = f"/api/v1/railways/{self.railway.slug}/{path}"
        match = resolve(address)
        response = match.func(_Request(address, query), **match.kwargs)
        if response.status_code == 404:
            raise LookupError(address)
        if response.status_code != 200:
            raise RuntimeError(f"GET {address} answered {response.status_code}")
        return dict(json.loads(response.content))


class Witness:
    """The railway is the one whose entries it is shown. The judge reads its `document` from the API."""

    def __init__(self, document: dict[str, Any] | None = None) -> None:
        self._reader = Reader()
        self.judge = Judge(self._reader)

    def sees(self, entries: Iterable[Entry]) -> None:
        """The entries of one command, straight after it. Any that it has missed are read first."""
        entries = list(entries)
        if not entries:
            return
        railway = self._reader.railway = entries[0].railway
        if entries[0].seq > self.judge.seq + 1:
            entries[:0] = railway.entries.filter(seq__gt=self.judge.seq, seq__lt=entries[0].seq).order_by("seq")
        self.judge.follow(entry_json(entry, railway) for entry in entries)

    def fork(self) -> "Witness":
        twin = copy(self)
        twin.judge = self.judge.fork()
        return twin

    def station_of(self, number: str, date: object) -> str | None:
        """Where the judge last saw the train come in."""
        return self.judge.station_of(number, date)
