"""The timetable for travellers: where they may get on and off, with nothing that is only for the staff."""

import datetime as dt
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bilingual import NOTHING, Text
from dispatch.planning.days_in_words import DAILY
from dispatch.planning.lines import lines
from dispatch.planning.network import Route
from dispatch.planning.runs import Run
from dispatch.printing import calendar
from dispatch.printing import wording as w
from dispatch.printing.editions import Edition, PlanEdition
from dispatch.printing.sheets import Block, Cell, Column, Sheet, bold, heading, joined, note, small, styled, table
from dispatch.printing.signs import STOP_SIGNS, footnotes, letters, stop_sign
from dispatch.selectors.working_timetable import REQUESTS, TRACTIONS, Row

TITLE = Text("Tidtabell", "Timetable")
MARK = Text("Tåg", "Trains")
KEY = {
    "request": Text(
        "Stannar vid behov. Ge tecken till tåget, eller säg till ombord",
        "Stops on request. Signal to the train, or tell the crew",
    ),
    "set_down": Text("Stannar bara för avstigande. Säg till ombord", "Stops only to set down. Tell the crew"),
    "pick_up": Text("Stannar bara för påstigande. Ge tecken till tåget", "Stops only to pick up. Signal to the train"),
}
NO_STOP = "|"
MOST_COLUMNS = 8
# A train that stands this long has its arrival printed too.
LONG_STOP = dt.timedelta(minutes=5)


class Journey(NamedTuple):
    """A train for as long as it goes one way on one line."""

    run: Run
    route: Route
    # By station, where travellers may get on or off.
    calls: dict[str, Row]
    # Its first and last such call, where those are beyond this stretch.
    comes_from: Row | None
    goes_to: Row | None


def travellers_sheets(edition: Edition) -> Iterator[Sheet]:
    """A plan with day types gets its calendar and a sheet for each type, and one for trains on other days."""
    if not isinstance(edition, PlanEdition) or edition.date or not edition.types:
        yield from _sheet(edition, edition.runs)
    elif edition.day_type:
        months = calendar.months([edition.day_type], calendar.marks(edition.types))
        yield from _sheet(edition, edition.runs, edition.day_type.name, [months])
    else:
        sheets: list[Sheet] = []
        for each in edition.types:
            own = edition.of_type(each.code)
            sheets += _sheet(own, own.runs, each.name, [note([bold(w.DAYS + " "), each.words])])
        other = edition.on_other_days()
        sheets += _sheet(other, other.runs, Text("övriga dagar", "other days"))
        if sheets:
            months = calendar.months(edition.types, calendar.marks(edition.types))
            yield Sheet(MARK, Text("Trafikdagar", "Days of service"), [months], edition.caption, stamp=edition.stamp)
            yield from sheets


def _sheet(edition: Edition, runs: Sequence[Run], name: Text | str = "", foot: Sequence[Block] = ()) -> Iterator[Sheet]:
    public = {run: calls for run in runs if len(calls := _public_calls(edition, run)) > 1}
    blocks: list[Block] = []
    shown: list[Journey] = []
    skips = False
    for line in lines(edition.network):
        for route in (line, line[::-1]):
            journeys = [each for run, calls in public.items() for each in _journeys(edition, run, calls, route)]
            shown += (journeys := _in_order(edition, journeys, route))
            places = [code for code in route if any(code in each.calls for each in journeys)]
            skips |= any(code in places and code not in j.calls for j in journeys for code in j.route[1:-1])
            for first in range(0, len(journeys), MOST_COLUMNS):
                blocks += [heading(edition.network.span(places if len(places) > 1 else route))]
                blocks += [_table(edition, places, journeys[first : first + MOST_COLUMNS])]
    if shown:
        title = TITLE + (Text.verbatim(": ") + name if name else NOTHING)
        blocks += [*_key(edition, shown, skips), *edition.long_days(each.run for each in shown), *foot]
        yield Sheet(MARK, title, blocks, NOTHING if name else edition.caption, stamp=edition.stamp)


def _public_calls(edition: Edition, run: Run) -> dict[int, Row]:
    """By their place in the run. A plan's extras are not promised to anyone."""
    if run.without_passengers or (run.extra and isinstance(edition, PlanEdition)):
        return {}
    if edition.date not in (None, run.key.date):
        return {}
    last = run.last if (cancelled := edition.cancelled_from(run)) is None else cancelled
    rows = edition.timetable(run).rows[: last + 1]
    return {at: row for at, row in enumerate(rows) if row.stop not in ("pass", "technical")}


def _journeys(edition: Edition, run: Run, calls: dict[int, Row], route: Route) -> Iterator[Journey]:
    steps, stretches = set(pairwise(route)), list[list[int]]()
    for at, step in enumerate(pairwise(run.route())):
        if step in steps and stretches and stretches[-1][-1] == at:
            stretches[-1].append(at + 1)
        elif step in steps:
            stretches.append([at, at + 1])
    first, last = min(calls), max(calls)
    for stretch in stretches:
        start, end = stretch[0], stretch[-1]
        own = {calls[at].station: calls[at] for at in stretch if at in calls}
        if own and first < end and start < last:
            beyond = calls[first] if first < start else None, calls[last] if last > end else None
            yield Journey(run, run.route(start, end), own, *beyond)


def _in_order(edition: Edition, journeys: Sequence[Journey], route: Route) -> list[Journey]:
    """As they would leave the line's first station, so that one which starts halfway stands among its neighbours."""
    running: dict[tuple[str, str], float] = {}
    for each in journeys:
        for one, other in pairwise(each.run.stops):
            running.setdefault((one.station, other.station), (other.arrival - one.departure).total_seconds() / 60)

    def leaves(journey: Journey) -> float:
        row = next(iter(journey.calls.values()))
        before = sum(running.get(step, 0) for step in pairwise(route[: route.index(row.station) + 1]))
        return edition.minute(journey.run, row.departure or row.arrival or journey.run.stops[0].departure) - before

    return sorted(journeys, key=leaves)


def _table(edition: Edition, places: Sequence[str], journeys: Sequence[Journey]) -> Block:
    def time(journey: Journey, at: dt.datetime | None) -> Cell:
        return w.dotted(at, edition.zone, journey.run.key.date)

    def beyond(journey: Journey, row: Row | None, leaving: bool) -> Cell:
        if row is None:
            return ""
        return small([row.name, "\n", time(journey, row.departure if leaving else row.arrival or row.departure)])

    def cell(journey: Journey, code: str, side: str) -> Cell:
        if (row := journey.calls.get(code)) is None:
            return NO_STOP if code in journey.route[1:-1] and side != "arrival" else ""
        starts = code == next(iter(journey.calls)) and not journey.comes_from
        ends = code == next(reversed(journey.calls)) and not journey.goes_to
        if (starts and side == "arrival") or (ends and side == "departure"):
            return ""
        at = row.arrival or row.departure if ends or side == "arrival" else row.departure
        return [stop_sign(row.stop) if row.stop in REQUESTS else "", time(journey, at), letters(row.notes)]

    timetables = [edition.timetable(each.run) for each in journeys]
    days = [edition.days(each.run) for each in journeys]
    above: list[tuple[Text, list[Cell]]] = [
        (w.DAYS, [] if set(days) <= {NOTHING, DAILY} else [each and small(each) for each in days]),
        (Text("Dras av", "Traction"), [(t := TRACTIONS.get(each.run.traction)) and small(t) for each in journeys]),
        (Text("Fotnot", "Footnote"), [letters(each.notes) for each in timetables]),
        (Text("Kommer från", "Comes from"), [beyond(each, each.comes_from, True) for each in journeys]),
    ]
    rows: list[list[Cell]] = [[small(label), "", *cells] for label, cells in above if any(cells)]
    for code in places:
        name = w.place(edition.network.name(code), edition.network.stations[code].halt)
        calls = [row for each in journeys if (row := each.calls.get(code))]
        if any(row.arrival and row.departure and row.departure - row.arrival >= LONG_STOP for row in calls):
            sides = [(w.ARRIVAL, "arrival"), (w.DEPARTURE, "departure")]
        else:
            sides = [({places[0]: w.DEPARTURE, places[-1]: w.ARRIVAL}.get(code, NOTHING), "")]
        rows += [[name, small(label), *(cell(each, code, side) for each in journeys)] for label, side in sides]
    if any(each.goes_to for each in journeys):
        rows += [[small(Text("Går till", "Goes on to")), "", *(beyond(j, j.goes_to, False) for j in journeys)]]
    width = 26 if len(journeys) < 5 else None
    trains = [Column(Text.verbatim(each.run.number), width, "center") for each in journeys]
    return table([Column(w.TRAIN, 30, widest=44), Column(NOTHING, 9), *trains], rows)


def _key(edition: Edition, journeys: Sequence[Journey], skips: bool) -> Iterator[Block]:
    rows = [(each.run, row) for each in journeys for row in each.calls.values()]
    stops = {row.stop for _, row in rows}
    key: list[Cell] = [[styled(STOP_SIGNS[stop], "sign"), "\xa0", KEY[stop]] for stop in KEY if stop in stops]
    if skips:
        key.append([NO_STOP, "\xa0", Text("Stannar inte", "Does not stop")])
    if any(at and at.date() != run.key.date for run, row in rows for at in (row.arrival, row.departure)):
        key.append(w.NEXT_DAY)
    if key:
        yield note(joined("\n", key))
    timetables = [edition.timetable(each.run) for each in journeys]
    used = set[str]().union(*(each.notes for each in timetables), *(row.notes for _, row in rows))
    yield from footnotes({letter: text for each in timetables for letter, text in each.footnotes if letter in used})
