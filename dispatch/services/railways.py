"""A new railway from a railway document."""

from django.db import transaction

from accounts.models import User
from bilingual import Text
from dispatch.formats.document import Document, SectionSpec, StationSpec
from dispatch.models.formations import RegisteredVehicle
from dispatch.models.keys import Key
from dispatch.models.railways import Railway, Section, Station
from dispatch.models.timetables import Plan, Timetable
from dispatch.rules.books import BOOKS
from dispatch.services import addresses, own_rules
from dispatch.services.command import Command, execute
from dispatch.services.errors import Forbidden, Invalid


def require_administrator(user: User) -> None:
    if not user.is_superuser:
        raise Forbidden(Text("Bara en administratör får skapa en bana.", "Only an administrator may create a railway."))


@transaction.atomic
def create_railway(user: User, document: Document, *, draft: bool = False) -> Railway:
    """Its trains become the first plan, published unless it is to stay a `draft` or has none."""
    require_administrator(user)
    for name, problem in BOOKS[document.rulebook].laxer(document.figures or {}).items():
        raise Invalid(f"figures.{name}", problem)
    railway = Railway(
        **document.model_dump(include={"slug", "name", "time_zone", "language", "rulebook", "discipline", "clock"}),
        gauge=document.gauge or "",
        figures=document.figures or {},
        own_rules=own_rules.checked(
            document.own_rules.model_dump() if document.own_rules else {}, document.language, "own_rules."
        ),
        formation_required=bool(document.formation_required),
    )
    addresses.claim(document.slug)
    railway.save()
    return execute(railway, user, _furnish, document, draft).railway


def station_row(railway: Railway, spec: StationSpec, position: int) -> Station:
    return Station(railway=railway, position=position, normally_staffed=spec.staffed, **spec.as_json())


def section_row(railway: Railway, spec: SectionSpec) -> Section:
    return Section(railway=railway, **spec.model_dump(exclude_none=True))


def add_plan(cmd: Command, document: Document, name: str) -> Plan:
    """The document's trains as a draft."""
    plan = cmd.railway.plans.create(
        name=name,
        valid_from=document.valid_from,
        valid_to=document.valid_to,
        day_types=[spec.as_json() for spec in document.day_types or ()],
        footnotes=document.footnotes or {},
        standing_possessions=[spec.as_json() for spec in document.standing_possessions or ()],
    )
    Timetable.objects.bulk_create(
        (
            Timetable(railway=cmd.railway, plan=plan, number=train.number, train=train.as_json())
            for train in document.trains
        ),
        batch_size=500,
    )
    return plan


def _furnish(cmd: Command, document: Document, draft: bool) -> None:
    with cmd.revising(network=True):
        Station.objects.bulk_create(station_row(cmd.railway, spec, i) for i, spec in enumerate(document.stations))
        Section.objects.bulk_create(section_row(cmd.railway, spec) for spec in document.sections)
        plan = add_plan(cmd, document, document.name)
        if not draft and (document.trains or document.standing_possessions):
            plan.published_at = cmd.now
            plan.save(update_fields=["published_at"])
    Key.objects.bulk_create(Key(railway=cmd.railway, **spec.as_json()) for spec in document.keys or ())
    RegisteredVehicle.objects.bulk_create(
        RegisteredVehicle(railway=cmd.railway, number=particulars.pop("number"), particulars=particulars)
        for particulars in (spec.as_json() for spec in document.vehicles or ())
    )
    cmd.record("railway_created", Text(f"{document.name} är upplagd", f"{document.name} is set up"))
