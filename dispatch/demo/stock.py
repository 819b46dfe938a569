"""The demo's invented rolling stock."""

from collections.abc import Iterator
from typing import Any

FIELDS = ("name", "kind", "axles", "weight", "brake_weight", "max_speed")
# Numbers, and then FIELDS. Weights are in tonnes.
STOCK = [
    (["4", "7"], "Ånglok", "locomotive", 5, 32, 18, 50),
    (["Y 1"], "Rälsbuss", "railcar", 4, 18, 16, 60),
    (["Co 11", "Co 12", "BCo 21"], "Personvagn", "passenger", 4, 16, 13, 50),
    (["F 31"], "Resgodsvagn", "luggage", 2, 8, 7, 50),
    (["G 101", "G 102", "G 103", "G 104"], "Täckt godsvagn", "goods", 2, 12, 6, 45),
    (["N 201", "N 202", "N 203", "N 204"], "Öppen godsvagn", "goods", 2, 11, 0, 40),
]


def register() -> Iterator[dict[str, Any]]:
    for numbers, *values in STOCK:
        particulars = dict(zip(FIELDS, values, strict=True))
        particulars |= {"braked": bool(particulars["brake_weight"]), "class_y": particulars["kind"] == "railcar"}
        for number in numbers:
            yield {"number": number, **particulars}
