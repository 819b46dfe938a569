from django.http import HttpResponse
from django.urls import path
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.views import APIView

from dispatch.api import schema
from dispatch.api.formation_fields import FormationCheck
from dispatch.api.subjects.formations import VerdictAnswer
from dispatch.api.views import respond, validated
from dispatch.rules.formation import check
from dispatch.selectors.formations import formation_of


class FormationChecksView(APIView):
    @extend_schema(
        operation_id="post_formation_checks",
        summary="Check any train under any rule book; nothing is stored",
        request=FormationCheck,
        responses={200: VerdictAnswer, **schema.problems(413, 415)},
    )
    def post(self, request: Request) -> HttpResponse:
        return respond(VerdictAnswer(check(formation_of(validated(FormationCheck, request.data, {})))).data)


urlpatterns = [path("formation-checks/", FormationChecksView.as_view())]
