from django.db import models

from accounts.models import User
from bilingual import Text
from dispatch.models.railways import Railway


class Practice(models.Model):
    """Marks a railway as someone's copy to practise on."""

    # None once the copy has been deleted.
    railway = models.OneToOneField(Railway, models.SET_NULL, null=True, related_name="practice")
    source = models.ForeignKey(Railway, models.CASCADE, related_name="practices")
    trainee = models.ForeignKey(User, models.CASCADE, related_name="+")
    # Empty for free practice on the whole timetable.
    exercise = models.TextField(blank=True, default="")
    created_at = models.DateTimeField(auto_now_add=True)
    # The journal's last entry before the trainee took over.
    first_seq = models.BigIntegerField(default=0)
    # None until the trainee has read the introduction and begun.
    step = models.IntegerField(null=True)
    guidance_sv = models.TextField()
    guidance_en = models.TextField()
    # By the copy's clock.
    ended_at = models.DateTimeField(null=True)
    completed = models.BooleanField(default=False)

    @property
    def guidance(self) -> Text:
        return Text(self.guidance_sv, self.guidance_en)
