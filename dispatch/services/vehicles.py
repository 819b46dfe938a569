"""The vehicle register."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.core.files.uploadedfile import UploadedFile

from bilingual import Text
from dispatch.formats.errors import Remark
from dispatch.formats.vehicles import read_vehicles
from dispatch.models.formations import RegisteredVehicle
from dispatch.selectors.formations import vehicle_of
from dispatch.services.command import Command
from dispatch.services.errors import Invalid

LARGEST_FILE = 8 * 1024 * 1024


@dataclass(frozen=True)
class Imported:
    vehicles: list[RegisteredVehicle]
    remarks: list[Remark]


def register(cmd: Command, *, number: str, **particulars: Any) -> RegisteredVehicle:
    """Adds a vehicle, or replaces the one with that number."""
    cmd.require_office()
    text = Text(f"Fordon {number} är infört", f"Vehicle {number} is registered")
    if cmd.railway.vehicles.filter(number=number).exists():
        text = Text(f"Uppgifterna om fordon {number} är ersatta", f"The details of vehicle {number} are replaced")
    vehicle = _store(cmd, number, particulars)
    cmd.record("vehicles_changed", text)
    return vehicle


def remove(cmd: Command, *, pk: int) -> RegisteredVehicle:
    cmd.require_office()
    vehicle = cmd.get(RegisteredVehicle, pk)
    RegisteredVehicle.objects.filter(pk=pk).delete()
    cmd.record("vehicles_changed", Text(f"Fordon {vehicle.number} är struket", f"Vehicle {vehicle.number} is removed"))
    return vehicle


def import_register(cmd: Command, *, file: UploadedFile) -> Imported:
    """A vehicle that is already there keeps whatever the spreadsheet has no column for."""
    cmd.require_office()
    if (file.size or 0) > LARGEST_FILE:
        raise Invalid("file", Text("En fordonslista får vara högst 8 MB.", "A list of vehicles may be at most 8 MB."))
    rows, remarks = read_vehicles(file.read())
    known = dict(cmd.railway.vehicles.values_list("number", "particulars"))
    stored = []
    for row in rows:
        number = row.pop("number")
        given = {name: value for name, value in row.items() if value not in (None, "")}
        stored.append(_store(cmd, number, known.get(number, {}) | given))
    cmd.record("vehicles_changed", Text(f"{len(stored)} fordon är inlästa", f"{len(stored)} vehicles are imported"))
    return Imported(stored, remarks)


def _store(cmd: Command, number: str, particulars: Mapping[str, Any]) -> RegisteredVehicle:
    vehicle_of(particulars)  # Refuses figures that describe no real vehicle.
    return cmd.railway.vehicles.update_or_create(number=number, defaults={"particulars": dict(particulars)})[0]
