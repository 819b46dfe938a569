"""Fits a file's stations and sections to a railway that already has its own. What the railway has is never lost."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import pairwise

from dispatch.formats.document import Document, SectionSpec, StationSpec
from dispatch.formats.validation import components
from dispatch.planning.days import DaysError, Types, parse_days
from dispatch.planning.network import Route


@dataclass
class Merge:
    """`document` is the railway as it would be, with the file's trains."""

    document: Document
    stations: list[StationSpec] = field(default_factory=list)
    sections: list[SectionSpec] = field(default_factory=list)
    # The railway's code for each of the file's stations that it has.
    codes: dict[str, str] = field(default_factory=dict)
    # Each is one of the railway's sections, from its `from` to its `to`, with the new stations that lie on it.
    divided: list[Route] = field(default_factory=list)
    # The file's stations that the railway knows by another name, with the railway's code.
    renamed: list[tuple[StationSpec, str]] = field(default_factory=list)
    # The railway's sections to which the file gives another number of tracks.
    disputed: list[SectionSpec] = field(default_factory=list)
    # The railway's stations as they become when the file makes them halts, or gives them the hours that they lack.
    amended: list[StationSpec] = field(default_factory=list)
    # The railway's stations that stay as they are, though the file has them as halts or with other hours.
    unamended: list[StationSpec] = field(default_factory=list)
    # The railway's stations whose staffed hours name a day type that the file lacks. `document` has not those hours.
    untyped: list[StationSpec] = field(default_factory=list)


def merge(railway: Document, file: Document) -> Merge:
    codes = _matched(railway, file)
    names = {station.code: station.name for station in railway.stations}
    result = Merge(railway, [station for station in file.stations if station.code not in codes], codes=codes)
    result.renamed = [(s, codes[s.code]) for s in file.stations if s.code in codes and names[codes[s.code]] != s.name]
    file = recoded(file, codes)
    own = {_pair(section): section for section in railway.sections}
    given = {_pair(section): section for section in file.sections}
    result.disputed = [own[pair] for pair, s in given.items() if pair in own and own[pair].tracks != s.tracks]

    sections, covered = list(railway.sections), set(own)
    for chain in _chains(file, set(names)):
        ends = frozenset((chain[0], chain[-1]))
        steps = {frozenset(step) for step in pairwise(chain)}
        if ends in own and ends not in given and own[ends].from_station == chain[0] and covered.isdisjoint(steps):
            sections.remove(whole := own[ends])
            blank = {"length": None, "crossings": None}
            sections += [
                whole.model_copy(update={"from_station": a, "to_station": b} | blank) for a, b in pairwise(chain)
            ]
            covered |= steps
            result.divided.append(chain)
    # A hop between two stations that the railway already joins is a train that passes those between.
    labels = components(names, ((s.from_station, s.to_station) for s in railway.sections))
    result.sections = [
        s
        for pair, s in given.items()
        if pair not in covered and (not pair <= labels.keys() or labels[s.from_station] != labels[s.to_station])
    ]
    timetable = {
        name: getattr(file, name)
        for name in ("trains", "valid_from", "valid_to", "standing_possessions", "day_types", "footnotes")
    }
    in_file = {station.code: station for station in file.stations}
    stations = [_typed(_amended(s, in_file.get(s.code), result), file.types, result) for s in railway.stations]
    network = {"stations": [*stations, *result.stations], "sections": [*sections, *result.sections]}
    result.document = railway.model_copy(update=timetable | network)
    return result


def _amended(own: StationSpec, given: StationSpec | None, result: Merge) -> StationSpec:
    news = {
        name: value
        for name in ("halt", "staffed_hours")
        if (value := getattr(given, name, None)) and value != getattr(own, name)
    }
    if not news:
        return own
    is_worked = own.staffed or own.crew_reports or own.order_giving or own.tracks[1:]
    if own.halt or own.staffed_hours or ("halt" in news and is_worked):
        result.unamended.append(own)
        return own
    result.amended.append(own.model_copy(update=news))
    return result.amended[-1]


def _typed(station: StationSpec, types: Types, result: Merge) -> StationSpec:
    usable = []
    for hours in station.staffed_hours or ():
        with suppress(DaysError):
            parse_days(hours.days, types)
            usable.append(hours)
    if usable == (station.staffed_hours or []):
        return station
    result.untyped.append(station)
    return station.model_copy(update={"staffed_hours": usable or None})


def _pair(section: SectionSpec) -> frozenset[str]:
    return frozenset((section.from_station, section.to_station))


def _matched(railway: Document, file: Document) -> dict[str, str]:
    """By code, or else by name in any letter case."""
    own = {station.code for station in railway.stations}
    codes = {station.code: station.code for station in file.stations if station.code in own}
    free = [station for station in railway.stations if station.code not in codes]
    known = {s.code.casefold(): s.code for s in free} | {s.name.casefold(): s.code for s in free}
    for station in file.stations:
        found = known.get(station.name.casefold()) or known.get(station.code.casefold())
        if found and station.code not in codes and found not in codes.values():
            codes[station.code] = found
    return codes


def recoded(file: Document, codes: Mapping[str, str]) -> Document:
    """A copy in which each station of `codes` has its new code, wherever it is named."""
    file = file.model_copy(deep=True)
    for station in file.stations:
        station.code = codes.get(station.code, station.code)
    for call in (call for train in file.trains for call in train.calls):
        call.station = codes.get(call.station, call.station)
    for key in file.keys or ():
        key.station = codes.get(key.station, key.station)
    for stretch in (*file.sections, *(file.standing_possessions or ())):
        stretch.from_station = codes.get(stretch.from_station, stretch.from_station)
        stretch.to_station = codes.get(stretch.to_station, stretch.to_station)
    return file


def _chains(file: Document, known: set[str]) -> Iterator[Route]:
    """Each way through new stations only, from one known station to another. Both directions are given."""
    neighbours: dict[str, list[str]] = {}
    for section in file.sections:
        neighbours.setdefault(section.from_station, []).append(section.to_station)
        neighbours.setdefault(section.to_station, []).append(section.from_station)
    for start in sorted(known & neighbours.keys()):
        waiting: list[Route] = [(start, code) for code in neighbours[start] if code not in known]
        seen = {start}
        while waiting:
            way = waiting.pop(0)
            if way[-1] not in seen:
                seen.add(way[-1])
                if way[-1] in known:
                    yield way
                else:
                    waiting += [(*way, code) for code in neighbours[way[-1]]]
