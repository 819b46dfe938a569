"""The API tokens that someone may see and revoke."""

from django.db.models import Q, QuerySet

from accounts.models import Token
from dispatch.selectors.people import Person


def tokens_seen_by(person: Person) -> QuerySet[Token]:
    whose = Q(user=person.user)
    if person.user.is_superuser:
        whose |= Q(user__in=person.railway.memberships.values("user"))
    return Token.objects.filter(whose, revoked_at=None).select_related("user").order_by("id")
