"""A damaged or outsize file gives `FormatError` and nothing else."""

import io
import json
import random
from collections import Counter

import pytest
import xlsxwriter

from dispatch.formats import limits
from dispatch.formats.errors import FormatError
from dispatch.formats.table_export import table_csv, table_template
from dispatch.formats.vehicles import read_vehicles, vehicle_template
from tests.formats.files import FEED, FPL, GRID, LIST, XPLN, ods, ods_parts, read, zipped

SNIPPETS = [b"", b"\x00", b'"', b",", b";", b"\n", b"-", b"9" * 30, b"1e99", b"\xff", b"<", b":", b"x" * 300, b"0"]


def mutated(content, chance):
    data = bytearray(content.encode() if isinstance(content, str) else content)
    for _ in range(chance.randint(1, 4)):
        at, source = chance.randrange(len(data) + 1), chance.randrange(len(data) + 1)
        patch = chance.choice([*SNIPPETS, chance.randbytes(1), data[source : source + 20]])
        data[at : at + chance.choice([0, 1, 1, 3, 20])] = patch
    return bytes(data)


def one_member_mutated(files, chance):
    name = chance.choice(sorted(files))
    return zipped(files | {name: mutated(files[name], chance)})


DAMAGE = {
    "list": (150, lambda chance: mutated(LIST, chance)),
    "grid": (150, lambda chance: mutated(GRID, chance)),
    "export": (100, lambda chance: mutated(table_csv(read(FPL).document), chance)),
    "fpledit": (150, lambda chance: mutated(FPL, chance)),
    "document": (100, lambda chance: mutated(json.dumps(read(FPL).document.as_json()), chance)),
    "gtfs": (150, lambda chance: one_member_mutated(FEED, chance)),
    "gtfs zip": (150, lambda chance: mutated(zipped(FEED), chance)),
    "xpln": (15, lambda chance: one_member_mutated(ods_parts(XPLN), chance)),
    "xlsx": (15, lambda chance: mutated(table_template(), chance)),
    "xls": (3, lambda chance: b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + chance.randbytes(2000)),
}


@pytest.mark.parametrize("kind", DAMAGE)
def test_damage_is_read_or_refused(kind):
    rounds, damage = DAMAGE[kind]
    outcomes = Counter()
    for seed in range(rounds):
        try:
            outcomes["read"] += bool(read(damage(random.Random(seed))).document.stations)
        except FormatError as error:
            outcomes["refused"] += bool(error.detail.sv and error.detail.en)
    assert outcomes.total() == rounds and outcomes["refused"]


def test_a_damaged_vehicle_never_gets_impossible_figures():
    found = []
    for seed in range(150):
        try:
            found += read_vehicles(mutated(vehicle_template("csv"), random.Random(seed)))[0]
        except FormatError:
            continue
    assert found and all(1 <= vehicle["axles"] <= 40 for vehicle in found)


@pytest.mark.parametrize(("rows", "columns"), [(1_000_000, 16_000), (300_000, 1)])
def test_a_small_file_that_stands_for_a_huge_sheet(rows, columns):
    cell = f'<table:table-cell table:number-columns-repeated="{columns}" office:value-type="float" office:value="1"/>'
    with pytest.raises(FormatError, match=r"too large|damaged"):
        read(ods({"Blad": [["Tåg"]]}, f'<table:table-row table:number-rows-repeated="{rows}">{cell}</table:table-row>'))


def test_two_cells_in_opposite_corners():
    out = io.BytesIO()
    with xlsxwriter.Workbook(out) as workbook:
        sheet = workbook.add_worksheet()
        sheet.write("A1", "Tåg")
        sheet.write("XFD1048576", "x")
    with pytest.raises(FormatError, match="too large"):
        read(out.getvalue())


@pytest.mark.parametrize(
    ("limit", "content", "cause"),
    [
        ("FILE_BYTES", LIST, "too large"),
        ("ROWS", LIST, "too many rows"),
        ("STATIONS", LIST, "too many stations"),
        ("WORKBOOK_UNPACKED_BYTES", ods(XPLN), "too large unpacked"),
        ("GTFS_UNPACKED_BYTES", zipped(FEED), "too large unpacked"),
        ("TRAINS", zipped(FEED), "choose one date"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_limits(monkeypatch, limit, content, cause):
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(FormatError, match=cause):
        read(content)


def test_xml_entities_are_refused():
    with pytest.raises(FormatError, match="entities"):
        read('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>')
