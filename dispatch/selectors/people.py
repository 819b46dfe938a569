"""Who belongs to a railway, and what each may do there."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import QuerySet

from accounts.models import User
from dispatch.models.orders import Receipt
from dispatch.models.people import Membership
from dispatch.models.possessions import Possession
from dispatch.models.railways import Railway
from dispatch.models.statements import Prepared
from dispatch.planning.network import Route
from dispatch.planning.runs import RunKey
from dispatch.rules.reporting import reporting_station
from dispatch.rules.situation import Situation
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.selectors import open_rows


@dataclass(frozen=True)
class Person:
    """Someone on one railway. Commands and screens ask the same questions here, so they cannot disagree."""

    user: User
    railway: Railway

    @cached_property
    def roles(self) -> frozenset[str]:
        return frozenset(role for (roles,) in open_rows.roles(self.railway, self.user) for role in roles)

    @cached_property
    def stations(self) -> frozenset[str]:
        return frozenset(code for (code,) in open_rows.stations_held(self.railway, self.user))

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

    def is_addressee(self, receipt: Receipt) -> bool:
        if receipt.run:
            return "crew" in self.roles and receipt.run in self.runs
        return receipt.station in self.stations if receipt.station else receipt.person_id == self.user.pk

    def takes_by_telephone(self, receipt: Receipt) -> bool:
        """The dispatcher, or a station that is to pass the order on to a crew or a person."""
        if self.dispatcher or receipt.deliver_at in self.stations:
            return True
        if receipt.person_id and self.stations and receipt.order.form == OrderForm.NOTICE:
            return True
        return receipt.person_id is not None and receipt.order.receipts.filter(station__in=self.stations).exists()


def railways_of(user: User) -> QuerySet[Railway]:
    real = Railway.objects.filter(practice=None)
    return real if user.is_superuser else real.filter(memberships__user=user)


def find_person(user: User, slug: str) -> Person | None:
    """None for another railway's staff, who must not learn that this one exists."""
    slug = slug.replace("\0", "")
    if found := _membership(user, slug):
        person = Person(user, found[0].railway)
        vars(person)["roles"] = frozenset(found[0].roles)
        return person
    railway = Railway.objects.filter(slug=slug).first() if user.is_superuser else None
    return Person(user, railway) if railway else None


@Prepared
def _membership(user: User, slug: str) -> QuerySet[Membership]:
    return Membership.objects.filter(user=user, railway__slug=slug).select_related("railway")


def staff(railway: Railway, role: str | None = None) -> QuerySet[Membership]:
    members = railway.memberships.select_related("user").order_by("user__username")
    return members.filter(roles__contains=[role]) if role else members
