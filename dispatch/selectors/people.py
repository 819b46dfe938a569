"""Who belongs to a railway, and what each may do there."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet

from accounts.models import User
from dispatch.models.orders import Order, Receipt
from dispatch.models.people import Membership
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.statements import Prepared
from dispatch.planning.network import Route
from dispatch.planning.runs import Run, RunKey
from dispatch.rules.reporting import reporting_station
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.kinds import CrewPost, OrderForm
from dispatch.rules.vocabulary.states import ClearanceState
from dispatch.selectors import open_rows
from dispatch.selectors.traffic import traffic_of


@dataclass(frozen=True)
class Person:
    """Someone on one railway. Commands and screens ask the same questions here, so they cannot disagree."""

    user: User
    railway: Railway

    @cached_property
    def roles(self) -> frozenset[str]:
        return frozenset(role for (roles,) in open_rows.roles(self.railway, self.user) for role in roles)

    @cached_property
    def duties(self) -> Mapping[str, str]:
        """The stations that this person is on duty at, each with who answers for it on the telephone, if anyone."""
        return dict(open_rows.stations_held(self.railway, self.user))

    @cached_property
    def stations(self) -> frozenset[str]:
        """Those whose steps this person takes. While crews work a station, that is the dispatcher alone."""
        if not (self.duties or self.dispatcher):
            return frozenset()
        by_crews = traffic_of(self.railway).network.crew_worked_stations
        return frozenset(self.duties) | by_crews if self.dispatcher else frozenset(self.duties) - by_crews

    def caller_at(self, code: str) -> str:
        """Who speaks for the station, if this person enters its steps from the telephone."""
        name = self.duties.get(code, "")
        return name if name and not traffic_of(self.railway).network.crew_worked(code) else ""

    def reports_own_train(self, situation: Situation, run: RunKey, code: str) -> bool:
        """Whether this person may ask, or report out or in, as the crew of a run at that station."""
        return situation.network.crew_worked(code) and "crew" in self.roles and run in self.runs

    def signs_alone(self, receipt: Receipt) -> bool:
        """Whether the receipt is this person's own, with nobody to read the order to."""
        return self.is_addressee(receipt) and not self.caller_at(receipt.station)

    @cached_property
    def runs(self) -> frozenset[RunKey]:
        latest = self.railway.crew_duties.filter(user=self.user).order_by("-date")[:2000]
        return frozenset(RunKey(*row) for row in latest.values_list("train", "date"))

    @property
    def dispatcher(self) -> bool:
        return "dispatcher" in self.roles

    @property
    def office(self) -> bool:
        return self.user.is_superuser or self.dispatcher

    @property
    def works(self) -> bool:
        return bool(self.roles - {"viewer"})

    def reports_for(self, situation: Situation, own_end: str, other_end: str) -> bool:
        station = reporting_station(situation, own_end, other_end)
        return station in self.stations if station else self.dispatcher

    def guards(self, situation: Situation, route: Route) -> bool:
        """On duty at either end of a piece of line. Where no station is staffed, the dispatcher stands in."""
        ends = situation.network.ends(route)
        return not self.stations.isdisjoint(ends) if ends else self.dispatcher

    def answers_for_train(self, situation: Situation, run: RunKey, code: str) -> bool:
        """Whether this person may say how a train stands at a station."""
        at_the_station = not self.stations.isdisjoint(situation.network.answering(code))
        return self.dispatcher or at_the_station or ("crew" in self.roles and run in self.runs)

    def may_grant(self, situation: Situation, possession: Possession) -> bool:
        route = tuple(possession.route)
        one_section = not situation.network.staffed_between(route)
        return self.dispatcher or (situation.book.station_may_grant and one_section and self.guards(situation, route))

    def must_consult(self, situation: Situation, possession: Possession) -> list[str]:
        """The other end stations, whose word a station master needs before he grants it."""
        ends = set(situation.network.ends(possession.route))
        return [] if self.dispatcher else sorted(ends - self.stations)

    def is_addressee(self, receipt: Receipt) -> bool:
        if receipt.run:
            return "crew" in self.roles and receipt.run in self.runs and self._holds(receipt.run, receipt.post)
        return receipt.station in self.stations if receipt.station else receipt.person_id == self.user.pk

    def _holds(self, run: RunKey, post: CrewPost) -> bool:
        return not post or self.post_on(run) in (CrewPost.ANY, post)

    def post_on(self, run: RunKey) -> CrewPost | None:
        """None for someone who does not work the run."""
        duty = self.railway.crew_duties.filter(user=self.user, train=run.number, date=run.date).first()
        return duty.post if duty and "crew" in self.roles else None

    def may_order(self, situation: Situation, run: Run) -> bool:
        """An S10 or S11: the dispatcher, or the station that the train is at or on its way to (Säo 1968 § 40:2)."""
        out = situation.on_the_line(run.key)
        here = "" if out else situation.progress(run.key).station or run.station(situation.progress(run.key).position)
        granted = [m.route[-1] for m in situation.movements_of(run.key) if m.state != ClearanceState.REQUESTED]
        return self.dispatcher or not self.stations.isdisjoint([here, *granted, *(out.route[-1:] if out else ())])

    def may_withdraw(self, order: Order) -> bool:
        """A station master takes back only his own orders."""
        if self.dispatcher or not self.stations:
            return self.dispatcher
        issued = self.railway.entries.filter(at=order.issued_at, kind="order_issued", data__order=order.pk)
        return issued.filter(actor=self.user.username).exists()

    def changes_tracks(self, situation: Situation, run: RunKey) -> bool:
        """Säf 1915 § 57a: the guard decides which track his train takes."""
        return situation.book.guard_moves_meets and self.post_on(run) in (CrewPost.ANY, CrewPost.GUARD)

    def takes_by_telephone(self, receipt: Receipt) -> bool:
        """The dispatcher, or a station that is to pass the order on to a crew or a person."""
        if self.dispatcher or receipt.deliver_at in self.stations:
            return True
        if receipt.person_id and self.stations and receipt.order.form == OrderForm.NOTICE:
            return True
        return receipt.person_id is not None and receipt.order.receipts.filter(station__in=self.stations).exists()


def railway_at(slug: str) -> Railway | None:
    """The one that has this slug, or has had it."""
    return Railway.objects.filter(Q(slug=slug) | Q(former_slugs__contains=[slug])).first()


def railways_of(user: User, *, archived: bool = False) -> QuerySet[Railway]:
    real = Railway.objects.filter(practice=None, archived=archived)
    return real if user.is_superuser else real.filter(memberships__user=user)


def find_person(user: User, slug: str) -> Person | None:
    """None for another railway's staff, who must not learn that this one exists."""
    slug = slug.replace("\0", "")
    if found := _membership(user, slug):
        person = Person(user, found[0].railway)
        vars(person)["roles"] = frozenset(found[0].roles)
        return person
    railway = railway_at(slug)
    if railway and (user.is_superuser or (railway.slug != slug and _membership(user, railway.slug))):
        return Person(user, railway)
    return None


@Prepared
def _membership(user: User, slug: str) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user, railway__slug=slug).select_related("railway")


def staff(railway: Railway, role: str | None = None) -> QuerySet[Membership]:
    members = railway.memberships.select_related("user").order_by("user__username")
    return members.filter(roles__contains=[role]) if role else members
