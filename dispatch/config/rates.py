"""A limit on how often one caller may ask. It is kept in this process's memory, so a refusal costs no query."""

import logging
import math
import time
from collections.abc import Hashable, Mapping

from django.conf import settings
from django.http.cookie import parse_cookie

from accounts.identity import POST_HEADER

# How many seconds' allowance may be spent at once.
BURST_SECONDS = 10
# A whole club may share one address. Its limit is there for those who make up a new token for every request.
CALLERS_TO_AN_ADDRESS = 5
MOST_REMEMBERED = 50_000

log = logging.getLogger(__name__)


class Allowance:
    def __init__(self, per_second: float) -> None:
        self.interval = 1 / per_second
        # For each caller, when their allowance will be whole again.
        self._whole_at: dict[Hashable, float] = {}

    def wait(self, caller: Hashable, now: float) -> float:
        """Seconds until this caller may ask again; 0 if they may now."""
        return max(0, self._whole_at.get(caller, now) + self.interval - BURST_SECONDS - now)

    def spend(self, caller: Hashable, now: float) -> None:
        self._whole_at[caller] = max(self._whole_at.pop(caller, now), now) + self.interval
        if len(self._whole_at) > MOST_REMEMBERED:
            del self._whole_at[next(iter(self._whole_at))]


class RateLimit:
    """For the event loop's thread only. A caller is a token, a browser's session, or else an address."""

    def __init__(self, per_second: float) -> None:
        self._callers, self._addresses = Allowance(per_second), Allowance(per_second * CALLERS_TO_AN_ADDRESS)
        self._logged_at = -math.inf

    def wait(self, headers: Mapping[str, str], address: str) -> int:
        """0 lets the request in, and counts it. Otherwise the whole seconds to wait."""
        now, caller = time.monotonic(), hash(_credentials(headers) or address)
        if wait := max(self._callers.wait(caller, now), self._addresses.wait(address, now)):
            if now - self._logged_at > 60:
                self._logged_at = now
                log.warning("Too many requests from %s: refusing some. TAGLEDARE_RATE sets the limit.", address)
            return math.ceil(wait)
        self._callers.spend(caller, now)
        self._addresses.spend(address, now)
        return 0


def _credentials(headers: Mapping[str, str]) -> str | None:
    return (
        headers.get("authorization")
        or headers.get(POST_HEADER)
        or parse_cookie(headers.get("cookie", "")).get(settings.SESSION_COOKIE_NAME)
    )
