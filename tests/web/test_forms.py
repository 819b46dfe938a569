import html
import json
import re
from urllib.parse import urlencode

from tests.support.railway import ok


def test_a_wagon_is_not_asked_what_only_an_engine_has(railway):
    r = railway()
    form = html.unescape(r.page(r.tl, "form/?" + urlencode({"path": "vehicles/"})).text)
    found = re.findall(r'data-depends="(\[.*?\]\])">.*?name="(\w+)"', form, re.DOTALL)
    depends = {name: json.loads(condition) for condition, name in found}
    assert depends["traction"] == depends["banker"] == ["kind", ["locomotive", "railcar"]]
    assert depends["tender_axles"] == ["kind", ["locomotive"]]
    assert "axles" not in depends


def test_the_office_lists_people_and_not_the_simulators_accounts(railway):
    r = railway()
    ok(r.tl.post("simulated-posts/", {"post": "crew"}))
    listed = re.findall(r'data-invite="staff/([^/]+)/', r.page(r.admin, "office/people/").text)
    assert r.tl.name in listed
    assert not [name for name in listed if name.startswith("sim:")]
