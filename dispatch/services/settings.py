"""A railway's own settings."""

from collections.abc import Iterator, Mapping
from typing import Any, cast

from bilingual import Text
from dispatch.formats.validation import time_zone_problems
from dispatch.models.railways import CLOCKS, DISCIPLINES, GAUGES, ORDER_LANGUAGES, Railway
from dispatch.rules.books import BOOKS, FIGURES, FigureName, adopt
from dispatch.rules.citations import BOOK_NAMES, Refusal, out_of_sequence, own
from dispatch.rules.situation import Caution
from dispatch.rules.vocabulary.states import PossessionState
from dispatch.services import addresses, clock
from dispatch.services.command import Command
from dispatch.services.errors import Invalid
from dispatch.services.rebuilding import listed


def change_settings(cmd: Command, **wanted: Any) -> Railway:
    """Only what is given changes. The rule book and the kind of clock stay while anything granted is open."""
    cmd.require_office()
    railway = cmd.railway
    if (slug := wanted.pop("slug", railway.slug)) != railway.slug:
        addresses.move(cmd, slug)
    changes = {name: value for name, value in wanted.items() if value != getattr(railway, name)}
    if not changes:
        return railway
    if changes.keys() & {"rulebook", "clock"}:
        require_quiet(cmd)
    if "time_zone" in changes:
        _check_time_zone(cmd, changes["time_zone"])
    if changes.get("clock") == "own":
        changes |= {"clock_time": cmd.now, "clock_set_at": cmd.real_now, "clock_rate": 1}
    if "rulebook" in changes:
        # An own figure that the new book already matches or outdoes gives way to the book's.
        laxer = BOOKS[changes["rulebook"]].laxer(railway.figures)
        changes["figures"] = {name: value for name, value in railway.figures.items() if name not in laxer}
    if "language" in changes:
        cmd.refuse_if(_phrases_dropped(railway))
        changes["own_rules"] = {name: value for name, value in railway.own_rules.items() if name != "phrases"}
    with cmd.revising():
        for name, value in changes.items():
            setattr(railway, name, value)
        railway.save(update_fields=list(changes))
    adopt(railway.book)
    cmd.now = railway.time_at(cmd.real_now)
    cmd.record("settings_changed", Text("Banans inställningar: ", "The railway's settings: ") + _described(railway))
    if changes.keys() & {"clock", "time_zone"}:
        clock.catch_up(cmd)
    return railway


def set_figures(cmd: Command, **minutes: int | None) -> Railway:
    """The railway's own figures, which may only be stricter than the book's. Null goes back to the book's."""
    cmd.require_office()
    railway, book = cmd.railway, BOOKS[cmd.railway.rulebook]
    wanted: Mapping[FigureName, int | None] = railway.figures | minutes
    figures = {name: value for name, value in wanted.items() if value not in (None, book.figures[name].minutes)}
    for name, problem in book.laxer({name: value or 0 for name, value in figures.items()}).items():
        raise Invalid(name, FIGURES[cast("FigureName", name)][0] + ". " + problem)
    with cmd.revising():
        railway.figures = figures
        railway.save(update_fields=["figures"])
    own_figures = Text.join("; ", [FIGURES[name][0] + f" {value} min" for name, value in figures.items()])
    cmd.record(
        "settings_changed",
        Text("Banans egna tider: ", "The railway's own figures: ") + (own_figures or Text("inga", "none")),
    )
    return railway


def open_spans(cmd: Command) -> str:
    """Where a train report or a granted possession is open."""
    live = cmd.live
    routes = [row.route for row in live.clearances] + [
        p.route for p in live.possessions if p.state != PossessionState.REQUESTED
    ]
    return listed(live.network.span(route) for route in routes)


def require_quiet(cmd: Command) -> None:
    if spans := open_spans(cmd):
        detail = Text(
            f"Regelbok och klocka byts inte medan en tåganmälan eller ⟨bandisposition⟩ är öppen. "
            f"Avsluta först: {spans}.",
            f"The rule book and the clock change only while no train report or possession is open. First end: {spans}.",
        )
        cmd.refuse(Refusal("line_in_use", detail, own("sequence")))


def _phrases_dropped(railway: Railway) -> Iterator[Caution]:
    """They are in the other language. The warning quotes them, so that they can be entered again."""
    if phrases := list(railway.own_rules.get("phrases", {}).values()):
        lead = Text(
            "Banans egna fraser tas bort när språket byts. Skriv in dem igen på det nya språket: ",
            "The railway's own phrases are dropped when the language changes. Enter them again in the new one: ",
        )
        yield Caution("phrases_dropped", lead + "; ".join(phrases), own("local"))


def _check_time_zone(cmd: Command, zone: str) -> None:
    """Timetables are in local time and reports in real time, so a new zone would move the one against the other."""
    for field, problem in time_zone_problems(zone):
        raise Invalid(field, problem)
    if is_worked(cmd.railway):
        detail = Text(
            "Tidszonen ligger fast från den första tåganmälan, ⟨bandisposition⟩en eller ordern. "
            "Exportera bandokumentet och lägg upp en ny bana av det, med rätt tidszon.",
            "The time zone is fixed from the first train report, possession or order. Export the railway document "
            "and set up a new railway from it, with the right time zone.",
        )
        cmd.refuse(out_of_sequence(detail))


def is_worked(railway: Railway) -> bool:
    return railway.clearances.exists() or railway.possessions.exists() or railway.orders.exists()


def _described(railway: Railway) -> Text:
    parts = [Text.verbatim(railway.name), Text.verbatim(BOOK_NAMES[railway.rulebook])]
    parts += [DISCIPLINES[railway.discipline], CLOCKS[railway.clock], Text.verbatim(railway.time_zone)]
    parts.append(Text("Språk i order: ", "Language of orders: ") + ORDER_LANGUAGES[railway.language])
    if railway.gauge:
        parts.append(GAUGES[railway.gauge])
    if railway.formation_required:
        parts.append(Text("Bromsprov krävs", "Brake test required"))
    return Text.join("; ", parts)
