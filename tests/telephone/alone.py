"""Railways where one person has the screen."""

from tests.support.railway import NAMES, line, ok


def crew_worked(make, *trains, start="08:30", codes="ABCD", **more):
    document = line(*trains, unstaffed=codes, **more)
    for station in document["stations"]:
        station["crew_reports"] = station["code"] in codes
    r = make(document=document, start=start)
    r.at |= dict.fromkeys(codes, r.tl)
    return r


def alone(make, *trains, by_telephone="", **more):
    """The dispatcher holds every staffed station, those named over the telephone."""
    r = make(*trains, **more)
    ok(r.admin.post("staff/", {"username": r.tl.name, "roles": ["dispatcher", "station_master"]}))
    for duty in r.tl.all("duties/"):
        code = duty["station"]
        ok(r.tl.post(f"duties/{duty['id']}/leave/"))
        caller = {"by_telephone": f"Tkl {NAMES[code]}", "telephone": "070-1"} if code in by_telephone else {}
        ok(accepting(r.tl, "duties/", {"station": code, **caller}))
        r.at[code] = r.tl
    return r


def accepting(person, path, body=None):
    answer = person.post(path, body)
    return person.post(path, {**(body or {}), "accept": answer.json()["seq"]}) if answer.status_code == 409 else answer
