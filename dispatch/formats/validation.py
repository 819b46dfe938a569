"""Checks a railway document from outside. Timetable conflicts are not its business: they never prevent loading."""

import datetime as dt
import re
import zoneinfo
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import Any, TypeVar

from pydantic import ValidationError

from bilingual import Text
from dispatch.formats.document import SLUG, DayTypeSpec, Document, Part, SectionSpec, StationSpec, TrainSpec
from dispatch.formats.errors import FormatError
from dispatch.planning.days import DaysError, Types, folded, is_reserved, parse_days
from dispatch.rules.formation.train import InvalidFormation, Vehicle

Problem = tuple[str, Text]
_PartT = TypeVar("_PartT", bound=Part)

_UNSTORABLE = re.compile("[\x00\ud800-\udfff]")
_NAME_FIELDS = {"number", "track", "code", "station", "from", "to", "telephone", "locomotive", "behind", "key"}
_TIME_FIELDS = {"arrival", "departure", "start", "end"}
_COLOUR = Text("Skriv färgen som #rrggbb.", "Write the colour as #rrggbb.")
_DEEPEST = 8
_SHOWN = 5
# By pydantic's type of error, or by the first word of it.
_WORDINGS = {
    "missing": Text("Uppgiften saknas.", "It is required."),
    "extra_forbidden": Text("Okänt fält.", "Unknown field."),
    "literal_error": Text("Ska vara {expected}.", "Must be {expected}."),
    "greater_than": Text("Ska vara större än {gt}.", "Must be more than {gt}."),
    "greater_than_equal": Text("Ska vara minst {ge}.", "Must be at least {ge}."),
    "less_than_equal": Text("Får vara högst {le}.", "Must be at most {le}."),
    "string_too_long": Text("Får ha högst {max_length} tecken.", "Must have at most {max_length} characters."),
    "string_too_short": Text("Får inte vara tomt.", "Must not be empty."),
    "too_short": Text("Får inte vara tomt.", "Must not be empty."),
    "string": Text("Ska vara text.", "Must be text."),
    "int": Text("Ska vara ett heltal.", "Must be a whole number."),
    "float": Text("Ska vara ett tal.", "Must be a number."),
    "finite": Text("Ska vara ett tal.", "Must be a number."),
    "bool": Text("Ska vara true eller false.", "Must be true or false."),
    "list": Text("Ska vara en lista.", "Must be a list."),
    "tuple": Text("Ska vara en lista.", "Must be a list."),
    "dict": Text("Ska vara ett objekt.", "Must be an object."),
    "model": Text("Ska vara ett objekt.", "Must be an object."),
    "date": Text("Ska vara ett datum, till exempel 2027-06-25.", "Must be a date, such as 2027-06-25."),
}
_TIME = Text("Skriv tiden som TT:MM, efter midnatt 24:10.", "Write the time as HH:MM, past midnight 24:10.")
_SLUG = Text(
    "Skriv högst 60 tecken av a–z, 0–9, - och _, med en bokstav eller siffra först.",
    "Write at most 60 of a–z, 0–9, - and _, with a letter or digit first.",
)


class DocumentError(FormatError):
    """`problems` pairs a path such as `trains[3].calls[0].station` with what is wrong there."""

    def __init__(self, problems: list[Problem]) -> None:
        lines = [Text.join(": ", [Text.verbatim(path), text]) for path, text in problems[:_SHOWN]]
        if (more := len(problems) - _SHOWN) > 0:
            lines.append(Text(f"Och {more} fel till.", f"And {more} more."))
        super().__init__(Text.join(" ", lines))
        self.problems = problems


def parse_document(raw: object) -> Document:
    document = _parse(Document, raw)
    for station in document.stations:
        station.name = station.name or station.code
        if station.halt and "staffed" not in station.model_fields_set:
            station.staffed = False
    _refuse(_document_problems(document))
    return document


def parse_train(raw: object, types: Types = ()) -> TrainSpec:
    """A train on its own. `check_train` then holds it against a railway."""
    train = _parse(TrainSpec, raw)
    _refuse(_train_problems(train, "", types))
    return train


def check_train(
    train: TrainSpec, station_codes: Iterable[str], sections: Iterable[SectionSpec | tuple[str, str]], types: Types = ()
) -> None:
    """Raises `DocumentError` unless the train can run on this network."""
    pairs = [(s.from_station, s.to_station) if isinstance(s, SectionSpec) else s for s in sections]
    _refuse([*_train_problems(train, "", types), *_route_problems(train, "", components(station_codes, pairs))])


def components(codes: Iterable[str], pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """Gives every station a label that it shares with all those it can reach."""
    neighbours: dict[str, list[str]] = {code: [] for code in codes}
    for one, other in pairs:
        if one in neighbours and other in neighbours:
            neighbours[one].append(other)
            neighbours[other].append(one)
    labels: dict[str, str] = {}
    for start in neighbours:
        waiting = [start]
        while waiting:
            if (code := waiting.pop()) not in labels:
                labels[code] = start
                waiting += neighbours[code]
    return labels


@cache
def time_zones() -> frozenset[str]:
    return frozenset(zoneinfo.available_timezones() - {"localtime", "Factory"})


def time_zone_problems(zone: str) -> Iterator[Problem]:
    if zone not in time_zones():
        yield "time_zone", Text(f"Tidszonen {zone} finns inte.", f"There is no time zone {zone}.")


def slug_problems(slug: str) -> Iterator[Problem]:
    if not re.fullmatch(SLUG, slug):
        yield "slug", _SLUG


def _refuse(problems: Iterable[Problem]) -> None:
    if found := list(problems):
        raise DocumentError(found)


def _parse(model: type[_PartT], raw: object) -> _PartT:
    problems: list[Problem] = []
    tidy = _normalised(raw.as_json() if isinstance(raw, Part) else raw, (), problems)
    _refuse(problems)
    try:
        return model.model_validate(tidy)
    except ValidationError as error:
        raise DocumentError([(_path(e["loc"]), _wording(e)) for e in error.errors(include_url=False)]) from None


def _path(steps: tuple[str | int, ...]) -> str:
    path = "".join(f"[{step}]" if isinstance(step, int) else f".{step[:60]}" for step in steps)
    return _UNSTORABLE.sub("?", path).removeprefix(".")


def _wording(error: Mapping[str, Any]) -> Text:
    kind = error["type"]
    if kind == "string_pattern_mismatch":
        return {"slug": _SLUG, "colour": _COLOUR}.get(error["loc"][-1], _TIME)
    wording = _WORDINGS.get(kind) or _WORDINGS.get(kind.split("_")[0], Text("Ogiltigt värde.", "Invalid value."))
    sv, en = (words.format(**error.get("ctx", {})) for words in (wording.sv, wording.en))
    return Text(sv.replace("' or '", "' eller '"), en)


def _normalised(value: object, steps: tuple[str | int, ...], problems: list[Problem]) -> object:
    """Takes `9:05` for a time and a number for a name, and finds text that a database cannot hold."""
    key = steps[-1] if steps else ""
    is_name = key in _NAME_FIELDS or (isinstance(key, int) and steps[-2:-1] == ("tracks",))
    if isinstance(value, str):
        if _UNSTORABLE.search(value):
            problems.append((_path(steps), Text("Innehåller ett ogiltigt tecken.", "Holds an invalid character.")))
        if (key in _TIME_FIELDS or "staffed_hours" in steps) and (
            time := re.fullmatch(r"\s*([0-9]{1,2})[:.]([0-9]{2})(?::00)?\s*", value)
        ):
            return f"{time[1]:0>2}:{time[2]}"
        if not value.strip() and key in ("arrival", "departure", "track"):
            return None
        return value.strip() if is_name else value
    if len(steps) > _DEEPEST:
        return value
    if isinstance(value, dict):
        for name in value:
            _normalised(name, (*steps, str(name)), problems)
        return {name: _normalised(item, (*steps, str(name)), problems) for name, item in value.items()}
    if isinstance(value, list):
        return [_normalised(item, (*steps, index), problems) for index, item in enumerate(value)]
    if is_name and isinstance(value, int | float) and not isinstance(value, bool) and abs(value) < 1e15:
        return str(value).removesuffix(".0")
    return value


def _unknown_station(code: str) -> Text:
    return Text(f"Stationen {code} finns inte.", f"There is no station {code}.")


def _days_problems(days: str, path: str, types: Types = ()) -> Iterator[Problem]:
    try:
        parse_days(days, types)
    except DaysError as error:
        yield path, error.detail


def _train_problems(train: TrainSpec, prefix: str, types: Types) -> Iterator[Problem]:
    yield from _days_problems(train.days, f"{prefix}days", types)
    for index, call in enumerate(train.calls):
        if not (call.arrival or call.departure):
            yield (
                f"{prefix}calls[{index}]",
                Text(
                    f"Tåg {train.number} saknar både ankomst- och avgångstid i {call.station}.",
                    f"Train {train.number} has neither an arrival nor a departure at {call.station}.",
                ),
            )


def _route_problems(train: TrainSpec, prefix: str, labels: dict[str, str]) -> Iterator[Problem]:
    previous = None
    for index, call in enumerate(train.calls):
        path = f"{prefix}calls[{index}].station"
        if call.station not in labels:
            yield path, _unknown_station(call.station)
            continue
        if previous is not None and labels[previous] != labels[call.station]:
            yield path, _no_connection(previous, call.station)
        previous = call.station


def _no_connection(one: str, other: str) -> Text:
    return Text(f"Inga sträckor förbinder {one} med {other}.", f"No sections connect {one} with {other}.")


def _network_problems(document: Document) -> Iterator[Problem]:
    codes: set[str] = set()
    for index, station in enumerate(document.stations):
        if station.code in codes:
            twice = Text(f"Stationen {station.code} finns två gånger.", f"Station {station.code} is listed twice.")
            yield f"stations[{index}].code", twice
        codes.add(station.code)
        if len(set(station.tracks)) < len(station.tracks):
            yield f"stations[{index}].tracks", Text("Ett spår finns två gånger.", "A track is listed twice.")
    pairs: set[frozenset[str]] = set()
    for index, section in enumerate(document.sections):
        path, one, other = f"sections[{index}]", section.from_station, section.to_station
        for end, code in (("from", one), ("to", other)):
            if code not in codes:
                yield f"{path}.{end}", _unknown_station(code)
        if one == other:
            yield path, Text(f"Sträckan går från {one} till {one}.", f"The section goes from {one} to itself.")
        elif frozenset((one, other)) in pairs:
            yield path, Text(f"Sträckan {one}–{other} finns två gånger.", f"Section {one}–{other} is listed twice.")
        pairs.add(frozenset((one, other)))


def _number_problems(
    trains: list[TrainSpec], first: dt.date | None, last: dt.date | None, types: Types
) -> Iterator[Problem]:
    taken: dict[str, list[str]] = {}
    for index, train in enumerate(trains):
        if any(_days_problems(train.days, "", types)):
            continue
        days, earlier = parse_days(train.days, types), taken.setdefault(train.number, [])
        if any(days.overlaps(parse_days(other, types), first, last) for other in earlier):
            yield (
                f"trains[{index}].number",
                Text(
                    f"Två tåg har numret {train.number} samma dag. Ändra numret eller gångdagarna.",
                    f"Two trains have the number {train.number} on the same day. Change the number or the days.",
                ),
            )
        else:
            earlier.append(train.days)


def day_type_problems(day_types: Sequence[DayTypeSpec]) -> Iterator[Problem]:
    sound: list[DayTypeSpec] = []
    for index, each in enumerate(day_types):
        path, code = f"day_types[{index}]", each.code
        if not re.fullmatch(r"\w+(?: \w+)*", code) or is_reserved(code):
            yield (
                f"{path}.code",
                Text(
                    f"”{code}” kan inte vara en dagtyp. Välj en bokstav eller en färg.",
                    f"“{code}” cannot be a day type. Choose a letter or a colour.",
                ),
            )
        elif faulty := list(_days_problems(each.days, f"{path}.days")):
            yield from faulty
        elif any(folded(other.code) == folded(code) for other in sound):
            yield f"{path}.code", Text(f"{code} finns två gånger.", f"{code} is listed twice.")
        elif other := next((o for o in sound if parse_days(o.days).overlaps(parse_days(each.days))), None):
            yield (
                f"{path}.days",
                Text(
                    f"{other.code} och {code} har ett datum gemensamt. En dag har bara en dagtyp.",
                    f"{other.code} and {code} have a date in common. A day has only one type.",
                ),
            )
        else:
            sound.append(each)


def station_problems(station: StationSpec, prefix: str, types: Types) -> Iterator[Problem]:
    if station.halt and (station.staffed or station.crew_reports or station.staffed_hours or station.tracks[1:]):
        yield (
            f"{prefix}halt",
            Text(
                "En hållplats är aldrig bevakad och har högst ett spår. Gör den till station.",
                "A halt is never staffed, and has one track at most. Make it a station.",
            ),
        )
    for index, hours in enumerate(station.staffed_hours or ()):
        path = f"{prefix}staffed_hours[{index}]"
        yield from _days_problems(hours.days, f"{path}.days", types)
        if hours.end <= hours.start:
            yield f"{path}.to", Text("Sluttiden ska ligga efter starttiden.", "The end must come after the start.")


def _document_problems(document: Document) -> Iterator[Problem]:
    yield from time_zone_problems(document.time_zone)
    if document.valid_from and document.valid_to and document.valid_to < document.valid_from:
        yield "valid_to", Text("Giltighetstiden slutar innan den börjar.", "The validity ends before it starts.")
    yield from _network_problems(document)
    if faulty := list(day_type_problems(document.day_types or [])):
        # Every train's days would be wrong too.
        yield from faulty
        return
    types = document.types
    for index, station in enumerate(document.stations):
        yield from station_problems(station, f"stations[{index}].", types)
    labels = components(
        (station.code for station in document.stations), ((s.from_station, s.to_station) for s in document.sections)
    )
    for index, train in enumerate(document.trains):
        yield from _train_problems(train, f"trains[{index}].", types)
        yield from _route_problems(train, f"trains[{index}].", labels)
    yield from _number_problems(document.trains, document.valid_from, document.valid_to, types)
    for index, possession in enumerate(document.standing_possessions or []):
        path, one, other = f"standing_possessions[{index}]", possession.from_station, possession.to_station
        yield from _days_problems(possession.days, f"{path}.days", types)
        if possession.behind and all(train.number != possession.behind for train in document.trains):
            n = possession.behind
            yield f"{path}.behind", Text(f"Tåg {n} finns inte.", f"There is no train {n}.")
        if unknown := [code for code in (one, other) if code not in labels]:
            yield path, _unknown_station(unknown[0])
        elif one == other or labels[one] != labels[other]:
            yield path, _no_connection(one, other)
        if possession.end <= possession.start:
            yield f"{path}.end", Text("Sluttiden ska ligga efter starttiden.", "The end must come after the start.")
    yield from _register_problems(document)


def _register_problems(document: Document) -> Iterator[Problem]:
    keys, vehicles = document.keys or [], document.vehicles or []
    for name, numbers in (("keys", [key.number for key in keys]), ("vehicles", [v.number for v in vehicles])):
        seen = set()
        for index, number in enumerate(numbers):
            if number in seen:
                yield f"{name}[{index}].number", Text(f"{number} finns två gånger.", f"{number} is listed twice.")
            seen.add(number)
    codes = {station.code for station in document.stations}
    for index, key in enumerate(keys):
        if key.station not in codes:
            yield f"keys[{index}].station", _unknown_station(key.station)
    for index, vehicle in enumerate(vehicles):
        try:
            Vehicle(**vehicle.model_dump(exclude={"number", "length"}, exclude_none=True))
        except InvalidFormation as error:
            yield f"vehicles[{index}].{error.field}", error.detail
