"""The simulated staff work the demo's first morning at full speed, so that it opens with the day under way."""

import datetime as dt
import logging
import threading
import time
from collections.abc import Callable
from typing import cast

import psutil
from django.db import connection, transaction

from accounts.models import User
from bilingual import Text
from dispatch.demo.setup import CREW, SUPERVISOR
from dispatch.models.railways import Railway
from dispatch.planning.runs import instant
from dispatch.rules.possessions import free_gaps
from dispatch.rules.vocabulary.kinds import OrderForm, PossessionKind
from dispatch.services import clock, crew_orders, duties, possession_requests
from dispatch.simulation import living, rounds
from dispatch.simulation.shift import MINUTE, Shift

MID_MORNING = 9 * 60 + 40
# A busy timetable opens earlier, after this many departures.
MOST_DEPARTURES = 36
RATE = 4
WORK_STARTED, WORK_LASTS, ORDER_WAITS = 20 * MINUTE, 85 * MINUTE, 45 * MINUTE
FAVOURITE_STRETCH = ("Lh", "Fg")
# Seconds from the start of the process. On a slow machine the rest of the morning is worked after a pause, in which
# the server has the processor to itself and can print its address.
LONGEST_WAIT, PAUSE = 6, 3

log = logging.getLogger(__name__)


def open_morning(railway: Railway) -> None:
    """Does nothing to a demo that has been opened before."""
    if railway.clock_rate or railway.clearances.exists():
        return

    waited = threading.Event()

    def make_way() -> None:
        if waited.is_set():
            waited.clear()
            time.sleep(PAUSE)

    def work() -> None:
        try:
            with living.alone(railway), transaction.atomic():
                work_morning(railway, make_way)
        except Exception:
            log.exception("The demo's morning could not be worked")
        finally:
            connection.close()

    thread = threading.Thread(target=work, name="morning", daemon=True)
    thread.start()
    thread.join(max(0.1, psutil.Process().create_time() + LONGEST_WAIT - time.time()))
    waited.set()


def work_morning(railway: Railway, between_steps: Callable[[], None] = lambda: None) -> None:
    shift = living.QuietShift(railway)
    dispatcher, opening = cast("User", shift.post("dispatcher")), _opening(shift)
    rounds.work(shift)
    for until, then in ((opening - WORK_STARTED - 10 * MINUTE, _request_possession), (opening, _order_caution)):
        while shift.now < until:
            between_steps()
            rounds.step(shift, dispatcher, until)
        then(shift, opening)
        rounds.work(shift)
    shift.command(dispatcher, clock.set_clock, rate=RATE)


def _opening(shift: Shift) -> dt.datetime:
    """A moment at which a train is out."""
    today, mid_morning = shift.live.today, instant(shift.live.today, MID_MORNING, shift.railway.zone)
    runs = shift.live.traffic.day(today).runs.values()
    departures = sorted(run.stops[start].departure for run in runs for start, _ in run.legs(shift.network))
    before = [time for time in departures[:MOST_DEPARTURES] if time <= mid_morning] or departures[:1]
    return before[-1].replace(second=0) if before else shift.now


def _request_possession(shift: Shift, opening: dt.datetime) -> None:
    """On the stretch that is free for longest from now on."""
    network, start = shift.network, max(shift.now, opening - WORK_STARTED)
    ways = [way for code in network.stations if network.staffed(code) for way in network.stretches(code)]
    free = []
    for way in ways:
        gaps = free_gaps(shift.situation, network.all_tracks(way), PossessionKind.WORK, start, start + WORK_LASTS)
        if gaps and gaps[0].start < opening:
            free.append(((way[0], way[-1]) == FAVOURITE_STRETCH, gaps[0].end, gaps[0].start, way))
    if free:
        _, end, start, way = max(free)
        shift.act(
            shift.acting_for(User.objects.get(username=SUPERVISOR)),
            possession_requests.request,
            kind=PossessionKind.WORK,
            from_station=way[0],
            to_station=way[-1],
            start=start,
            end=end,
            purpose=Text("Slipersbyte", "Changing sleepers").spoken(shift.railway.language),
        )


def _order_caution(shift: Shift, opening: dt.datetime) -> None:
    """To a train that leaves later, whose crew has yet to sign."""
    runs = [run for run in shift.unfinished if run.stops[0].departure >= opening + ORDER_WAITS]
    if not runs:
        return
    named, place = {"train": runs[0].number, "date": runs[0].key.date}, shift.network.name(runs[0].stops[1].station)
    text = Text(f"Högst 20 km/tim vid infarten till {place}.", f"At most 20 km/h on the way into {place}.")
    shift.act(shift.post("dispatcher"), duties.join_crew, person=CREW, **named)
    shift.act(
        shift.post("dispatcher"),
        crew_orders.order_crew,
        form=OrderForm.S10,
        text=text.spoken(shift.railway.language),
        **named,
    )
