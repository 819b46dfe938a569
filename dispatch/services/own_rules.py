"""A railway's own name for its rules, its phrases, its references and its stricter ways."""

from collections.abc import Mapping
from typing import Any

from bilingual import Text, speaking
from dispatch.models.railways import Railway
from dispatch.rules.books import adopt
from dispatch.rules.handbook import find_citation
from dispatch.rules.own_rules import STRICTER, OwnRules
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.settings import require_quiet


def checked(wanted: Mapping[str, Any], language: str, lead: str = "") -> dict[str, Any]:
    """As they are stored: without what is empty, and with each citation written in one way."""
    references = {_cited(rule, lead): own for rule, own in (wanted.get("references") or {}).items()}
    phrases = {name: words for name, words in (wanted.get("phrases") or {}).items() if words}
    tidy = {"references": {rule: own for rule, own in references.items() if own}, "phrases": phrases}
    stored = {name: value for name, value in {**wanted, **tidy}.items() if value}
    for field, problem in OwnRules.of(stored, language).problems():
        raise Invalid(lead + field, problem)
    return stored


def set_rules(cmd: Command, *, name: str | None = None, up_is_rising: bool | None = None, **stricter: bool) -> Railway:
    """Only what is given changes. No choice here can relax the rule book."""
    cmd.require_office()
    before = cmd.railway.own_rules
    ways = [way for way in STRICTER if stricter.get(way, way in before.get("stricter", ()))]
    given = {field: value for field, value in (("name", name), ("up_is_rising", up_is_rising)) if value is not None}
    if "no_following" in set(ways) - set(before.get("stricter", ())):
        require_quiet(cmd)
    told = [Text.verbatim(before.get("name", "") if name is None else name), *(STRICTER[way][0] for way in ways)]
    return _save(cmd, {**given, "stricter": ways}, Text("Banans egna regler: ", "The railway's own rules: "), told)


def set_phrases(cmd: Command, **phrases: str) -> Railway:
    """In the language of the railway's orders. An empty one goes back to the book's."""
    cmd.require_office()
    wanted = {**cmd.railway.own_rules.get("phrases", {}), **phrases}
    told = [Text.verbatim(words) for words in wanted.values()]
    return _save(cmd, {"phrases": wanted}, Text("Banans egna fraser: ", "The railway's own phrases: "), told)


def set_reference(cmd: Command, *, rule: str, reference: str = "") -> Railway:
    """Where the railway's own rules have what `rule` cites. An empty one is taken away."""
    cmd.require_office()
    wanted = {**cmd.railway.own_rules.get("references", {}), _cited(rule, field="rule"): reference}
    lead = Text(f"Egen hänvisning för {rule}: ", f"Own reference for {rule}: ")
    return _save(cmd, {"references": wanted}, lead, [Text.verbatim(reference)])


def _save(cmd: Command, changes: Mapping[str, Any], lead: Text, told: list[Text]) -> Railway:
    railway = cmd.railway
    stored = checked({**railway.own_rules, **changes}, railway.language)
    with cmd.revising():
        railway.own_rules = stored
        railway.save(update_fields=["own_rules"])
    adopt(railway.book)
    cmd.record("settings_changed", lead + (Text.join("; ", told) or Text("inga", "none")))
    return railway


def _cited(rule: str, lead: str = "", field: str = "references") -> str:
    if (citation := find_citation(rule)) is None:
        detail = Text(
            f"{rule} finns inte i handboken. Skriv som i ett avslag, till exempel Säo 1968 § 29:2.",
            f"{rule} is not in the handbook. Write it as a refusal does, such as Säo 1968 § 29:2.",
        )
        raise Invalid(lead + field, detail)
    with speaking("en"):
        return citation.printed
