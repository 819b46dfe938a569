"""Steps that the hazards have in common."""

from tests.support.railway import ok


def found(r, number, station, **more):
    return ok(
        r.tl.post("positions/", {"train": number, "date": r.date, "station": station, "reason": "Ringde", **more})
    )


def strike(r, kind):
    """Corrects the latest entry of that kind."""
    return ok(r.tl.post(f"journal/{r.journal(kind)[-1]['seq']}/correct/", {"text": "Fel"}))


def banker(r, **more):
    body = {"train": "1", "date": r.date, "from": "A", "to": "B", "may_be_pushed": True, "track": "1"}
    ordered = ok(r.tl.post("bankers/", body | more))
    r.sign_all()
    return ordered


def single_line(r, a, b):
    working = ok(r.tl.post("single-lines/", {"from": a, "to": b, "cause": "Spårarbete"}))
    r.sign_all()
    return working


def signed_for(r, *request, **more):
    """A possession that is ready to start."""
    possession = ok(r.possession(r.request(*request, **more), "grant"))
    r.sign_all()
    return possession


def staffing(r, code, staffed):
    return r.at[code].post(f"stations/{code}/staffing/", {"staffed": staffed})


def small_vehicle(r, kind, a, b):
    party = ok(r.tsm.post("parties/", {"kind": kind, "from": a, "to": b, "minutes": 40}))
    r.sign_all()
    return ok(r.tl.post(f"parties/{party['id']}/tell/"))
