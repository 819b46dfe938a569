"""The standard phrases. A button is worded as the phrase it sends, and the journal records the same words."""

from typing import Literal

from bilingual import Text
from dispatch.rules.vocabulary.kinds import PossessionKind


def ask(train: str, to: str) -> Text:
    return Text(f"Klart för tåg {train} till {to}?", f"Is it clear for train {train} to {to}?")


def grant(train: str, to: str, after: str = "") -> Text:
    if after:
        return Text(
            f"Då tåg {after} är inne, klart för tåg {train} till {to}",
            f"When train {after} is in, clear for train {train} to {to}",
        )
    return Text(f"Klart för tåg {train} till {to}", f"Clear for train {train} to {to}")


def out(train: str) -> Text:
    return Text(f"Tåg {train} ut", f"Train {train} out")


def arrived(train: str, at: str) -> Text:
    return Text(f"Tåg {train} in i {at}", f"Train {train} in at {at}")


def in_clear(train: str, at: str) -> Text:
    return Text(f"Tåg {train} står hinderfritt i {at}", f"Train {train} stands in clear at {at}")


def stabled(train: str, at: str) -> Text:
    return Text(f"Tåg {train} är uppställt i {at}", f"Train {train} is stabled at {at}")


def late(train: str, minutes: int) -> Text:
    if not minutes:
        return Text(f"Tåg {train} går i rätt tid", f"Train {train} is on time")
    unit = Text("minut", "minute") if minutes == 1 else Text("minuter", "minutes")
    return Text(f"Tåg {train} är {minutes} {unit.sv} sent", f"Train {train} is {minutes} {unit.en} late")


def staffing(station: str, staffed: bool) -> Text:
    if staffed:
        return Text(f"{station} bevakad", f"{station} is staffed")
    return Text(f"Fri genomfart i {station}", f"Free passage through {station}")


def because(text: Text, reason: str) -> Text:
    return Text.join(": ", [text, Text.verbatim(reason)])


def possession(kind: PossessionKind, step: Literal["start", "clear"]) -> Text:
    if kind == PossessionKind.CURRENT:
        off = Text("Ledningen får frånkopplas", "The current may be switched off")
        return off if step == "start" else Text("Ledningen är tillkopplad", "The current is on")
    return Text("Får börja", "May start") if step == "start" else Text("Banan är klar", "The line is clear")
