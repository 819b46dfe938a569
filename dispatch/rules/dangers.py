"""What can go wrong on the line, as it is reported."""

from bilingual import Text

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
FOULS_BOTH_TRACKS = ("fire", "derailed")
