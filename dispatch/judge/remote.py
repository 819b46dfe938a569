"""Reads one railway's API over HTTP."""

import json
import re
import time
from http.client import HTTPConnection, HTTPException, HTTPResponse, HTTPSConnection
from urllib.parse import quote, urlencode, urlsplit

from dispatch.judge.records import Json, every

TIMEOUT = 60
TRIES, LONGEST_WAIT = 8, 60
# A long journal names thousands of these, so each list is read whole, once.
ROW = re.compile(r"(orders|clearances|possessions|obstructions|restrictions|parties)/(\d+)/")


class Unreadable(Exception):
    """Says in one line why the railway cannot be read."""


class Remote:
    """The token goes to the address that was given and nowhere else: no redirect or proxy is followed."""

    def __init__(self, url: str, slug: str, token: str) -> None:
        try:
            parts = urlsplit(url)
            if parts.scheme not in ("http", "https") or not parts.hostname or parts.username:
                raise ValueError(url)
            kind = HTTPSConnection if parts.scheme == "https" else HTTPConnection
            self._connection = kind(parts.hostname, parts.port or kind.default_port, timeout=TIMEOUT)
        except (ValueError, HTTPException):
            raise Unreadable(f"{url!r} is not a server's address. Give one such as http://localhost:8000.") from None
        if not re.fullmatch(r"[!-~]+", token):
            raise Unreadable("TAGLEDARE_TOKEN is not a token. `tagledare token NAME` makes one.")
        self._url, self._slug, self._token = url, slug, token
        self._api = quote(parts.path.rstrip("/").removesuffix("/api/v1"), safe="/%") + "/api/v1/"
        self._lists: dict[str, dict[int, Json]] = {}

    def __call__(self, path: str, **query: object) -> Json:
        if match := ROW.fullmatch(path):
            if match[1] not in self._lists:
                self._lists[match[1]] = {row["id"]: row for row in every(self, f"{match[1]}/")}
            if row := self._lists[match[1]].get(int(match[2])):
                return row
        return self._read(f"railways/{quote(self._slug, safe='')}/{path}" + (f"?{urlencode(query)}" if query else ""))

    def check(self) -> None:
        """Tells a wrong address from a wrong slug."""
        try:
            if "rulebook" in self(""):
                return
        except LookupError:
            raise Unreadable(f"{self._url} has no railway {self._slug!r} that this token may read.") from None
        raise self._not_a_server()

    def close(self) -> None:
        self._connection.close()

    def _read(self, route: str) -> Json:
        response, content = self._fetch(self._api + route)
        if 300 <= response.status < 400:
            where = response.getheader("Location", "")
            raise Unreadable(f"{self._url} redirects to {where!r}. Give that server's address if you trust it.")
        if response.status >= 429:
            raise Unreadable(f"{self._url} answered {response.status} to {route}. Try again later.")
        try:
            answer = json.loads(content)
        except ValueError:
            raise self._not_a_server() from None
        if not isinstance(answer, dict) or (response.status != 200 and "code" not in answer):
            raise self._not_a_server()
        if response.status == 404:
            raise LookupError(route)
        if response.status == 401:
            raise Unreadable(f"{self._url} does not accept the token in TAGLEDARE_TOKEN.")
        if response.status != 200:
            raise Unreadable(f"{self._url} answered {response.status} to {route}.")
        return answer

    def _fetch(self, address: str) -> tuple[HTTPResponse, bytes]:
        """Waits when asked to slow down, and opens a connection anew once if the server has closed it."""
        headers, tries = {"Authorization": f"Bearer {self._token}", "Accept-Language": "en"}, 0
        while True:
            reused, tries = self._connection.sock is not None, tries + 1
            try:
                self._connection.request("GET", address, headers=headers)
                response = self._connection.getresponse()
                content = response.read()
            except (OSError, HTTPException, UnicodeError) as error:
                self.close()
                if reused:
                    continue
                raise Unreadable(f"{self._url} cannot be reached: {' '.join(str(error).split())}") from None
            if response.status != 429 or tries >= TRIES:
                return response, content
            wait = response.getheader("Retry-After", "")
            time.sleep(min(int(wait) if wait.isdecimal() else 1, LONGEST_WAIT))

    def _not_a_server(self) -> Unreadable:
        return Unreadable(f"What answers at {self._url} is not Tågledare's API.")
