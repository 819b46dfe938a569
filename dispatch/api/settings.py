from typing import Any

REST_FRAMEWORK: dict[str, Any] = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "accounts.authentication.BearerAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "dispatch.api.negotiation.AlwaysJson",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "DEFAULT_METADATA_CLASS": None,  # The schema describes each route, so OPTIONS need not.
    "EXCEPTION_HANDLER": "dispatch.api.problems.handle",
    "URL_FORMAT_OVERRIDE": None,
    "COERCE_DECIMAL_TO_STRING": False,
}

DESCRIPTION = """\
Dispatching for manually worked railways. It supports people; it is not a certified safety system.

* Send `Authorization: Bearer TOKEN`. A token is made under Office → People, or by `tagledare token NAME`.
* A railway's routes are under `/api/v1/railways/{slug}/`. `GET /api/v1/railways/` lists your slugs.
* An instant without an offset is the railway's local time. A `date` that is left out is the railway's today.
* An error has a stable `code`. A 409 is a refusal by the rules, and lists every ground with its paragraph.
* On a command that lists it, `?preview=true` shows what would happen and changes nothing.
* The websocket `/ws/v1/railways/{slug}/?after=SEQ` sends every journal entry after `SEQ`.
"""

SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Tågledare",
    "DESCRIPTION": DESCRIPTION,
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    # Without the usual hook, choices stay beside their fields: many are called `kind` or `state`.
    "POSTPROCESSING_HOOKS": ["dispatch.api.outline.arrange"],
    "GET_LIB_DOC_EXCLUDES": "dispatch.api.fields.undocumented_bases",
}
