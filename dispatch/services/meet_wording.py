"""The words of the orders by which a meet or an overtaking is moved."""

from bilingual import NOTHING, Text
from dispatch.models.orders import MeetChange, Order
from dispatch.planning.network import Network
from dispatch.selectors.live import move as move_of

KINDS = {"meet": Text("Mötet", "The meet"), "overtaking": Text("Förbigången", "The overtaking")}


def subject(change: MeetChange) -> Text:
    a, b = change.held, change.advancing
    return KINDS[change.kind] + Text(f" mellan tåg {a} och tåg {b}", f" of train {a} and train {b}")


def _headline(network: Network, change: MeetChange) -> Text:
    old, new = network.name(change.old_station), network.name(change.station)
    return subject(change) + Text(f" flyttas från {old} till {new}.", f" moves from {old} to {new}.")


def hold(network: Network, change: MeetChange, releasing: list[str], crews: Text) -> Text:
    waits, name = move_of(change).waiting[0].number, network.name(change.station)
    other = change.advancing if waits == change.held else change.held
    until = Text("är inne", "is in") if change.kind == "meet" else Text("har gått", "has left")
    to = ", ".join(map(network.name, releasing))
    release = Text(f"verkställighetsorder till {to}", f"the release to {to}")
    lines = [
        _headline(network, change),
        Text(
            f"Tåg {waits} hålls kvar i {name} tills tåg {other} {until.sv}.",
            f"Hold train {waits} at {name} until train {other} {until.en}.",
        ),
        _track(network, change, other),
        Text("Efter kvittering följer ", "Once this is signed there follows ")
        + Text.join("; ", [release, crews])
        + ".",
    ]
    return Text.join("\n", lines)


def release(network: Network, change: MeetChange, holding: str, signed: Order) -> Text:
    old, new = network.name(change.old_station), network.name(holding)
    n = change.held if change.kind == "overtaking" and change.held_is_overtaken else change.advancing
    return _headline(network, change) + Text(
        f"\n{new} har kvitterat {signed.name.sv}. Tåg {n} får gå vidare från {old} utan att vänta.",
        f"\n{new} has signed {signed.name.en}. Train {n} may go on from {old} without waiting.",
    )


def guards_notice(network: Network, change: MeetChange, delivered_at: str) -> Text:
    """The three wordings of Säf 1915 § 56:2, with station names in full."""
    new, late, other = network.name(change.station), change.held, change.advancing
    to, at = other, network.name(change.old_station)
    if change.kind == "meet":
        body = Text(
            f"Tåg {other} skall framgå till {new} och där möta {late}.",
            f"Train {other} is to go on to {new} and there meet {late}.",
        )
    elif change.held_is_overtaken:
        at = network.name(delivered_at)
        body = Text(f"Tåg {other} skall förbigå {late} i {new}.", f"Train {other} is to overtake {late} at {new}.")
    else:
        to = late
        body = Text(
            f"Tåg {other} framföres till {new}, där det skall förbigås av {late}.",
            f"Train {other} goes on to {new}, where it is to be overtaken by {late}.",
        )
    lines = [
        Text(f"Tågbefälhavaren tåg {to}, {at}.", f"To the guard of train {to}, {at}."),
        body,
        _track(network, change, to),
        _signatures(change),
    ]
    return Text.join("\n", lines)


def to_junction(network: Network, change: MeetChange) -> Text:
    return Text.join(
        "\n", [Text("Ändringsbesked: ", "Ändringsbesked: ") + _headline(network, change), _signatures(change)]
    )


def _track(network: Network, change: MeetChange, train: str) -> Text:
    name, track = network.name(change.station), change.track
    words = Text(
        f"Tåg {train} skall i {name} ingå å spår nr {track}.", f"At {name} train {train} is to enter track {track}."
    )
    return words if track else NOTHING


def _signatures(change: MeetChange) -> Text:
    return Text(
        f"{change.guard}, tågbefälhavare\n{change.driver}, förare", f"{change.guard}, guard\n{change.driver}, driver"
    )
