"""What an order is about. A later order on the same subject takes the earlier one's place."""

from enum import StrEnum

from dispatch.planning.runs import RunKey


class Topic(StrEnum):
    NONE = ""  # Written by hand.
    RUN = "run"  # Orders a run, or cancels all of it.
    ON_ORDER = "on_order"  # An S4 that is only a timetable.
    MEET = "meet"  # To one crew, about its meets with one other train.
    MEET_CHANGE = "meet_change"  # The hold order of a moved meet.
    TRACK = "track"  # A change of track at a station.
    FORMATION = "formation"  # Follows from a formation check.
    BANKER = "banker"
    WAGONS = "wagons"  # Left on a spur, to the next trip.
    POSSESSION = "possession"  # Its S1 or S2.
    POSSESSION_KEEPERS = "possession_keepers"  # To a vehicle movement, about keepers who were not told. An obligation.
    SINGLE_LINE = "single_line"  # The stations' S7.
    PARTY = "party"  # The notice of a gang or small vehicle, or the S9 for a meet with one.
    PLAN = "plan"  # Hands a plan out.
    TIMETABLE = "timetable"  # Changes a published plan.
    # The rest are obligations: `dispatch.rules.obligations` says when each is required.
    RESTRICTION = "restriction"  # To a crew or a vehicle movement.
    SINGLE_LINE_CREW = "single_line_crew"
    POSSESSION_TRAIN = "possession_train"  # To the train that a possession starts behind, or helps.
    SHARED_LINE = "shared_line"  # To a possession, about another one or an obstruction on its line.
    B_VEHICLE = "b_vehicle"  # To a moving possession, about a driver who does not know of it.
    KEEPER = "keeper"  # To a crew, about a keeper who does not know of it.


OBLIGATIONS = frozenset(
    {
        Topic.RESTRICTION,
        Topic.SINGLE_LINE_CREW,
        Topic.POSSESSION_TRAIN,
        Topic.SHARED_LINE,
        Topic.B_VEHICLE,
        Topic.KEEPER,
        Topic.POSSESSION_KEEPERS,
    }
)


class Subject(str):
    """A key that is only ever compared. What it is about is stored beside it, as `topic` and the id `about`."""

    topic: Topic
    about: int | None

    def __new__(cls, key: str, topic: Topic = Topic.NONE, about: int | None = None) -> "Subject":
        subject = super().__new__(cls, key)
        subject.topic, subject.about = topic, about
        return subject


def run(key: RunKey) -> Subject:
    return Subject(f"run:{key}", Topic.RUN)


def on_order(timetable: int) -> Subject:
    return Subject(f"on_order:{timetable}", Topic.ON_ORDER, timetable)


def meet(key: RunKey, other: RunKey) -> Subject:
    return Subject(f"meet:{key}:{other}", Topic.MEET)


def meet_change(change: int) -> Subject:
    return Subject(f"meet_change:{change}", Topic.MEET_CHANGE, change)


def track(key: RunKey, at: int) -> Subject:
    return Subject(f"track:{key}:{at}", Topic.TRACK)


def formation(key: RunKey, form: str) -> Subject:
    return Subject(f"formation:{key}:{form}", Topic.FORMATION)


def banker(banker_id: int) -> Subject:
    return Subject(f"banker:{banker_id}", Topic.BANKER, banker_id)


def possession(possession_id: int) -> Subject:
    return Subject(f"possession:{possession_id}", Topic.POSSESSION, possession_id)


def possession_keepers(possession_id: int) -> Subject:
    return Subject(f"possession:{possession_id}:keepers", Topic.POSSESSION_KEEPERS, possession_id)


def possession_train(possession_id: int) -> Subject:
    return Subject(f"possession:{possession_id}:train", Topic.POSSESSION_TRAIN, possession_id)


def shared_line(possession_id: int, other: str) -> Subject:
    """`other` is the key of the other claim."""
    return Subject(f"possession:{possession_id}:shares:{other}", Topic.SHARED_LINE, possession_id)


def single_line(working: int) -> Subject:
    return Subject(f"single-line:{working}", Topic.SINGLE_LINE, working)


def single_line_crew(working: int, key: RunKey, tracks: str = "") -> Subject:
    return Subject(f"single-line:{working}:{key}" + (tracks and f":{tracks}"), Topic.SINGLE_LINE_CREW, working)


def wagons(shunting: int) -> Subject:
    return Subject(f"shunting:{shunting}:wagons", Topic.WAGONS, shunting)


def current_back(possession: int, key: RunKey) -> Subject:
    return Subject(f"possession:{possession}:live:{key}", about=possession)


def extra_ahead(extra: RunKey, key: RunKey | None = None) -> Subject:
    """Without the train that is behind it, what all such subjects begin with."""
    return Subject(f"behind:{extra}:{key or ''}")


def party_report(party: int) -> Subject:
    return Subject(f"party:{party}:report", Topic.PARTY, party)


def party_meet(party: int) -> Subject:
    return Subject(f"party:{party}:meet", Topic.PARTY, party)


def b_vehicle(party: int, possession_id: int) -> Subject:
    return Subject(f"party:{party}:possession:{possession_id}", Topic.B_VEHICLE, party)


def restriction(restriction_id: int, key: RunKey) -> Subject:
    return Subject(f"restriction:{restriction_id}:{key}", Topic.RESTRICTION, restriction_id)


def restriction_for_vehicles(restriction_id: int, possession_id: int) -> Subject:
    return Subject(f"restriction:{restriction_id}:possession:{possession_id}", Topic.RESTRICTION, restriction_id)


def keeper(username: str, passage_label: str) -> Subject:
    return Subject(f"keeper:{username}:{passage_label}", Topic.KEEPER)


def plan(plan_id: int) -> Subject:
    return Subject(f"plan:{plan_id}", Topic.PLAN, plan_id)


def timetable_order(plan_id: int, number: int) -> Subject:
    return Subject(f"plan:{plan_id}:{number}", Topic.TIMETABLE, plan_id)
