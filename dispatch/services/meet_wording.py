"""The words of the orders by which a meet or an overtaking is moved."""

from bilingual import NOTHING, Text
from dispatch.models.orders import MeetChange, Order
from dispatch.planning.network import Network
from dispatch.rules.books import RuleBook
from dispatch.rules.orders import FORMS
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.selectors.live import move as move_of

KINDS = {"meet": Text("Mötet", "The meet"), "overtaking": Text("Förbigången", "The overtaking")}


def subject(change: MeetChange) -> Text:
    a, b = change.held, change.advancing
    return KINDS[change.kind] + Text(f" mellan tåg {a} och tåg {b}", f" of train {a} and train {b}")


def _headline(network: Network, change: MeetChange) -> Text:
    old, new = network.name(change.old_station), network.name(change.station)
    if change.new:
        return subject(change) + Text(
            f" äger rum i {new}, utöver tidtabellen.", f" is at {new}. The timetable does not have it."
        )
    return subject(change) + Text(f" flyttas från {old} till {new}.", f" moves from {old} to {new}.")


def undone(change: MeetChange, old: str) -> Text:
    return Text(" bortfaller", " falls away") if change.new else Text(f" ligger kvar i {old}", f" stays at {old}")


def falls_away(network: Network, change: MeetChange) -> Text:
    """An overtaking that is moved to where either train ends (Säf 1915 § 57a)."""
    first, second = (run.number for run, _ in (move_of(change).waiting, move_of(change).awaited))
    old, new = network.name(change.old_station), network.name(change.station)
    return subject(change) + Text(
        f" i {old} bortfaller. Tåg {first} går före tåg {second} till {new}.",
        f" at {old} falls away. Train {first} runs ahead of train {second} to {new}.",
    )


def hold(
    network: Network, book: RuleBook, change: MeetChange, releasing: list[str], crews: Text, ends_there: bool = False
) -> Text:
    move, name = move_of(change), network.name(change.station)
    waits, other = move.waiting[0].number, move.awaited[0].number
    until = Text("är inne", "is in") if change.kind == "meet" else Text("har gått", "has left")
    to = ", ".join(map(network.name, releasing))
    release = Text(f"verkställighetsorder till {to}", f"the release to {to}") if to else NOTHING
    held = Text(
        f"Tåg {waits} hålls kvar i {name} tills tåg {other} {until.sv}.",
        f"Hold train {waits} at {name} until train {other} {until.en}.",
    )
    both = Text(
        f"Tåg {other} går inte vidare förrän tåg {waits} är inne.",
        f"Train {other} does not go on until train {waits} is in.",
    )
    lines = [
        *([falls_away(network, change)] if ends_there else [_headline(network, change), held]),
        both if change.new and change.kind == "meet" else NOTHING,
        entering(network, book, change),
        Text("Efter kvittering följer ", "Once this is signed there follows ")
        + Text.join("; ", [release, crews])
        + ".",
    ]
    return Text.join("\n", lines)


def entering(network: Network, book: RuleBook, change: MeetChange) -> Text:
    """How the trains are taken in at the new place, where anything is laid down about it."""
    n, name, track = move_of(change).awaited[0].number, network.name(change.station), change.track
    into = Text(f"Tåg {n} går in på spår {track} i {name}.", f"Train {n} enters track {track} at {name}.")
    return Text.join("\n", [into if track else NOTHING, _first_in(book, change)])


def _first_in(book: RuleBook, change: MeetChange) -> Text:
    """Säf 1915 § 57. A train that starts at the new place does not enter it."""
    both_enter = change.kind == "meet" and change.held_new > 0 and change.advancing_new > 0
    if not (book.late_train_enters_first and both_enter):
        return NOTHING
    return Text(
        f"Tåg {change.held} tas in först; tåg {change.advancing} väntar utanför tills det får signal.",
        f"Train {change.held} enters first; train {change.advancing} waits outside until it is signalled in.",
    )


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
    into = Text(
        f"Tåg {to} skall i {new} ingå å spår nr {change.track}.",
        f"At {new} train {to} is to enter track {change.track}.",
    )
    lines = [
        Text(f"Tågbefälhavaren tåg {to}, {at}.", f"To the guard of train {to}, {at}."),
        body,
        into if change.track else NOTHING,
        _signatures(change),
    ]
    return Text.join("\n", lines)


def to_junction(network: Network, change: MeetChange) -> Text:
    return Text.join("\n", [FORMS[OrderForm.CHANGED_MEET] + ": " + _headline(network, change), _signatures(change)])


def _signatures(change: MeetChange) -> Text:
    return Text(
        f"{change.guard}, tågbefälhavare\n{change.driver}, förare", f"{change.guard}, guard\n{change.driver}, driver"
    )
