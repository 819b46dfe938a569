import pytest

from dispatch.rules.formation import Formation, InvalidFormation
from tests.rules.formation_trains import ENGINE, wagon


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("kind", "boat"),
        ("axles", 0),
        ("weight", -1),
        ("weight", float("nan")),
        ("brake_weight", float("inf")),
        ("braked_axles", 3),
        ("tender_axles", 2),
        ("cargo", ("cheese",)),
        ("brake_type", "X"),
        ("max_speed", 0),
    ],
)
def test_an_impossible_vehicle_names_its_field(field, value):
    with pytest.raises(InvalidFormation) as error:
        wagon(**{field: value})
    assert error.value.field == field


@pytest.mark.parametrize(
    ("field", "value"),
    [("rulebook", "x"), ("speed", 0), ("vehicles", ()), ("gradient", -1), ("gauge", "broad"), ("brake_group", "Q")],
)
def test_an_impossible_train_names_its_field(field, value):
    with pytest.raises(InvalidFormation) as error:
        Formation(**{"rulebook": "saf-1915", "speed": 30, "vehicles": (ENGINE,)} | {field: value})
    assert error.value.field == field
