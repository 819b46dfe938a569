"""The demo railway: Örebro Södra–Norrköping Östra with the branch to Norsholm.

Stations, distances, gauge and line speed are those of Norra Östergötlands Järnvägar.
Signatures, tracks, gradients, crossings, rolling stock and the whole timetable are invented.
"""

from itertools import pairwise
from math import ceil
from typing import Any, NamedTuple

from dispatch.formats.document import CallSpec, CrossingSpec, Document, SectionSpec, StationSpec, TrainSpec
from dispatch.planning.runs import call_time

LINE_SPEED = 50
KEEPER = "vagvakt"
JUNCTION, BRANCH_END = "Kim", "Nh"
ORDER_GIVING = {"Ös", "Pb", "Fg", "Nö"}
ELECTRIFIED = {"Kim", "Li", "Kl", "Nv", "Nö"}


class Place(NamedTuple):
    code: str
    name: str
    km: float
    gradient: int  # the steepest on the section that leads here, in ‰
    tracks: int = 1  # a station with a loop is staffed


MAIN_LINE = [
    Place("Ös", "Örebro Södra", 0.0, 0, 3),
    Place("Mk", "Mark", 6.2, 5),
    Place("Stp", "Stortorp", 8.9, 4),
    Place("Hid", "Hidingsta", 12.6, 6),
    Place("Kv", "Kvismaren", 16.7, 4),
    Place("Skl", "Sköllersta", 20.6, 10, 2),
    Place("Ta", "Tarsta", 24.0, 12),
    Place("Pb", "Pålsboda", 30.4, 14, 3),
    Place("Sv", "Svennevad", 36.5, 12),
    Place("Gl", "Glottra", 42.5, 10),
    Place("Hjk", "Hjortkvarn", 50.6, 14, 2),
    Place("Tf", "Tornfors", 55.0, 10),
    Place("Snb", "Skönnarbo", 63.8, 16),
    Place("Lh", "Ljusfallshammar", 66.4, 12, 2),
    Place("Pk", "Prästköp", 70.1, 10),
    Place("Bg", "Borggård", 73.4, 8),
    Place("Hd", "Hällestad", 74.9, 5),
    Place("Sp", "Sonstorp", 78.3, 8),
    Place("Fg", "Finspång", 87.9, 12, 3),
    Place("Dp", "Doverstorp", 94.9, 10),
    Place("Lf", "Ljusfors", 102.6, 10),
    Place("Skb", "Skärblacka", 105.3, 6, 2),
    Place("Kim", "Kimstad", 110.8, 8, 3),
    Place("Li", "Lillie", 116.3, 6),
    Place("Kl", "Klinga", 119.3, 5),
    Place("Nv", "Norrköping Västra", 124.5, 10),
    Place("Nö", "Norrköping Östra", 129.2, 8, 3),
]
PLACES = {place.code: place for place in [*MAIN_LINE, Place(BRANCH_END, "Norsholm", 114.8, 5, 2)]}

# By the station that the section leads to.
CROSSINGS = {
    "Mk": [CrossingSpec(name="Almbyvägen", km=2.1, kind="automatic")],
    "Kv": [CrossingSpec(name="Kanalvägen", km=15.2, kind="open")],
    "Sv": [CrossingSpec(name="Svennevads landsväg", km=35.8, kind="keeper", keeper=KEEPER)],
    "Dp": [CrossingSpec(name="Bruksvägen", km=89.0, kind="keeper", keeper=KEEPER)],
    "Nv": [CrossingSpec(name="Skarphagsvägen", km=123.1, kind="automatic")],
}


class Stock(NamedTuple):
    """How a kind of train runs, and the head of its timetable."""

    pace: int  # km/h from one station to the next
    stands: int  # minutes at a staffed station, before any wait
    category: str
    traction: str
    speed: int
    axles: int
    weight: int
    length: int
    brake_group: str
    brake_percentage: int
    priority: int


RAILCAR = Stock(46, 2, "passenger", "railcar", 50, 4, 18, 16, "P", 80, 3)
STEAM = Stock(40, 3, "passenger", "steam", 45, 20, 95, 75, "P", 55, 4)
GOODS = Stock(30, 6, "goods", "steam", 35, 36, 210, 130, "G", 35, 1)
ELECTRIC_GOODS = Stock(32, 6, "goods", "electric", 40, 30, 180, 110, "G", 40, 1)


class Service(NamedTuple):
    number: str
    stock: Stock
    locomotive: str
    origin: str
    destination: str
    departure: str
    waits: dict[str, int] | None = None  # further minutes at a station, for a meet


ORDINARY = [
    Service("1", STEAM, "Ånglok 4", "Ös", "Nö", "09:15", {"Pb": 9, "Lh": 13}),
    Service("2", STEAM, "Ånglok 4", "Nö", "Ös", "15:20", {"Skb": 1}),
    Service("11", RAILCAR, "Rälsbuss 1", "Ös", "Nö", "06:25", {"Fg": 4, "Kim": 19}),
    Service("14", RAILCAR, "Rälsbuss 1", "Nö", "Ös", "10:50", {"Fg": 19, "Skl": 3}),
    Service("12", RAILCAR, "Rälsbuss 2", "Nö", "Ös", "07:36", {"Hjk": 13}),
    Service("13", RAILCAR, "Rälsbuss 2", "Ös", "Nö", "13:25"),
    Service("4", STEAM, "Ånglok 7", "Nö", "Fg", "09:05", {"Skb": 23}),
    Service("3", STEAM, "Ånglok 7", "Fg", "Nö", "13:20"),
    Service("21", RAILCAR, "Rälsbuss 1", "Ös", "Pb", "17:05"),
    Service("22", RAILCAR, "Rälsbuss 1", "Pb", "Ös", "19:50"),
    Service("31", RAILCAR, "Rälsbuss 3", "Fg", "Nö", "06:30"),
    Service("32", RAILCAR, "Rälsbuss 3", "Nö", "Fg", "08:30", {"Skb": 2}),
    Service("33", RAILCAR, "Rälsbuss 3", "Fg", "Nö", "09:45"),
    Service("34", RAILCAR, "Rälsbuss 3", "Nö", "Fg", "19:30"),
    Service("101", GOODS, "Ånglok 16", "Pb", "Fg", "09:05", {"Lh": 16}),
    Service("102", GOODS, "Ånglok 16", "Fg", "Pb", "14:15", {"Lh": 1}),
    Service("104", ELECTRIC_GOODS, "Ellok 21", "Nö", "Kim", "11:30"),
    Service("103", ELECTRIC_GOODS, "Ellok 21", "Kim", "Nö", "17:40"),
    Service("52", RAILCAR, "Rälsbuss 4", "Nh", "Kim", "09:40"),
    Service("51", RAILCAR, "Rälsbuss 4", "Kim", "Nh", "10:00"),
    Service("54", RAILCAR, "Rälsbuss 4", "Nh", "Kim", "10:25"),
    Service("53", RAILCAR, "Rälsbuss 4", "Kim", "Nh", "10:55"),
    Service("56", RAILCAR, "Rälsbuss 4", "Nh", "Kim", "15:45"),
    Service("55", RAILCAR, "Rälsbuss 4", "Kim", "Nh", "16:15"),
]
EXTRAS = [
    Service("901", STEAM, "Ånglok 2", "Ös", "Pb", "11:15"),
    Service("902", STEAM, "Ånglok 2", "Pb", "Ös", "15:00"),
]


def document() -> Document:
    """The demo railway with its daily trains and planned extras."""
    links = [*pairwise(MAIN_LINE), (PLACES[JUNCTION], PLACES[BRANCH_END])]
    return Document(
        format=1,
        slug="demo",
        name="Norra Östergötlands Järnvägar",
        rulebook="sao-1968",
        discipline="strict",
        clock="own",
        gauge="narrow",
        stations=[_station(place) for place in PLACES.values()],
        sections=[_section(start, end) for start, end in links],
        trains=[_train(service, "ordinary") for service in ORDINARY] + [_train(service, "extra") for service in EXTRAS],
    )


def _station(place: Place) -> StationSpec:
    return StationSpec(
        code=place.code,
        name=place.name,
        km=place.km,
        tracks=[str(track + 1) for track in range(place.tracks)],
        staffed=place.tracks > 1,
        order_giving=place.code in ORDER_GIVING,
    )


def _section(start: Place, end: Place) -> SectionSpec:
    return SectionSpec.model_validate(
        {
            "from": start.code,
            "to": end.code,
            "length": round(end.km - start.km, 1),
            "speed": LINE_SPEED,
            "gradient": end.gradient,
            "electrified": {start.code, end.code} <= ELECTRIFIED,
            "crossings": CROSSINGS.get(end.code),
        }
    )


def _train(service: Service, kind: str) -> TrainSpec:
    header: dict[str, Any] = service.stock._asdict()
    del header["pace"], header["stands"]
    return TrainSpec.model_validate(
        {
            **header,
            "number": service.number,
            "kind": kind,
            "passengers": service.stock.category == "passenger",
            "locomotive": service.locomotive,
            "calls": _calls(service),
        }
    )


def _route(service: Service) -> list[Place]:
    origin, destination = PLACES[service.origin], PLACES[service.destination]
    if BRANCH_END in (service.origin, service.destination):
        return [origin, destination]
    low, high = sorted((origin.km, destination.km))
    route = [place for place in MAIN_LINE if low <= place.km <= high]
    return route if origin.km < destination.km else route[::-1]


def _track(route: list[Place], place: Place) -> str:
    """Track 1 away from Örebro and 2 towards it; the branch has track 3 at the junction."""
    if place.code == JUNCTION and PLACES[BRANCH_END] in route:
        return "3"
    return "2" if place.tracks > 1 and route[0].km > route[-1].km else "1"


def _calls(service: Service) -> list[CallSpec]:
    route, stock = _route(service), service.stock
    hours, minutes = service.departure.split(":")
    time = int(hours) * 60 + int(minutes)
    calls = [CallSpec(station=service.origin, departure=service.departure, track=_track(route, route[0]))]
    for previous, place in pairwise(route):
        time += ceil(abs(place.km - previous.km) / stock.pace * 60)
        call = CallSpec(station=place.code, arrival=call_time(time), track=_track(route, place), stop="stop")
        if place.tracks > 1:
            time += stock.stands + (service.waits or {}).get(place.code, 0)
        else:
            call.stop = "request" if stock.category == "passenger" else "pass"
        if place is not route[-1]:
            call.departure = call_time(time)
        calls.append(call)
    return calls
