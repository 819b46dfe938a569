"""A timetable in the words of an order: an S4, an S5 or a timetable order (Säf 1915 § 9)."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from bilingual import NOTHING, Text
from dispatch.planning.days_in_words import DAILY
from dispatch.planning.runs import Run
from dispatch.rules.meets import standing_meets
from dispatch.rules.orders import is_missed
from dispatch.selectors.traffic import plan_on
from dispatch.selectors.working_timetable import (
    CATEGORIES,
    TRACTIONS,
    Row,
    WorkingTimetable,
    figures_of,
    footnotes_of,
    working_timetable,
)
from dispatch.services.command import Command

BRAKES = ("brake_group", "brake_percentage")
# Even the reduced form has these.
ALWAYS = (*BRAKES, "key")


def s4(cmd: Command, runs: Sequence[Run], *, ordered: bool, reduced: bool) -> Text:
    """The reduced form, for urgent cases, leaves out speed, size, distances, tracks and minor places."""
    run, timetables = runs[0], [_as_it_stands(cmd, each) for each in runs]
    what = f"{run.number} {cmd.network.span(run.route())}"
    meets: list[Text] = []
    if ordered:
        dates = ", ".join(str(each.key.date) for each in runs)
        head = Text(f"Extratåg {what} går {dates}.", f"Extra train {what} runs on {dates}.")
        for timetable in timetables:
            lead = Text.verbatim(f"{timetable.date}: ") if len(runs) > 1 else NOTHING
            meets += (lead + line for line in _meets(timetable))
    else:
        dates = f"{run.key.date}–{runs[-1].key.date}"
        head = Text(
            f"Extratåg {what} går endast på order, {dates}.", f"Extra train {what} runs on order only, {dates}."
        )
    lines = [head, _particulars(run, reduced=reduced), *_calls(timetables[0], reduced=reduced), *meets]
    return Text.join("\n", [*lines, Text.verbatim(timetables[0].remark)])


def s5(cmd: Command, run: Run, deviations: str, *, with_calls: bool) -> Text:
    timetable = _as_it_stands(cmd, run)
    what, time = f"{run.number} {cmd.network.span(run.route())}", cmd.situation.clock(run.stops[0].departure)
    kind = Text("Extratåg ", "Extra train ") if run.extra else Text("Tåg ", "Train ")
    head = Text(
        f"{what} går {run.key.date} enligt tidtabell, avgång {time}.",
        f"{what} runs on {run.key.date} as timetabled, leaving at {time}.",
    )
    calls = [_particulars(run), *_calls(timetable)] if with_calls else []
    tail = Text("Avvikelser: ", "Deviations: ") + deviations if deviations else NOTHING
    return Text.join("\n", [kind + head, *calls, *_meets(timetable), tail])


def in_full(timetable: WorkingTimetable) -> Text:
    """A plan's train, as a timetable order gives it."""
    particulars = Text.join(", ", (label + ": " + value for label, value in timetable.particulars))
    lines = [timetable.title, particulars, *_calls(timetable), *_meets(timetable, with_days=True)]
    return Text.join("\n", [*lines, Text.verbatim(timetable.remark)])


def _as_it_stands(cmd: Command, run: Run) -> WorkingTimetable:
    meets = [meet for meet in standing_meets(cmd.situation, run) if not is_missed(cmd.situation, meet)]
    timetable = working_timetable(cmd.live.traffic, run, meets)
    if timetable.notes or any(row.notes for row in timetable.rows):
        return replace(timetable, footnotes=footnotes_of(run, plan_on(cmd.railway.pk, run.key.date).first()))
    return timetable


def _particulars(run: Run, *, reduced: bool = False) -> Text:
    """All that the printed timetable has in its head."""
    train, parts = run.train, []
    if category := CATEGORIES.get(train.get("category", "")):
        parts.append(category)
    if not reduced and (speed := train.get("speed")):
        parts.append(Text(f"Sth {speed} km/tim", f"Maximum speed {speed} km/h"))
    if not reduced and run.traction:
        parts.append(_lower(TRACTIONS[run.traction]))
    if not reduced and (axles := train.get("axles")):
        parts.append(Text(f"{axles} axlar", f"{axles} axles"))
    for name, label, value in figures_of(train):
        if name in ALWAYS or (not reduced and name not in ("speed", "axles")):
            parts.append(_lower(label) + " " + value)
    if (passengers := train.get("passengers")) is not None:
        parts.append(Text("med resande", "with passengers") if passengers else Text("utan resande", "no passengers"))
    return Text.join(", ", parts)


def _calls(timetable: WorkingTimetable, *, reduced: bool = False) -> Iterator[Text]:
    rows, before = timetable.rows, 0
    for at, row in enumerate(rows):
        needed = at == 0 or row.arrival or row.stop not in ("stop", "pass") or row.remark or row.notes
        if not (needed or (row.staffed if reduced else row.listed)):
            continue
        parts = [Text.verbatim(row.name)]
        if row.arrival:
            parts.append(Text("ank. ", "arr. ") + f"{row.arrival:%H:%M}")
        if row.departure:
            leaves = Text("passerar ", "passes ") if row.stop == "pass" else Text("avg. ", "dep. ")
            parts.append(leaves + f"{row.departure:%H:%M}")
        if row.stop != "pass":
            parts.append(_lower(row.stop_words))
        if row.track and not reduced:
            parts.append(Text("spår ", "track ") + row.track)
        if at and not reduced:
            parts.append(_stretch(rows[before + 1 : at + 1], timetable.header.get("speed")))
        if not row.staffed and not row.halt:
            parts += [Text("obevakad", "unstaffed"), row.unstaffed_when]
        before = at
        yield Text.join(" ", [*parts, Text.verbatim(row.remark), *_notes(timetable, row.notes)])
    yield from _notes(timetable, timetable.notes)


def _notes(timetable: WorkingTimetable, letters: Sequence[str]) -> Iterator[Text]:
    """An order is read aloud, so it has the words and not the letters."""
    return (Text.verbatim(text) for letter, text in timetable.footnotes if letter in letters)


def _stretch(rows: Sequence[Row], own_speed: int | None) -> Text:
    """The distance and the running time from the place before, and the line's speed where that is the lower."""
    minutes, distances = sum(row.running_minutes or 0 for row in rows), [row.distance for row in rows]
    km = "" if None in distances else f"{sum(filter(None, distances)):.1f} km; "
    speed = min((row.speed for row in rows if row.speed), default=own_speed)
    limit = Text(f"; sth {speed} km/tim", f"; at most {speed} km/h") if speed != own_speed else NOTHING
    return Text(f"({km.replace('.', ',')}{minutes} min", f"({km}{minutes} min") + limit + ")"


def _meets(timetable: WorkingTimetable, *, with_days: bool = False) -> Iterator[Text]:
    for row in timetable.rows:
        for each in row.encounters:
            other = (Text(" extratåg ", " extra train ") if each.extra else Text(" tåg ", " train ")) + each.train
            if with_days and each.written_days != DAILY:
                other += f" ({each.days})"
            verb = Text(each.verb.sv, "is overtaken by") if each.kind == "overtaken" else each.verb
            line = Text("Tåget ", "The train ") + _lower(verb) + other + Text(f" i {row.name}.", f" at {row.name}.")
            if each.kind == "meets" and (first := each.enters_first):
                line += Text(f" Tåg {first} tas in först.", f" Train {first} enters first.")
            yield line


def _lower(words: Text) -> Text:
    return Text(words.sv.lower(), words.en.lower())
