from django.conf import settings
from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.urls import path
from django.utils import timezone

from dispatch.config.celery import SWEEP_QUEUE
from dispatch.models.railways import Pulse
from dispatch.selectors import watch


def health(request: HttpRequest) -> JsonResponse:
    """200 once the database and the deadline watch both work; otherwise 503, naming what is down."""
    try:
        down = [] if watch.watch_runs() else [*_why_the_watch_stands(), "deadline_watch"]
    except DatabaseError:
        down = ["database", "deadline_watch"]
    return JsonResponse({"ok": not down, "down": down}, status=503 if down else 200)


def _why_the_watch_stands() -> list[str]:
    if Pulse.objects.filter(name="failed sweep", at__gte=timezone.now() - watch.SILENCE).exists():
        return ["sweep"]
    if not settings.REDIS_URL:
        return []
    import redis  # Here, so that the embedded mode does not hold it in memory.

    try:
        with redis.Redis.from_url(settings.REDIS_URL, socket_connect_timeout=1, socket_timeout=1) as queue:
            # Sweeps that wait have been asked for, and nobody has taken them.
            return ["worker" if queue.llen(SWEEP_QUEUE) else "beat"]
    except redis.RedisError:
        return ["redis"]


urlpatterns = [path("health/", health, name="health")]
