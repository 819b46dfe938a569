"""A railway with no rules at all: whatever a test writes in its journal has happened, and its API says so."""

from itertools import count

from dispatch.judge import Judge, audit
from tests.support.railway import DAY, train


def instant(time, day=DAY):
    return f"{day}T{time}:00+02:00"


class Diary:
    """Stations are letters, named after themselves. Each method is one command, and `also` adds to the last one."""

    def __init__(self, *trains, sections="AB BC CD", unstaffed="", crews="", double="", **settings):
        self.entries, self.time, self._ids, self._joined = [], "09:00", count(1), False
        # Of the clock and of orders. The trains that are reported are those of the first day.
        self.day = DAY
        self.trains = {each["number"]: each for each in trains}
        codes = sorted(set(sections) - {" "})
        self.network = {
            "stations": [{"code": c, "name": c, "tracks": ["1", "2"], "staffed": c not in unstaffed} for c in codes],
            "sections": [{"from": a, "to": b, "tracks": 1 + (a + b in double)} for a, b in sections.split()],
        }
        for code in crews:
            self.station(code).update(staffed=False, crew_reports=True)
        self.rows = {"": {"rulebook": "sao-1968", "discipline": "strict"} | settings, "network/": self.network}
        self.rows["state/"] = self.network
        self.write("railway_created")

    def __call__(self, path, **query):
        if path == "timetable/":
            return {"header": self.trains[query["train"]], "rows": self._stops(query["train"])}
        if path in self.rows:
            return self.rows[path]
        rows = [row for name, row in self.rows.items() if name.startswith(path)]
        if path == "runs/":
            rows = [
                {"train": n, "kind": t.get("kind", "ordinary"), "stops": self._stops(n)} for n, t in self.trains.items()
            ]
        return {"results": rows, "next": None}

    def _stops(self, number):
        calls = self.trains[number]["calls"]
        times = [{key: instant(c[key]) if key in c else None for key in ("arrival", "departure")} for c in calls]
        return [{"station": c["station"], "track": c.get("track"), **t} for c, t in zip(calls, times, strict=True)]

    @property
    def findings(self):
        return audit(self)

    @property
    def kinds(self):
        return [finding.kind for finding in self.findings]

    def judge(self):
        judge = Judge(self)
        judge.follow(self.entries)
        return judge

    @property
    def also(self):
        self._joined = True
        return self

    def row(self, name, **fields):
        pk = next(self._ids)
        self.rows[f"{name}/{pk}/"] = {"id": pk, **fields}
        return pk

    def write(self, kind, text="", stations="", trains=(), corrects=None, **data):
        seq = len(self.entries) + 1
        command = self.entries[-1]["real_at"] if self._joined else seq
        entry = {
            "seq": seq,
            "at": instant(self.time, self.day),
            "real_at": command,
            "kind": kind,
            "texts": {"en": text},
        }
        entry |= {"actor": "tl", "stations": list(stations), "trains": list(trains), "data": data, "corrects": corrects}
        self.entries.append(entry)
        self.rows[f"journal/{seq}/"], self._joined = entry, False
        return seq

    def strike(self, seq):
        self.write("entry_corrected", corrects=seq)

    def report(self, kind, number, route, clearance, text="", **more):
        data = {"date": DAY, "from": route[0], "to": route[-1], "clearance": clearance}
        return self.write(kind, text, route, [number], **data, **more)

    def out(self, number, route):
        self.clearance = self.row("clearances", route=list(route))
        self.report("train_out", number, route, self.clearance)
        return self.clearance

    def run(self, number, *routes):
        for route in routes:
            self.report("train_in", number, route, self.out(number, route))

    def found(self, number, station, route=""):
        where = {"clearance": self.row("clearances", route=list(route))} if route else {}
        self.write("position_corrected", trains=[number], date=DAY, station=station, on_the_line=bool(route), **where)
        return where.get("clearance")

    def standing(self, kind, number, station):
        return self.write(kind, trains=[number], date=DAY, station=station)

    def order(self, form, text, *, stations="", people=(), crew="", at="", trains=(), signed=True):
        to = [*({"station": code} for code in stations), *({"person": name} for name in people)]
        to += [{"train": crew, "date": self.day, "deliver_at": at, "due_at": None}] if crew else []
        receipts = [{"id": next(self._ids), **each} for each in to]
        fields = {"date": self.day, "last_date": self.day, "withdrawal": False, "cause": None, "lapsed": []}
        pk = self.row("orders", form=form, receipts=receipts, **fields)
        self.write("order_issued", f"{form} no. {pk}: {text}", stations + at, [*trains, *crew], order=pk, form=form)
        return self.sign(pk) if signed else pk

    def sign(self, order):
        for receipt in self.rows[f"orders/{order}/"]["receipts"]:
            self.signature = self.write("receipt_signed", order=order, receipt=receipt["id"])
        return order

    def granted(self, kind, route, *, supervisor="ek", stations=None, also="", **more):
        fields = {"one_track": False, "driver": None, "assists": None, "behind": None, "start": instant(self.time)}
        pk = self.row("possessions", kind=kind, route=list(route), supervisor=supervisor, **fields | more)
        self.write("possession_granted", possession=pk)
        text = f"{kind} {route} on {DAY}.\n{also}"
        self.also.order("S1", text, stations=route if stations is None else stations, people=[supervisor])
        return pk

    def started(self, *request, **more):
        pk = self.granted(*request, **more)
        self.write("possession_started", possession=pk)
        return pk

    def obstruction(self, route, cause="Ras", train=None):
        pk = self.row("obstructions", route=list(route), train=train, date=DAY)
        self.write("obstruction_reported", f"Obstruction: {cause}", obstruction=pk)
        return pk

    def restriction(self, route, start=None):
        fields = {"one_track": False, "crossing": None, "speed": 10, "cause": route, "start": start and instant(start)}
        wording = f"At most 10 km/h. Cause: {route}."
        self.write("restriction_imposed", wording, restriction=self.row("restrictions", route=list(route), **fields))
        return wording

    def banker(self, number, route):
        order = self.order("S11", f"Train {number} is banked from {route[0]}.", stations=route, crew=number)
        return self.row("bankers", train=number, date=DAY, route=list(route), returns=True, order=order)

    def shunting(self, route):
        self.write("shunting_begun", shunting=self.row("shuntings", kind="shunting", route=list(route)))

    def single_line(self, route):
        order = self.order("S7", "Single-line working", stations=route)
        self.write("single_line_begun", single_line=self.row("single-lines", route=list(route), order=order))

    def b_vehicle(self, route, *told):
        self.write("party_told", "\n".join(["Told:", *told]), party=self.row("parties", kind="b_vehicle", route=route))

    def closure(self, station, kind="work", track=None):
        self.write(
            "station_work_begun", station_work=self.row("station-works", kind=kind, station=station, track=track)
        )

    def alarm(self, kind="train_endangered", *, subject="", clearance=None):
        pk = self.row("alarms", subject=subject, clearance=clearance, acknowledged_by=[])
        self.also.write("alarm_raised", alarm=pk, alarm_kind=kind)
        return pk

    def warning(self, code):
        self.also.write("warning", reasons=[{"code": code}])

    def station(self, code):
        return next(station for station in self.network["stations"] if station["code"] == code)

    def staffing(self, code, staffed):
        self.station(code)["staffed"] = staffed
        by_crews = self.station(code).get("crew_reports") and not staffed
        self.write("staffing_changed", f"{code} is worked by crews" * bool(by_crews), station=code, staffed=staffed)


# Hours apart, so that no meet is booked.
EAST = train("1", "A 09:00, B 09:15-09:16, C 09:30")
WEST = train("2", "C 14:00, B 14:15-14:16, A 14:30")
BEHIND = train("3", "A 11:00, B 11:15-11:16, C 11:30")
