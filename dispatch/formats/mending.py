"""A review's answers, laid over the document as it was read. They are kept apart, so they outlast a new reading."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from pydantic import BaseModel

from bilingual import Text
from dispatch.formats.document import CallSpec, Document, SectionSpec, TrainSpec
from dispatch.formats.errors import FormatError, Remark
from dispatch.formats.merging import recoded
from dispatch.formats.network import infer_sections
from dispatch.formats.validation import DocumentError, components, parse_document
from dispatch.planning.runs import minutes

AS_A_HALT = {"staffed": False, "order_giving": False, "crew_reports": None, "staffed_hours": None}


class Answers(BaseModel):
    """Stations go by the codes that they have in the file. An answer about what the file lacks waits unused."""

    settings: dict[str, Any] = {}
    # The station that each is another name for.
    same: dict[str, str] = {}
    # A train's number, with its days if others have that number too.
    dropped: list[tuple[str, str | None]] = []
    stations: dict[str, dict[str, Any]] = {}
    # A section's ends and its number of tracks.
    sections: list[tuple[str, str, int]] = []
    codes: dict[str, str] = {}

    def drops(self, train: TrainSpec) -> bool:
        return (train.number, None) in self.dropped or (train.number, train.days) in self.dropped


def mended(read: Document, answers: Answers, *, inferred: bool = False) -> Document:
    """Raises `DocumentError`. `inferred` says that the sections were taken from the trains' calls."""
    document = read.model_copy(deep=True)
    for code, into in answers.same.items():
        if {code, into} <= {station.code for station in document.stations}:
            document = _joined(document, code, into, inferred)
    document.trains = [train for train in document.trains if not answers.drops(train)]
    if document.standing_possessions:
        numbers = {None, *(train.number for train in document.trains)}
        document.standing_possessions = [each for each in document.standing_possessions if each.behind in numbers]
    tracks = {frozenset(answers.same.get(end, end) for end in ends): count for *ends, count in answers.sections}
    for section in document.sections:
        section.tracks = tracks.get(frozenset((section.from_station, section.to_station)), section.tracks)
    codes = [answers.codes.get(station.code, station.code) for station in document.stations]
    for code in set(answers.codes.values()):
        if codes.count(code) > 1:
            twice = Text(f"Två stationer har signaturen {code}.", f"Two stations have the code {code}.")
            raise DocumentError([("stations", twice)])
    whole = recoded(document, answers.codes).as_json() | answers.settings
    for before, station in zip(document.stations, whole["stations"], strict=True):
        if answer := answers.stations.get(before.code):
            _settle(station, answer)
    return parse_document(whole)


def carried(read: Document, answers: Answers, *, inferred: bool = False) -> tuple[Document, Answers, list[Remark]]:
    """For a new reading: the answers that it cannot take are given up, each with a remark."""
    remarks = list(_unused(read, answers))

    def trial(candidate: Answers) -> Document | FormatError:
        try:
            return mended(read, candidate, inferred=inferred)
        except FormatError as error:
            return error

    if answers == Answers():
        return read, answers, remarks
    if isinstance(whole := trial(answers), Document):
        return whole, answers, remarks
    document, kept = read, Answers()
    for name, given in answers:
        parts = [{key: given[key]} for key in given] if isinstance(given, dict) else [[each] for each in given]
        # All together first, since two codes that change places fit only so.
        for part in (given, *parts) if given else ():
            so_far = getattr(kept, name)
            candidate = kept.model_copy(update={name: so_far | part if isinstance(part, dict) else so_far + part})
            if isinstance(result := trial(candidate), Document):
                document, kept = result, candidate
                if part is given:
                    break
            elif part is not given:
                lead = Text("Ett tidigare svar går inte längre att använda: ", "An earlier answer no longer fits: ")
                remarks.append(Remark(lead + result.detail))
    return document, kept, remarks


def _unused(read: Document, answers: Answers) -> Iterator[Remark]:
    codes = {station.code for station in read.stations}
    if gone := ", ".join(sorted({*answers.stations, *answers.codes} - codes - answers.same.keys())):
        yield Remark(
            Text(
                f"Svaren om {gone} används inte, eftersom filen inte har någon station som heter så.",
                f"The answers about {gone} are not used, since the file has no station of that name.",
            )
        )
    for number, days in answers.dropped:
        versions = [train for train in read.trains if train.number == number]
        if versions and not any(days in (None, train.days) for train in versions):
            yield Remark(
                Text(
                    f"Tåg {number} ({days}) var struket. Nu har det andra gångdagar, och är med.",
                    f"Train {number} ({days}) was dropped. It now has other days, and is included.",
                )
            )


def _settle(station: dict[str, Any], answer: dict[str, Any]) -> None:
    station |= answer
    if answer.get("halt"):
        station |= AS_A_HALT | {"tracks": station["tracks"][:1]}
    for flag in ("halt", "crew_reports"):
        station[flag] = station.get(flag) or None
    if lengths := station.get("track_lengths"):
        station["track_lengths"] = {name: metres for name, metres in lengths.items() if name in station["tracks"]}


def _joined(document: Document, code: str, into: str, inferred: bool) -> Document:
    """`into` keeps what is known of it, and takes from the other what is not."""
    pairs = [(section.from_station, section.to_station) for section in document.sections]
    labels = components((station.code for station in document.stations), pairs)
    closes_a_ring = labels[code] == labels[into] and not {(code, into), (into, code)} & set(pairs)
    stations = {station.code: station for station in document.stations}
    gone, kept = stations.pop(code), stations[into]
    known = kept.model_dump(exclude_none=True)
    tracks = kept.tracks if kept.halt else list(dict.fromkeys([*kept.tracks, *gone.tracks]))
    place = {name: getattr(gone, name) for name in ("km", "telephone", "latitude", "longitude") if name not in known}
    stations[into] = kept.model_copy(update=place | {"tracks": tracks})
    document = recoded(document.model_copy(update={"stations": list(stations.values())}), {code: into})
    for train in document.trains:
        train.calls = list(_one_call_at(into, train.calls))
    sections: dict[frozenset[str], SectionSpec] = {}
    for section in document.sections:
        if len(ends := frozenset((section.from_station, section.to_station))) == 2:
            sections.setdefault(ends, section)
    document.sections = list(sections.values())
    if document.standing_possessions:
        document.standing_possessions = [p for p in document.standing_possessions if p.from_station != p.to_station]
    if inferred and closes_a_ring:
        _infer_again(document, sections)
    return document


def _one_call_at(code: str, calls: list[CallSpec]) -> Iterator[CallSpec]:
    """An arrival under one name and a departure under the other are one stop."""
    last = calls[0]
    for call in calls[1:]:
        if call.station == last.station == code:
            details = call.model_dump(exclude_none=True) | last.model_dump(exclude_none=True)
            last = CallSpec.model_validate(details | {"departure": call.departure or call.arrival})
        else:
            yield last
            last = call
    yield last


def _infer_again(document: Document, known: dict[frozenset[str], SectionSpec]) -> None:
    """Under two names a station can make a hop that skips a stop look like a line of its own."""
    if {call.station for train in document.trains for call in train.calls} != {s.code for s in document.stations}:
        return  # Only the reader knew where those without times lie.
    routes = [
        [(train.calls[0].station, None), *((b.station, _running_time(a, b)) for a, b in pairwise(train.calls))]
        for train in document.trains
    ]
    positions = {station.code: (station.km,) for station in document.stations if station.km is not None}
    order = {station.code: index for index, station in enumerate(document.stations)}
    found = sorted(sorted(order[end] for end in pair) for pair in infer_sections(routes, positions))
    pairs = [(document.stations[one].code, document.stations[other].code) for one, other in found]
    labels = components(order, pairs)
    links = [section for section in known.values() if labels[section.from_station] != labels[section.to_station]]
    document.sections = [
        known.get(frozenset((one, other))) or SectionSpec.model_validate({"from": one, "to": other})
        for one, other in pairs
    ] + links


def _running_time(one: CallSpec, other: CallSpec) -> int | None:
    leaves, arrives = one.departure or one.arrival, other.arrival or other.departure
    return minutes(arrives) - minutes(leaves) if leaves and arrives else None
