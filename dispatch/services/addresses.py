"""A railway's slug. Programs and QR codes have the old one, so that goes on leading to it."""

from django.db import connection

from bilingual import Text
from dispatch.formats.validation import slug_problems
from dispatch.models.railways import Railway
from dispatch.rules.citations import Refusal, own
from dispatch.selectors.people import railway_at
from dispatch.services.command import Command
from dispatch.services.errors import Invalid, Refused


def claim(slug: str, railway: Railway | None = None) -> None:
    """Refuses a slug that leads to another railway. An archived one gives up those that it has left."""
    with connection.cursor() as cursor:
        # No constraint covers the former slugs, so those who want the same one take turns.
        cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [f"slug {slug}"])
    holder = railway_at(slug)
    if holder is None or holder == railway:
        return
    if holder.slug == slug or not holder.archived:
        detail = Text(f"Kortnamnet {slug} är upptaget. Välj ett annat.", f"The slug {slug} is taken. Choose another.")
        raise Refused([Refusal("slug_in_use", detail, own("local"))])
    holder.former_slugs.remove(slug)
    holder.save(update_fields=["former_slugs"])


def move(cmd: Command, slug: str) -> None:
    """For administrators only, since a refusal tells that another railway exists."""
    cmd.require_administrator()
    for field, problem in slug_problems(slug):
        raise Invalid(field, problem)
    railway, old = cmd.railway, cmd.railway.slug
    claim(slug, railway)
    railway.slug, railway.former_slugs = slug, [each for each in (*railway.former_slugs, old) if each != slug]
    railway.save(update_fields=["slug", "former_slugs"])
    text = Text(f"Banans kortnamn är {slug}, förut {old}", f"The railway's slug is {slug}, formerly {old}")
    cmd.record("settings_changed", text)
