"""The words of an S4 and an S5. An S4 carries the timetable itself (Säf 1915 § 9)."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bilingual import NOTHING, Text
from dispatch.planning.meets import Meet
from dispatch.planning.runs import Run
from dispatch.rules.meets import describe_meet, standing_meets
from dispatch.services.command import Command

TRACTION = {
    "steam": Text("ånglok", "steam"),
    "diesel": Text("diesellok", "diesel"),
    "electric": Text("ellok", "electric"),
    "railcar": Text("motorvagn", "railcar"),
}


def s4(cmd: Command, runs: Sequence[Run], *, ordered: bool, reduced: bool) -> Text:
    """The reduced form, for urgent cases, leaves out speed, size, distances, tracks and minor places."""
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


def s5(cmd: Command, run: Run, deviations: str, *, with_calls: bool) -> Text:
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
    timetable = [Text.join(", ", _particulars(run, False)), *_calls(cmd, run, False)] if with_calls else []
    return Text.join("\n", [head, *timetable, *_meets(cmd, run, dated=False), tail])


def _particulars(run: Run, reduced: bool) -> Iterator[Text]:
    train = run.train
    if not reduced and (speed := train.get("speed")):
        yield Text(f"Sth {speed} km/tim", f"Maximum speed {speed} km/h")
    if not reduced and run.traction:
        yield TRACTION[run.traction]
    if not reduced and (axles := train.get("axles")):
        yield Text(f"{axles} axlar", f"{axles} axles")
    if (percentage := train.get("brake_percentage")) is not None:
        yield Text(f"bromstal {percentage}", f"brake percentage {percentage}")


def _calls(cmd: Command, run: Run, reduced: bool) -> Iterator[Text]:
    clock, before = cmd.situation.clock, 0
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
        if at and not reduced:
            parts.append(_stretch(cmd, run, before, at))
        before = at
        yield Text.join(" ", parts)


def _stretch(cmd: Command, run: Run, start: int, end: int) -> Text:
    """The distance and the running time from the place before."""
    minutes = round((run.stops[end].arrival - run.stops[start].departure).total_seconds() / 60)
    lengths = [cmd.network.length(a, b) for a, b in pairwise(run.route(start, end))]
    km = "" if None in lengths else f"{sum(filter(None, lengths)):.1f} km; "
    return Text(f"({km.replace('.', ',')}{minutes} min)", f"({km}{minutes} min)")


def _meets(cmd: Command, run: Run, *, dated: bool) -> Iterator[Text]:
    lead = Text.verbatim(f"{run.key.date}: " if dated else "") + Text("Tåget ", "The train ")
    for meet in standing_meets(cmd.situation, run):
        yield lead + describe_meet(cmd.situation, meet) + "." + _first_in(cmd, run, meet)


def _first_in(cmd: Command, run: Run, meet: Meet) -> Text:
    """Säf 1915 § 9:12: which of two meeting trains enters first."""
    other = cmd.live.traffic.run(meet.other.run)
    if meet.kind != "meet" or other is None or not (meet.own.at and meet.other.at):
        return NOTHING
    n = run.number if run.stops[meet.own.at].arrival < other.stops[meet.other.at].arrival else other.number
    return Text(f" Tåg {n} tas in först.", f" Train {n} enters first.")
