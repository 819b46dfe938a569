from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.urls import path
from django.views.decorators.cache import never_cache

from dispatch.selectors import watch


@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """200 once the database and the deadline watch both work; otherwise 503, naming what is down."""
    try:
        down = [] if watch.watch_runs() else ["deadline_watch"]
    except DatabaseError:
        down = ["database", "deadline_watch"]
    return JsonResponse({"ok": not down, "down": down}, status=503 if down else 200)


urlpatterns = [path("health/", health, name="health")]
