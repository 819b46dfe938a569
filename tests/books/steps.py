"""What the tests of the books' procedures share."""

from dispatch.judge.judge import audit
from tests.support.railway import THREE, line, ok

AB, BC = {"from": "A", "to": "B"}, {"from": "B", "to": "C"}


def built(*trains, each_section=None, stations=None, **more):
    document = line(*(trains or [THREE]), **more)
    for section in document["sections"]:
        section.update(each_section or {})
    for station in document["stations"]:
        station.update((stations or {}).get(station["code"], {}))
    return document


def order(r, pk):
    return ok(r.tl.get(f"orders/{pk}/"))


def standing(r, form):
    return [each for each in r.orders(form) if each["state"] != "withdrawn"]


def keeper_at_km_4(r):
    person = r.hire("vakt", "keeper")
    crossing = {**AB, "name": "Kvarnvägen", "km": 4, "kind": "keeper", "keeper": person.name}
    ok(r.admin.post("network/crossings/", crossing))
    return person


def notice(person):
    return ok(person.post(f"keepers/{person.name}/notice/"))["text"]


def findings(r):
    """The judge's, on the whole journal."""

    def get(path, **query):
        answer = r.tl.get(path, **query)
        if answer.status_code == 404:
            raise LookupError(path)
        return ok(answer)

    return [finding.text for finding in audit(get)]
