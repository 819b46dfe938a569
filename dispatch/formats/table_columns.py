"""The columns of a timetable table and the words in them, for reading and for writing."""

import re
from collections.abc import Container, Iterable, Mapping

from bilingual import Text
from dispatch.formats import cells
from dispatch.formats.cells import Cell
from dispatch.formats.draft import Call, Draft, Fields
from dispatch.formats.sheets import Headings, Row
from dispatch.formats.table_days import as_days, narrowed, running_days
from dispatch.formats.table_signs import STOP_SIGNS, explaining, written
from dispatch.planning.days import DaysError, folded, is_reserved

_PLACE = {
    "station": "Station, Station, Stationer, Stations, Stationsnamn, Station name, Trafikplats, Driftplats, "
    "Hållplats, Plats, Ort, Stn, Location, Place, Stop, Stop name, Station/hållplats",
    "code": "Signatur, Code, Sign, Signature, Kod, Stationskod, Stationssignatur, Station code, Förkortning",
    "km": "Km, Km, Kilometer, Kilometre, Kilometres, Km-tal, Avstånd, Distance, Läge, Position",
}
TRAIN_FIELDS = {
    "days": "Dagar, Days, Gångdagar, Trafikdagar, Kördagar, Går, Dag, Datum, Running days, Runs, Day, Date, Dates, "
    "Dagtyp, Day type, Trafikdag, Körs, Veckodag",
    "kind": "Slag, Kind",
    "category": "Tågslag, Category, Tågtyp, Typ, Type, Train type",
    "traction": "Dragkraft, Traction, Drivkraft, Fordon",
    "passengers": "Resande, Passengers",
    "speed": "Sth, Speed, Hastighet, Max speed",
    "axles": "Axlar, Axles",
    "weight": "Vikt, Weight, Tågvikt",
    "length": "Längd, Length, Tåglängd",
    "brake_group": "Bromsgrupp, Brake group",
    "brake_percentage": "Bromstal, Brake percentage, Bromsprocent",
    "priority": "Prioritet, Priority",
    "locomotive": "Lok, Locomotive, Loco",
    "key": "Nyckel, Key",
    "train_notes": "Tågets fotnoter, Train notes",
    "train_remark": "Tåganmärkning, Train remark",
}
CALLS = Headings(
    {
        "number": "Tåg, Train, Tågnr, Tågnummer, Tåg no, Nr, Nummer, Train no, Train nr, Train number, Number, No, "
        "Tur, Turnr, Turnummer, Trains",
        **_PLACE,
        "arrival": "Ank, Arrival, Ankomst, Ankomsttid, Ank tid, Ankommer, Arr, Arrive, Arrives, Arrival time, Arr time",
        "departure": "Avg, Departure, Avgång, Avgångstid, Avg tid, Avgår, Dep, Depart, Departs, "
        "Departure time, Dep time",
        "time": "Tid, Time, Klockslag, Kl",
        "track": "Spår, Track, Spårnr, Plattform, Platform",
        "stop": "Uppehåll, Stop type",
        "notes": "Fotnoter, Footnotes, Fotnot, Footnote",
        "remark": "Anmärkning, Remark, Anm, Anmärkningar, Kommentar, Not, Remarks, Note, Notes, Comment",
        **TRAIN_FIELDS,
    }
)
STATIONS = Headings(
    _PLACE
    | {
        "station": _PLACE["station"] + ", Namn, Name",
        "tracks": "Spår, Tracks",
        "staffed": "Bevakad, Staffed, Bemannad",
        "halt": "Är hållplats, Halt, Hpl",
        "crew_reports": "Sköts av tågpersonalen, Worked by crews",
        "order_giving": "Ordergivning, Order-giving, Ordergivningsstation",
        "may_be_unstaffed": "Får vara obevakad, May be unstaffed",
        "telephone": "Telefon, Telephone, Phone",
        "latitude": "Latitud, Latitude, Lat",
        "longitude": "Longitud, Longitude, Lon",
    }
)
SECTIONS = Headings(
    {
        "from": "Från, From",
        "to": "Till, To",
        "tracks": "Antal spår, Tracks, Spår",
        "length": "Längd, Length, Km",
        "speed": "Sth, Speed, Hastighet",
        "gradient": "Lutning, Gradient",
        "electrified": "Elektrifierad, Electrified",
        "spur": "Sidospår, Spur",
    }
)
DAY_TYPES = Headings(
    {
        "code": "Dagtyp, Day type, Trafiktyp",
        "days": "Dagar, Days, Datum, Dates, Date, Trafikdagar, Gångdagar",
        "name": "Namn, Name, Benämning",
        "colour": "Färg, Colour, Color",
    }
)
FOOTNOTES = Headings({"letter": "Fotnot, Footnote, Tecken, Sign", "text": "Text, Text, Betydelse, Förklaring, Meaning"})
STAFFED_HOURS = Headings(
    {
        "station": _PLACE["station"],
        "days": TRAIN_FIELDS["days"],
        "from": "Bevakad från, Staffed from",
        "to": "Bevakad till, Staffed to",
    }
)
CHOICES = {
    "kind": Headings({"ordinary": "ordinarie, ordinary, ord", "extra": "extra, extra, E, extratåg"}),
    "category": Headings(
        {
            "passenger": "persontåg, passenger, Pt, P, person, resandetåg, snälltåg",
            "mixed": "blandat tåg, mixed, Blt, blandat",
            "goods": "godståg, goods, Gt, G, gods, freight",
            "service": "tjänstetåg, service, Tjt, arbetståg",
        }
    ),
    "traction": Headings(
        {
            "steam": "ånga, steam, ånglok, ångtåg, ång, steam train, ångtåget, ångtågen, ångloksdraget",
            "diesel": "diesel, diesel, diesellok, dieseltåg, diesel train",
            "electric": "el, electric, ellok, eltåg",
            "railcar": "rälsbuss, railcar, motorvagn, rälsbussar, rälsbussen, railbus, motorvagnståg",
        }
    ),
    "stop": Headings(
        {
            "stop": "uppehåll, stop, ja, yes",
            "request": "behov, request, x",
            "pass": "passerar, pass, nej, no",
            "set_down": "avstigning, set down, a, avstigande",
            "pick_up": "påstigning, pick up, p, påstigande",
            "fixed": "fast, fixed",
            "technical": "tekniskt, technical",
        }
    ),
}
_YES_OR_NO = {
    "passengers",
    "staffed",
    "crew_reports",
    "order_giving",
    "may_be_unstaffed",
    "electrified",
    "spur",
    "halt",
}
_NUMBERS = {"km", "speed", "axles", "weight", "length", "brake_percentage", "priority", "gradient"}
_NUMBERS |= {"latitude", "longitude"}
_EXTRA = re.compile(r"(?<![^\s,;(])(?:e|extra|extratåg)\.?(?![^\s,;)])", re.IGNORECASE)
_SHORT_LABELS = dict.fromkeys(("a", "an", "t", "till", "to"), "arrival") | dict.fromkeys(
    ("d", "ab", "fr", "från", "from"), "departure"
)
_LABEL_IN_NAME = re.compile(
    r"((?i:ankomst|avgång|ank|avg|arr|dep|från|fr|till|from|to)|t)(?:[.:] ?| )(.+)"
    r"|(.+?),? \(?((?i:ankomst|avgång|ank|avg|arr|dep)|a|d|fr|t)\.?\)?"
)
HALT = re.compile(r"\(?(?:hpl|hp|hållplats|halt)\.?\)?", re.IGNORECASE)
HALT_IN_NAME = re.compile(rf"(.+?),? {HALT.pattern}|{HALT.pattern} (.+)", re.IGNORECASE)


def label_of(cell: Cell) -> str | None:
    """Arrival, departure or track."""
    if not isinstance(cell, str):
        return None
    name = CALLS.field(cell)
    return (
        name if name in ("arrival", "departure", "track") else _SHORT_LABELS.get(cells.text(cell).lower().strip(".:()"))
    )


def parted_name(name: str) -> tuple[str, str | None]:
    """`Från Alby` is Alby and a departure."""
    found = _LABEL_IN_NAME.fullmatch(name[:200])
    return (found[2] or found[3], label_of(found[1] or found[4])) if found else (name, None)


def value(name: str, cell: Cell) -> object:
    """Raises `CellError`."""
    if name in _NUMBERS:
        return cells.number(cell)
    if name in _YES_OR_NO:
        return cells.yes_or_no(cell)
    if name.endswith("notes"):
        # Commas part them only where spaces do not, since a comma could be a letter.
        return cells.text(cell).replace(", ", " ").split() or None
    if name == "stop" and cells.text(cell) in STOP_SIGNS:
        return STOP_SIGNS[cells.text(cell)]
    if name in CHOICES:
        return None if cells.is_blank(cell) else CHOICES[name].field(cell) or cells.text(cell)
    if name in ("track", "key"):
        return cells.identifier(cell)
    return cells.note(cell) if name.endswith("remark") else cells.text(cell)


def values(row: Row, columns: Mapping[str, int], names: Iterable[str], draft: Draft) -> Fields:
    found = {}
    for name in names:
        if (cell := row[columns.get(name)]) != "":
            try:
                found[name] = value(name, cell)
            except cells.CellError as error:
                draft.unreadable(row, error)
    return {name: given for name, given in found.items() if given not in (None, "")}


def train_details(row: Row, number: str, given: Fields, draft: Draft) -> Fields:
    """Turns what the table says of a train into the document's fields."""
    details = {name.removeprefix("train_"): item for name, item in given.items()}
    if CHOICES["kind"].field(details.get("category", "")):
        details["kind"] = CHOICES["kind"].field(details.pop("category"))
    elif category := CHOICES["category"].field(details.get("kind", "")):
        details |= {"category": category, "kind": None}
    for name in ("category", "kind"):
        if traction := CHOICES["traction"].field(details.get(name) or ""):
            details |= {name: None, "traction": traction}
    titles, days = details.pop("titles", ()), details.pop("days", "")
    if not train_days(days, row, draft):
        days, is_extra = _EXTRA.subn("", days)
        details |= {"kind": "extra"} if is_extra else {}
    own = None
    if not cells.is_blank(days := days.strip(" ,;()") if days.count("(") < 2 else days):
        try:
            own = train_days(days, row, draft) or running_days(days, draft.years, draft.types)
        except DaysError as error:
            said = error.detail + Text(f" Tåg {number} läses som extratåg.", f" Train {number} is read as an extra.")
            draft.remark(row, said.sv, said.en)
            return details | {"kind": "extra"}
        if own != days and re.search(r"\d", own):
            draft.remark(row, f"”{days[:80]}” läses som {own}.", f"“{days[:80]}” is read as {own}.", once=True)
    if not (days := narrowed([own, *(said for _, _, said in titles)], draft.types)):
        return details
    for where, words, said in titles if days != own else ():
        if said in days:
            sv, en = f"”{words[:80]}” ger gångdagarna {said}.", f"“{words[:80]}” gives the running days {said}."
            draft.remark(where, sv, en, once=True)
    if "vard" in days.lower():
        draft.remark(
            row,
            "”vard” läses som måndag–lördag utom helgdagar. Skriv M-F om lördagar inte ingår.",
            "“vard” is read as Monday to Saturday, except holidays. Write M-F if Saturdays are not meant.",
            once=True,
        )
    return details | {"days": days}


def train_days(words: str, row: Row, draft: Draft) -> str | None:
    """Readable days. A letter that the legend explains with days becomes a day type here."""
    for letter in re.findall(r"(?<![\w-])[^\W\d_]{1,3}(?![\w-])", words) if draft.legend else ():
        entry = explaining(draft.legend, letter, row.sheet, row.number)
        is_new = not is_reserved(letter) and all(folded(code) != folded(letter) for code, _ in draft.types)
        days = as_days(entry.text, draft.years) if entry and entry.letter == letter and is_new else None
        # `L = lördagar` says only what L means anyway.
        if days and (re.search(r"\d", days) or not as_days(letter)):
            draft.day_types.append({"code": letter, "days": days})
    return as_days(words, draft.years, draft.types) if words else None


def unmarked(cell: Cell) -> tuple[Cell, str | None]:
    """Parts a time from its sign: `x` stops on request, `|` or brackets pass."""
    if not isinstance(cell, str) or not (found := written(cell)) or len(found.times) > 1:
        return cell, None
    stop = next((STOP_SIGNS[mark.lower()] for mark in found.marks if mark.lower() in STOP_SIGNS), None)
    return (found.times[0] if found.times else ""), stop


def add_marks(details: Fields, marks: Iterable[str], row: Row, draft: Draft, *, stops: bool = True) -> None:
    """A sign is a kind of stop and any other letter a footnote, unless the legend says otherwise."""
    for mark in marks:
        entry = explaining(draft.legend, mark, row.sheet, row.number)
        stop = entry.stop if entry else STOP_SIGNS.get(mark.lower())
        if entry and not stop and not mark.isalpha() and mark in STOP_SIGNS:
            stop = STOP_SIGNS[mark]
        if stop and stops:
            # `x a` is a request stop to set down.
            if details.get("stop", "request") == "request" or (details["stop"] == "pass" and mark != "("):
                details["stop"] = stop
            continue
        letter = mark[:3]
        if entry:
            spellings = [entry.letter, *(f"{entry.letter[:1]}{n}" for n in range(2, 100))]
            words = entry.text[:1000]
            letter = next((s for s in spellings if draft.footnotes.get(s, words) == words), letter)
            draft.footnotes.setdefault(letter, words)
        elif letter not in draft.footnotes:
            sv, en = f"Tecknet {letter} förklaras inte i filen.", f"The sign {letter} is not explained in the file."
            draft.remark(row, sv, en, once=True)
        if letter not in details.setdefault("notes", []):
            details["notes"].append(letter)


def read_time(
    call: Call, row: Row, cell: Cell, clock: cells.Clock, draft: Draft, before: int | None = None
) -> int | None:
    """`before` gives the hour to a time that has only minutes."""
    if cell == "":
        return None
    if (found := written(cell)) and len(found.times) < 2 and not cells.is_blank(cell):
        add_marks(call.details, found.marks, row, draft)
        cell = found.times[0] if found.times else ""
    if clock.is_minutes(cell) and (time := clock.after(cell, before)) is not None:
        return time
    if clock.is_minutes(cell) and int(cells.text(cell).lstrip(".:")) > 24:
        cell = f"{cells.text(cell)} min"
    return draft.time(row, cell, clock)


def place(
    row: Row, name: str, code: str, km: float | None, draft: Draft, *, beside: Container[str] = (), halt: bool = False
) -> str:
    """The code of the station that a row names, which is added if it is new.

    `Berg hpl` is the halt Berg, unless there is a Berg `beside` it.
    """
    if not draft.find_station(code or name) and (found := HALT_IN_NAME.fullmatch(name[:200])):
        short = found[1] or found[2]
        name, halt = name if short.casefold() in beside else short, True
    station = _place(row, name, code, km, draft)
    if halt and not draft.stations[station].get("staffed"):
        draft.add_station(row, station, halt=True)
    return station


def _place(row: Row, name: str, code: str, km: float | None, draft: Draft) -> str:
    known = draft.find_station(code or name)
    if known and code and known.casefold() != code.casefold():
        known = None
    if known is None:
        return draft.add_station(row, code or name, name=name, km=km)
    earlier = draft.stations[known].get("km")
    if km is not None and earlier not in (None, km):
        draft.remark(
            row,
            f"{known} står på både km {earlier:g} och km {km:g}. Det första gäller.",
            f"{known} is at both km {earlier:g} and km {km:g}. The first applies.",
            once=True,
        )
    return draft.add_station(row, known, name=name if code else None, km=km)


def spread_single_times(calls: list[Call]) -> None:
    """Where a table has room for one time only, it is the departure at the start and the arrival at the end."""
    timed = [call for call in calls if call.times]
    if len(timed) > 1:
        if len(timed[0].times) == 1:
            timed[0].arrival, timed[0].departure = None, timed[0].times[0]
        if len(timed[-1].times) == 1:
            timed[-1].arrival, timed[-1].departure = timed[-1].times[0], None
