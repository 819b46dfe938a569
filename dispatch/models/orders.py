import pgtrigger
from django.db import models

from accounts.models import User
from bilingual import NOTHING, Text
from dispatch.models.railways import Railway
from dispatch.models.words import one_of, word_field
from dispatch.planning.meets import MeetKind
from dispatch.planning.runs import RunKey
from dispatch.rules import subjects
from dispatch.rules.orders import order_name, order_title
from dispatch.rules.receipts import crew_of
from dispatch.rules.subjects import Subject, Topic
from dispatch.rules.vocabulary.kinds import CrewPost, OrderForm
from dispatch.rules.vocabulary.states import MeetChangeState, OrderState


class Order(models.Model):
    """Every form is this: a number, one stored text, and a receipt for each addressee."""

    STATES = OrderState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="orders")
    form = word_field(OrderForm)
    number = models.IntegerField()
    date = models.DateField()
    last_date = models.DateField()
    text = models.TextField()
    state = word_field(OrderState, default=OrderState.ISSUED)
    issued_at = models.DateTimeField()
    issued_by = models.TextField()
    # See `dispatch.rules.subjects.Subject`.
    subject = models.TextField(blank=True, default="", db_index=True)
    topic = word_field(Topic, default=Topic.NONE, blank=True)
    about = models.BigIntegerField(null=True)
    # The order that it follows from.
    cause = models.ForeignKey("self", models.PROTECT, null=True, related_name="consequences")
    # It is `withdrawn` once this one is signed, and stands until then.
    superseded_by = models.ForeignKey("self", models.PROTECT, null=True, related_name="supersedes")
    withdrawal = models.BooleanField(default=False)

    class Meta:
        indexes = [
            models.Index(name="orders_of_a_day", fields=["railway", "last_date"]),
            models.Index(name="orders_by_topic", fields=["railway", "topic", "about"]),
        ]
        constraints = [
            models.UniqueConstraint(name="one_order_a_number", fields=["railway", "form", "number"]),
            one_of(OrderState, "state", "known_order_state"),
            one_of(Topic, "topic", "known_order_topic"),
        ]
        triggers = [
            pgtrigger.ReadOnly(
                name="issued_order_stays",
                fields=["form", "number", "date", "last_date", "text", "issued_at", "issued_by"],
            )
        ]

    @property
    def name(self) -> Text:
        return order_name(self.form, self.number)

    @property
    def title(self) -> Text:
        return order_title(self.form, self.text)

    @property
    def mark(self) -> Text:
        """What whoever reads it must know besides: that it is on its way out."""
        if self.state == OrderState.WITHDRAWN:
            return Text("Gäller inte längre.", "No longer stands.")
        if (later := self.superseded_by) is None:
            return NOTHING
        return (
            (
                Text("Återkallas av ", "Being withdrawn by ")
                if later.withdrawal
                else Text("Ersätts av ", "Being replaced by ")
            )
            + later.name
            + "."
        )

    @property
    def quote(self) -> str:
        """The text as it is shown or read out."""
        return f"{self.mark}\n{self.text}".lstrip()

    @property
    def same_subject(self) -> Subject:
        """For an order that is to take its place."""
        return Subject(self.subject, Topic(self.topic), self.about)

    @property
    def headline(self) -> str:
        """The text's first line, with the next if it only leads up to that."""
        lines = self.text.splitlines() or [""]
        return " ".join(lines[: 2 if lines[0].endswith(":") else 1])

    @property
    def free_standing(self) -> bool:
        """Whether it can be withdrawn by itself; any other order goes with what it is about."""
        crew_order = self.form in (OrderForm.S10, OrderForm.S11) and not self.subject
        return (crew_order or self.topic == Topic.ON_ORDER) and not self.withdrawal


class Receipt(models.Model):
    """Addressed to a station, a person, or the crew of a run."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="receipts")
    order = models.ForeignKey(Order, models.CASCADE, related_name="receipts")
    station = models.TextField(blank=True, default="")
    person = models.ForeignKey(User, models.PROTECT, null=True, related_name="receipts")
    train = models.TextField(blank=True, default="")
    date = models.DateField(null=True)
    deliver_at = models.TextField(blank=True, default="")
    # Which of the crew, where the book wants a receipt from each.
    post = word_field(CrewPost, default=CrewPost.ANY, blank=True)
    # The stop that the run may not leave until its crew has signed.
    hold_at = models.IntegerField(default=0)
    # The stop beyond which it is out without the order. Unlike `hold_at`, this does not move on with the train.
    needed_at = models.IntegerField(default=0)
    # The station at `deliver_at` has seen that it is to hand the order over.
    noted = models.BooleanField(default=False)
    # The addressee as named when the order was issued.
    addressee = models.TextField()
    # When the train or possession that it holds up is due.
    due_at = models.DateTimeField(null=True)
    signed_at = models.DateTimeField(null=True)
    signed_by = models.TextField(blank=True, default="")
    received_by = models.TextField(blank=True, default="")
    by_telephone = models.BooleanField(default=False)

    class Meta:
        ordering = ["id"]
        indexes = [
            models.Index(name="unsigned_receipts", fields=["railway"], condition=models.Q(signed_at=None)),
            models.Index(name="receipts_of_a_run", fields=["railway", "date", "train"]),
        ]

    @property
    def run(self) -> RunKey | None:
        return RunKey(self.train, self.date) if self.date else None

    @property
    def whom(self) -> Text:
        """The addressee, as it reads within a sentence."""
        return crew_of(self.train, self.post) if self.train else Text.verbatim(self.addressee)


class MeetChange(models.Model):
    """See `dispatch.rules.facts.Move`."""

    STATES = MeetChangeState.words()

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="meet_changes")
    kind: "models.TextField[MeetKind, MeetKind]" = models.TextField()
    date = models.DateField()
    held = models.TextField()
    advancing = models.TextField()
    advancing_date = models.DateField()
    old_station = models.TextField()
    station = models.TextField()
    held_old = models.IntegerField()
    held_new = models.IntegerField()
    advancing_old = models.IntegerField()
    advancing_new = models.IntegerField()
    held_is_overtaken = models.BooleanField(default=True)
    state = word_field(MeetChangeState, default=MeetChangeState.HOLDING)
    hold_order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    release_order = models.ForeignKey(Order, models.PROTECT, null=True, related_name="+")
    # Those of an ändringsbesked (Säf 1915 § 56).
    guard = models.TextField(blank=True, default="")
    driver = models.TextField(blank=True, default="")
    track = models.TextField(blank=True, default="")

    class Meta:
        indexes = [models.Index(name="meet_changes_of_a_day", fields=["railway", "date"])]
        constraints = [one_of(MeetChangeState, "state", "known_meet_change_state")]

    @property
    def new(self) -> bool:
        """Whether it makes a meet that the timetable does not have."""
        return self.old_station == self.station

    @property
    def held_run(self) -> RunKey:
        return RunKey(self.held, self.date)

    @property
    def advancing_run(self) -> RunKey:
        return RunKey(self.advancing, self.advancing_date)

    @property
    def pair(self) -> frozenset[RunKey]:
        return frozenset((self.held_run, self.advancing_run))

    @property
    def subject(self) -> Subject:
        """The subject of its hold order."""
        return subjects.meet_change(self.pk)
