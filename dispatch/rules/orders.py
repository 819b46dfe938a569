"""Orders: where a crew gets its copy, and whether an extra fits or a train may be cancelled."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from bilingual import Text
from dispatch.planning.conflicts import conflicts_of
from dispatch.planning.meets import Meet
from dispatch.planning.runs import Run, RunKey
from dispatch.planning.traffic import Day, Traffic
from dispatch.rules import limits, parties, possessions, stations
from dispatch.rules.citations import Refusal, own
from dispatch.rules.facts import Progress
from dispatch.rules.meets import standing_meets
from dispatch.rules.situation import RELAXABLE, Caution, Situation
from dispatch.rules.vocabulary.kinds import BlockKind, OrderForm

FORMS = {
    OrderForm.S1: Text("⟨Bandisposition⟩", "Possession"),
    OrderForm.S2: Text("Frånkoppling av kontaktledning", "Overhead line switched off"),
    OrderForm.S4: Text("Tillfällig tjänstetidtabell", "Temporary timetable"),
    OrderForm.S5: Text("Anordnat eller inställt tåg", "Train ordered or cancelled"),
    OrderForm.S7: Text("Enkelspårsdrift", "Single-line working"),
    OrderForm.S9: Text("Mötesorder", "Meet order"),
    OrderForm.S10: Text("⟨Order om hastighet och varsamhet⟩", "Speed and caution order"),
    OrderForm.S11: Text("Order till tågpersonal", "Crew order"),
    OrderForm.HOLD: Text("Kvarhållningsorder", "Hold order"),
    OrderForm.RELEASE: Text("Verkställighetsorder", "Release order"),
    OrderForm.CHANGED_MEET: Text("Ändringsbesked", "Ändringsbesked (changed meet)"),
    OrderForm.PLAN: Text("Tågföringsplan", "Plan"),
    OrderForm.TIMETABLE: Text("Tidtabellsorder", "Timetable order"),
    OrderForm.NOTICE: Text("Underrättelse", "Notice"),
}
ON_THE_LINE = ("opposing", "following", "meet_at_unstaffed_station")


def order_name(form: OrderForm, number: int) -> Text:
    title = Text.verbatim(form) if form.startswith("S") else FORMS[form]
    return title + Text(f" nr {number}", f" no. {number}")


def order_title(form: OrderForm, text: str) -> Text:
    """An S5 either orders a train or cancels one, and its heading says which."""
    if form != OrderForm.S5:
        return FORMS[form]
    cancels = any(words in text.partition("\n")[0] for words in (" inställs ", " is cancelled on "))
    return Text("Inställt tåg", "Train cancelled") if cancels else Text("Anordnat tåg", "Train ordered to run")


class Delivery(NamedTuple):
    """The station that hands a crew its order, and the stop which the run may not leave until it has signed."""

    station: str
    hold_at: int


def next_stop(situation: Situation, run: Run) -> int:
    """The stop at which the run stands or, if it is out, to which it is on its way."""
    out = situation.out(run.key)
    return min(out.end if out else situation.progress(run.key).position, run.last)


def delivery(situation: Situation, run: Run, concerns: int | None = None) -> Delivery:
    """The last order-giving stop up to stop `concerns`; if the train has left that, the next place there is."""
    network, at = situation.network, next_stop(situation, run)
    for index in range(min(concerns or 0, run.last - 1), at, -1):
        station = network.stations.get(run.stops[index].station)
        # An open grant through a station that has opened since would carry the train past it.
        passed = any(movement.start < index < movement.end for movement in situation.movements_of(run.key))
        if station and station.order_giving and station.staffed and run.stops[index].stands and not passed:
            return Delivery(station.code, index)
    # Where nobody is on duty the next staffed station delivers by telephone, and the train waits where it is.
    route = [*run.route(at), *network.answering(run.stops[at].station)]
    return Delivery(next((code for code in route if network.staffed(code)), route[0]), at)


def check_extra(situation: Situation, run: Run) -> Iterator[Refusal]:
    position = situation.progress(run.key).position
    for conflict in conflicts_of(situation.traffic, run, situation.book.may_follow):
        if conflict.time < run.stops[position].arrival:
            continue
        if conflict.kind in ON_THE_LINE and not (situation.relaxed and conflict.kind in RELAXABLE):
            advice = Text(" Ändra tiderna eller sök ett ledigt tågläge.", " Change the times or find a free path.")
            yield Refusal("timetable_conflict", conflict.detail + advice, own("timetable"))
        else:
            yield Caution(conflict.kind, conflict.detail, own("timetable"))
    yield from limits.check_train(situation, run)
    yield from possessions.check_extra(situation, run)
    yield from check_lineside(situation, run)
    yield from _check_meets_missed(situation, run)
    tracks = situation.network.tracks(run.route(position))
    for block in situation.blocks if run.key.date <= situation.today else ():
        if block.kind == BlockKind.OBSTRUCTION and block.tracks & tracks:
            span = situation.network.span(block.route)
            detail = Text(f"{span} är avstängd just nu: ", f"{span} is blocked just now: ") + block.label
            yield Caution("section_blocked", detail, situation.book.rules["obstruction"])


def check_lineside(situation: Situation, run: Run) -> Iterator[Refusal]:
    """Whether a new train would surprise a B-vehicle, or come too soon for shunting that is under way."""
    yield from parties.check_extra(situation, situation.parties, run)
    yield from stations.check_extra(situation, run)


def is_missed(situation: Situation, meet: Meet) -> bool:
    """Whether the other train has left the place before this one has come there."""
    gone = situation.has_left(meet.other.run, meet.other.at)
    return meet.kind == "meet" and gone and situation.progress(meet.own.run).position < meet.own.at


def _check_meets_missed(situation: Situation, run: Run) -> Iterator[Refusal]:
    """The other train would come against it, where neither crew has been told of a meet."""
    position = situation.progress(run.key).position
    for meet in standing_meets(situation, run):
        other = situation.traffic.run(meet.other.run)
        if other is None or not is_missed(situation, meet):
            continue
        left = other.route(situation.progress(other.key).position, situation.last_stop(other))
        if situation.network.tracks(left) & situation.network.tracks(run.route(position, meet.own.at)):
            n, name = other.number, situation.network.name(meet.station)
            detail = Text(
                f"Tåget skulle möta tåg {n} i {name}, men det har redan gått därifrån. "
                f"Vänta tills tåg {n} har passerat, eller anordna ett extratåg med nya tider.",
                f"The train would meet train {n} at {name}, but that has already left. "
                f"Wait until train {n} has gone by, or order an extra with new times.",
            )
            yield Refusal("timetable_conflict", detail, own("meets"))


def check_number(situation: Situation, run: Run) -> Iterator[Refusal]:
    if situation.traffic.timetable(run.key):
        n, date = run.key
        detail = Text(
            f"Nummer {n} är upptaget {date}. Välj ett annat nummer.", f"Number {n} is in use on {date}. Choose another."
        )
        yield Refusal("number_in_use", detail, own("timetable"))


def check_cancellation(situation: Situation, run: Run, at: int) -> Iterator[Refusal]:
    if (out := situation.out(run.key)) and at < out.end:
        span, name = situation.network.span(out.route), situation.network.name(out.route[-1])
        detail = Text(
            f"Tåg {run.number} är ute på {span}. Ställ in det från {name}, eller vänta tills det är inne.",
            f"Train {run.number} is out on {span}. Cancel it from {name} on, or wait until it is in.",
        )
        yield Refusal("train_under_way", detail, situation.book.rules["cancellation"])


def once_cancelled(situation: Situation, run: Run, at: int) -> Situation:
    """As things will stand when the run's cancellation from its stop `at` is signed."""
    traffic = situation.traffic

    def day(date: dt.date) -> Day:
        now = traffic.day(date)
        if date != run.key.date:
            return now
        others = [other for other in now.runs.values() if other.key != run.key]
        return Day([*others, run.ending_at(at)]) if at else Day(others, [run])

    def progress(key: RunKey) -> Progress:
        found = situation.progress(key)
        return found._replace(cancelled_from=at) if key == run.key else found

    return replace(situation, traffic=Traffic(traffic.network, traffic.zone, day), progress=progress)
