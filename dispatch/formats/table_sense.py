"""Whether what was read from a table could be a timetable, so that a misreading does not pass in silence."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from dispatch.formats.draft import NOWHERE, Call, Draft, Train
from dispatch.formats.page import Area, Place
from dispatch.formats.validation import components
from dispatch.planning.runs import call_time

# Minutes between two calls, or at one.
_LONG, _ABSURD = 3 * 60, 8 * 60
# Kilometres an hour.
_FAST, _SLOW = 200, 3


def _legs(train: Train) -> Iterator[tuple[Call, Call, int]]:
    for one, other in pairwise(call for call in train.calls if call.times):
        yield one, other, other.times[0] - one.times[-1]


def refuse_nonsense(trains: Sequence[Train], area: Area, corner: Place) -> None:
    """One slip is a remark. When the times do not follow each other at all, the layout is another."""
    legs = [(train, *leg) for train in trains for leg in _legs(train)]
    wrong = [leg for leg in legs if not 0 <= leg[3] <= _ABSURD]
    if not legs and len(trains) > 1:
        raise area.not_understood(*corner, "inget tåg får mer än en tid.", "no train gets more than one time.")
    if len(wrong) > 1 and 3 * len(wrong) >= len(legs):
        train, one, other, _ = wrong[0]
        step = f"{one.station} {call_time(one.times[-1])} → {other.station} {call_time(other.times[0])}"
        raise area.not_understood(
            *corner,
            f"tiderna följer inte på varandra, till exempel för tåg {train.number}: {step}.",
            f"the times do not follow each other, as for train {train.number}: {step}.",
        )


def estimate_request_stops(train: Train, draft: Draft) -> None:
    """A call needs a time, so a sign that stands alone gets one by distance, or else evenly."""
    timed = [index for index, call in enumerate(train.calls) if call.times]
    for start, end in pairwise(timed):
        calls = train.calls[start : end + 1]
        kms = [draft.stations[call.station].get("km") for call in calls] if end - start > 1 else []
        leaves, minutes = calls[0].times[-1], calls[-1].times[0] - calls[0].times[-1]
        for index, call in enumerate(calls[1:-1], 1):
            if call.details.get("stop", "pass") == "pass":
                continue
            share = index / (end - start)
            if None not in kms and kms[0] != kms[-1]:
                share = min(max((kms[index] - kms[0]) / (kms[-1] - kms[0]), 0), 1)  # type: ignore[operator]
            call.arrival = call.departure = leaves + round(share * minutes)
            at = call_time(call.arrival)
            draft.remark(
                call.row,
                f"Tåg {train.number} stannar i {call.station} utan tid. Den uppskattas till {at}.",
                f"Train {train.number} stops at {call.station} with no time. It is estimated as {at}.",
            )


def check_sense(draft: Draft) -> None:
    usual: dict[frozenset[str], list[int]] = defaultdict(list)
    for train in draft.trains:
        for one, other, minutes in _legs(train):
            usual[frozenset((one.station, other.station))].append(minutes)
    medians = {pair: median(times) if len(times) > 2 else min(times) for pair, times in usual.items()}
    for train in draft.trains:
        for one, other, minutes in _legs(train):
            if minutes >= 0 and one.station != other.station:
                _check_leg(train, one, other, minutes, medians[frozenset((one.station, other.station))], draft)
        _check_route(train, draft)
    _check_stations(draft)


def _check_leg(train: Train, one: Call, other: Call, minutes: int, usual: float, draft: Draft) -> None:
    start, end = (draft.stations[call.station].get("km") for call in (one, other))
    km = None if start is None or end is None else abs(end - start)
    way = f"{one.station}–{other.station}"
    # A time is rounded to its minute, which on a short way is much.
    if km is not None and (km * 60 / (minutes + 1) > _FAST or (km > 0 and minutes > 30 and km * 60 / minutes < _SLOW)):
        draft.remark(
            other.row,
            f"Tåg {train.number} kör {way}, {km:g} km, på {minutes} minuter. Kontrollera tid och km.",
            f"Train {train.number} runs {way}, {km:g} km, in {minutes} minutes. Check the time and the kilometres.",
        )
    elif (minutes > _LONG and (km or 0) < minutes / 3) or (usual > 0 and minutes > 3 * usual + 20):
        draft.remark(
            other.row,
            f"Tåg {train.number} tar {minutes} minuter {way}. Är det fel tid, eller två tåg?",
            f"Train {train.number} takes {minutes} minutes over {way}. Is a time wrong, or are they two trains?",
        )


def _check_route(train: Train, draft: Draft) -> None:
    calls = [call for call in train.calls if call.times]
    for call in calls:
        if (minutes := call.times[-1] - call.times[0]) > _ABSURD:
            draft.remark(
                call.row,
                f"Tåg {train.number} står {minutes} minuter i {call.station}. Är det fel tid, eller två tåg?",
                f"Train {train.number} stands {minutes} minutes at {call.station}. Is a time wrong, or are they two "
                "trains?",
            )
    calls = [next(at_one) for _, at_one in groupby(calls, key=lambda call: call.station)]
    for before, call, after in zip(calls, calls[1:], calls[2:], strict=False):
        kms = [draft.stations[each.station].get("km") for each in (before, call, after)]
        turns = before.station == after.station != call.station
        if turns or (None not in kms and (kms[1] - kms[0]) * (kms[2] - kms[1]) < 0):  # type: ignore[operator]
            way = f"{before.station}–{call.station}–{after.station}"
            draft.remark(
                call.row,
                f"Tåg {train.number} vänder eller hoppar i {call.station} ({way}). Kontrollera ordning och km.",
                f"Train {train.number} turns or jumps at {call.station} ({way}). Check the order and the kilometres.",
            )
            return


def _check_stations(draft: Draft) -> None:
    joined = {code for pair in draft.sections for code in pair}
    if alone := [code for code in draft.stations if code not in joined]:
        some = ", ".join(alone[:10]) + " …" * (len(alone) > 10)
        draft.remark(NOWHERE, f"Stationer utan sträcka: {some}.", f"Stations on no section: {some}.")
    labels = components(joined, ((section["from"], section["to"]) for section in draft.sections.values()))
    parts = {labels[code]: code for code in reversed(draft.stations) if code in joined}
    if len(parts) > 1:
        some = ", ".join(list(parts.values())[:10])
        draft.remark(
            NOWHERE,
            f"Banan hänger inte ihop: {some} ligger på skilda delar. Stavas en station på två sätt?",
            f"The line is not connected: {some} are on separate parts. Is a station spelled in two ways?",
        )
    elif "tracks" in draft.questions and joined and len(draft.sections) >= len(joined):
        draft.remark(
            NOWHERE,
            "Sträckorna bildar en slinga. Stavas en station på två sätt, eller står stationerna i olika ordning?",
            "The sections form a loop. Is a station spelled in two ways, or are the stations in different orders?",
        )
