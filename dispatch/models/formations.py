from django.db import models

from dispatch.models.orders import Order
from dispatch.models.railways import Railway
from dispatch.planning.runs import RunKey


class RegisteredVehicle(models.Model):
    railway = models.ForeignKey(Railway, models.CASCADE, related_name="vehicles")
    number = models.TextField()
    # The fields of `dispatch.rules.formation.Vehicle`, and `length`.
    particulars = models.JSONField()

    class Meta:
        constraints = [models.UniqueConstraint(name="one_vehicle_a_number", fields=["railway", "number"])]


class Consist(models.Model):
    """A run as it was made up and checked. The run's latest one counts; the register may change without touching it."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="consists")
    train = models.TextField()
    date = models.DateField()
    # The fields of `dispatch.rules.formation.Formation`.
    formation = models.JSONField()
    checked_at = models.DateTimeField()
    checked_by = models.TextField()
    brake_tested_at = models.DateTimeField(null=True)
    brake_tested_by = models.TextField(blank=True, default="")
    orders = models.ManyToManyField(Order, related_name="+")

    class Meta:
        indexes = [models.Index(name="consists_of_a_run", fields=["railway", "date", "train"])]

    @property
    def run(self) -> RunKey:
        return RunKey(self.train, self.date)
