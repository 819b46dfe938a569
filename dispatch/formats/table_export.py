"""Writes a timetable as the list layout, with its stations and sections, in a form that reads back the same."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Literal

from bilingual import Text
from dispatch.formats.document import Document
from dispatch.formats.sheets import Headings
from dispatch.formats.spreadsheets import Value, csv_bytes, xlsx_bytes
from dispatch.formats.table_columns import (
    CALLS,
    CHOICES,
    DAY_TYPES,
    FOOTNOTES,
    SECTIONS,
    STAFFED_HOURS,
    STATIONS,
    TRAIN_FIELDS,
)

FileType = Literal["csv", "xlsx"]

_YES_NO = {True: Text("ja", "yes"), False: Text("nej", "no")}


def table_csv(document: Document) -> bytes:
    """The calls, the stations, the sections and what more there is below each other, a blank row between."""
    rows = [row for table in _tables(document).values() for row in (*table, [])]
    return csv_bytes(rows[:-1], document.language)


def table_xlsx(document: Document) -> bytes:
    return xlsx_bytes(_tables(document))


def table_template(file_type: FileType = "xlsx", language: str = "sv") -> bytes:
    """A small timetable to write over."""
    stops = (("Nedanby", 0), ("Mittskog", 6.5), ("Ovanås", 14))
    trains = [
        ("1", "Dagl", stops, (None, "10:00", "10:14", "10:18", "10:34", None)),
        ("2", "Dagl", stops[::-1], (None, "10:00", "10:16", "10:19", "10:33", None)),
        ("3", "L SoH" if language == "sv" else "Sat Sun", stops[:2], (None, "13:00", "13:14", None)),
    ]
    rows: list[list[Value]] = [
        [CALLS.title(name, language) for name in ("number", "days", "station", "km", "arrival", "departure", "track")]
    ]
    for number, days, route, times in trains:
        spelling = "Daily" if days == "Dagl" and language != "sv" else days
        rows += [[number, spelling, *stop, *times[2 * at : 2 * at + 2], None] for at, stop in enumerate(route)]
    return one_table(Text("Tidtabell", "Timetable"), rows, file_type, language)


def one_table(name: Text, rows: Sequence[Sequence[Value]], file_type: FileType, language: str) -> bytes:
    return csv_bytes(rows, language) if file_type == "csv" else xlsx_bytes({name.spoken(language): rows})


def _tables(document: Document) -> dict[str, list[list[Value]]]:
    language, railway = document.language, document.as_json()
    places = {s["code"]: s | {"station": s["name"] or s["code"]} for s in railway["stations"]}
    coded = ["code"] if any(place["station"] != code for code, place in places.items()) else []
    calls = []
    for train in railway["trains"]:
        shared = {"number": train["number"], "days": train["days"], "kind": None}
        own = {name: train.get(name.removeprefix("train_")) for name in TRAIN_FIELDS}
        own["kind"] = train["kind"] if train["kind"] == "extra" else None
        for index, call in enumerate(train["calls"]):
            where = {name: places[call["station"]].get(name) for name in ("station", "code", "km")}
            calls.append(call | where | shared | ({} if index else own))
    stations = [
        place | {"tracks": ", ".join(re.sub(r"([\\,;])", r"\\\1", track) for track in place["tracks"])}
        for place in places.values()
    ]
    tables = {
        Text("Tidtabell", "Timetable"): _table(
            CALLS,
            ["number", "days", "station", *coded, "km", "arrival", "departure"],
            ["track", "stop", "notes", "remark", *TRAIN_FIELDS],
            calls,
            language,
        ),
        Text("Stationer", "Stations"): _table(
            STATIONS,
            ["station", *coded, "km", "tracks", "staffed", "order_giving", "may_be_unstaffed"],
            ["halt", "crew_reports", "telephone", "latitude", "longitude"],
            stations,
            language,
        ),
        Text("Sträckor", "Sections"): _table(
            SECTIONS,
            ["from", "to", "tracks"],
            ["length", "speed", "gradient", "electrified", "spur"],
            railway["sections"],
            language,
        ),
    }
    notes = [{"letter": letter, "text": words} for letter, words in railway.get("footnotes", {}).items()]
    hours = [each | {"station": code} for code, place in places.items() for each in place.get("staffed_hours", ())]
    for name, headings, always, if_used, items in (
        (Text("Dagtyper", "Day types"), DAY_TYPES, ["code", "days"], ["name", "colour"], railway.get("day_types")),
        (Text("Fotnoter", "Footnotes"), FOOTNOTES, ["letter", "text"], [], notes),
        (Text("Bevakning", "Staffed hours"), STAFFED_HOURS, ["station", "days", "from", "to"], [], hours),
    ):
        if items:
            tables[name] = _table(headings, always, if_used, items, language)
    return {name.spoken(language): rows for name, rows in tables.items()}


def _table(
    headings: Headings, always: list[str], if_used: Iterable[str], items: Sequence[Mapping[str, Any]], language: str
) -> list[list[Value]]:
    def written(name: str, value: Any) -> Value:
        if isinstance(value, list):
            return " ".join(value)
        if isinstance(value, bool):
            return _YES_NO[value].spoken(language)
        return CHOICES[name].title(value, language) if value and name in CHOICES else value

    names = always + [n for n in if_used if n not in always and any(item.get(n) is not None for item in items)]
    header: list[Value] = [headings.title(name, language) for name in names]
    return [header, *([written(name, item.get(name)) for name in names] for item in items)]
