import pytest

from dispatch.rules.protection import Site, protect


def layout(*site, **conditions):
    return [(str(item.km), item.kind, item.count) for item in protect(Site(*site, **conditions))]


@pytest.mark.parametrize(
    ("conditions", "low", "high"),
    [
        ({}, "9.600", "10.400"),
        ({"bad_weather": True}, "9.600", "10.400"),
        ({"falling_from_low": True}, "9.400", "10.400"),
        ({"falling_from_high": True, "bad_weather": True}, "9.600", "10.800"),
    ],
)
@pytest.mark.clause("saf-1915 21/distance")
def test_saf_stop_distance_follows_the_gradient_on_each_side(conditions, low, high):
    expected = [(km, *thing) for km in (low, high) for thing in (("detonators", 2), ("stop_signal", 1))]
    assert layout("saf-1915", "stop", 10, **conditions) == expected


@pytest.mark.clause("saf-1915 21/unattended")
def test_saf_unattended_signal_has_four_detonators():
    assert layout("saf-1915", "stop", 10, unattended=True)[4:] == [
        ("10.400", "detonators", 2),
        ("10.400", "stop_signal", 1),
        ("10.500", "detonators", 1),
        ("10.600", "detonators", 1),
    ]


def test_a_stretch_is_measured_from_each_end_in_either_order():
    expected = [("0.800", "caution_signal", 1), ("2.500", "caution_signal", 1)]
    assert layout("saf-1915", "caution", 1.1, 2.2) == layout("saf-1915", "caution", 2.2, 1.1) == expected


@pytest.mark.parametrize("rulebook", ["sao-1968", "sao-early", "toj-1950"])
@pytest.mark.clause("sao-1968 27:1/detonators", "sao-1968 27:2/boards")
def test_sao_stop_and_the_books_that_borrow_it(rulebook):
    assert layout(rulebook, "stop", 0.5, 1) == [
        ("-0.400", "detonators", 4),
        ("0.500", "stop_signal", 1),
        ("1.000", "stop_signal", 1),
        ("1.900", "detonators", 4),
    ]
    assert {item.rule.book for item in protect(Site(rulebook, "stop", 1))} == {"sao-1968"}


@pytest.mark.parametrize(
    ("conditions", "warned"),
    [
        ({"line_speed": 80, "reduced_speed": 40}, False),
        ({"line_speed": 80, "reduced_speed": 39}, True),
        ({"line_speed": 81, "reduced_speed": 70}, True),
        ({"reduced_speed": 30}, True),
        ({"siding": True}, False),
    ],
)
@pytest.mark.clause("sao-1968 28:4/boards")
def test_sao_warning_board_and_its_exceptions(conditions, warned):
    boards = [("5.000", "speed_board", 1), ("6.000", "speed_board", 1)]
    expected = [("4.100", "warning_board", 1), *boards, ("6.900", "warning_board", 1)] if warned else boards
    assert layout("sao-1968", "caution", 5, 6, **conditions) == expected


@pytest.mark.clause("signals-1800s 20/falling")
def test_old_stop_is_measured_in_fot_and_never_short():
    assert layout("signals-1800s", "stop", 10)[4:] == [
        ("10.179", "detonators", 1),
        ("10.357", "detonators", 1),
        ("10.535", "detonators", 2),
        ("10.535", "stop_signal", 1),
    ]
    items = protect(Site("signals-1800s", "stop", 10, falling_from_low=True))
    assert {item.side for item in items if "further out" in item.label.en} == {"low"}


@pytest.mark.parametrize(
    ("km_to", "metres"), [(None, [179]), (10.5938, [179]), (10.594, [179, -593]), (11.2, [179, -593, -1187])]
)
@pytest.mark.clause("signals-1800s 17/green-signals")
def test_old_caution_is_repeated_along_a_long_stretch(km_to, metres):
    items = protect(Site("signals-1800s", "caution", 10, km_to))
    assert [item.metres for item in items if item.side == "low"] == metres
    assert [item.metres for item in reversed(items) if item.side == "high"] == metres


@pytest.mark.parametrize("site", [("x", "stop", 1), ("sao-1968", "x", 1), ("sao-1968", "stop", float("nan"))])
def test_an_impossible_site_is_refused(site):
    with pytest.raises(ValueError, match=r"protection|kilometre"):
        Site(*site)
