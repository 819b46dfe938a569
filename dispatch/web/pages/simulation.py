"""Simulated staff, training and replay."""

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse

from accounts.models import User
from dispatch.models.practice import Practice
from dispatch.selectors import journal, stand_ins
from dispatch.selectors.live import Live
from dispatch.selectors.people import Person
from dispatch.simulation.training.exercises import EXERCISES
from dispatch.simulation.training.report import report
from dispatch.web.railway_pages import asked_date, page, show


def simulated_staff(request: HttpRequest, person: Person) -> HttpResponse:
    posts = [(post, post.action(person)) for post in stand_ins.posts(Live(person.railway))]
    return show(request, person, "simulation/staff.html", posts=posts)


def step_in(request: HttpRequest, person: Person) -> HttpResponse:
    """The demo's one click: the page takes the post over and goes on to its screen, or with `leave` hands it back."""
    if not settings.DEMO:
        raise Http404
    body = {name: value for name in ("post", "station") if (value := request.GET.get(name))}
    return show(request, person, "simulation/step_in.html", body=body, leave="leave" in request.GET)


def training(request: HttpRequest, person: Person) -> HttpResponse:
    practice = Practice.objects.filter(railway=person.railway).select_related("source").first()
    source = practice.source if practice else person.railway
    own = source.practices.filter(trainee=person.user).select_related("railway").order_by("-id")
    done = set(own.filter(completed=True).values_list("exercise", flat=True))
    return show(
        request,
        person,
        "simulation/training.html",
        source=source,
        result=report(Live(person.railway), practice) if practice else None,
        exercise=EXERCISES.get(practice.exercise) if practice else None,
        exercises=[(exercise, exercise.key in done) for exercise in EXERCISES.values()],
        earlier=[(row, EXERCISES.get(row.exercise)) for row in own.exclude(railway=None)],
    )


def replay(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    actors = journal.entries(person.railway, date=date).values("actor")
    names = {user.username: user.name for user in User.objects.filter(username__in=actors)}
    return show(request, person, "simulation/replay.html", date=date, names=names)


urlpatterns = [
    page("simulated-staff/", simulated_staff, "simulated_staff"),
    page("step-in/", step_in, "step_in"),
    page("training/", training, "training"),
    page("replay/", replay, "replay"),
]
