"""What can go wrong on the line, as it is reported."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.network import Route
from dispatch.rules.kilometres import kilometres
from dispatch.rules.situation import Caution, Situation

CAUSES = (
    Text("Linjen ofarbar", "Line impassable"),
    Text("Träd över spåret", "Tree across the track"),
    Text("Spårfel", "Track fault"),
    Text("Folk, djur eller fordon i spåret", "People, animals or a vehicle on the track"),
)
MISHAPS = {
    "stopped": Text("står på linjen", "is stopped on the line"),
    "parted": Text("har delat sig", "has parted"),
    "wagons_left": Text("har lämnat vagnar på linjen", "has left wagons on the line"),
    "fire": Text("brinner", "is on fire"),
    "derailed": Text("har spårat ur", "is derailed"),
}
WAGONS_LEFT = Text("Låsta vagnar på linjen: ", "Locked wagons on the line: ")
# These lie where they were left, however far the train has gone since.
LEFT_BEHIND = ("parted", "wagons_left")
FOULS_BOTH_TRACKS = ("fire", "derailed")


def check_km(situation: Situation, route: Route, km: float | None) -> Iterator[Caution]:
    """A report is never refused for this, but one of the two places is wrong."""
    if km is not None and situation.network.has_km(route, km) is False:
        span = situation.network.span(route)
        detail = Text.verbatim("Km ") + kilometres(km)
        detail += Text(f" ligger inte på {span}. Kontrollera platsen.", f" does not lie on {span}. Check the place.")
        yield Caution("other_place", detail, situation.book.rules["obstruction"])


def section_at(situation: Situation, km: float) -> Route | None:
    """The only section that has the place, if the kilometres tell."""
    network = situation.network
    found = [(section.a, section.b) for section in network.sections if network.has_km((section.a, section.b), km)]
    return found[0] if len(found) == 1 else None
