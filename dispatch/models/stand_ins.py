from django.db import models

from accounts.models import User
from bilingual import Text
from dispatch.models.people import ROLES
from dispatch.models.railways import Railway

POSTS = {
    "station": ROLES["station_master"],
    "dispatcher": ROLES["dispatcher"],
    "crew": Text("Övriga tågs personal", "Crews of the other trains"),
    "person": Text("⟨Tillsyningsman⟩, vägvakt eller förare", "A supervisor, keeper or driver"),
}


class StandIn(models.Model):
    """A post that is left to the simulator. A station needs no row: its duty is held by a simulated account."""

    railway = models.ForeignKey(Railway, models.CASCADE, related_name="stand_ins")
    post = models.TextField()
    # A simulated account; for the post `person`, the one in whose place the simulator acts.
    user = models.ForeignKey(User, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(name="one_stand_in", fields=["railway", "post", "user"])]
