"""At a station: work on its tracks, changes of track, shunting, keys and inspections."""

import datetime as dt

from django.db.models import QuerySet
from rest_framework import serializers

from bilingual import Text
from dispatch.api.endpoints import Endpoint, Get, Post, Reader, collection, dated
from dispatch.api.fields import (
    HIDDEN,
    RARE,
    Choice,
    Day,
    Flag,
    Instant,
    Line,
    OfDay,
    OrNull,
    Reason,
    Routed,
    Shape,
    StationCode,
    Stretch,
    TrainNumber,
    Whole,
    words,
)
from dispatch.api.subjects.line import OneTrack
from dispatch.api.subjects.orders import OrderAnswer
from dispatch.api.subjects.people import OpenItemAnswer, StaffingAnswer, open_items
from dispatch.models.stations import Inspection, Shunting, StationWork, TrackChange
from dispatch.rules.lineside import WORK_KINDS
from dispatch.rules.vocabulary.kinds import ShuntingKind, StationWorkKind
from dispatch.selectors import handover
from dispatch.services import duties, keys, shunting, station_work


class Reopen(Shape):
    seen = Line(style=HIDDEN, help_text="The `digest` of the train situation that is signed for.")


class SituationAnswer(Shape):
    open = OpenItemAnswer(many=True)
    digest = serializers.CharField()


class OpenStationWork(Shape):
    station = StationCode()
    kind = Choice("Slag", "Kind", WORK_KINDS)
    track = Line("Spår", "Track", required=False, help_text=words("Tomt: alla spår.", "Left out: all tracks."))
    minutes = Whole(
        "Minuter från nu",
        "Minutes from now",
        1,
        31 * 24 * 60,
        required=False,
        help_text=words("Tomt: tills vidare.", "Left out: until further notice."),
    )
    purpose = Line("Vad, och vem som svarar för det", "What, and who answers for it", required=False, max_length=1000)


class StationWorkAnswer(Shape):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(StationWorkKind.words())
    state = serializers.ChoiceField(StationWork.STATES)
    station = serializers.CharField()
    track = OrNull()
    purpose = serializers.CharField()
    placed_at = Instant()
    until = Instant(allow_null=True)
    possession = serializers.IntegerField(source="possession_id", allow_null=True, help_text="Of planned work.")
    ended_at = Instant(allow_null=True)


class TrainAtStation(Shape):
    train = TrainNumber()
    station = StationCode()
    date = Day(style=RARE)


class ChangeTrack(TrainAtStation):
    track = Line("Nytt spår", "New track")


class TrackChangeAnswer(Shape):
    id = serializers.IntegerField()
    train = serializers.CharField()
    date = serializers.DateField()
    station = serializers.CharField()
    track = serializers.CharField()


class ReportFault(TrainAtStation):
    fault = Line("Fel, till exempel varmgång", "Fault, such as a hot axle box", max_length=1000)


class BeginShunting(Stretch):
    leader = Line("Växlingsledare", "Person in charge")
    minutes = Whole(
        "Minuter från nu",
        "Minutes from now",
        1,
        24 * 60,
        required=False,
        help_text=words(
            "Tomt: så länge tågen medger, högst en timme.", "Left out: as long as the trains allow, up to an hour."
        ),
    )
    key_number = Line("Nyckel", "Key", required=False)
    one_track = Flag("Endast infartsspåret (dubbelspår)", "Only the inward track (double track)", style=RARE)


class EndShunting(Shape):
    wagons_left = Line(
        "Vagnar lämnade på linjen: antal och km", "Wagons left on the line: number and km", required=False
    )


class ShuntingAnswer(Routed):
    id = serializers.IntegerField()
    kind = serializers.ChoiceField(ShuntingKind.words())
    state = serializers.ChoiceField(Shunting.STATES)
    leader = serializers.CharField()
    one_track = OneTrack(source="block")
    key = serializers.IntegerField(source="key_id", allow_null=True)
    started_at = Instant()
    until = Instant()
    wagons_left = serializers.CharField()
    ended_at = Instant(allow_null=True)


class AddKey(Shape):
    number = Line("Nummer", "Number", max_length=40)
    station = StationCode("Förvaras i", "Kept at")
    opens = Line("Slag, eller vad den låser", "Type, or what it locks", required=False)


class IssueKey(Shape):
    holder = Line("Kvitteras av", "Signed for by", required=False)
    possession = Whole("⟨Bandisposition⟩", "Possession", 1, 2**62, required=False, style=HIDDEN)
    train = TrainNumber("Följer med tåg", "Goes with train", required=False)
    back_at = StationCode(
        "Tåget lämnar den i (tomt: nästa station)",
        "The train hands it in at (empty: the next station)",
        required=False,
        style=RARE,
    )
    date = Day(style=RARE)


class ReturnKey(Shape):
    station = StationCode(required=False)


class RemoveKey(Shape):
    reason = Line("Orsak", "Reason", max_length=1000)


class KeyAnswer(Shape):
    id = serializers.IntegerField()
    number = serializers.CharField()
    opens = serializers.CharField()
    station = serializers.CharField()
    holder = OrNull()
    issued_at = Instant(allow_null=True)
    possession = serializers.IntegerField(source="possession_id", allow_null=True)
    train = OrNull()
    date = serializers.DateField(allow_null=True)


class Inspect(Shape):
    station = StationCode()
    to_station = StationCode(
        "Linjen till", "The line to", required=False, style=HIDDEN, help_text="For a line inspection: its other end."
    )
    remarks = Line("Anmärkningar", "Remarks", required=False, max_length=1000)
    made_by = Line("Utförd av, om inte du", "Made by, if not by you", required=False)


class InspectionAnswer(Routed):
    id = serializers.IntegerField()
    date = serializers.DateField()
    made_at = Instant()
    made_by = serializers.CharField()
    remarks = serializers.CharField()


def situation(reader: Reader, code: str) -> dict[str, object]:
    items = open_items(reader, code)
    return {"open": items, "digest": handover.digest(items)}


def track_changes(reader: Reader, date: dt.date | None = None) -> QuerySet[TrackChange]:
    return dated(reader.railway.track_changes, date)


def inspections(reader: Reader, date: dt.date | None = None) -> QuerySet[Inspection]:
    return dated(reader.railway.inspections, date)


ENDPOINTS: list[Endpoint] = [
    Get("stations/<path:code>/reopen/", situation, "What reopening a station signs for", SituationAnswer),
    Post(
        "stations/<path:code>/reopen/",
        duties.reopen,
        Text("Bevaka stationen", "Staff the station"),
        StaffingAnswer,
        Reopen,
    ),
    *collection("station-works", lambda reader: reader.railway.station_works.all(), StationWorkAnswer),
    Post(
        "station-works/",
        station_work.open_work,
        Text("Anmäl arbete eller hinder", "Report work or trouble on a track"),
        StationWorkAnswer,
        OpenStationWork,
        creates=True,
    ),
    Post(
        "station-works/<int:pk>/consent/",
        station_work.consent,
        Text("Medge arbetet", "Consent to the work"),
        StationWorkAnswer,
    ),
    Post(
        "station-works/<int:pk>/refuse/",
        station_work.refuse,
        Text("Avslå arbetet", "Refuse the work"),
        StationWorkAnswer,
        Reason,
    ),
    Post(
        "station-works/<int:pk>/end/",
        station_work.end_work,
        Text("Anmäl spåret klart", "Report the track clear"),
        StationWorkAnswer,
    ),
    *collection("track-changes", track_changes, TrackChangeAnswer, OfDay),
    Post(
        "track-changes/",
        station_work.change_track,
        Text("Ändra spår", "Change the track"),
        TrackChangeAnswer,
        ChangeTrack,
        creates=True,
    ),
    Post(
        "train-faults/",
        station_work.report_fault,
        Text("Varna nästa station", "Warn the next station"),
        OrderAnswer,
        ReportFault,
        creates=True,
    ),
    *collection("shuntings", lambda reader: reader.railway.shuntings.select_related("block"), ShuntingAnswer),
    Post(
        "shuntings/",
        shunting.begin,
        Text("Medge växling", "Allow the shunting"),
        ShuntingAnswer,
        BeginShunting,
        creates=True,
    ),
    Post(
        "shuntings/<int:pk>/end/",
        shunting.end,
        Text("Rörelsen är inne", "The movement is back"),
        ShuntingAnswer,
        EndShunting,
    ),
    *collection("keys", lambda reader: reader.railway.keys.all(), KeyAnswer),
    Post("keys/", keys.add, Text("Lägg till nyckel", "Add a key"), KeyAnswer, AddKey, creates=True),
    Post("keys/<int:pk>/issue/", keys.issue, Text("Lämna ut nyckeln", "Give out the key"), KeyAnswer, IssueKey),
    Post(
        "keys/<int:pk>/return/",
        keys.give_back,
        Text("Nyckeln är återlämnad", "The key is returned"),
        KeyAnswer,
        ReturnKey,
    ),
    Post("keys/<int:pk>/remove/", keys.remove, Text("Avför nyckeln", "Strike off the key"), KeyAnswer, RemoveKey),
    *collection("inspections", inspections, InspectionAnswer, OfDay),
    Post(
        "inspections/",
        station_work.inspect,
        Text("Anteckna besiktning", "Record the inspection"),
        InspectionAnswer,
        Inspect,
        creates=True,
    ),
]
