"""The columns of a timetable table and the words in them, for reading and for writing."""

import re
from collections.abc import Iterable, Mapping

from bilingual import Text
from dispatch.formats import cells
from dispatch.formats.cells import Cell
from dispatch.formats.draft import Call, Draft, Fields
from dispatch.formats.sheets import Headings, Row
from dispatch.planning.days import DaysError, parse_days

_PLACE = {
    "station": "Station, Station, Stationer, Stations, Stationsnamn, Station name, Trafikplats, Driftplats, "
    "Hållplats, Plats, Ort, Stn, Location, Place, Stop, Stop name, Station/hållplats",
    "code": "Signatur, Code, Sign, Signature, Kod, Stationskod, Stationssignatur, Station code, Förkortning",
    "km": "Km, Km, Kilometer, Kilometre, Kilometres, Km-tal, Avstånd, Distance, Läge, Position",
}
TRAIN_FIELDS = {
    "days": "Dagar, Days, Gångdagar, Trafikdagar, Kördagar, Går, Dag, Datum, Running days, Runs, Day, Date, Dates",
    "kind": "Slag, Kind",
    "category": "Tågslag, Category, Tågtyp, Typ, Type, Train type",
    "traction": "Dragkraft, Traction",
    "passengers": "Resande, Passengers",
    "speed": "Sth, Speed, Hastighet, Max speed",
    "axles": "Axlar, Axles",
    "weight": "Vikt, Weight, Tågvikt",
    "length": "Längd, Length, Tåglängd",
    "brake_group": "Bromsgrupp, Brake group",
    "brake_percentage": "Bromstal, Brake percentage, Bromsprocent",
    "priority": "Prioritet, Priority",
    "locomotive": "Lok, Locomotive, Loco",
    "train_remark": "Tåganmärkning, Train remark",
}
CALLS = Headings(
    {
        "number": "Tåg, Train, Tågnr, Tågnummer, Tåg no, Nr, Nummer, Train no, Train nr, Train number, Number, No",
        **_PLACE,
        "arrival": "Ank, Arrival, Ankomst, Ankomsttid, Ank tid, Ankommer, Arr, Arrive, Arrives, Arrival time, Arr time",
        "departure": "Avg, Departure, Avgång, Avgångstid, Avg tid, Avgår, Dep, Depart, Departs, "
        "Departure time, Dep time",
        "time": "Tid, Time, Klockslag, Kl",
        "track": "Spår, Track, Spårnr, Plattform, Platform",
        "stop": "Uppehåll, Stop type",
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
            "steam": "ånga, steam, ånglok, ångtåg",
            "diesel": "diesel, diesel, diesellok",
            "electric": "el, electric, ellok",
            "railcar": "rälsbuss, railcar, motorvagn",
        }
    ),
    "stop": Headings(
        {"stop": "uppehåll, stop, ja, yes", "request": "behov, request, x", "pass": "passerar, pass, nej, no"}
    ),
}
_YES_OR_NO = {"passengers", "staffed", "crew_reports", "order_giving", "may_be_unstaffed", "electrified", "spur"}
_NUMBERS = {"km", "speed", "axles", "weight", "length", "brake_percentage", "priority", "gradient"}
_NUMBERS |= {"latitude", "longitude"}
_EXTRA = re.compile(r"(?<![^\s,;(])(?:e|extra|extratåg)\.?(?![^\s,;)])", re.IGNORECASE)
_MARKED_TIME = re.compile(r"([x×(]?) ?(\d[\d:., ]*?) ?([x×)*]?)", re.IGNORECASE)
_PASSES = {"|", "│", "¦", "↓", "↑", "~", "pass", "pass.", "passerar"}


def value(name: str, cell: Cell) -> object:
    """Raises `CellError`."""
    if name in _NUMBERS:
        return cells.number(cell)
    if name in _YES_OR_NO:
        return cells.yes_or_no(cell)
    if name in CHOICES:
        return None if cells.is_blank(cell) else CHOICES[name].field(cell) or cells.text(cell)
    if name == "track":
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
    written = details.pop("days", "")
    days, is_extra = _EXTRA.subn("", written)
    if is_extra:
        details["kind"] = "extra"
    if cells.is_blank(days := days.strip(" ,;()")):
        return details
    try:
        parse_days(days)
    except DaysError as error:
        said = error.detail + Text(f" Tåg {number} läses som extratåg.", f" Train {number} is read as an extra.")
        draft.remark(row, said.sv, said.en)
        return details | {"kind": "extra"}
    if "vard" in days.lower():
        draft.remark(
            row,
            "”vard” läses som måndag–lördag utom helgdagar. Skriv M-F om lördagar inte ingår.",
            "“vard” is read as Monday to Saturday, except holidays. Write M-F if Saturdays are not meant.",
            once=True,
        )
    return details | {"days": days}


def unmarked(cell: Cell) -> tuple[Cell, str | None]:
    """Parts a time from its sign: `x` stops on request, `|` or brackets pass."""
    if not isinstance(cell, str) or not cell:
        return cell, None
    word = cells.text(cell).lower()
    if word in _PASSES or word in ("x", "×"):
        return "", "pass" if word in _PASSES else "request"
    if len(word) < 20 and (found := _MARKED_TIME.fullmatch(word)) and (sign := found[1] or found[3]):
        return found[2], {"(": "pass", ")": None, "*": None}.get(sign, "request")
    return cell, None


def read_time(call: Call, row: Row, cell: Cell, clock: cells.Clock, draft: Draft) -> int | None:
    time, stop = unmarked(cell)
    if stop:
        call.details.setdefault("stop", stop)
    return draft.time(row, time, clock)


def place(row: Row, name: str, code: str, km: float | None, draft: Draft) -> str:
    """The code of the station that a row names, which is added if it is new."""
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
