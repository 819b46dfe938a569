from typing import Any

from channels.routing import URLRouter
from django.urls import path, re_path

from dispatch.live.consumers import JournalConsumer, NoSuchSocket

_journal: Any = JournalConsumer.as_asgi()
_nothing: Any = NoSuchSocket.as_asgi()
_routes: Any = [path("ws/v1/railways/<str:slug>/", _journal), re_path("", _nothing)]

application = URLRouter(_routes)
