"""The forecast's findings in words."""

from bilingual import Text
from dispatch.rules.replanning.forecast import Finding
from dispatch.rules.replanning.journeys import MINUTE
from dispatch.rules.situation import Situation


def describe(situation: Situation, finding: Finding) -> Text:
    network, (first, *rest) = situation.network, (run.number for run in finding.runs)
    others, name, time = ", ".join(rest), network.name(finding.station), situation.clock(finding.time)
    span, minutes = network.span((finding.station, finding.towards or finding.station)), round(finding.lasts / MINUTE)
    if finding.kind == "lock":
        return Text(
            f"Tåg {first}, {others} låser varandra i {name} {time}.",
            f"Trains {first}, {others} lock each other in at {name} at {time}.",
        )
    if finding.kind == "possession" and not finding.lasts:
        return Text(
            f"Tåg {first} har {span} när ⟨bandisposition⟩en ska börja, {time}.",
            f"Train {first} has {span} when the possession is to start, at {time}.",
        )
    if finding.kind == "station_full":
        return Text(
            f"Tåg {first} väntar {minutes} min utanför {name} från {time}: inget ledigt spår.",
            f"Train {first} waits {minutes} min outside {name} from {time}: no free track.",
        )
    if finding.kind == "track_closed":
        return Text(
            f"Tåg {first} väntar {minutes} min från {time}: spår avstängt i {name}.",
            f"Train {first} waits {minutes} min from {time} for a closed track at {name}.",
        )
    reasons = {
        "meet": Text(f"på möte med {others}", f"to meet {others}"),
        "overtaking": Text(f"på förbigång av {others}", f"to be overtaken by {others}"),
        "opposing": Text(f"på mötande tåg {others}", f"for opposing train {others}"),
        "following": Text(f"bakom tåg {others}", f"behind train {others}"),
        "locomotive": Text(f"på loket från tåg {others}", f"for the locomotive of train {others}"),
        "possession": Text(f"på ⟨bandisposition⟩en {span}", f"for the possession {span}"),
        "block": Text(f"på att {span} öppnas", f"for {span} to open"),
    }
    waits = Text(
        f"Tåg {first} väntar {minutes} min i {name} från {time} ",
        f"Train {first} waits {minutes} min at {name} from {time} ",
    )
    return waits + reasons[finding.kind] + "."
