from django.urls import include, path
from django.views.i18n import set_language

from dispatch.discovery import modules

urlpatterns = [
    path("api/v1/", include("dispatch.api.urls")),
    path("accounts/", include("accounts.urls")),
    path("language/", set_language, name="set_language"),
    *(pattern for module in modules("dispatch.web.pages") for pattern in module.urlpatterns),
]
