from typing import Any

from django.conf import settings
from django.http import HttpRequest

import bilingual


def site(request: HttpRequest) -> dict[str, Any]:
    return {
        "demo": settings.DEMO,
        "language": bilingual.language(),
        # A page that only brings itself up to date needs no header.
        "refresh": "X-Live" in request.headers,
    }
