"""The way into the office."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect

from bilingual import Text
from dispatch.selectors.people import Person
from dispatch.web.office import office_page, office_tabs
from dispatch.web.railway_pages import Tab


def office(request: HttpRequest, person: Person) -> HttpResponse:
    for tab in office_tabs(person):
        return redirect(tab.name, person.railway.slug)
    raise Http404


urlpatterns = [office_page("", office, "office")]
TABS = [Tab(60, "office", Text("Kontor", "Office"), lambda person: person.office)]
