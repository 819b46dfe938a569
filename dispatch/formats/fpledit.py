"""FPLedit and jTrainGraph (.fpl), both the linear and the network kind."""

import re
from collections import defaultdict
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from bilingual import Text
from dispatch.formats import limits
from dispatch.formats.cells import Clock, note, text
from dispatch.formats.decoding import decode
from dispatch.formats.draft import Call, Draft, Train
from dispatch.formats.errors import FormatError
from dispatch.formats.sheets import Row
from dispatch.planning.days import weekdays_text

_DECLARATION = re.compile(r"<\?xml[^>]*\?>", re.IGNORECASE)
_STATIONS = Row("stations", 0, ())


class _Place(NamedTuple):
    code: str
    element: Element
    # Its place along each route that it is on.
    along: dict[str, float]


def read_fpledit(data: bytes, draft: Draft) -> None:
    root = _parse(data)
    stations = root.findall("stations/sta")
    if not stations:
        raise FormatError(
            Text(
                "XML-filen har inga stationer (stations/sta) och kommer inte från FPLedit eller jTrainGraph. "
                "Är den ett kalkylblad, så spara det som .xlsx, .ods eller .csv.",
                "The XML file has no stations (stations/sta), so it is not from FPLedit or jTrainGraph. "
                "If it is a spreadsheet, save it as .xlsx, .ods or .csv.",
            )
        )
    if name := text(root.get("name", ""))[:200]:
        draft.settings["name"] = name
    codes = [_add_station(station, index, draft) for index, station in enumerate(stations, 1)]
    version = root.get("version", "").strip()
    network = bool(re.fullmatch(r"[1-9]\d\d+", version))
    kms = [_by_route(station, draft, "km", "kml", "kmr") for station in stations]
    _add_sections(stations, codes, kms, draft, network=network)
    places = [_Place(codes[n], station, kms[n] if network else {"0": n}) for n, station in enumerate(stations)]
    by_id = {place.element.get("fpl-id", "").strip(): place for place in places}
    for index, element in enumerate(root.findall("trains/*"), 1):
        if element.tag in ("ti", "ta", "tr"):
            draft.trains.append(_train(element, index, places, by_id, draft))
    draft.questions.add("staffed")
    if not any("tr" in station.attrib for station in stations):
        draft.questions.add("tracks")
    if not root.findall("stations/sta/track"):
        draft.questions.add("station_tracks")
    draft.connect()


def _parse(data: bytes) -> Element:
    limits.check_count(data.count(b"<"), 2 * limits.CALLS, "XML-element", "XML elements")
    source, encoding = decode(data)
    # People re-save these files without changing the declaration, so it only settles what the bytes cannot.
    if not encoding.startswith("utf") and (declared := re.search(r"encoding=[\"']([\w-]+)", source[:200])):
        with suppress(LookupError, ValueError):
            source = data.decode(declared[1])
    try:
        return ElementTree.fromstring(_DECLARATION.sub("", source, 1))
    except ParseError as error:
        line, column = error.position
        raise FormatError(
            Text(
                f"XML-filen är skadad på rad {line}, tecken {column + 1}.",
                f"The XML file is damaged at line {line}, column {column + 1}.",
            )
        ) from error
    except (DefusedXmlException, ValueError) as error:
        raise FormatError(
            Text("XML-filer med egna entiteter läses inte.", "XML files that define entities are not read.")
        ) from error


def _by_route(station: Element, draft: Draft, *names: str) -> dict[str, float]:
    """`0:1.0;1:2.5` gives a figure for each route; a linear file has the one route 0."""
    written = next((station.attrib[name] for name in names if station.get(name)), "")
    parts = (part.rpartition(":") for part in written.split(";"))
    figures = {route.strip() or "0": draft.number(_STATIONS, figure) for route, _, figure in parts}
    return {route: figure for route, figure in figures.items() if figure is not None}


def _add_station(station: Element, index: int, draft: Draft) -> str:
    name, signature = (text(station.get(field, ""))[:80].strip() for field in ("name", "fpl-cd"))
    code = wanted = signature or name or f"#{index}"
    name = name or code
    if code in draft.stations:
        code = f"{wanted} ({index})"
        draft.remark(
            _STATIONS,
            f"Två stationer heter {wanted}. Den senare får signaturen {code}.",
            f"Two stations are called {wanted}. The later one gets the code {code}.",
        )
    km = next(iter(_by_route(station, draft, "km", "kml", "kmr").values()), None)
    code = draft.add_station(_STATIONS, code, name=name, km=km)
    for track in station.findall("track"):
        draft.add_track(code, text(track.get("name", "")))
    return code


def _add_sections(
    stations: list[Element], codes: list[str], kms: list[dict[str, float]], draft: Draft, *, network: bool
) -> None:
    routes: dict[str, list[int]] = defaultdict(list)
    for index, km in enumerate(kms):
        for route in km if network else ["0"]:
            routes[route].append(index)
    for route, members in routes.items():
        line = [index for _, index in sorted((kms[i][route], i) for i in members)] if network else members
        for one, other in pairwise(line):
            # Where the kilometres jump at a station, kmr is its figure towards the next one.
            start, end = _by_route(stations[one], draft, "kmr", "km", "kml").get(route), kms[other].get(route)
            speed = _by_route(stations[one], draft, "fpl-vmax").get(route)
            draft.add_section(
                _STATIONS,
                codes[one],
                codes[other],
                _by_route(stations[one], draft, "tr").get(route),
                length=None if start is None or end is None else round(abs(end - start), 3),
                speed=round(speed) if speed else None,
            )


def _train(element: Element, index: int, places: list[_Place], by_id: dict[str, _Place], draft: Draft) -> Train:
    number = text(element.get("name", "")) or f"#{index}"
    place = Row(f"trains/{number[:40]}", 0, ())
    train = Train(place, number)
    train.details = {"remark": note(element.get("cm", "")), "locomotive": text(element.get("fpl-tfz", ""))}
    flags = element.get("d", "1111111").strip()
    if re.fullmatch("[01]{7}", flags) and "1" in flags:
        train.details["days"] = weekdays_text(day for day, flag in enumerate(flags) if flag == "1")
    else:
        train.details["kind"] = "extra"
        draft.remark(
            place,
            f"Tåget har inga läsbara gångdagar (”{flags[:20]}”) och läses som extratåg.",
            f"The train has no readable running days (“{flags[:20]}”) and is read as an extra.",
        )
    entries = element.findall("t")
    if element.tag == "tr":
        stops = [(by_id.get(entry.get("fpl-id", "?").strip()), entry) for entry in entries]
    else:
        if len(entries) != len(places):
            draft.remark(
                place,
                f"Tåget har {len(entries)} tidrader för {len(places)} stationer. Kontrollera tiderna.",
                f"The train has {len(entries)} entries for {len(places)} stations. Check its times.",
            )
        stops = list(zip(places, entries, strict=False))
        if element.tag == "ta":
            stops.reverse()
    clock = Clock()
    for at, (station, entry) in enumerate(stops):
        arrival, departure = (draft.time(place, entry.get(name, ""), clock) for name in "ad")
        if station is None:
            unknown = entry.get("fpl-id", "")[:20]
            draft.remark(
                place,
                f"Ingen station har fpl-id ”{unknown}”. Uppehållet utelämnas.",
                f"No station has the fpl-id “{unknown}”. The call is left out.",
            )
        elif arrival is not None or departure is not None:
            before, after = (stops[n][0] if 0 <= n < len(stops) else None for n in (at - 1, at + 1))
            track = text(entry.get("at") or entry.get("dt") or "") or _default_track(before, station, after)
            request = any(each.get("fpl-rq", "").strip().lower() in ("1", "true") for each in (entry, station.element))
            details = {"track": track, "stop": "request" if request else None}
            train.calls.append(Call(place, station.code, arrival, departure, details))
    # A train stands where it starts and ends, whatever other trains do there.
    for call in train.calls[:1] + train.calls[-1:]:
        call.details["stop"] = None
    train.pass_midnight()
    return train


def _default_track(before: _Place | None, station: _Place, after: _Place | None) -> str:
    """`dTi` is for trains that go the way of the list or the kilometres, and `dTa` for the others."""
    for one, other in ((before, station), (station, after)):
        if one and other and (route := next((route for route in one.along if route in other.along), None)):
            written = station.element.get("dTi" if one.along[route] <= other.along[route] else "dTa", "")
            parts = (re.fullmatch(r"(?:\s*(\d+):)?(.*)", part, re.DOTALL) for part in written.split(";"))
            if track := next((text(part[2]) for part in parts if part and (part[1] or route) == route), ""):
                return track
    return ""
