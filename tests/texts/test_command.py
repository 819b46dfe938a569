"""`tagledare texts`."""

import csv
import shutil
import subprocess
import sys

import pytest
from python_calamine import CalamineWorkbook

from dispatch.assets import ASSETS
from dispatch.config.cli import main
from dispatch.texts import cli
from dispatch.texts.finder import all_pairs
from dispatch.texts.pairs import Pair
from dispatch.texts.sheet import HEADER, rows_of

WITHOUT_DJANGO = "import sys; sys.modules['django'] = None; from dispatch.config.cli import main; sys.exit(main())"


@pytest.fixture
def one_text(monkeypatch):
    monkeypatch.setattr(cli, "all_pairs", lambda: [Pair("templates/terminal.html", 1, "+ Tåg", "+ Train")])


def test_an_installed_copy_writes_the_same_texts_without_django(tmp_path):
    for name in ("accounts", "bilingual", "dispatch", "dispatch/templates", "dispatch/static"):
        folder = ASSETS / name.removeprefix("dispatch/")
        shutil.copytree(folder, tmp_path / name, ignore=shutil.ignore_patterns("__pycache__"))
    subprocess.run([sys.executable, "-c", WITHOUT_DJANGO, "texts", "texter.xlsx"], cwd=tmp_path, check=True)
    header, *rows = CalamineWorkbook.from_path(tmp_path / "texter.xlsx").get_sheet_by_index(0).to_python()
    assert header == HEADER
    assert rows == rows_of(all_pairs())
    assert rows[0][0].startswith("Order S1")


def test_csv_keeps_text_from_becoming_a_formula(tmp_path, one_text):
    assert main(["texts", str(tmp_path / "texter.CSV")]) == 0
    with (tmp_path / "texter.CSV").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file, delimiter=";"))[1][:4] == ["Stationsterminalen", "'+ Tåg", "'+ Train", ""]


@pytest.mark.parametrize(
    ("name", "told"),
    [
        ("texter.pdf", "must end in .xlsx or .csv"),
        ("gone/texter.xlsx", "there is no folder"),
        ("read.xlsx", "exists already"),
        ("read.xlsx/texter.xlsx", "could not be written"),
    ],
)
def test_a_bad_path_is_told_in_one_line(tmp_path, capsys, one_text, name, told):
    (tmp_path / "read.xlsx").write_text("corrections")
    assert main(["texts", str(tmp_path / name)]) != 0
    (line,) = capsys.readouterr().err.splitlines()
    assert told in line
    assert [file.read_text() for file in tmp_path.iterdir()] == ["corrections"]
