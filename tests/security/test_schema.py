"""Schemathesis against every operation, in this process. For a long run: FUZZ_EXAMPLES=100 pytest THIS_FILE."""

import json
import os
from urllib.parse import urlencode

import pytest
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis import GenerationMode

from dispatch.api.endpoints import Post, by_path
from tests.security.conformance import conforms, operation_of
from tests.security.world import RAILWAY, routes, undone

pytestmark = pytest.mark.django_db

EXAMPLES = int(os.environ.get("FUZZ_EXAMPLES", "0"))
OPERATIONS = [
    (method, route)
    for route, view in routes()
    for method in ("get", "post")
    if route.startswith("api/v1/") and route != "api/v1/schema/" and hasattr(getattr(view, "cls", None), method)
]
# Without these a request ends at "there is no such station", and tries nothing.
NAMES = {"from", "to", "station", "train", "date", "held", "advancing", "person", "timetable", "like", "plan"}


def sound_values(world, method, route):
    endpoints = by_path().get(route.removeprefix(RAILWAY), []) if route.startswith(RAILWAY) else []
    if method == "get":
        return [world.values(e.query) for e in endpoints if not isinstance(e, Post)] or [{}]
    return [world.values(e.body) | dict(e.when) for e in endpoints if isinstance(e, Post) and not e.upload] or [{}]


@pytest.mark.parametrize(("method", "route"), OPERATIONS)
def test_no_fault_and_no_departure_from_the_schema(world, method, route):
    operation, address = operation_of(method, route), world.address(route)
    cases = operation.as_strategy() | operation.as_strategy(generation_mode=GenerationMode.NEGATIVE)
    faults = {}

    @settings(
        max_examples=EXAMPLES or 3,
        derandomize=True,
        database=None,
        deadline=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )
    @given(cases, st.sampled_from(sound_values(world, method, route)), st.booleans())
    def attempt(case, sound, real_names):
        sent = dict(case.query or {}) if method == "get" else case.body
        if isinstance(sent, dict) and not real_names:
            sent = sound | {name: value for name, value in sent.items() if name not in NAMES}
        for person in world.staff.values():
            with undone():
                if method == "get":
                    answer = person.http.get(f"{address}?{urlencode(sent, errors='replace')}", headers=person.headers)
                else:
                    body = json.dumps(sent, default=lambda _: None)
                    answer = person.http.post(address, body, "application/json", headers=person.headers)
            try:
                conforms(operation, answer)
            except AssertionError as error:
                faults.setdefault(str(error)[:200], (sent, str(error)))
            if answer.status_code != 403:
                break

    attempt()
    assert not faults, "\n".join(f"{sent!r:.600}\n{error}" for sent, error in faults.values())
