"""Stations, sections and crossings, as the office edits them."""

from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

from django.db.models import F, Q

from bilingual import Text
from dispatch.formats.document import CrossingSpec, StationSpec
from dispatch.formats.validation import station_problems
from dispatch.models.railways import Section, Station
from dispatch.rules.citations import Refusal, own
from dispatch.rules.situation import Caution
from dispatch.selectors.documents import station_document
from dispatch.selectors.traffic import known_types
from dispatch.services import duties
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Unknown
from dispatch.services.rebuilding import in_use, rebuilding

NOT_NEIGHBOURS = Text("Välj två grannstationer.", "Choose two stations next to each other.")


def add_station(cmd: Command, *, code: str = "", after: str = "", before: str = "", **details: Any) -> Station:
    """A single-track section joins it to `after` or `before`. With both it divides the section between them."""
    cmd.require_office()
    code = code or details["name"][:100].strip()
    if code in cmd.network.stations:
        raise Invalid("code", Text(f"Signaturen {code} är upptagen.", f"The code {code} is taken."))
    ends = [cmd.station(end, field) for field, end in (("after", after), ("before", before)) if end]
    divided = _find_section(cmd, after, before) if len(ends) == 2 else None
    if len(ends) == 2 and divided is None:
        raise Invalid("before", NOT_NEIGHBOURS)
    details.setdefault("staffed", not details.get("halt"))
    station = Station(railway=cmd.railway, code=code, normally_staffed=details["staffed"], **details)
    _check_tracks(station)
    _check_kind(cmd, station)
    with rebuilding(cmd):
        place_station(cmd, station, ends, first=not after)
        if divided:
            divide_section(cmd, divided, [code])
        elif ends:
            cmd.railway.sections.create(from_station=after or code, to_station=before or code)
    _record(cmd, Text(f"Ny station: {station.name}", f"New station: {station.name}"), [code, *ends])
    return station


def place_station(cmd: Command, station: Station, beside: Iterable[str], *, first: bool = False) -> None:
    """Saves a new station where lists should show it: next to those `beside` it, or else last."""
    stations = cmd.railway.stations
    if places := list(stations.filter(code__in=list(beside)).values_list("position", flat=True)):
        station.position = min(places) + (not first)
        stations.filter(position__gte=station.position).update(position=F("position") + 1)
    else:
        station.position = max(stations.values_list("position", flat=True), default=-1) + 1
    station.save()


def change_station(cmd: Command, *, code: str, staffed: bool | None = None, **details: Any) -> Station:
    """Only what is given changes. The code stays, since the journal and the orders use it."""
    cmd.require_office()
    station = _station(cmd, code)
    if "tracks" in details:
        _keep_tracks_in_use(cmd, station, set(station.tracks) - set(details["tracks"]))
    for name, value in details.items():
        setattr(station, name, value)
    if "track_lengths" not in details:
        station.track_lengths = {t: length for t, length in station.track_lengths.items() if t in station.tracks}
    _check_tracks(station)
    was_staffed = station.staffed
    if staffed is not None and staffed != station.normally_staffed:
        station.normally_staffed = staffed
        if staffed != station.staffed and _is_worked(cmd, code):
            detail = Text(
                f"{station.name} är i bruk, så bevakningen just nu ändras av ⟨tågklareraren⟩ där.",
                f"{station.name} is being worked, so its staffing just now is for its station master to change.",
            )
            cmd.refuse_if([Caution("staffing_unchanged", detail, own("unstaffed"))])
        else:
            station.staffed = staffed
    _check_kind(cmd, station, hours="staffed_hours" in details)
    with rebuilding(cmd):
        station.save()
    _record(
        cmd, Text(f"Uppgifterna om {station.name} är ändrade", f"The details of {station.name} are changed"), [code]
    )
    if station.staffed != was_staffed:
        duties.record_staffing(cmd, station)
    return station


def remove_station(cmd: Command, *, code: str) -> Station:
    """Between two others it leaves one section in place of its two."""
    cmd.require_office()
    station = _station(cmd, code)
    holds_a_train = any(stay.station == code for stay in cmd.situation.stays)
    if _is_worked(cmd, code) or holds_a_train or cmd.railway.keys.filter(station=code).exists():
        detail = Text(
            f"{station.name} är i bruk. Avsluta först tjänsten där och allt som är öppet, och flytta dess nycklar.",
            f"{station.name} is being worked. First end the duty there and all that is open, and move its keys.",
        )
        cmd.refuse(Refusal("line_in_use", detail, own("sequence")))
    sections = list(cmd.railway.sections.filter(Q(from_station=code) | Q(to_station=code)))
    ends = [s.to_station if s.from_station == code else s.from_station for s in sections]
    with rebuilding(cmd):
        if len(ends) == 2 and not _find_section(cmd, *ends):
            _join(cmd, ends, sections)
        Section.objects.filter(pk__in=[section.pk for section in sections]).delete()
        Station.objects.filter(pk=station.pk).delete()
    _record(cmd, Text(f"{station.name} är borttagen", f"{station.name} is removed"), [code, *ends])
    return station


def add_section(cmd: Command, *, from_station: str, to_station: str, **details: Any) -> Section:
    cmd.require_office()
    ends = cmd.station(from_station, "from"), cmd.station(to_station, "to")
    if from_station == to_station or _find_section(cmd, *ends):
        detail = Text(
            "Välj två olika stationer som inte redan är grannar.", "Choose two stations that are not yet neighbours."
        )
        raise Invalid("to", detail)
    with rebuilding(cmd):
        section = cmd.railway.sections.create(from_station=from_station, to_station=to_station, **details)
    _record(cmd, Text("Ny sträcka: ", "New section: ") + cmd.network.span(ends), ends)
    return section


def change_section(cmd: Command, *, from_station: str, to_station: str, **details: Any) -> Section:
    """Only what is given changes."""
    section = _section(cmd, from_station, to_station)
    for name, value in details.items():
        setattr(section, name, value)
    tracks = Text("dubbelspår", "double track") if section.tracks == 2 else Text("enkelspår", "single track")
    return _save(cmd, section, Text("uppgifterna är ändrade, ", "the details are changed, ") + tracks)


def remove_section(cmd: Command, *, from_station: str, to_station: str) -> Section:
    section, ends = _section(cmd, from_station, to_station), (from_station, to_station)
    with rebuilding(cmd):
        Section.objects.filter(pk=section.pk).delete()
    _record(cmd, Text("Borttagen sträcka: ", "Section removed: ") + cmd.network.span(ends), ends)
    return section


def set_crossing(cmd: Command, *, from_station: str, to_station: str, keeper: str = "", **details: Any) -> Section:
    """Adds a crossing, or replaces the one of that name on the section."""
    section = _section(cmd, from_station, to_station)
    if keeper:
        cmd.member(keeper, "keeper")
    crossing = CrossingSpec(**details, keeper=keeper or None).as_json()
    others = [other for other in section.crossings if other["name"] != crossing["name"]]
    section.crossings = sorted([*others, crossing], key=lambda each: each.get("km") or 0)
    return _save(cmd, section, Text(f"{crossing['name']} är införd", f"{crossing['name']} is entered"))


def remove_crossing(cmd: Command, *, from_station: str, to_station: str, name: str) -> Section:
    section = _section(cmd, from_station, to_station)
    if all(crossing["name"] != name for crossing in section.crossings):
        raise Unknown
    if any(restriction.crossing == name for restriction in cmd.live.restrictions):
        detail = Text(f"Ett fel är anmält vid {name}. Häv det först.", f"A fault is reported at {name}. Lift it first.")
        cmd.refuse(Refusal("line_in_use", detail, own("sequence")))
    section.crossings = [crossing for crossing in section.crossings if crossing["name"] != name]
    return _save(cmd, section, Text(f"{name} är borttagen", f"{name} is removed"))


def divide_section(cmd: Command, section: Section, between: list[str]) -> None:
    """`between` are saved stations, in order from the section's `from`. Each part keeps what held for the whole."""
    codes = [section.from_station, *between, section.to_station]
    km: Mapping[str, float | None] = dict(cmd.railway.stations.filter(code__in=codes).values_list("code", "km"))
    shared = {name: getattr(section, name) for name in ("tracks", "speed", "gradient", "electrified", "spur")}
    parts = [Section(railway=cmd.railway, from_station=a, to_station=b, **shared) for a, b in pairwise(codes)]
    for crossing in section.crossings:
        around = (p for p in parts if _lies_between(crossing.get("km"), km[p.from_station], km[p.to_station]))
        next(around, parts[0]).crossings.append(crossing)
    section.delete()
    Section.objects.bulk_create(parts)


def _lies_between(km: float | None, one: float | None, other: float | None) -> bool:
    return km is not None and one is not None and other is not None and min(one, other) <= km <= max(one, other)


def _join(cmd: Command, ends: list[str], parts: list[Section]) -> None:
    """The joined section takes the more cautious figure of the two."""
    lengths = [part.length for part in parts if part.length is not None]
    cmd.railway.sections.create(
        from_station=ends[0],
        to_station=ends[1],
        tracks=min(part.tracks for part in parts),
        length=sum(lengths) if len(lengths) == len(parts) else None,
        speed=min((part.speed for part in parts if part.speed), default=None),
        gradient=max((part.gradient for part in parts if part.gradient is not None), default=None),
        electrified=any(part.electrified for part in parts),
        spur=any(part.spur for part in parts),
        crossings=[crossing for part in parts for crossing in part.crossings],
    )


def _station(cmd: Command, code: str) -> Station:
    station = cmd.railway.stations.filter(code=code).first()
    if station is None:
        raise Unknown
    cmd.about(stations=[code])
    return station


def _find_section(cmd: Command, a: str, b: str) -> Section | None:
    return cmd.railway.sections.filter(Q(from_station=a, to_station=b) | Q(from_station=b, to_station=a)).first()


def _section(cmd: Command, a: str, b: str) -> Section:
    cmd.require_office()
    section = _find_section(cmd, cmd.station(a, "from"), cmd.station(b, "to"))
    if section is None:
        raise Invalid("to", NOT_NEIGHBOURS)
    cmd.about(stations=[a, b])
    return section


def _save(cmd: Command, section: Section, what: Text) -> Section:
    with rebuilding(cmd):
        section.save()
    ends = section.from_station, section.to_station
    _record(cmd, Text.verbatim(f"{cmd.network.span(ends)}: ") + what, ends)
    return section


def _is_worked(cmd: Command, code: str) -> bool:
    """Someone answers for the station, or something open concerns it."""
    live = cmd.live
    return (
        code in live.duties
        or cmd.railway.station_works.filter(station=code, ended_at=None).exists()
        or any(code in (receipt.station, receipt.deliver_at) for receipt in live.unsigned)
        or any(code in live.network.joined(tuple(route)) for _, route in in_use(cmd))
    )


def _keep_tracks_in_use(cmd: Command, station: Station, removed: set[str]) -> None:
    """Work on a track, and a train's change to it, know the track by its name."""
    railway, there = cmd.railway, Q(station=station.code, track__in=removed)
    used = {
        *railway.station_works.filter(there, ended_at=None).values_list("track", flat=True),
        *railway.track_changes.filter(there, date__gte=cmd.today).values_list("track", flat=True),
    }
    if tracks := ", ".join(sorted(used)):
        detail = Text(
            f"Spår {tracks} i {station.name} har ett öppet arbete eller en spårändring. Ändra när det är över.",
            f"Track {tracks} at {station.name} has open work or a track change. Change it once that is over.",
        )
        cmd.refuse(Refusal("line_in_use", detail, own("sequence")))


def _check_tracks(station: Station) -> None:
    if len(set(station.tracks)) < len(station.tracks):
        raise Invalid("tracks", Text("Ett spår finns två gånger.", "A track is listed twice."))
    for track in station.track_lengths.keys() - set(station.tracks):
        raise Invalid("track_lengths", Text(f"Stationen har inget spår {track}.", f"The station has no track {track}."))


def _check_kind(cmd: Command, station: Station, *, hours: bool = True) -> None:
    spec = StationSpec.model_validate(
        station_document(station) | {"staffed": station.staffed or station.normally_staffed}
    )
    for path, detail in station_problems(spec, "", known_types(cmd.railway.pk)):
        if hours or path == "halt":
            raise Invalid(path.partition("[")[0], detail)


def _record(cmd: Command, text: Text, stations: Iterable[str]) -> None:
    cmd.record("line_changed", text, stations=stations)
