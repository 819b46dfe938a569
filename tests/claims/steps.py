"""Steps that the tests of claims take through the API."""

from tests.support.railway import line, ok

AB = {"from": "A", "to": "B"}


def sending(r, number, a, b, **more):
    """The answer to the grant if that is refused, or else to "out"."""
    granted = r.grant(number, a, b, **more)
    return r.step(granted.json(), "out") if granted.status_code == 201 else granted


def granted(r, kind, a, b, *, who=None, head=None, times=("09:00", "10:00"), **more):
    body = {"kind": kind, "from": a, "to": b, "start": r.instant(times[0]), "end": r.instant(times[1]), **more}
    asked = ok((who or r.tsm).post("possessions/", body))
    return ok(r.possession(asked, "grant", **({"head_supervisor": head.name} if head else {})))


def starting(r, possession):
    """The answer to "får börja" with its S1 signed, and no other order."""
    r.sign(possession["order"])
    return r.possession(possession, "start")


def obstruct(r, cause="Träd", **where):
    return r.tl.post("obstructions/", {**AB, "cause": cause, **where})


def restrict(r, **more):
    return r.tl.post("restrictions/", {**AB, "speed": 20, "cause": "Solkurva", **more})


def shunt(r, a="A", b="B"):
    return r.at[a].post("shuntings/", {"from": a, "to": b, "leader": "Ek", "minutes": 10})


def bank(r, number="1", **more):
    body = {**AB, "train": number, "may_be_pushed": True, "returns": True, "track": "1", **more}
    banker = ok(r.tl.post("bankers/", body))
    r.sign_all()
    return banker


def b_vehicle(r, a="B", b="A"):
    trip = ok(r.tsm.post("parties/", {"kind": "b_vehicle", "from": a, "to": b, "minutes": 40}))
    r.sign_all()
    return ok(r.tsm.post(f"parties/{trip['id']}/tell/"))


def close_station(r, code="B"):
    return r.at[code].post("station-works/", {"station": code, "kind": "work", "minutes": 30})


def found(r, number, station, **more):
    return r.tl.post("positions/", {"train": number, "station": station, "reason": "Föraren ringde", **more})


def correct(r, kind, who=None):
    """Corrects the latest entry of that kind."""
    return (who or r.tl).post(f"journal/{r.journal(kind)[-1]['seq']}/correct/", {"text": "Fel."})


def claims(r):
    """As "train 1 standing B"."""
    words = ((c["body"], c["train"], c["state"], "".join(c["route"])) for c in r.tl.all("claims/"))
    return sorted(" ".join(filter(None, each)) for each in words)


def changed(part, index, details, *trains, **more):
    """A railway document with more details on one of its "stations" or "sections"."""
    document = line(*trains, **more)
    document[part][index] |= details
    return document
