import datetime as dt

import pytest

from dispatch.formats.cells import CellError, Clock, number
from dispatch.planning.runs import call_time


@pytest.mark.parametrize(
    ("cell", "beside", "time"),
    [
        ("kl. 9.05", [], "09:05"),
        ("12:05 AM", [], "00:05"),
        (dt.time(6, 39, 59, 999000), [], "06:40"),
        (dt.date(1899, 12, 30), [], "00:00"),
        (dt.timedelta(hours=24, minutes=10), [], "24:10"),
        ("PT24H10M00S", [], "24:10"),
        ("-PT17H30M00S", [], "06:30"),
        (46000.25, [], "06:00"),
        (0.25, [0.378472222], "06:00"),
        (0.25, [9.05], "00:25"),
        (9.0, [9.05], "09:00"),
        (9.0, [905.0], "00:09"),
    ],
)
def test_times(cell, beside, time):
    assert call_time(Clock(beside).minutes(cell)) == time


@pytest.mark.parametrize("cell", ["9:60", "975", "72:00", -0.5, "strax", dt.date(2027, 9, 5)])
def test_what_is_no_time(cell):
    with pytest.raises(CellError):
        Clock().minutes(cell)


def test_numbers():
    assert [number(cell) for cell in ("4,5 km", "4+500", "1 204,5", "1,204.5", "–")] == [4.5, 4.5, 1204.5, 1204.5, None]
