"""The kinds of thing that hold the line, of alarm, and of order."""

from dispatch.rules.vocabulary import Word


class PossessionKind(Word):
    WORK = "work"  # A-arbete.
    VEHICLES = "vehicles"  # Vagnuttagning: an engine or wagons, moving under a supervisor.
    TROLLEY = "trolley"  # A-fordonsfärd.
    CURRENT = "current"  # Only the overhead line is taken.


class BlockKind(Word):
    """What closes tracks to trains."""

    POSSESSION = "possession"
    CURRENT = "current"  # Closes them only to trains that may be electric.
    OBSTRUCTION = "obstruction"
    BANKER = "banker"  # The line behind a train, until its banker is back.
    SHUNTING = "shunting"
    SPUR = "spur"


class RestrictionKind(Word):
    SPEED = "speed"
    CLASS_B = "class_b"  # Work that trains may pass at reduced speed.
    CROSSING = "crossing"  # A level crossing's protection has failed.
    CROSSING_SIGNAL = "crossing_signal"  # Only its signal towards the trains has.


class PartyKind(Word):
    GANG = "gang"
    B_VEHICLE = "b_vehicle"  # A small vehicle whose trip is reported to both ends.
    C_VEHICLE = "c_vehicle"  # One whose trip is reported to one end only.


class StationWorkKind(Word):
    WORK = "work"  # It closes the track.
    IMPASSABLE = "impassable"
    SHUNTING = "shunting"  # In the train route, within the station.
    GANG = "gang"  # Beside a track that stays open.


class ShuntingKind(Word):
    SHUNTING = "shunting"  # Beyond the station limit.
    SPUR = "spur"  # A trip on a spur.


class AlarmKind(Word):
    TRAIN_ENDANGERED = "train_endangered"  # It shares the line with something that it may not.
    MOVEMENT_ENDANGERED = "movement_endangered"  # The same for anything but a train.
    TRACK_CLOSED_AHEAD = "track_closed_ahead"  # A train is on its way to a closed station track.
    TRAIN_NOT_WARNED = "train_not_warned"  # It is out without an order that it needs.
    MOVEMENT_NOT_WARNED = "movement_not_warned"  # The same for anything but a train.
    TRAIN_OVERDUE = "train_overdue"
    TRAIN_NOT_LEFT = "train_not_left"  # It still stands, long after its time.
    CLEAR_REPORT_DUE = "clear_report_due"  # A possession's time is nearly up.
    CLEAR_REPORT_OVERDUE = "clear_report_overdue"
    TRIP_OVERDUE = "trip_overdue"  # A party's.
    SHUNTING_OVERDUE = "shunting_overdue"
    STATION_WORK_OVERDUE = "station_work_overdue"
    RESTRICTION_DUE = "restriction_due"  # Its planned end has come, and it is not lifted.
    RECEIPT_OVERDUE = "receipt_overdue"


class OrderForm(Word):
    """`dispatch.rules.orders.FORMS` has their titles."""

    S1 = "S1"  # A possession.
    S2 = "S2"  # The overhead line is switched off.
    S4 = "S4"  # A temporary timetable.
    S5 = "S5"  # A train is ordered or cancelled.
    S7 = "S7"  # Single-line working.
    S9 = "S9"  # To a crew, about a meet.
    S10 = "S10"  # Speed and caution.
    S11 = "S11"  # Any other order to a crew.
    HOLD = "hold"  # The first step of moving a meet.
    RELEASE = "release"  # The second.
    CHANGED_MEET = "381h"  # The ändringsbesked of Säf 1915 § 56.
    PLAN = "plan"  # Hands a plan out.
    TIMETABLE = "timetable"  # Changes a published plan.
    NOTICE = "notice"  # To keepers or stations, for their information.


class CrewPost(Word):
    ANY = ""  # The crew as one, or someone who is both.
    GUARD = "guard"
    DRIVER = "driver"
    BANKER = "banker"  # The driver of its banker.
