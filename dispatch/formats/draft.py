"""What every reader fills in. It mends or leaves out what a document cannot hold, and says so."""

import datetime as dt
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, Literal

from pydantic import ValidationError

from bilingual import Text
from dispatch.formats import cells, limits
from dispatch.formats.document import CallSpec, DayTypeSpec, Document, Part, SectionSpec, StationSpec, TrainSpec
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.network import Position, Step, infer_sections
from dispatch.formats.sheets import Row
from dispatch.formats.table_signs import Entry
from dispatch.formats.validation import components, parse_document
from dispatch.planning.days import Types, parse_days
from dispatch.planning.runs import call_time

# The track count of the sections, the stations' tracks, and which stations are staffed.
Question = Literal["tracks", "station_tracks", "staffed"]
Fields = dict[str, Any]

NOWHERE = Row("", 0, ())
_LONGEST_CODE = 90
# The fields whose values a file can get wrong, as a Swedish remark calls them.
_SWEDISH = {
    "name": "namn",
    "km": "kilometertal",
    "telephone": "telefonnummer",
    "latitude": "latitud",
    "longitude": "longitud",
    "length": "längd",
    "speed": "hastighet",
    "gradient": "lutning",
    "track": "spår",
    "stop": "uppehåll",
    "remark": "anmärkning",
    "kind": "slag (ordinarie eller extra)",
    "days": "gångdagar",
    "category": "tågslag",
    "traction": "dragkraft",
    "axles": "axelantal",
    "weight": "vikt",
    "brake_group": "bromsgrupp",
    "brake_percentage": "bromstal",
    "priority": "prioritet",
    "locomotive": "lok",
    "key": "nyckel",
    "colour": "färg",
    "notes": "fotnoter",
}
_STAND_INS: dict[type[Part], Fields] = {
    StationSpec: {"code": "A"},
    DayTypeSpec: {"code": "A", "days": "L"},
    SectionSpec: {"from": "A", "to": "B"},
    CallSpec: {"station": "A"},
    TrainSpec: {"number": "1", "calls": [CallSpec(station="A")]},
}


@dataclass(slots=True)
class Call:
    row: Row
    station: str
    arrival: int | None = None
    departure: int | None = None
    details: Fields = field(default_factory=dict)

    @property
    def times(self) -> list[int]:
        return [time for time in (self.arrival, self.departure) if time is not None]


@dataclass(slots=True)
class Train:
    """Calls without times shape the network and are then left out."""

    row: Row
    number: str
    calls: list[Call] = field(default_factory=list)
    details: Fields = field(default_factory=dict)

    @property
    def days(self) -> str:
        return str(self.details.get("days") or "Dagl")

    def pass_midnight(self) -> None:
        """A clock that falls back by more than twelve hours has passed midnight."""
        latest = 0
        for call in self.calls:
            for name in ("arrival", "departure"):
                if (time := getattr(call, name)) is not None:
                    while latest - time > cells.DAY // 2:
                        time += cells.DAY
                    setattr(call, name, latest := time)

    def route(self) -> list[Step]:
        steps: list[Step] = [(call.station, None) for call in self.calls[:1]]
        for one, other in pairwise(self.calls):
            steps.append((other.station, other.times[0] - one.times[-1] if one.times and other.times else None))
        return steps


class Draft:
    def __init__(self) -> None:
        self.settings: Fields = {}
        self.stations: dict[str, Fields] = {}
        self.sections: dict[frozenset[str], Fields] = {}
        self.trains: list[Train] = []
        self.questions: set[Question] = set()
        self.remarks: list[Remark] = []
        self.day_types: list[Fields] = []
        self.footnotes: dict[str, str] = {}
        # What a table's legends explain, used or not, and the years that its dates lack.
        self.legend: list[Entry] = []
        self.years: Sequence[int] = ()
        self._copies: Counter[str] = Counter()
        self._said: set[str] = set()
        self._spellings: dict[str, str] = {}

    @property
    def types(self) -> Types:
        return tuple((each["code"], each["days"]) for each in self.day_types)

    def remark(self, row: Row, sv: str, en: str, *, once: bool = False) -> None:
        if not (once and en in self._said) and len(self.remarks) <= limits.REMARKS:
            self._said.add(en)
            self.remarks.append(Remark(Text(sv, en), row.sheet, row.number or None))

    def add_remarks(self, remarks: Iterable[Remark]) -> None:
        for remark in remarks:
            self.remark(Row(remark.sheet, remark.row or 0, ()), remark.text.sv, remark.text.en, once=True)

    def unreadable(self, row: Row, error: FormatError) -> None:
        self.remark(row, f"{error.detail.sv} Uppgiften utelämnas.", f"{error.detail.en} It is left out.")

    def number(self, row: Row, cell: cells.Cell) -> float | None:
        try:
            return cells.number(cell)
        except cells.CellError as error:
            self.unreadable(row, error)
            return None

    def time(self, row: Row, cell: cells.Cell, clock: cells.Clock) -> int | None:
        try:
            return clock.minutes(cell)
        except cells.CellError as error:
            self.unreadable(row, error)
            return None

    def fitting(self, row: Row, model: type[Part], details: Mapping[str, Any]) -> Fields:
        """The details that are given and that the document allows."""
        given = {name: value for name, value in details.items() if value is not None and value != ""}
        if not given:
            return given
        try:
            model.model_validate(_STAND_INS[model] | given)
        except ValidationError as error:
            for name in dict.fromkeys(str(problem["loc"][0]) for problem in error.errors()):
                shown = str(given.pop(name)).removesuffix(".0")[:40]
                label = Text(_SWEDISH.get(name, name), name.replace("_", " "))
                self.remark(
                    row,
                    f"”{shown}” går inte att använda som {label.sv} och utelämnas.",
                    f"“{shown}” cannot be used as {label.en} and is left out.",
                )
        return given

    def find_station(self, word: str) -> str | None:
        """By code, or else by code or name in any letter case."""
        word = word[:_LONGEST_CODE].strip()
        return word if word in self.stations else self._spellings.get(word.casefold())

    def add_station(self, row: Row, code: str, **details: Any) -> str:
        """Adds to what is known of the station; what was said first stands."""
        code = code[:_LONGEST_CODE].strip()
        station = self.stations.setdefault(code, {"code": code})
        limits.check_count(len(self.stations), limits.STATIONS, "stationer", "stations")
        news = {name: value for name, value in details.items() if name not in station}
        station.update(self.fitting(row, StationSpec, news))
        for word in (code, station.get("name", code)):
            self._spellings.setdefault(word[:_LONGEST_CODE].strip().casefold(), code)
        return code

    def add_track(self, code: str, track: str) -> None:
        tracks = self.stations[code].setdefault("tracks", [])
        if track[:_LONGEST_CODE].strip() not in ("", *tracks) and len(tracks) < limits.STATION_TRACKS:
            tracks.append(track[:_LONGEST_CODE].strip())

    def add_section(self, row: Row, one: str, other: str, tracks: float | None = None, **details: Any) -> None:
        name = f"{one}–{other}"
        if one == other:
            self.remark(
                row,
                f"Sträckan {name} leder ingenstans och utelämnas.",
                f"Section {name} leads nowhere and is left out.",
            )
            return
        count = 2 if tracks is not None and tracks >= 2 else 1
        if tracks not in (None, count):
            self.remark(
                row,
                f"Sträckan {name} har {tracks:g} spår i filen och läses med {count}.",
                f"Section {name} has {tracks:g} tracks in the file and is read with {count}.",
            )
        if section := self.sections.get(frozenset((one, other))):
            section["tracks"] = count = min(count, section["tracks"])
            self.remark(
                row,
                f"Sträckan {name} står två gånger. Det lägre spårantalet gäller: {count}.",
                f"Section {name} is listed twice. The lower track count applies: {count}.",
            )
            return
        section = {"from": one, "to": other, "tracks": count}
        self.sections[frozenset((one, other))] = section | self.fitting(row, SectionSpec, details)

    def connect(self, lines: Iterable[Sequence[str]] = (), positions: Mapping[str, Position] | None = None) -> None:
        """Adds single-track sections where trains, or lists of stations, go and the file's own sections do not."""
        labels = components(self.stations, ((s["from"], s["to"]) for s in self.sections.values()))
        routes = [train.route() for train in self.trains] + [[(code, None) for code in line] for line in lines]
        if all(labels[one] == labels[other] for route in routes for (one, _), (other, _) in pairwise(route)):
            return
        had_sections = bool(self.sections)
        order = {code: index for index, code in enumerate(self.stations)}
        pairs = [sorted(pair, key=order.__getitem__) for pair in infer_sections(routes, positions or {})]
        for one, other in sorted(pairs, key=lambda pair: (order[pair[0]], order[pair[1]])):
            if labels[one] != labels[other]:
                self.add_section(NOWHERE, one, other)
                if had_sections:
                    self.remark(
                        NOWHERE,
                        f"Sträckan {one}–{other} saknas men trafikeras. Den läggs till som enkelspår.",
                        f"Section {one}–{other} is missing but trains use it. It is added as single track.",
                    )
        self.questions.add("tracks")
        if not had_sections:
            self.remark(
                NOWHERE,
                "Filen anger inga sträckor. De har tagits ur tågens väg och antas vara enkelspår.",
                "The file gives no sections. They are taken from the trains' calls, as single track.",
            )

    def document(self, name: str, slug: str, date: dt.date | None) -> Document:
        limits.check_count(len(self.trains), limits.TRAINS, "tåg", "trains")
        limits.check_count(sum(len(train.calls) for train in self.trains), limits.CALLS, "uppehåll", "calls")
        taken: dict[str, list[str]] = {}
        types = self.types
        wanted = [train for train in self.trains if date is None or parse_days(train.days, types).includes(date)]
        trains = [self._train(train, taken) for train in wanted if self._keep_timed_calls(train)]
        if not self.stations or not (trains or self.sections):
            causes = [remark.line for remark in self.remarks[:3]]
            raise FormatError(Text.join(" ", [Text("Filen har inga tåg.", "The file holds no trains."), *causes]))
        if not trains:
            self.remark(NOWHERE, "Filen har en linje men inga tåg.", "The file holds a line but no trains.")
        lists = {"stations": list(self.stations.values()), "sections": list(self.sections.values()), "trains": trains}
        given = {"day_types": self.day_types or None, "footnotes": self.footnotes or None}
        return parse_document({"format": 1, "slug": slug, "name": name} | given | self.settings | lists)

    def _keep_timed_calls(self, train: Train) -> bool:
        train.calls = [call for call in train.calls if call.times]
        if not train.calls:
            sv, en = "har inga tider och utelämnas.", "has no times and is left out."
        elif max(max(call.times) for call in train.calls) > cells.LATEST:
            sv, en = "går längre än till 71:59 och utelämnas.", "runs past 71:59 and is left out."
        else:
            return True
        self.remark(train.row, f"Tåg {train.number} {sv}", f"Train {train.number} {en}")
        return False

    def _train(self, train: Train, taken: dict[str, list[str]]) -> Fields:
        details = self.fitting(train.row, TrainSpec, train.details)
        number = self._free_number(train, taken)
        if len(train.calls) == 1:
            self.remark(train.row, f"Tåg {number} har bara en station.", f"Train {number} has only one call.")
        latest, calls = 0, []
        for call in train.calls:
            for time in call.times:
                if time < latest:
                    times = f"{call_time(latest)} → {call_time(time)}"
                    self.remark(
                        call.row,
                        f"Tiden går bakåt för tåg {number} i {call.station} ({times}). Den behålls som den står.",
                        f"Time goes backwards for train {number} at {call.station} ({times}). It is kept as written.",
                    )
                latest = time
            written = {"arrival": call.arrival, "departure": call.departure}
            calls.append(
                {"station": call.station}
                | {name: call_time(time) for name, time in written.items() if time is not None}
                | self.fitting(call.row, CallSpec, call.details)
            )
        return details | {"number": number, "calls": calls}

    def _free_number(self, train: Train, taken: dict[str, list[str]]) -> str:
        number = wanted = train.number[:_LONGEST_CODE].strip()
        days, earlier = parse_days(train.days, self.types), taken.setdefault(wanted, [])
        if any(days.overlaps(parse_days(other, self.types)) for other in earlier):
            while number in taken:
                self._copies[wanted] += 1
                number = f"{wanted} ({self._copies[wanted] + 1})"
            self.remark(
                train.row,
                f"Ett annat tåg har numret {wanted} samma dag. Detta får heta {number}.",
                f"Another train has the number {wanted} on the same day. This one is called {number}.",
            )
        taken.setdefault(number, []).append(train.days)
        return number
