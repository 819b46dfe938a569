"""The sheets that belong to a train, a station or a post."""

from collections.abc import Iterator

from bilingual import Text
from dispatch.planning.runs import Run
from dispatch.selectors.screens import slots
from dispatch.selectors.screens.view import Link, View

PAPER = Text("På papper", "On paper")


@slots.menu.add
def menu(view: View) -> Iterator[tuple[Text, Link]]:
    if view.post in ("desk", "terminal"):
        yield PAPER, Link(Text("Läget just nu (PDF)", "The situation now (PDF)"), "api:print/situation/")
    if view.post == "keeper":
        own = {"keeper": view.person.user.username}
        yield PAPER, Link(Text("Min tågordning (PDF)", "My list of trains (PDF)"), "api:print/keeper-list/", own)
    yield PAPER, Link(Text("Skriv ut …", "Print …"), "printing")


@slots.train_actions.add
def train(view: View, run: Run) -> Iterator[Link]:
    query = {"train": run.number, "date": run.key.date}
    yield Link(Text("Tidtabell (PDF)", "Timetable (PDF)"), "api:print/timetable/", query)


@slots.station_actions.add
def station(view: View, code: str) -> Iterator[Link]:
    query = {"station": code}
    yield Link(Text("Tågordning (PDF)", "Train list (PDF)"), "api:print/train-list/", query)
    if view.network.staffed(code):
        yield Link(Text.verbatim("S3 (PDF)"), "api:print/s3/", query)
        yield Link(Text("Överlämningsbok (PDF)", "Handover book (PDF)"), "api:print/handover-book/", query)
