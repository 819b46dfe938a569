import datetime as dt

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from dispatch.planning import feasts
from dispatch.planning.days import DaysError, days_text, each_day, is_holiday, parse_days

# Monday 21 June 2027 to Sunday 27 June. The 25th is Midsummer Eve, the 26th Midsummer Day.
WEEK = (dt.date(2027, 6, 21), dt.date(2027, 6, 27))


@pytest.mark.parametrize(
    ("text", "days"),
    [
        ("Dagl.", "21 22 23 24 25 26 27"),
        ("every day", "21 22 23 24 25 26 27"),
        ("M–F", "21 22 23 24 25"),
        ("Mon-Fri", "21 22 23 24 25"),
        ("vard", "21 22 23 24 25"),
        ("M Ti O To F L S", "21 22 23 24 25 26 27"),
        ("TiToL", "22 24 26"),
        ("F-M", "21 25 26 27"),
        ("SoH", "26 27"),
        ("Sön- och helgdagar", "26 27"),
        ("Sundays and holidays", "26 27"),
        ("2027-06-22, 24/6 2027, 25.6.2027, 27 juni 2027", "22 24 25 27"),
        ("2027-06-22--2027-06-24", "22 23 24"),
        ("2027-06-22 to 2027-06-24", "22 23 24"),
        ("M O L 2027-06-22..2027-06-30", "23 26"),
        ("2027-06-22–2027-06-30 M O L", "23 26"),
        ("M Ti 2027-06-01..2027-06-21, F L 2027-06-26..2027-07-31", "21 26"),
        ("M, 2027-06-24", "21 24"),
        ("Dagl utom 2027-06-25", "21 22 23 24 26 27"),
        ("Dagl; ej 2027-06-25", "21 22 23 24 26 27"),
        ("ej L", "21 22 23 24 25 27"),
        ("daily except 2027-06-22..2027-06-26; Thu", "21 24 27"),
        ("Aldrig", ""),
    ],
)
def test_spellings(text, days):
    assert " ".join(str(day.day) for day in parse_days(text).dates(*WEEK)) == days


def test_holidays_are_the_thirteen_of_the_law():
    found = [f"{day:%m-%d}" for day in each_day(dt.date(2027, 1, 1), dt.date(2027, 12, 31)) if is_holiday(day)]
    assert " ".join(found) == "01-01 01-06 03-26 03-28 03-29 05-01 05-06 05-16 06-06 06-26 11-06 12-25 12-26"


@pytest.mark.parametrize(
    ("year", "days"),
    [
        (1850, "01-01 01-06 03-25 03-29 03-31 04-01 05-09 05-19 05-20 06-24 12-25 12-26"),
        (1938, "01-01 01-06 03-25 04-15 04-17 04-18 05-26 06-05 06-06 06-24 12-25 12-26"),
        # Midsummer Day is a Friday, like the eves of today.
        (1949, "01-01 01-06 03-25 04-15 04-17 04-18 05-01 05-26 06-05 06-06 06-24 12-25 12-26"),
        (1953, "01-01 01-06 03-22 04-03 04-05 04-06 05-01 05-14 05-24 05-25 06-20 10-31 12-25 12-26"),
    ],
)
def test_holidays_in_the_years_of_the_old_books(year, days):
    found = [f"{day:%m-%d}" for day in each_day(dt.date(year, 1, 1), dt.date(year, 12, 31)) if is_holiday(day)]
    assert " ".join(found) == days


def test_our_own_reckoning_of_holidays_agrees_with_the_package():
    for year in range(2005, feasts.LAST_LISTED + 1):
        listed = set(filter(is_holiday, each_day(dt.date(year, 1, 1), dt.date(year, 12, 31))))
        assert feasts.unlisted_holidays(year) == listed
    assert is_holiday(dt.date(2199, 12, 25))


def test_the_working_week_skips_a_holiday_but_a_named_weekday_does_not():
    ascension = dt.date(2027, 5, 6)
    assert [parse_days(text).includes(ascension) for text in ("M-F", "vard", "To", "SoH")] == [False, False, True, True]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "cannot be read"),
        ("ibland", "ibland"),
        ("Dagl utom", "cannot be read"),
        ("25/6", "needs its year"),
        ("2027-02-30", "no such date"),
        ("05/06/2027", "ambiguous"),
        ("2027-06-02..2027-06-01", "ends before"),
    ],
)
def test_refusals_name_the_cause(text, cause):
    with pytest.raises(DaysError) as caught:
        parse_days(text)
    assert cause in caught.value.detail.en


def test_overlap():
    assert not parse_days("M-F").overlaps(parse_days("L SoH"))
    assert parse_days("L").overlaps(parse_days("SoH"))
    assert parse_days("L").overlaps(parse_days("SoH"), dt.date(2027, 6, 26), dt.date(2027, 6, 26))
    assert not parse_days("L").overlaps(parse_days("SoH"), dt.date(2027, 6, 1), dt.date(2027, 6, 25))
    assert not parse_days("L").overlaps(parse_days("SoH"), dt.date(2027, 6, 27), dt.date(2027, 8, 31))
    assert parse_days("2041-03-01").overlaps(parse_days("Dagl"))


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.sampled_from(["Aldrig", "M-F", "L S", "Dagl"]), st.sets(st.dates(dt.date(2027, 4, 1), dt.date(2027, 9, 1))))
def test_dates_survive_being_written(usual, odd):
    dates = set(parse_days(usual).dates(dt.date(2027, 5, 1), dt.date(2027, 8, 1))) ^ odd
    assert set(parse_days(days_text(dates)).dates(dt.date(2027, 1, 1), dt.date(2027, 12, 31))) == dates
