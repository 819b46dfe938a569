"""A railway's vehicle register from a table, in Swedish or English columns."""

from typing import Any

from bilingual import Text
from dispatch.formats import cells, limits
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.sheets import Headings, Row, read_sheets, unused_columns
from dispatch.formats.spreadsheets import Value
from dispatch.formats.table_export import FileType, one_table

COLUMNS = Headings(
    {
        "number": "Nummer, Number, Nr, No, Fordon, Fordonsnummer, Vagn, Vagnnummer, Vagnsnummer, Vehicle, Id",
        "name": "Namn, Name, Littera, Litt, Class, Beteckning",
        "kind": "Slag, Kind, Fordonsslag, Typ, Fordonstyp, Type",
        "axles": "Axlar, Axles, Antal axlar, Axelantal",
        "weight": "Vikt (ton), Weight (t), Vikt ton, Tjänstevikt, Egenvikt, Tara, Mass",
        "brake_weight": "Bromsvikt (ton), Brake weight (t), Bromsvikt ton, Braked weight",
        "braked": "Broms, Braked, Bromsad, Brake, Brakes",
        "max_speed": "Sth (km/tim), Max speed (km/h), Hastighet, Största hastighet, Maxhastighet, Speed, Maximum speed",
        "length": "Längd (m), Length (m), Längd över buffertar, Löb",
    }
)
KINDS = Headings(
    {
        "locomotive": "lok, locomotive, lokomotiv, ånglok, diesellok, ellok, lokomotor, loco, engine",
        "passenger": "personvagn, passenger, person, sittvagn, sovvagn, coach, carriage, passenger coach",
        "luggage": "resgodsvagn, luggage, resgods, finka, postvagn, baggage, luggage van",
        "goods": "godsvagn, goods, gods, freight, wagon, goods wagon",
        "railcar": "motorvagn, railcar, rälsbuss, railbus",
        "snowplough": "snöplog, snowplough, plog, snowplow",
    }
)
# What some of those words tell besides the kind.
_IMPLIED: dict[str, dict[str, Any]] = {
    cells.key(word): particulars
    for words, particulars in (
        (("rälsbuss", "railbus"), {"class_y": True}),
        (("ånglok",), {"traction": "steam"}),
        (("ellok",), {"traction": "electric"}),
        (("diesellok", "lokomotor"), {"traction": "diesel"}),
    )
    for word in words
}
_RANGES = {"axles": (1, 40), "weight": (0.01, 1000), "brake_weight": (0, 1000), "max_speed": (1, 400)}
_RANGES["length"] = (0.01, 500)
_WHOLE = ("axles", "max_speed")
_NEEDED = ("kind", "axles")
_LONGEST_NAME = 100


def read_vehicles(data: bytes) -> tuple[list[dict[str, Any]], list[Remark]]:
    """Each vehicle has every field of `COLUMNS`, with None for a figure that is not given.

    A vehicle with an unreadable cell is left out whole, since brakes are reckoned from these figures.
    """
    vehicles: dict[str, dict[str, Any]] = {}
    remarks: list[Remark] = []
    has_header = False
    for sheet in read_sheets(data):
        remarks += sheet.remarks
        columns: dict[str, int] = {}
        width = 0
        for row in sheet.rows:
            found = COLUMNS.columns(row)
            if found.keys() & {"number", "name"} and found.keys() >= set(_NEEDED):
                columns, width, has_header = found, len(row.cells), True
                remarks += unused_columns(row, columns.values())
            elif columns:
                try:
                    vehicle = _vehicle(row, columns, width, vehicles)
                    vehicles[vehicle["number"]] = vehicle
                except cells.CellError as error:
                    said = error.detail + Text(" Raden utelämnas.", " The row is left out.")
                    remarks.append(row.remark(said.sv, said.en))
    if not has_header:
        raise FormatError(
            Text(
                "Ingen fordonslista hittades. Rubriken behöver kolumnerna Nummer, Slag och Axlar.",
                "No list of vehicles was found. The header needs the columns Number, Kind and Axles.",
            )
        )
    if not vehicles and not any(remark.row for remark in remarks):
        raise FormatError(Text("Listan har en rubrik men inga fordon.", "The list has a header but no vehicles."))
    return list(vehicles.values()), remarks[: limits.REMARKS]


def _fault(sv: str, en: str) -> cells.CellError:
    return cells.CellError(Text(sv, en))


def _vehicle(row: Row, columns: dict[str, int], width: int, earlier: dict[str, dict[str, Any]]) -> dict[str, Any]:
    if any(map(cells.text, row.cells[width:])):
        raise _fault("Raden har fler fält än rubriken.", "The row has more fields than the header.")
    name = cells.text(row[columns.get("name")])[:_LONGEST_NAME]
    number = cells.identifier(row[columns.get("number")])[:_LONGEST_NAME] or name
    if not number:
        raise _fault("Fordonet saknar nummer.", "The vehicle has no number.")
    if number in earlier:
        raise _fault(f"Fordon {number} står två gånger.", f"Vehicle {number} is listed twice.")
    if (kind := KINDS.field(row[columns["kind"]])) is None:
        word = cells.text(row[columns["kind"]])[:40]
        raise _fault(
            f"”{word}” är inget fordonsslag. Skriv lok, personvagn, resgodsvagn, godsvagn, motorvagn eller snöplog.",
            f"“{word}” is not a kind of vehicle. Write locomotive, passenger, luggage, goods, railcar or snowplough.",
        )
    figures = {field: _figure(field, row[columns.get(field)]) for field in _RANGES}
    braked = cells.yes_or_no(row[columns.get("braked")])
    braked = bool(figures["brake_weight"]) if braked is None else braked
    implied = _IMPLIED.get(cells.key(row[columns["kind"]]), {})
    return {"number": number, "name": name, "kind": kind, "braked": braked, **figures, **implied}


def _figure(field: str, cell: cells.Cell) -> float | None:
    figure, (least, most) = cells.number(cell), _RANGES[field]
    if figure is None and field not in _NEEDED:
        return None
    if figure is None or not least <= figure <= most or (field in _WHOLE and not figure.is_integer()):
        sv, en = ("ett heltal", "a whole number") if field in _WHOLE else ("ett tal", "a number")
        raise _fault(
            f"{COLUMNS.title(field, 'sv')} ska vara {sv} från {least} till {most}.",
            f"{COLUMNS.title(field, 'en')} must be {en} from {least} to {most}.",
        )
    return int(figure) if field in _WHOLE else figure


def vehicle_template(file_type: FileType = "xlsx", language: str = "sv") -> bytes:
    yes, no = ("ja", "nej") if language == "sv" else ("yes", "no")
    fields = ("number", "name", "kind", "axles", "weight", "brake_weight", "braked", "max_speed", "length")
    rows: list[list[Value]] = [
        [COLUMNS.title(field, language) for field in fields],
        ["4", "Tp", KINDS.title("locomotive", language), 5, 46, 30, yes, 80, 10.7],
        ["21", "Co", KINDS.title("passenger", language), 4, 18.5, 15, yes, 60, 16.2],
        ["305", "N", KINDS.title("goods", language), 2, 5.2, None, no, 50, 7.4],
    ]
    return one_table(Text("Fordon", "Vehicles"), rows, file_type, language)
