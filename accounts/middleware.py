from collections.abc import Callable

from django.conf import settings
from django.contrib.auth.models import AnonymousUser
from django.core.exceptions import MiddlewareNotUsed
from django.http import Http404, HttpRequest, HttpResponseBase

from accounts.identity import POST_HEADER, demo_user

Handler = Callable[[HttpRequest], HttpResponseBase]


def demo_post(get_response: Handler) -> Handler:
    """In the demo, the account named in the address is the one signed in."""
    if not settings.DEMO:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponseBase:
        if post := request.headers.get(POST_HEADER):
            request.user = demo_user(post) or AnonymousUser()
            if request.user.is_anonymous:
                raise Http404
        return get_response(request)

    return middleware
