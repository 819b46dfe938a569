"""The vehicle register and a run's formation."""

import datetime as dt
from typing import Any, get_args

from django.db.models import QuerySet
from django.http import HttpResponse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from bilingual import Text, language
from dispatch.api.endpoints import Download, Endpoint, Post, Reader, collection, dated, found
from dispatch.api.fields import HIDDEN, Day, Instant, Line, OfDay, Shape, TrainNumber, Worded, listed, words
from dispatch.api.formation_fields import MOST_VEHICLES, Conditions, VehicleFields, VehicleInTrain
from dispatch.api.problems import Ground
from dispatch.formats.vehicles import vehicle_template
from dispatch.models.formations import Consist, RegisteredVehicle
from dispatch.printing.downloads import PDF, XLSX, printout
from dispatch.printing.pdf import pdf_response
from dispatch.printing.statement import statement
from dispatch.rules.vocabulary.codes import FormationCode
from dispatch.selectors.formations import verdict_of
from dispatch.services import formations, vehicles


class RegisterVehicle(VehicleFields):
    number = Line("Nummer", "Number", max_length=100)


class VehicleAnswer(RegisterVehicle):
    id = serializers.IntegerField()

    def to_representation(self, instance: RegisteredVehicle) -> dict[str, Any]:
        return {"id": instance.pk, "number": instance.number, **instance.particulars}


class VehicleFile(Shape):
    file = serializers.FileField(
        label=words("Fordonslista (.csv, .xlsx, .ods, .xls)", "List of vehicles (.csv, .xlsx, .ods, .xls)")
    )


class ImportedVehicles(Shape):
    vehicles = VehicleAnswer(many=True)
    remarks = serializers.ListField(child=Worded())


class FormationNote(Ground):
    code = serializers.CharField(help_text=listed(get_args(FormationCode)))
    vehicles = serializers.ListField(child=serializers.IntegerField(), help_text="Places from the front, from 0.")


class FormationFinding(FormationNote):
    max_speed = serializers.IntegerField(allow_null=True, help_text="At this speed or below it is no fault.")


class OrderNeeded(Shape):
    form = serializers.ChoiceField(["S10", "S11"])
    text = Worded()
    rule = Worded()


class VerdictAnswer(Shape):
    ok = serializers.BooleanField()
    max_speed = serializers.IntegerField(allow_null=True)
    findings = FormationFinding(many=True)
    notes = FormationNote(many=True)
    orders = OrderNeeded(many=True)
    axles = serializers.IntegerField()
    load_axles = serializers.FloatField(allow_null=True)
    brake_axles = serializers.FloatField(allow_null=True)
    required_percentage = serializers.FloatField(allow_null=True)
    available_percentage = serializers.IntegerField(allow_null=True)
    train_weight = serializers.FloatField(allow_null=True)
    brake_weight = serializers.FloatField(allow_null=True)
    brake_group = serializers.CharField(allow_null=True)


class CheckTrain(Conditions):
    train = TrainNumber(style=HIDDEN)
    date = Day(style=HIDDEN)
    vehicles = serializers.ListField(child=VehicleInTrain(), allow_empty=False, max_length=MOST_VEHICLES, style=HIDDEN)


class BrakeTest(Shape):
    tested_by = Line("Utfört av", "Tested by", required=False)


class FormationAnswer(Shape):
    id = serializers.IntegerField()
    train = serializers.CharField()
    date = serializers.DateField()
    formation = serializers.DictField(help_text="As checked; it can be posted to /api/v1/formation-checks/.")
    verdict = serializers.SerializerMethodField()
    checked_at = Instant()
    checked_by = serializers.CharField()
    brake_tested_at = Instant(allow_null=True)
    brake_tested_by = serializers.CharField()
    issued = serializers.SerializerMethodField(help_text="The orders that it has led to.")

    @extend_schema_field(VerdictAnswer)
    def get_verdict(self, consist: Consist) -> Any:
        return VerdictAnswer(verdict_of(consist)).data

    def get_issued(self, consist: Consist) -> list[int]:
        return [order.pk for order in consist.orders.all()]


def consists(reader: Reader, date: dt.date | None = None) -> QuerySet[Consist]:
    return dated(reader.railway.consists, date).prefetch_related("orders")


def template(reader: Reader) -> HttpResponse:
    return printout(vehicle_template("xlsx", language()), XLSX, str(Text("fordon", "vehicles")), "xlsx")


def drivers_statement(reader: Reader, pk: int) -> HttpResponse:
    consist = found(reader.railway.consists.filter(pk=pk).first())
    return pdf_response(
        reader.railway, Text("Tåg ", "Train ") + f"{consist.train} {consist.date}", [statement(consist)]
    )


ENDPOINTS: list[Endpoint] = [
    *collection("vehicles", lambda reader: reader.railway.vehicles.all(), VehicleAnswer),
    Download("vehicles/template/", template, "A spreadsheet to fill in with vehicles", [XLSX]),
    Post(
        "vehicles/",
        vehicles.register,
        Text("Spara fordonet", "Save the vehicle"),
        VehicleAnswer,
        RegisterVehicle,
        creates=True,
    ),
    Post("vehicles/<int:pk>/remove/", vehicles.remove, Text("Stryk fordonet", "Remove the vehicle"), VehicleAnswer),
    Post(
        "vehicles/imports/",
        vehicles.import_register,
        Text("Läs in fordon", "Import vehicles"),
        ImportedVehicles,
        VehicleFile,
        upload=True,
    ),
    Download("formations/<int:pk>/pdf/", drivers_statement, "The driver's statement", [PDF]),
    *collection("formations", consists, FormationAnswer, OfDay),
    Post(
        "formations/",
        formations.check_train,
        Text("Spara kontrollen", "Save the check"),
        FormationAnswer,
        CheckTrain,
        creates=True,
    ),
    Post("formations/<int:pk>/orders/", formations.issue_orders, Text("Ge order", "Issue the orders"), FormationAnswer),
    Post(
        "formations/<int:pk>/brake-test/",
        formations.record_brake_test,
        Text("Bromsprov gjort", "Brakes tested"),
        FormationAnswer,
        BrakeTest,
    ),
]
