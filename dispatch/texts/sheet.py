"""The proofreader's spreadsheet: each text once, with all its places."""

import re
from collections import defaultdict
from collections.abc import Iterable

from bilingual import Text
from dispatch.formats.spreadsheets import csv_bytes, xlsx_bytes
from dispatch.texts.holes import readable
from dispatch.texts.pairs import Pair
from dispatch.texts.places import place_of

HEADER = [
    "Var texten visas",
    "Svenska\n{…} fylls i av programmet",
    "English\n{…} is filled in by the program",
    "Rättelse\nCorrection",
    "Where it is shown",
    "Källkod / Source",
]
# None for the source: wrapped, a common word's many files would make its row a page high.
WIDTHS = (26, 55, 55, 45, 26)


def rows_of(pairs: Iterable[Pair]) -> list[list[str]]:
    """By place, and there in the source's order, which keeps the pieces of a sentence together."""
    placed = sorted(((place_of(pair), pair) for pair in pairs), key=lambda p: (p[0].rank, p[1].path, p[1].line))
    found: dict[Text, list[tuple[Text, str]]] = defaultdict(list)
    for place, pair in placed:
        text = Text(readable(pair.sv).strip(), readable(pair.en).strip())
        if text.sv != text.en or re.search(r"\w", re.sub(r"\{[^}]*\}", "", text.sv)):
            found[text].append((place.name, pair.source))
    rows = []
    for text, uses in found.items():
        shown = Text.join("\n", dict.fromkeys(name for name, _ in uses))
        rows.append([shown.sv, text.sv, text.en, "", shown.en, ", ".join(dict.fromkeys(at for _, at in uses))])
    return rows


def as_xlsx(rows: Iterable[list[str]]) -> bytes:
    return xlsx_bytes({"Texter": [HEADER, *rows]}, WIDTHS)


def as_csv(rows: Iterable[list[str]]) -> bytes:
    return csv_bytes([HEADER, *rows])
