"""The words of an S4 and an S5. An S4 carries the timetable itself (Säf 1915 § 9)."""

from collections.abc import Iterator, Sequence

from bilingual import NOTHING, Text
from dispatch.planning.runs import Run
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.services.command import Command


def s4(cmd: Command, runs: Sequence[Run], *, ordered: bool, reduced: bool) -> Text:
    """The reduced form, for urgent cases, leaves out speed, size, tracks and the stations where nothing happens."""
    run = runs[0]
    what = f"{run.number} {cmd.network.span(run.route())}"
    if ordered:
        dates = ", ".join(str(each.key.date) for each in runs)
        head = Text(f"Extratåg {what} går {dates}.", f"Extra train {what} runs on {dates}.")
    else:
        dates = f"{run.key.date}–{runs[-1].key.date}"
        head = Text(
            f"Extratåg {what} går endast på order, {dates}.", f"Extra train {what} runs on order only, {dates}."
        )
    meets = [line for each in runs for line in _meets(cmd, each, dated=len(runs) > 1)] if ordered else []
    remark = Text.verbatim(run.train.get("remark", ""))
    return Text.join(
        "\n", [head, Text.join(", ", _particulars(run, reduced)), *_calls(cmd, run, reduced), *meets, remark]
    )


def s5(cmd: Command, run: Run, deviations: str) -> Text:
    what, time = f"{run.number} {cmd.network.span(run.route())}", cmd.situation.clock(run.stops[0].departure)
    kind = Text("Extratåg ", "Extra train ") if run.extra else Text("Tåg ", "Train ")
    head = (
        kind
        + what
        + Text(
            f" går {run.key.date} enligt tidtabell, avgång {time}.",
            f" runs on {run.key.date} as timetabled, leaving at {time}.",
        )
    )
    tail = Text("Avvikelser: ", "Deviations: ") + deviations if deviations else NOTHING
    return Text.join("\n", [head, *_meets(cmd, run, dated=False), tail])


def _particulars(run: Run, reduced: bool) -> Iterator[Text]:
    train = run.train
    if not reduced and (speed := train.get("speed")):
        yield Text(f"Sth {speed} km/tim", f"Maximum speed {speed} km/h")
    if not reduced and (axles := train.get("axles")):
        yield Text(f"{axles} axlar", f"{axles} axles")
    if (percentage := train.get("brake_percentage")) is not None:
        yield Text(f"bromstal {percentage}", f"brake percentage {percentage}")


def _calls(cmd: Command, run: Run, reduced: bool) -> Iterator[Text]:
    clock = cmd.situation.clock
    for at, stop in enumerate(run.stops):
        stands = stop.arrival != stop.departure
        if not (at in (0, run.last) or stands or (cmd.network.staffed(stop.station) if reduced else stop.listed)):
            continue
        parts = [Text.verbatim(cmd.network.name(stop.station))]
        if at == run.last or stands:
            parts.append(Text("ank. ", "arr. ") + clock(stop.arrival))
        if at < run.last:
            parts.append(
                (Text("avg. ", "dep. ") if stop.stops else Text("passerar ", "passes ")) + clock(stop.departure)
            )
        if stop.track and not reduced:
            parts.append(Text("spår ", "track ") + stop.track)
        yield Text.join(" ", parts)


def _meets(cmd: Command, run: Run, *, dated: bool) -> Iterator[Text]:
    lead = Text.verbatim(f"{run.key.date}: " if dated else "") + Text("Tåget ", "The train ")
    for meet in standing_meets(cmd.situation, run):
        yield lead + describe_meet(cmd.situation, meet) + "."
