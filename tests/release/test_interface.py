"""Routes, fields, codes, commands and flags may be added, and none that is released may go or change."""

from copy import deepcopy

import pytest

from tests.release import interface
from tests.security.conformance import published


def test_everything_released_is_still_there():
    released = interface.read(interface.LISTING.read_text(encoding="utf-8"))
    assert "section_occupied" in released["codes"]
    assert list(interface.broken(released, interface.today(published()))) == []


@pytest.mark.parametrize(
    ("name", "change", "told"),
    [
        ("OpenClearanceRequest", lambda s: s["properties"].pop("grant"), "takes has lost grant:boolean"),
        ("OpenClearanceRequest", lambda s: s["required"].append("date"), "takes now requires date"),
        ("ClearanceAnswer", lambda s: s["properties"]["state"]["enum"].remove("out"), "has lost state=out"),
        ("ClearanceAnswer", lambda s: s["properties"]["id"].update(type=["integer", "null"]), "has lost id:integer"),
        ("ClearanceAnswer", lambda s: s["required"].remove("train"), "may now leave out train"),
        ("OpenClearanceRequest", lambda s: s["required"].remove("train"), None),
        (
            "OpenClearanceRequest",
            lambda s: s["properties"].update(new={"type": "object", "required": ["a"], "properties": {"a": {}}}),
            None,
        ),
    ],
)
def test_a_break_is_noticed_and_an_addition_is_not(name, change, told):
    before = published() | {"paths": {path: ops for path, ops in published()["paths"].items() if "clearances" in path}}
    after = deepcopy(before)
    change(after["components"]["schemas"][name])
    found = "\n".join(interface.broken(interface.operations(before), interface.operations(after)))
    assert told in found if told else found == ""
