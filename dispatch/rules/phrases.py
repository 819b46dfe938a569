"""The standard phrases. A button is worded as the phrase it sends, and the journal records the same words."""

from typing import Literal

from bilingual import Text
from dispatch.rules import own_rules
from dispatch.rules.own_rules import HOLE, PHRASES, PhraseName
from dispatch.rules.vocabulary.kinds import PossessionKind


def said(name: PhraseName, **named: str) -> Text:
    """In the railway's own wording, if it has one."""
    usual, own = PHRASES[name], own_rules.in_use.get()
    words = {"sv": usual.sv, "en": usual.en} | ({own.language: own.phrases[name]} if name in own.phrases else {})
    return Text(*(HOLE.sub(lambda hole: named[hole[1]], each) for each in words.values()))


def ask(train: str, to: str) -> Text:
    return said("ask", train=train, station=to)


def grant(train: str, to: str, after: str = "") -> Text:
    return said("grant_after" if after else "grant", train=train, station=to, other=after)


def out(train: str) -> Text:
    return said("out", train=train)


def arrived(train: str, at: str) -> Text:
    return said("in", train=train, station=at)


def in_clear(train: str, at: str) -> Text:
    return Text(f"Tåg {train} står hinderfritt i {at}", f"Train {train} stands in clear at {at}")


def stabled(train: str, at: str) -> Text:
    return Text(f"Tåg {train} är uppställt i {at}", f"Train {train} is stabled at {at}")


def late(train: str, minutes: int) -> Text:
    if not minutes:
        return Text(f"Tåg {train} går i rätt tid", f"Train {train} is on time")
    unit = Text("minut", "minute") if minutes == 1 else Text("minuter", "minutes")
    return Text(f"Tåg {train} är {minutes} {unit.sv} sent", f"Train {train} is {minutes} {unit.en} late")


def staffing(station: str, staffed: bool, crew_reports: bool = False) -> Text:
    if crew_reports and not staffed:
        return Text(f"{station} sköts av tågpersonalen", f"{station} is worked by crews")
    return said("staffed" if staffed else "unstaffed", station=station)


def because(text: Text, reason: str) -> Text:
    return Text.join(": ", [text, Text.verbatim(reason)])


def possession(kind: PossessionKind, step: Literal["start", "clear"]) -> Text:
    if kind == PossessionKind.CURRENT:
        return said("current_off" if step == "start" else "current_on")
    return said("may_start" if step == "start" else "clear")
