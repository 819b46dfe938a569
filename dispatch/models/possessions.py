from django.contrib.postgres.fields import ArrayField
from django.db import models

from accounts.models import User
from dispatch.models.blocks import Block
from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.planning.network import Network, Track
from dispatch.planning.runs import RunKey
from dispatch.rules.vocabulary.kinds import PossessionKind
from dispatch.rules.vocabulary.states import PossessionState

OPEN = (PossessionState.REQUESTED, PossessionState.GRANTED, PossessionState.STARTED, PossessionState.CLEAR)


class Possession(models.Model):
    """Of kind `current` it is an S2: only the overhead line is taken, and `supervisor` is the electrical safety man."""

    STATES = PossessionState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="possessions")
    kind = word_field(PossessionKind)
    # One inside a station has only that station.
    route = ArrayField(models.TextField())
    # On double track, only the track that leads along `route`.
    one_track = models.BooleanField(default=False)
    start = models.DateTimeField()
    end = models.DateTimeField()
    purpose = models.TextField(blank=True, default="")
    # How its vehicles are moved (Säf 1915 § 29:1).
    manner = models.TextField(blank=True, default="")
    # Inside a station, the track that it takes; without one, all of them.
    track = models.TextField(blank=True, default="")
    km_from = models.FloatField(null=True)
    km_to = models.FloatField(null=True)
    # The train before which it is to be clear, where that was asked for rather than a time.
    until_train = models.TextField(blank=True, default="")
    # Who answered at the other end, before a station master's grant.
    consulted = models.TextField(blank=True, default="")
    consulted_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    # Its vehicles are uncoupled on the line from the train that it starts behind.
    uncoupled = models.BooleanField(default=False)
    state = word_field(PossessionState, default=PossessionState.REQUESTED)
    requester = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    supervisor = models.ForeignKey(User, models.PROTECT, related_name="possessions")
    head_supervisor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    behind_train = models.TextField(blank=True, default="")
    behind_date = models.DateField(null=True)
    # The stop from which that train runs its last leg over the possession's tracks.
    behind_at = models.IntegerField(default=0)
    # The other possessions that its S1 tells of.
    named = ArrayField(models.BigIntegerField(), default=list)
    # When the supervisor reported that the whole of it had passed.
    passed_at = models.DateTimeField(null=True)
    # The obstruction that an assisting movement goes out to.
    assists = models.ForeignKey(Block, models.PROTECT, null=True, related_name="assistance")
    # A large gang with small vehicles has a second supervisor, who answers for those.
    large_gang = models.BooleanField(default=False)
    vehicle_supervisor = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    driver = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    passengers = models.BooleanField(default=False)
    axles = models.IntegerField(null=True)
    braked_axles = models.IntegerField(null=True)
    answers_for_crossings = models.BooleanField(default=False)
    # The end station that has given its vehicles leave to enter.
    admitted_to = models.TextField(blank=True, default="")
    # Named where the current goes off. It counts as off from the start until `current_on_at`.
    safety_man = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    control_centre = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    current_on_at = models.DateTimeField(null=True)
    # A later end that the supervisor has asked for.
    asked_end = models.DateTimeField(null=True)
    # Which of the plan's standing possessions it is.
    standing = models.TextField(blank=True, default="")
    waiver = models.TextField(blank=True, default="")
    reason = models.TextField(blank=True, default="")
    order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="possessions")
    block = models.OneToOneField(Block, models.PROTECT, null=True, related_name="possession")
    started_at = models.DateTimeField(null=True)
    clear_at = models.DateTimeField(null=True)
    ended_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [models.Index(name="open_possessions", fields=["railway"], condition=models.Q(state__in=OPEN))]
        constraints = [
            models.CheckConstraint(name="possession_ends_after_start", condition=models.Q(end__gt=models.F("start"))),
            models.CheckConstraint(
                name="started_possession_blocks",
                condition=~models.Q(state__in=[PossessionState.STARTED, PossessionState.CLEAR], block=None),
            ),
            one_of(PossessionState, "state", "known_possession_state"),
        ]

    def tracks(self, network: Network) -> frozenset[Track]:
        """With a station's current off, no electric train can use any of the sections that lead there."""
        if self.in_station:
            return frozenset()
        if len(self.route) == 1:
            return network.tracks_around(self.route[0])
        return network.tracks(self.route) if self.one_track else network.all_tracks(self.route)

    @property
    def in_station(self) -> bool:
        """Whether it takes a station's track. Its claim is then the `StationWork` that it starts."""
        return len(self.route) == 1 and self.kind != PossessionKind.CURRENT

    @property
    def behind(self) -> RunKey | None:
        return RunKey(self.behind_train, self.behind_date) if self.behind_date else None

    @property
    def reporter(self) -> User:
        """Who reports it clear."""
        return self.head_supervisor or self.supervisor

    @property
    def signers(self) -> list[User]:
        """The people who must have signed before it starts."""
        named = (self.supervisor, self.vehicle_supervisor, self.driver, self.safety_man, self.control_centre)
        return [user for user in named if user]

    @property
    def current_off(self) -> bool:
        return self.safety_man_id is not None and self.state == PossessionState.STARTED and self.current_on_at is None
