"""Possessions."""

import datetime as dt
from collections.abc import Callable
from functools import partial

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    Number,
    OfDay,
    OrNull,
    Reason,
    Routed,
    Shape,
    StationCode,
    Stretch,
    TrainNumber,
    Username,
    Whole,
    words,
)
from dispatch.models.possessions import Possession
from dispatch.rules.possessions import KINDS, Gap
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.selectors import gaps
from dispatch.selectors.forecast import forecast_of
from dispatch.selectors.journal import day_bounds
from dispatch.selectors.open_rows import PEOPLE_OF_A_POSSESSION
from dispatch.selectors.standing import Standing
from dispatch.services import possession_requests, possessions, standing_possessions
from dispatch.services.lookups import route_between


def _at_once() -> Flag:
    """The form shows it only to the dispatcher, ticked."""
    return Flag("Bevilja den direkt", "Grant it at once", source="grant_it", initial=True)


def _head() -> Username:
    return Username("Huvudtillsyningsman", "Head supervisor", role="supervisor", required=False, style=RARE)


def _waiver() -> Line:
    return Line(
        "Skäl till undantag från tiden före tåg",
        "Reason for waiving the margin",
        required=False,
        max_length=1000,
        style=RARE,
    )


class RequestPossession(Stretch):
    kind = Choice("Slag", "Kind", {kind: name for kind, name in KINDS.items() if kind != PossessionKind.CURRENT})
    supervisor = Username("⟨Tillsyningsman⟩", "Supervisor", role="supervisor", required=False)
    start = Instant("Från kl.", "Start")
    end = Instant("Till kl.", "End", required=False)
    track = Line("Spår på stationen (tomt: alla)", "Track at the station (empty: all)", required=False, max_length=40)
    purpose = Line("Ändamål", "Purpose", required=False, max_length=1000)
    manner = Line("Framförs (lok, handkraft …)", "Moved by (engine, hand …)", required=False)
    until_train = TrainNumber("Eller till före tåg", "Or until before train", required=False, style=RARE)
    km_from = Number("Från km", "From km", -100_000, 100_000, required=False, style=RARE)
    km_to = Number("Till km", "To km", -100_000, 100_000, required=False, style=RARE)
    behind = TrainNumber("Börjar efter tåg", "Starts behind train", required=False, style=RARE)
    uncoupled = Flag("Vagnarna kopplas av från det tåget", "The wagons are uncoupled from that train", style=RARE)
    one_track = Flag(
        "Endast spåret i den riktningen (dubbelspår)", "Only the track in that direction (double track)", style=RARE
    )
    large_gang = Flag("Storlagsarbete", "Large gang", style=RARE)
    vehicle_supervisor = Username(
        "Storlag: tsm för småfordonen",
        "Large gang: supervisor of the vehicles",
        role="supervisor",
        required=False,
        style=RARE,
    )
    driver = Username("Förare", "Driver", role="crew", required=False, style=RARE)
    safety_man = Username("Frånkoppling: elskyddsman", "Current off: safety man", required=False, style=RARE)
    control_centre = Username("Frånkoppling: driftcentral", "Current off: control centre", required=False, style=RARE)
    axles = Whole("Axlar", "Axles", 1, 1000, required=False, style=RARE)
    braked_axles = Whole(
        "Därav med bemannad broms", "Of which with a manned brake", 0, 1000, required=False, style=RARE
    )
    answers_for_crossings = Flag(
        "Tillsyningsmannen ansvarar för vägkorsningarna", "The supervisor answers for the crossings", style=RARE
    )
    passengers = Flag("Resande följer med", "Passengers ride", style=RARE)
    grant = _at_once()
    head_supervisor = _head()
    waiver = _waiver()
    assists = serializers.IntegerField(required=False, style=HIDDEN, help_text="The obstruction that it goes out to.")


class AmendPossession(Shape):
    from_station = StationCode("Från", "From", required=False)
    to_station = StationCode("Till", "To", required=False)
    start = Instant("Från kl.", "Start", required=False)
    end = Instant("Till kl.", "End", required=False)
    purpose = Line("Ändamål", "Purpose", required=False, max_length=1000)
    km_from = Number("Från km", "From km", -100_000, 100_000, required=False, style=RARE)
    km_to = Number("Till km", "To km", -100_000, 100_000, required=False, style=RARE)
    grant = _at_once()
    head_supervisor = _head()
    waiver = _waiver()


class RequestCurrentOff(Stretch):
    kind = serializers.ChoiceField(["current"], style=HIDDEN)
    start = Instant("Från kl.", "Start")
    end = Instant("Till kl.", "End")
    safety_man = Username(
        "Elskyddsman",
        "Electrical safety man",
        required=False,
        help_text=words("Tomt: du själv.", "Left out: yourself."),
    )
    control_centre = Username("Driftcentral", "Power control centre")
    purpose = Line("Ändamål", "Purpose", required=False, max_length=1000)
    one_track = Flag(
        "Endast spåret i den riktningen (dubbelspår)", "Only the track in that direction (double track)", style=RARE
    )


class TakeUp(Shape):
    key = Line(style=HIDDEN)
    together = Flag("Alla dagens färder efter tåg", "All the day's movements behind trains", style=HIDDEN)
    supervisor = Username("⟨Tillsyningsman⟩", "Supervisor", role="supervisor", required=False)


class StandingAnswer(Shape):
    key = serializers.CharField()
    kind = serializers.CharField(source="booking.kind")
    route = serializers.ListField(source="booking.route", child=serializers.CharField())
    start = Instant(source="booking.start")
    end = Instant(source="booking.end")
    behind = OrNull(help_text="The train that it follows.")
    purpose = serializers.CharField()


class StartPossession(Shape):
    head_supervisor = Username("Huvudtillsyningsman", "Head supervisor", role="supervisor", required=False)


class AskExtension(Shape):
    end = Instant("Ny sluttid", "New end")


class Admit(Shape):
    station = StationCode()


class GrantPossession(Shape):
    consulted = Line("Samråd med (namn i andra änden)", "Consulted (name at the other end)", required=False)
    head_supervisor = Username("Huvudtillsyningsman", "Head supervisor", role="supervisor", required=False)
    waiver = Line(
        "Skäl till undantag från tiden före tåg", "Reason for waiving the margin", required=False, max_length=1000
    )


class ExtendPossession(Shape):
    end = Instant("Ny sluttid", "New end")
    head_supervisor = _head()
    waiver = _waiver()


class ReportClear(Shape):
    reported_by = Line("Anmält av", "Reported by", required=False)


class HandBack(ReportClear):
    speed = Whole("Nedsättning kvar: sth, km/tim", "Restriction left: maximum speed, km/h", 1, 400, required=False)
    wagons_left = Line("Låsta vagnar kvar på linjen", "Locked wagons left on the line", required=False)
    km_from = Number("Vid eller från km", "At or from km", -100_000, 100_000, required=False)
    km_to = Number("Till km", "To km", -100_000, 100_000, required=False, style=RARE)


class PossessionAnswer(Routed):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(PossessionKind.words())
    state = serializers.ChoiceField(Possession.STATES)
    start = Instant()
    end = Instant()
    purpose = serializers.CharField()
    one_track = serializers.BooleanField()
    track = OrNull()
    km_from = serializers.FloatField(allow_null=True)
    km_to = serializers.FloatField(allow_null=True)
    manner = OrNull()
    until_train = OrNull()
    consulted = OrNull()
    uncoupled = serializers.BooleanField()
    supervisor = serializers.CharField(source="supervisor.username")
    head_supervisor = OrNull(source="head_supervisor.username")
    behind = OrNull(source="behind_train")
    passed_at = Instant(allow_null=True)
    assists = serializers.IntegerField(source="assists_id", allow_null=True)
    large_gang = serializers.BooleanField()
    vehicle_supervisor = OrNull(source="vehicle_supervisor.username")
    driver = OrNull(source="driver.username")
    safety_man = OrNull(source="safety_man.username")
    control_centre = OrNull(source="control_centre.username")
    current_on_at = Instant(allow_null=True)
    passengers = serializers.BooleanField()
    axles = serializers.IntegerField(allow_null=True)
    braked_axles = serializers.IntegerField(allow_null=True)
    answers_for_crossings = serializers.BooleanField()
    admitted_to = OrNull()
    asked_end = Instant(allow_null=True)
    standing = OrNull()
    waiver = serializers.CharField()
    reason = serializers.CharField()
    order = serializers.IntegerField(source="order_id", allow_null=True, help_text="Its S1 or S2.")
    started_at = Instant(allow_null=True)
    clear_at = Instant(allow_null=True)
    ended_at = Instant(allow_null=True)


class GapQuery(Stretch):
    kind = Choice("Slag", "Kind", KINDS, required=False)
    date = Day()
    one_track = Flag("Endast spåret i den riktningen", "Only the track in that direction")


class GapAnswer(Shape):
    start = Instant()
    end = Instant()


def rows(reader: Reader, date: dt.date | None = None) -> QuerySet[Possession]:
    found = reader.railway.possessions.select_related(*PEOPLE_OF_A_POSSESSION)
    if date:
        start, end = day_bounds(reader.railway, date)
        return found.filter(start__lt=end, end__gt=start)
    return found


def free_gaps(
    reader: Reader,
    from_station: str,
    to_station: str,
    kind: PossessionKind = PossessionKind.WORK,
    date: dt.date | None = None,
    one_track: bool = False,
) -> list[Gap]:
    live, day = reader.on(date)
    route = route_between(live.network, from_station, to_station)
    return gaps.on_day(live, route, kind, day, one_track=one_track)


def standing(reader: Reader, date: dt.date | None = None) -> list[Standing]:
    live, day = reader.on(date)
    return live.standing(day)


def _look_ahead(reader: Reader, **_: object) -> None:
    forecast_of(reader.live)


def _step(
    name: str, title: Text, service: Callable[..., Possession], body: type[Shape] | None = None, previewed: bool = False
) -> Post:
    return Post(f"possessions/<int:pk>/{name}/", service, title, PossessionAnswer, body, previewed=previewed)


ENDPOINTS: list[Endpoint] = [
    *collection("possessions", rows, PossessionAnswer, OfDay),
    Get("gaps/", free_gaps, "The free gaps for a possession", GapAnswer, GapQuery, many=True),
    Get("standing-possessions/", standing, "The plan's possessions not yet taken up", StandingAnswer, OfDay, many=True),
    Post(
        "standing-possessions/",
        standing_possessions.take_up,
        Text("Utse ⟨tillsyningsman⟩", "Name the supervisor"),
        PossessionAnswer,
        TakeUp,
        creates=True,
        previewed=True,
    ),
    Post(
        "possessions/",
        partial(possession_requests.request, kind=PossessionKind.CURRENT),
        Text("Begär frånkoppling (S2)", "Request current off (S2)"),
        PossessionAnswer,
        RequestCurrentOff,
        creates=True,
        when={"kind": "current"},
    ),
    Post(
        "possessions/",
        possessions.request_and_grant,
        Text("Begär ⟨bandisposition⟩", "Request a possession"),
        PossessionAnswer,
        RequestPossession,
        creates=True,
        previewed=True,
        prepare=_look_ahead,
    ),
    Post(
        "possessions/<int:pk>/amend/",
        possessions.amend,
        Text("Ändra begäran", "Change the request"),
        PossessionAnswer,
        AmendPossession,
        previewed=True,
        prepare=_look_ahead,
    ),
    _step(
        "grant",
        Text("Bevilja ⟨bandisposition⟩", "Grant the possession"),
        possessions.grant,
        GrantPossession,
        previewed=True,
    ),
    _step("consult", Text("Samråd: inget hinder", "Consulted: no objection"), possessions.consult),
    _step("extend", Text("Ändra sluttiden", "Change the end"), possessions.extend, ExtendPossession, previewed=True),
    _step("refuse", Text("Avslå begäran", "Refuse the request"), possessions.refuse, Reason),
    _step(
        "withdraw",
        Text("Återkalla ⟨bandisposition⟩en", "Withdraw the possession"),
        possessions.withdraw,
        Reason,
        previewed=True,
    ),
    _step("start", Text("Får börja", "May start"), possessions.start, StartPossession),
    _step("ask-extension", Text("Begär ny sluttid", "Ask for a new end"), possessions.ask_extension, AskExtension),
    _step(
        "passed", Text("Hela tåget har passerat", "The whole train has passed"), possessions.report_passed, ReportClear
    ),
    _step("admit", Text("Medge infart", "Give leave to enter"), possessions.admit, Admit),
    _step(
        "current-on", Text("Ledningen är tillkopplad", "The current is on"), possessions.report_current_on, ReportClear
    ),
    _step("clear", Text("⟨Anmäl avslutad⟩", "Report the line clear"), possessions.report_clear, HandBack),
    _step("end", Text("Återkalla hinderanmälan", "Lift the block"), possessions.end),
]
