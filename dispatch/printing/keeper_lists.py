"""A keeper's tågordning, with possessions among the trains and a receipt at its foot (TÖJ 1950 § 35:1)."""

from collections.abc import Iterator
from itertools import pairwise

from bilingual import Text
from dispatch.planning.traffic import Passage
from dispatch.printing import wording as w
from dispatch.printing.editions import Edition
from dispatch.printing.sheets import Cell, Column, Sheet, bold, fields, joined, note, signatures, small, styled, table
from dispatch.rules.ground import ground_rules
from dispatch.rules.keepers import Crossing, posts, share
from dispatch.selectors.people import staff

TITLE = Text("Tågordning för vägvakt", "Keeper's list")
COLUMNS = [
    Column(Text("Stäng", "Close"), 16, "center"),
    Column(Text("Passerar", "Passes"), 16, "center"),
    w.TRAIN_COLUMN,
    Column(w.FROM),
    Column(w.TO),
    Column(w.REMARKS),
]

# With the minute by which it is sorted.
Line = tuple[float, list[Cell]]


def keeper_lists(edition: Edition, keeper: str = "") -> Iterator[Sheet]:
    """One for each kept crossing or bridge."""
    names = {member.user.username: member.user.name for member in staff(edition.railway)}
    for username, crossings in posts(edition.network).items():
        if keeper in ("", username):
            yield from (_sheet(edition, crossing, names.get(username, username)) for crossing in crossings)


def _sheet(edition: Edition, crossing: Crossing, keeper: str) -> Sheet:
    network = edition.network
    figure = ground_rules(edition.railway.book).closing[crossing.kind]
    lines = sorted(
        [*_trains(edition, crossing, figure.minutes), *_closures(edition, crossing)], key=lambda line: line[0]
    )
    stations = [network.stations[code] for end in crossing.route for code in network.answering(end, crossing.route)]
    telephones = joined("\n", (f"{station.name} {station.telephone}" for station in stations))
    key = Text(
        f". Tiden vid posten är beräknad. Stäng {figure.minutes} minuter före tåget; tidig gång är inräknad.",
        f". The time at the post is worked out. Close {figure.minutes} minutes before the train; "
        "early running is allowed for.",
    )
    particulars: list[tuple[Text, Cell]] = [
        (Text("Sträcka", "Section"), network.span(crossing.route)),
        (Text("Vakt", "Keeper"), keeper),
        (Text("Närmaste bevakade stationer", "Nearest staffed stations"), telephones),
    ]
    blocks = [
        fields(particulars, 3),
        table(COLUMNS, (cells for _, cells in lines), blank=4),
        note([*w.EXTRAS, key]),
        *edition.legend(edition.runs),
        signatures(Text("Överlämnad av", "Handed over by"), Text("Mottagen av", "Received by"), w.DATE),
    ]
    subtitle = Text.join(" · ", [TITLE, edition.caption])
    return Sheet(Text("Vakt", "Keeper"), crossing.place, blocks, subtitle, stamp=edition.stamp)


def _trains(edition: Edition, crossing: Crossing, margin: float) -> Iterator[Line]:
    network = edition.network
    for run in edition.runs:
        for at, (start, end) in enumerate(pairwise(run.stops)):
            if {start.station, end.station} != set(crossing.route):
                continue
            leaves, arrives = edition.minute(run, start.departure), edition.minute(run, end.arrival)
            passes = leaves + (arrives - leaves) * share(network, crossing, Passage(run, at, at + 1))
            if arrives < 0:
                continue
            closes = passes - margin - edition.railway.book.earliness(run).total_seconds() / 60
            cancelled = edition.cancelled_from(run)
            gone = cancelled is not None and at >= cancelled
            cells: list[Cell] = [
                bold(edition.clock(closes)),
                edition.clock(passes),
                w.train_number(run.number, run.extra),
                f"{network.name(start.station)} {edition.clock(leaves)}",
                f"{network.name(end.station)} {edition.clock(arrives)}",
            ]
            next_day = Text("följande dygn", "the next day") if passes >= 24 * 60 else ""
            on_order = w.ON_ORDER if run.extra and not edition.date else ""
            remarks = joined(", ", [edition.days(run), on_order, next_day, w.CANCELLED if gone else ""])
            yield closes, [*(styled(cell, "struck", gone) for cell in cells), small(remarks)]


def _closures(edition: Edition, crossing: Crossing) -> Iterator[Line]:
    for box in edition.boxes():
        granted = box["kind"] == "possession" and box["state"] != "requested"
        if granted and set(crossing.route) <= set(box["stations"]):
            first, last = (edition.network.name(box["stations"][end]) for end in (0, -1))
            times = "–\u200b".join("" if at is None else edition.clock(at) for at in (box["start"], box["end"]))
            remarks = small(joined(", ", [box["label"], box.get("days")]))
            yield box["start"], ["", times, Text("Bandisp.", "Possession"), first, last, remarks]
