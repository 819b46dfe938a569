from django.http import HttpRequest, HttpResponse

from dispatch.selectors.people import Person
from dispatch.selectors.screens.obstruction import stretches
from dispatch.web.railway_pages import page, show, view_from


def obstruction(request: HttpRequest, person: Person) -> HttpResponse:
    found = stretches(view_from(request, person)) if person.works else []
    return show(request, person, "panels/obstruction.html", stretches=found)


urlpatterns = [page("panel/obstruction/", obstruction, "obstruction")]
