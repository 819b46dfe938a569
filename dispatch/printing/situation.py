"""The situation now: what someone must know to carry on by telephone."""

import datetime as dt
from collections.abc import Iterator, Sequence

from django.db import transaction

from bilingual import NOTHING, Text
from dispatch.models.railways import Railway
from dispatch.planning.runs import Run
from dispatch.printing import wording as w
from dispatch.printing.sheets import (
    Block,
    Cell,
    Column,
    Sheet,
    bold,
    heading,
    joined,
    note,
    small,
    styled,
    table,
    warning,
)
from dispatch.rules import expecting, parties
from dispatch.rules.claims import claims_of, whereabouts
from dispatch.rules.meets import open_waits
from dispatch.rules.possessions import KINDS
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import MeetChangeState, RunState
from dispatch.selectors import line_state, restrictions
from dispatch.selectors.handover import CLEARANCE_STATES, POSSESSION_STATES
from dispatch.selectors.live import Live
from dispatch.selectors.runs import state

TITLE = Text("Läget just nu", "The situation now")
WHERE = Text("Sträcka", "Where")
AHEAD = dt.timedelta(hours=24)
NEXT_TRAINS = 8


def situation_sheet(railway: Railway) -> Sheet:
    # Under the commands' lock: a train reported in between two reads could otherwise be nowhere on the sheet.
    with transaction.atomic():
        live = Live(Railway.objects.select_for_update(no_key=True).get(pk=railway.pk))
        alarms = joined("\n", (alarm.text for alarm in live.alarms))
        blocks = [
            *([warning(alarms)] if alarms else []),
            *_trains(live),
            *_line(live),
            *_orders(live),
            *_stations(live),
        ]
    seq = live.railway.seq
    subtitle = Text(" · till och med journalens nr ", " · up to journal entry ") + str(seq)
    return Sheet(
        live.situation.clock(live.now), TITLE, blocks, Text.verbatim(w.day(live.today)) + subtitle, one_page=True
    )


def _section(title: Text, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> list[Block]:
    return [heading(title), table(columns, rows) if rows else note(Text("Intet.", "None."))]


def _time(live: Live, at: dt.datetime | None) -> str:
    return w.moment(at, live.railway.zone, live.today)


def _trains(live: Live) -> Iterator[Block]:
    situation, network = live.situation, live.network

    def waits(run: Run | None) -> Cell:
        found = open_waits(situation, run) if run else []
        shown = [wait for wait in found if wait.ordered or wait.at == min(each.at for each in found)]
        places: dict[str, list[str]] = {}
        for wait in shown:
            places.setdefault(network.name(wait.station), []).append(wait.other.number)
        return joined("; ", ([", ".join(trains), Text(" i ", " at "), name] for name, trains in places.items()))

    def number(run: Run) -> Cell:
        delay = situation.progress(run.key).delay_minutes
        return [w.train_number(run.number, run.extra), small(f" +{delay} min") if delay else ""]

    rows: list[list[Cell]] = []
    for c in live.clearances:
        run = live.traffic.timetable(c.run)
        words = CLEARANCE_STATES[c.state] + f" {_time(live, c.out_at or c.granted_at or c.requested_at)}"
        if c.waiting:
            words += Text(f", då tåg {c.after} är inne", f", once train {c.after} is in")
        rows.append(
            [number(run) if run else c.train, bold(network.span(c.route)), words, waits(live.traffic.run(c.run))]
        )
    next_wait = Column(Text("Inväntar närmast", "Next waits for"))
    columns = [Column(w.TRAIN, 26, widest=40), Column(WHERE), Column(Text("Läge", "State")), next_wait]
    yield from _section(Text("Tåg på linjen och klart", "Trains on the line, and grants"), columns, rows)

    def at_rest(run: Run) -> list[Cell]:
        stop = run.stops[situation.progress(run.key).position]
        end = network.name(run.stops[situation.last_stop(run)].station)
        return [number(run), bold(network.name(stop.station)), _time(live, stop.departure), end, waits(run)]

    runs = sorted(situation.current_runs(), key=lambda run: run.stops[0].departure)
    columns = [Column(w.TRAIN, 26, widest=40), Column(w.STATION), Column(w.DEPARTURE, 18), Column(w.TO), next_wait]
    standing = [at_rest(run) for run in runs if state(situation, run) == RunState.STANDING]
    yield from _section(Text("Tåg som står på station", "Trains standing at stations"), columns, standing)
    listed = {run.key for run in runs if state(situation, run) == RunState.STANDING}
    for claim in (c for code in network.stations for c in claims_of(situation).standing_at(code, due=False)):
        if claim.run not in listed:
            yield note(whereabouts(situation, claim) + ".")
    waiting = [run for run in runs if state(situation, run) == RunState.WAITING]
    late = [run for run in waiting if run.stops[0].departure < live.now]
    shown = late[-NEXT_TRAINS:] + waiting[len(late) :][:NEXT_TRAINS]
    yield from _section(
        Text("Tåg som inte har avgått", "Trains yet to start"), columns, [at_rest(run) for run in shown]
    )
    if more := len(waiting) - len(shown):
        yield note(Text(f"Och {more} till: se tågordningen.", f"And {more} more: see the train list."))


def _line(live: Live) -> Iterator[Block]:
    network, closed = live.network, Text("Avstängd", "Blocked")
    booked = {possession.block_id for possession in live.possessions}
    found: list[tuple[Sequence[str], Cell, Cell]] = [
        (block.route, block.label, bold(closed + f" {_time(live, block.placed_at)}"))
        for block in live.blocks
        if block.pk not in booked
    ]
    for p in live.possessions:
        if p.start < live.now + AHEAD or p.block_id:
            times = f"{_time(live, p.start)}–{_time(live, p.end)}"
            parts: list[Cell] = [
                KINDS[p.kind],
                times,
                p.supervisor.name,
                p.supervisor.telephone,
                p.order.name if p.order else "",
            ]
            blocked = closed if p.block_id and p.kind != PossessionKind.CURRENT else NOTHING
            current = Text("kontaktledningen frånkopplad", "overhead line off") if p.current_off else NOTHING
            words = Text.join(", ", [blocked, POSSESSION_STATES[p.state], current])
            found.append((p.route, joined(", ", parts), styled(words, "bold", p.block_id)))
    found += [(working.route, working.title(network), bold("S7")) for working in live.single_lines]
    found += [(r.route, restrictions.wording(live, r), "") for r in live.restrictions]
    found += [(p.route, expecting.title(live.situation, p), parties.STATES[p.state]) for p in live.situation.parties]
    rows = [[bold(network.span(route)), what, how] for route, what, how in found]
    columns = [Column(WHERE, 50), Column(Text("Vad", "What")), Column(Text("Läge", "State"), 38)]
    title = Text("Hinder, ⟨bandisposition⟩er och nedsättningar", "Obstructions, possessions and restrictions")
    yield from _section(title, columns, rows)


def _orders(live: Live) -> Iterator[Block]:
    missing: dict[Text, list[Cell]] = {}
    for receipt in live.unsigned:
        if receipt.order.date <= (live.now + AHEAD).astimezone(live.railway.zone).date():
            at = f" ({live.network.name(receipt.deliver_at)})" if receipt.deliver_at else ""
            missing.setdefault(receipt.order.name, []).append(receipt.whom + at)
    columns = [Column(w.ORDER, 50), Column(Text("Inte kvitterad av", "Not signed by"))]
    rows = [[bold(name), joined(", ", who)] for name, who in missing.items()]
    yield from _section(Text("Okvitterade order", "Unsigned orders"), columns, rows)
    changes = [c for c in live.meet_changes if c.date >= live.today or c.state != MeetChangeState.DONE]
    if changes:
        name = live.network.name
        released, held = Text("verkställd", "released"), bold(Text("inte verkställd", "not yet released"))
        columns = [Column(w.TRAIN, 50), Column(w.FROM), Column(w.TO), Column(Text("Läge", "State"), 38)]
        rows = [
            [
                bold(f"{c.held} / {c.advancing}"),
                name(c.old_station),
                name(c.station),
                released if c.state == MeetChangeState.DONE else held,
            ]
            for c in changes
        ]
        yield from _section(Text("Flyttade möten och förbigångar", "Moved meets and overtakings"), columns, rows)


def _stations(live: Live) -> Iterator[Block]:
    stations = [line_state.station_state(live, code) for code in live.network.stations]
    nobody = Text("ingen i tjänst", "nobody on duty")
    staffed: list[Cell] = [
        [
            bold(s.name),
            " ",
            joined(", ", [s.on_duty_name or nobody, s.telephone]),
        ]
        for s in stations
        if s.staffed
    ]
    yield heading(Text("Bevakade stationer", "Staffed stations"))
    yield note(joined("  ·  ", staffed) or Text("Inga.", "None."))
    if unstaffed := ", ".join(s.name for s in stations if not s.staffed):
        yield note([bold(Text("Obevakade: ", "Unstaffed: ")), unstaffed])
