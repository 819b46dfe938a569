"""An import as its owner reviews it: how far it has come, its remarks, its graph and what it would change."""

import datetime as dt
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import count
from typing import Any
from zoneinfo import ZoneInfo

from django.utils import timezone

from accounts.models import User
from bilingual import Text
from dispatch.formats.document import Document
from dispatch.formats.errors import Remark
from dispatch.formats.mending import Answers
from dispatch.formats.merging import Merge, merge
from dispatch.formats.moved_hints import Anchored
from dispatch.formats.understanding import HINTABLE, ROLES, Hint, SheetAsRead
from dispatch.models.imports import Import, ImportTable
from dispatch.models.railways import Railway
from dispatch.planning import day_types
from dispatch.planning.days import each_day, parse_days
from dispatch.planning.meets import booked_meets
from dispatch.planning.network import Network
from dispatch.planning.runs import Run, build_run
from dispatch.planning.traffic import Day, Traffic
from dispatch.rules.books import BOOKS
from dispatch.rules.vocabulary.states import ImportState
from dispatch.selectors.documents import current_plan, railway_document
from dispatch.selectors.people import find_person
from dispatch.selectors.screens.graph import timetable_graph

Json = dict[str, Any]

# A queue does not outlive a restart, so a reading that has been silent this long will never end.
SILENCE = dt.timedelta(minutes=5)
NO_WORKER = Text(
    "Inläsningen avbröts eller kom aldrig igång. Försök igen.", "The reading stopped or never started. Try again."
)
MOST_NAMED = 40
SETTINGS = ("name", "slug", "time_zone", "language", "rulebook", "discipline", "clock", "valid_from", "valid_to")


def own_import(user: User, pk: int, *, lock: bool = False) -> Import | None:
    """None also once its owner has lost the right to confirm it."""
    rows = user.imports.select_for_update() if lock else user.imports.all()
    row = rows.filter(pk=pk).first()
    if row is None:
        return None
    person = find_person(user, row.railway.slug) if row.railway else None
    return row if user.is_superuser or (person and person.office) else None


def free_slug(wanted: str) -> str:
    stem = wanted[:55]
    taken = set(Railway.objects.filter(slug__startswith=stem).values_list("slug", flat=True))
    moved = Railway.objects.filter(archived=False).exclude(former_slugs=[])
    taken.update(*moved.values_list("former_slugs", flat=True))
    return next(slug for n in count(1) if (slug := f"{stem}-{n}" if n > 1 else wanted) not in taken)


def merged(row: Import) -> Merge:
    file = Document.model_validate(row.document)
    if row.railway is None:
        return Merge(file, file.stations, file.sections)
    return merge(Document.model_validate(railway_document(row.railway, None)), file)


def is_lost(row: Import) -> bool:
    return row.state == ImportState.READING and timezone.now() - row.touched_at > SILENCE


def has_sheets(row: Import) -> bool:
    return ImportTable.objects.filter(upload=row).exists()


def sheets(row: Import) -> list[SheetAsRead]:
    stored = ImportTable.objects.filter(upload=row).values_list("sheets", flat=True).first()
    return [SheetAsRead(**sheet) for sheet in stored or ()]


def hints(row: Import) -> list[Anchored]:
    return [Anchored(Hint(*hint), texts) for hint, texts in row.hints]


def understanding(row: Import) -> Json:
    """A spreadsheet cell by cell, also when it was not understood. Other files have no sheets."""
    return {
        "sheets": [
            {"name": sheet.name, "rows": [[{"text": t, "role": role} for t, role in line] for line in sheet.cells]}
            for sheet in sheets(row)
        ],
        "hints": [each.hint._asdict() for each in hints(row)],
        "roles": [{"role": role, "name": name, "hintable": role in HINTABLE} for role, name in ROLES.items()],
    }


def trains(row: Import) -> list[Json]:
    """As the file has them, the dropped ones too."""
    read, answers = Document.model_validate(row.as_read or row.document), Answers.model_validate(row.answers)
    names = {station.code: station.name for station in read.stations}
    return [
        {
            "number": train.number,
            "days": train.days,
            "kind": train.kind,
            "origin": names[train.calls[0].station],
            "departure": train.calls[0].departure or train.calls[0].arrival,
            "destination": names[train.calls[-1].station],
            "arrival": train.calls[-1].arrival or train.calls[-1].departure,
            "dropped": answers.drops(train),
        }
        for train in read.trains
    ]


def review(row: Import) -> Json:
    remarks = [Remark(Text(r["sv"], r["en"]), r["sheet"], r["row"]) for r in row.remarks]
    lost = is_lost(row)
    shown = {
        "id": row.pk,
        "filename": row.filename,
        "railway": row.railway.slug if row.railway else None,
        "state": ImportState.FAILED if lost else row.state,
        "progress": row.progress,
        "cause": NO_WORKER if lost else remarks[0].text if row.state == ImportState.FAILED else None,
    }
    if row.state != ImportState.READY:
        return shown
    result = merged(row)
    return shown | {
        "remarks": remarks,
        "questions": row.questions,
        "changes": list(_changes(row, result)),
        "trains": len(result.document.trains),
        **{name: row.document.get(name) for name in SETTINGS},
        "stations": [station.as_json() for station in result.stations],
        # Under the file's own codes, which is how they are settled.
        "sections": _new_sections(row, result),
        "merged": list(_merges(row)),
        "day_types": list(_day_types(result.document, _today(row))),
        "footnotes": result.document.footnotes or {},
    }


def graph(row: Import, date: dt.date | None) -> Json:
    """Without a date, the first of its busiest days. Extras are drawn, but have no meets or conflicts."""
    document = merged(row).document
    whole, zone = document.as_json(), ZoneInfo(document.time_zone)
    network = Network.from_document(whole)

    def day(on: dt.date) -> Day:
        valid = (document.valid_from or on) <= on <= (document.valid_to or on)
        runs: list[Run] = [
            build_run(train, on, network, zone)
            for train in whole["trains"]
            if valid and parse_days(train["days"], document.types).includes(on)
        ]
        return Day((run for run in runs if not run.extra), (run for run in runs if run.extra))

    date = date or _busiest(document, _today(row))
    traffic = Traffic(network, zone, day)
    runs = traffic.day(date).runs.values()
    meets = [meet for run in runs for meet in booked_meets(traffic, run) if meet.own.run < meet.other.run]
    book = BOOKS[document.rulebook]
    return timetable_graph(traffic, date, book.may_follow, [*runs, *traffic.day(date).idle.values()], meets)


def _today(row: Import) -> dt.date:
    return row.railway.today() if row.railway else timezone.localdate(timezone=ZoneInfo(row.document["time_zone"]))


def _merges(row: Import) -> Iterable[Json]:
    answers = Answers.model_validate(row.answers)
    names = {station["code"]: station["name"] for station in (row.as_read or row.document)["stations"]}
    for code, into in answers.same.items():
        if code in names and into in names:
            yield {"code": code, "name": names[code], "into": answers.codes.get(into, into), "into_name": names[into]}


def _day_types(document: Document, today: dt.date) -> Iterable[Json]:
    """Each with its next date, or else its last, and the number of trains on that day."""
    listed = [each.as_json() for each in document.day_types or ()]
    colours = day_types.colours(listed)
    patterns = Counter(train.days for train in document.trains if train.kind == "ordinary")
    for each in listed:
        days = parse_days(each["days"])
        first, last = days.period or (document.valid_from or today, dt.date.max)
        first = max(first, document.valid_from or first)
        last = min(last, document.valid_to or last, dt.date(min(first.year + 3, dt.MAXYEAR - 1), 12, 31))
        dates = days.dates(first, last)
        date = next((day for day in dates if day >= today), dates[-1] if dates else None)
        running = sum(n for text, n in patterns.items() if date and parse_days(text, document.types).includes(date))
        yield each | {"name": day_types.name_of(each), "colour": colours[each["code"]], "date": date, "trains": running}


def _busiest(document: Document, today: dt.date) -> dt.date:
    patterns = Counter(train.days for train in document.trains)
    starts = {today, document.valid_from or today}
    starts |= {period[0] for days, _ in patterns.most_common(5) if (period := parse_days(days, document.types).period)}
    week = dt.timedelta(days=7)
    days = {day for start in starts if 1850 < start.year < 2199 for day in each_day(start, start + week)}
    valid = [day for day in days if (document.valid_from or day) <= day <= (document.valid_to or day)]

    def trains(day: dt.date) -> int:
        return sum(number for days, number in patterns.items() if parse_days(days, document.types).includes(day))

    return max(sorted(valid, key=lambda day: (day < today, day)), key=trains, default=today)


def _new_sections(row: Import, result: Merge) -> list[Json]:
    names = {station["code"]: station["name"] for station in row.document["stations"]}
    added = {frozenset((section.from_station, section.to_station)) for section in result.sections}
    return [
        {"from_station": s["from"], "to_station": s["to"], "tracks": s["tracks"]}
        | {"name": f"{names[s['from']]}–{names[s['to']]}"}
        for s in row.document["sections"]
        if frozenset(result.codes.get(s[end], s[end]) for end in ("from", "to")) in added
    ]


def _changes(row: Import, result: Merge) -> Iterable[Text]:
    document = result.document
    trains = _counted(len(document.trains), Text("tåg", "train"), Text("tåg", "trains"))
    if row.railway is None:
        stations = _counted(len(document.stations), Text("station", "station"), Text("stationer", "stations"))
        sections = _counted(len(document.sections), Text("sträcka", "section"), Text("sträckor", "sections"))
        yield Text(
            f"En ny bana med {stations.sv}, {sections.sv} och {trains.sv}.",
            f"A new railway with {stations.en}, {sections.en} and {trains.en}.",
        )
        if document.trains:
            yield Text(
                "Tidtabellen fastställs, om du inte låter den vara utkast. "
                "En fastställd ändras med tidtabellsorder eller en ny plan.",
                "The timetable is published, unless you keep it as a draft. "
                "A published one is changed by a timetable order or a new plan.",
            )
        for heading, register in (
            (Text("Nycklar", "Keys"), document.keys),
            (Text("Fordon", "Vehicles"), document.vehicles),
        ):
            if register:
                yield heading + f": {len(register)}"
        return
    yield Text(
        f"Ett nytt utkast med {trains.sv}. Inget ändras i trafiken förrän utkastet fastställs.",
        f"A new draft plan with {trains.en}. The traffic does not change until the draft is published.",
    )
    network = Network.from_document(document.model_copy(update={"trains": []}).as_json())
    old = _by_number(railway_document(row.railway, current_plan(row.railway))["trains"])
    new = _by_number(train.as_json() for train in document.trains)
    lists = {
        Text("Nya tåg", "New trains"): [number for number in new if number not in old],
        Text("Ändrade tåg", "Changed trains"): [
            number for number in new if old.get(number, new[number]) != new[number]
        ],
        Text("Tåg som inte är med", "Trains left out"): [number for number in old if number not in new],
        Text("Nya stationer, som införs genast", "New stations, added at once"): [s.name for s in result.stations],
        Text("Blir hållplatser genast", "Become halts at once"): [s.name for s in result.amended if s.halt],
        Text("Får filens bevakningstider genast", "Get the file's staffed hours at once"): [
            s.name for s in result.amended if s.staffed_hours
        ],
        Text("Behåller banans bevakning, inte filens", "Keep the railway's staffing, not the file's"): [
            s.name for s in result.unamended
        ],
        Text("Bevakas på en dagtyp som filen saknar", "Staffed on a day type that the file lacks"): [
            s.name for s in result.untyped
        ],
        Text("Nya sträckor", "New sections"): [network.span((s.from_station, s.to_station)) for s in result.sections],
        Text("Sträckor som delas", "Sections divided"): ["–".join(map(network.name, way)) for way in result.divided],
        Text("Läses som banans stationer", "Read as the railway's stations"): [
            f"{station.name} = {network.name(code)}" for station, code in result.renamed
        ],
        Text("Behåller banans spårantal, inte filens", "Keep the railway's track count, not the file's"): [
            network.span((s.from_station, s.to_station)) for s in result.disputed if "tracks" not in row.questions
        ],
    }
    for heading, names in lists.items():
        if names:
            yield heading + f" ({len(names)}): {', '.join(names[:MOST_NAMED])}{' …' * (len(names) > MOST_NAMED)}"


def _counted(number: int, one: Text, several: Text) -> Text:
    return Text.verbatim(f"{number} ") + (one if number == 1 else several)


def _by_number(trains: Iterable[Mapping[str, Any]]) -> dict[str, list[Mapping[str, Any]]]:
    grouped: dict[str, list[Mapping[str, Any]]] = {}
    for train in trains:
        grouped.setdefault(train["number"], []).append(train)
    return grouped
