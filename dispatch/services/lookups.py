"""Finding on the line what the input names, for commands and queries alike."""

from bilingual import Text
from dispatch.planning.network import Network, Route
from dispatch.services.errors import Invalid


def known_station(network: Network, code: str, field: str = "station") -> str:
    if code not in network.stations:
        raise Invalid(field, Text(f"Stationen {code} finns inte.", f"There is no station {code}."))
    return code


def route_between(network: Network, from_station: str, to_station: str) -> Route:
    route = network.route(from_station, to_station)
    if route is None or len(route) < 2:
        detail = Text(
            "Välj två olika stationer som banan förbinder.", "Choose two different stations that the line joins."
        )
        raise Invalid("to", detail)
    return route


def not_on_its_way(train: str) -> Invalid:
    return Invalid("station", Text(f"Tåg {train} går inte där.", f"Train {train} does not run there."))


def not_ahead(train: str) -> Invalid:
    detail = Text(
        f"Tåg {train} har inte den stationen framför sig.", f"Train {train} does not have that station ahead."
    )
    return Invalid("station", detail)
