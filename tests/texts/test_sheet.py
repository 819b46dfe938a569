"""What the proofreader gets."""

import io
import zipfile

import pytest

from dispatch.assets import ASSETS, PACKAGE
from dispatch.texts.holes import readable
from dispatch.texts.pairs import Pair
from dispatch.texts.places import PLACES, place_of
from dispatch.texts.sheet import as_xlsx, rows_of


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ("train", "train"),
        ("n", "number"),
        ("self.run.number", "run number"),
        ("self.row", "row"),
        ("who.sv", "who"),
        ("figure(weight).en", "weight"),
        ("situation.network.name(w.station)", "station"),
        ("pace.replace('.', ',')", "pace"),
        ("crossing['name']", "crossing name"),
        ("start:%Y-%m-%d", "start date"),
        ("start:%H:%M", "start"),
        ("word[:40]", "word"),
        ("len(kinds) - MAX_KINDS", "number of kinds - max kinds"),
        ("train?.number", "train number"),
    ],
)
def test_a_hole_is_shown_in_words(code, shown):
    assert readable(f"Tåg {{{code}}} ut") == f"Tåg {{{shown}}} ut"


@pytest.mark.parametrize(
    ("path", "context", "name"),
    [
        ("templates/terminal.html", (), "Stationsterminalen"),
        ("dispatch/printing/timetables.py", (), "Utskrift: tidtabell"),
        ("dispatch/printing/new.py", (), "Utskrift: övriga blad"),
        ("dispatch/services/possession_orders.py", ("Text",), "Order S1 och S2"),
        ("dispatch/services/possession_orders.py", ("Text", "Refusal"), "Avslag"),
        ("dispatch/rules/handbook/books/sao-1968.toml", ("21", "parts", "record"), "Handboken: Säo 1968 § 21"),
        ("dispatch/new/thing.py", (), "Övrigt"),
    ],
)
def test_the_place_is_in_a_users_words(path, context, name):
    assert place_of(Pair(path, 1, "a", "b", context)).name.sv == name


def test_the_table_of_places_names_no_path_that_is_gone():
    paths = [clue for clues in PLACES.values() for clue in clues.split() if "/" in clue]
    assert [path for path in paths if not any(any(root.glob(f"{path}*")) for root in (PACKAGE, ASSETS))] == []


def test_equal_pairs_are_one_row_and_orders_come_first():
    pairs = [
        Pair("templates/office/new.html", 3, "Spara", "Save"),
        Pair("templates/terminal.html", 9, "Tåg {train}", "Train {train}"),
        Pair("dispatch/services/possession_orders.py", 5, " Tåg {train.sv}", " Train {train.en}"),
        Pair("templates/desk.html", 1, "{a}–{b}", "{a}–{b}"),
    ]
    first, second = rows_of(pairs)
    assert first == [
        *("Order S1 och S2\nStationsterminalen", "Tåg {train}", "Train {train}", ""),
        *("Orders S1 and S2\nStation terminal", "dispatch/services/possession_orders.py:5, templates/terminal.html:9"),
    ]
    assert second[:2] == ["Kontoret", "Spara"]


def test_cells_are_wrapped_text_under_a_frozen_header():
    workbook = zipfile.ZipFile(io.BytesIO(as_xlsx(rows_of([Pair("a.py", 1, "=1+1", "12")]))))
    sheet = workbook.read("xl/worksheets/sheet1.xml").decode()
    assert sheet.count("<c ") == sheet.count('t="s"') == 12
    assert 'state="frozen"' in sheet
    assert 'width="55.' in sheet
    assert b'wrapText="1"' in workbook.read("xl/styles.xml")
