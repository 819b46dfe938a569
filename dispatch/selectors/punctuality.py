"""The day's report: how the trains kept time, why not, and how the possessions kept theirs."""

import datetime as dt
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import PossessionState, RunState
from dispatch.selectors import runs as run_states
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.live import Live

# Minutes that a train may be late and still count as punctual.
PUNCTUAL = 5
STATES = {
    RunState.WAITING: Text("ej avgånget", "not started"),
    RunState.OUT: Text("på väg", "under way"),
    RunState.STANDING: Text("på väg", "under way"),
    RunState.FINISHED: Text("framme", "arrived"),
    RunState.CANCELLED: Text("inställt", "cancelled"),
}
NO_CAUSE = Text("Orsak ej angiven", "No cause given")


class TrainRow(NamedTuple):
    """Minutes late, or None where nothing is reported."""

    train: str
    span: str
    state: RunState
    departure: int | None
    arrival: int | None
    worst: int | None


class StationRow(NamedTuple):
    station: str
    name: str
    reports: int
    punctual: int
    mean: float
    worst: int


class CauseRow(NamedTuple):
    cause: Text
    trains: list[str]
    minutes: int


class PossessionRow(NamedTuple):
    id: int
    kind: PossessionKind
    span: str
    supervisor: str
    start: dt.datetime
    end: dt.datetime
    started_at: dt.datetime | None
    clear_at: dt.datetime | None
    overrun: int


class Report(NamedTuple):
    date: dt.date
    trains: list[TrainRow]
    stations: list[StationRow]
    causes: list[CauseRow]
    possessions: list[PossessionRow]

    @property
    def arrived(self) -> int:
        return sum(row.arrival is not None for row in self.trains)

    @property
    def punctual(self) -> int:
        return sum(row.arrival is not None and row.arrival <= PUNCTUAL for row in self.trains)

    @property
    def cancelled(self) -> int:
        return sum(row.state == RunState.CANCELLED for row in self.trains)


def day_report(live: Live, date: dt.date) -> Report:
    day, reported = live.traffic.day(date), run_states.actuals(live.railway, [date])
    cancelled = [run for run in day.idle.values() if live.progress(run.key).cancelled_from == 0]
    trains, at_station = [], defaultdict(list)
    for run in sorted([*day.runs.values(), *cancelled], key=lambda run: run.stops[0].departure):
        times = {at: actual for at, actual in reported.get(run.key, {}).items() if at <= run.last}
        arrivals = {at: _late(t.arrival, run.stops[at].arrival) for at, t in times.items() if t.arrival}
        departures = {at: _late(t.departure, run.stops[at].departure) for at, t in times.items() if t.departure}
        # A call counts once: by its departure, or where there is none by its arrival.
        for at, late in (arrivals | departures).items():
            at_station[run.stops[at].station].append(late)
        state, worst = _state(live, run), max([*arrivals.values(), *departures.values()], default=None)
        arrival = arrivals.get(live.situation.last_stop(run))
        trains.append(TrainRow(run.number, live.network.span(run.route()), state, departures.get(0), arrival, worst))
    stations = [
        StationRow(
            code,
            live.network.name(code),
            len(lates),
            sum(late <= PUNCTUAL for late in lates),
            round(sum(lates) / len(lates), 1),
            max(lates),
        )
        for code in dict.fromkeys([*live.network.stations, *at_station])
        if (lates := at_station.get(code))
    ]
    return Report(date, trains, stations, _causes(live, date), list(_possessions(live, date)))


def tables(report: Report, zone: dt.tzinfo) -> dict[str, list[Sequence[object]]]:
    """Each part as rows under a heading, for spreadsheets and for the page."""

    def clock(*instants: dt.datetime | None) -> list[str | None]:
        return [f"{at.astimezone(zone):%H:%M}" if at else None for at in instants]

    train, worst = Text("Tåg", "Train"), Text("Som mest, min", "At most, min")
    return {
        "trains": [
            [
                train,
                Text("Sträcka", "Route"),
                Text("Läge", "State"),
                Text("Sen avgång, min", "Late leaving, min"),
                Text("Sen ankomst, min", "Late arriving, min"),
                worst,
            ],
            *([r.train, r.span, STATES[r.state], r.departure, r.arrival, r.worst] for r in report.trains),
        ],
        "stations": [
            ["Station", Text("Tåg", "Trains"), Text("I tid", "Punctual"), Text("Medel, min", "Mean, min"), worst],
            *([r.name, r.reports, r.punctual, r.mean, r.worst] for r in report.stations),
        ],
        "causes": [
            [Text("Orsak", "Cause"), Text("Tåg", "Trains"), Text("Minuter", "Minutes")],
            *([r.cause, ", ".join(r.trains), r.minutes] for r in report.causes),
        ],
        "possessions": [
            [
                Text("Sträcka", "Section"),
                Text("Slag", "Kind"),
                Text("⟨Tillsyningsman⟩", "Supervisor"),
                Text("Från", "From"),
                Text("Till", "Until"),
                Text("Började", "Started"),
                Text("Klar", "Clear"),
                Text("Över tiden, min", "Overrun, min"),
            ],
            *(
                [r.span, KINDS[r.kind], r.supervisor, *clock(r.start, r.end, r.started_at, r.clear_at), r.overrun]
                for r in report.possessions
            ),
        ],
    }


def _late(actual: dt.datetime, booked: dt.datetime) -> int:
    return max(0, (actual - booked) // dt.timedelta(minutes=1))


def _state(live: Live, run: Run) -> RunState:
    return RunState.CANCELLED if live.progress(run.key).cancelled_from == 0 else run_states.state(live.situation, run)


def _causes(live: Live, date: dt.date) -> list[CauseRow]:
    """A cause answers for what it added to the train's delay. A statement without one continues the one before,
    and a new statement from the same station takes the place of the old."""
    stated: dict[str, dict[str, tuple[str, int]]] = defaultdict(dict)
    for delay in live.railway.delays.filter(date=date).order_by("id"):
        earlier = stated[delay.train]
        before, _ = earlier.get(delay.station) or next(reversed(earlier.values()), ("", 0))
        earlier[delay.station] = delay.cause.strip() or before, delay.minutes
    names: dict[str, str] = {}
    added: dict[str, dict[str, int]] = defaultdict(lambda: defaultdict(int))
    for train, statements in stated.items():
        so_far = 0
        for cause, minutes in statements.values():
            if minutes > so_far:
                added[names.setdefault(cause.casefold(), cause)][train] += minutes - so_far
            so_far = minutes
    rows = [CauseRow(Text.verbatim(cause) or NO_CAUSE, list(by), sum(by.values())) for cause, by in added.items()]
    return sorted(rows, key=lambda row: -row.minutes)


def _possessions(live: Live, date: dt.date) -> Iterator[PossessionRow]:
    start, end = day_bounds(live.railway, date)
    granted = live.railway.possessions.filter(
        state__in=[PossessionState.GRANTED, PossessionState.STARTED, PossessionState.CLEAR, PossessionState.ENDED]
    )
    for p in granted.filter(start__lt=end, end__gt=start).select_related("supervisor").order_by("start", "id"):
        overrun = _late(p.clear_at or p.ended_at or live.now, p.end) if p.started_at else 0
        span = live.network.span(p.route)
        yield PossessionRow(p.pk, p.kind, span, p.supervisor.name, p.start, p.end, p.started_at, p.clear_at, overrun)
