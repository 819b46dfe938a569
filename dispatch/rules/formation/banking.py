"""Where a banker runs, and which trains may not have one."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.rules.citations import Refusal
from dispatch.rules.formation.train import Formation
from dispatch.rules.formation.verdict import Finding, Note, Remarks, sao

CLASS_Y = Text("motorvagn litt Y", "class Y railcar")


def forbidden(train: Formation, railcar: Text = CLASS_Y) -> Iterator[Refusal]:
    """Säo 1968 § 37:3. `railcar` is the book's word."""
    for found, what in (
        (train.where(lambda v: v.bar_coupled), Text("stångkopplade vagnar", "bar-coupled wagons")),
        (train.where(lambda v: v.carries("long_rails")), Text("räler om 30 eller 40 m", "rails of 30 or 40 m")),
        (
            train.unbanked.vehicles[-1].class_y,
            Text(f"en {railcar.sv} eller dess släpvagn sist", f"a {railcar.en} or its trailer last"),
        ),
    ):
        if found:
            detail = Text(f"Tåget har {what.sv}. Kör utan pålok.", f"The train has {what.en}. Run without a banker.")
            yield Refusal("banker_forbidden", detail, sao("37:3"))


def place(train: Formation) -> Remarks:
    bankers, behind = train.where(lambda v: v.pushes), tuple(range(train.unbanked.last + 1, train.last + 1))
    if bankers and (bankers != behind or not train.unbanked.where(lambda v: v.hauls)):
        detail = Text(
            "Ett pålok går sist, i ett tåg som har eget dragfordon. Flytta det, eller ange det inte som pålok.",
            "A banker runs last, in a train that has an engine of its own. Move it, or do not mark it as a banker.",
        )
        yield Finding("locomotive_place", detail, sao("43:7"), bankers)
    elif bankers:
        detail = Text(
            "Påloket behöver inte vara kopplat. Dess vikt och broms räknas inte till tågets.",
            "The banker need not be coupled. Its weight and brake do not count as the train's.",
        )
        yield Note("banker_not_counted", detail, sao("43:1"), bankers)
