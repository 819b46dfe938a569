"""Settings, from the environment (see docs/operating.md). Importing them writes nothing."""

import os
import secrets
from datetime import timedelta
from typing import Any

import dj_database_url

from dispatch.api.settings import REST_FRAMEWORK, SPECTACULAR_SETTINGS  # noqa: F401
from dispatch.assets import ASSETS, PACKAGE  # noqa: F401
from dispatch.config import home
from dispatch.config.postgres import Cluster


def _listed(name: str) -> list[str]:
    return [item.strip() for item in os.environ.get(name, "").split(",") if item.strip()]


def _whole(name: str, usual: int) -> int:
    text = os.environ.get(name, "").strip() or str(usual)
    if not text.isdecimal():
        raise home.OperatorError(f"{name} must be a whole number, not {text!r}.")
    return int(text)


def _log_level() -> str:
    level = os.environ.get("TAGLEDARE_LOG", "").strip().upper() or "INFO"
    if level not in ("ERROR", "WARNING", "INFO", "DEBUG"):
        raise home.OperatorError("TAGLEDARE_LOG must be error, warning, info or debug.")
    return level


def _external_database() -> dict[str, Any]:
    address = os.environ["DATABASE_URL"]
    # The address itself is never shown: it holds a password.
    malformed = home.OperatorError("DATABASE_URL must have the form postgresql://user:password@host/name.")
    if not address.startswith(("postgresql://", "postgres://")):
        raise malformed
    try:
        database = dict(dj_database_url.parse(address))
    except ValueError:
        raise malformed from None
    if not database["NAME"]:
        raise malformed
    return database


HOME = home.locate()
DEMO = home.is_demo()
EMBEDDED = not os.environ.get("DATABASE_URL")
REDIS_URL = "" if DEMO else os.environ.get("REDIS_URL", "")
HTTPS = os.environ.get("TAGLEDARE_HTTPS") == "1" and not DEMO

DEBUG = False
SECRET_KEY = os.environ.get("TAGLEDARE_SECRET_KEY") or home.secret_key(HOME)
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *_listed("TAGLEDARE_HOSTS")]
ROOT_URLCONF = "dispatch.config.urls"

INSTALLED_APPS = [
    "accounts",
    "dispatch",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.postgres",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "csp",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "pgtrigger",
    "rest_framework",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "dispatch.config.middleware.never_stored",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "dispatch.config.middleware.speak_language",
    "dispatch.config.middleware.Failures",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "accounts.middleware.demo_post",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,  # Django wraps these loaders in its cached one.
        "OPTIONS": {
            "builtins": ["dispatch.web.tags", "dispatch.web.citation_tags"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "dispatch.web.context.site",
            ],
        },
    }
]

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True

# Database

REQUEST_THREADS = 8
_database: dict[str, Any] = Cluster(HOME).settings() if EMBEDDED else _external_database()
_database["ENGINE"] = "dispatch.config.pooled"
_database["OPTIONS"] = {
    "application_name": f"tagledare-{secrets.token_hex(4)}",  # By this a restore sees who else is connected.
    "connect_timeout": 5,
    # Room for every request thread, the sockets and the workers. A short reconnect_timeout keeps the pool from
    # backing off for minutes while the database is away.
    "pool": {"min_size": 2, "max_size": REQUEST_THREADS + 8, "timeout": 5, "reconnect_timeout": 2},
    **_database.get("OPTIONS", {}),
}
if os.environ.get("TAGLEDARE_NO_DATABASE"):
    _database["OPTIONS"]["pool"] = False
DATABASES = {"default": _database}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Language and time

USE_TZ = True
TIME_ZONE = "Europe/Stockholm"
LANGUAGE_CODE = "sv"
LANGUAGES = [("sv", "Svenska"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"

# Signing in

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = "/"
SESSION_COOKIE_AGE = 90 * 24 * 3600  # A terminal must not be signed out in the middle of a season's traffic.
# Cookies ignore the port, so the demo's must not replace those of a real installation on the same machine.
SESSION_COOKIE_NAME = "demo_session" if DEMO else "sessionid"
MESSAGE_STORAGE = "django.contrib.messages.storage.cookie.CookieStorage"

AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=5)
# By name and address together: a stranger's guesses must not lock a station master out of the terminal.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
AXES_VERBOSE = False
AXES_LOCKOUT_TEMPLATE = "accounts/locked.html"
AXES_SENSITIVE_PARAMETERS: list[str] = []  # The log is to say whose name was tried, and from where.

# Security

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "style-src-attr": ["'unsafe-inline'"],
        "img-src": ["'self'", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}
REQUESTS_A_SECOND = _whole("TAGLEDARE_RATE", 200)  # For each caller; 0 is no limit.
DATA_UPLOAD_MAX_MEMORY_SIZE = 32 * 1024 * 1024  # The limit for each address is in dispatch.config.limits.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 10_000

SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = HTTPS
SECURE_REDIRECT_EXEMPT = [r"^health/$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 if HTTPS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = HTTPS
# Browsers ignore this header over plain HTTP on a local network, and complain of it.
SECURE_CROSS_ORIGIN_OPENER_POLICY = "same-origin" if HTTPS else None

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "line": {"format": "%(asctime)s %(levelname)s %(name)s: %(message)s", "datefmt": "%Y-%m-%d %H:%M:%S%z"}
    },
    "filters": {
        "outages": {"()": "dispatch.config.logs.Outages"},
        "one_line": {"()": "dispatch.config.logs.OneLine"},
        "once": {"()": "dispatch.config.logs.Repeats"},
        "polls": {"()": "dispatch.config.logs.HealthPolls"},
    },
    "handlers": {
        "console": {"class": "logging.StreamHandler", "formatter": "line", "filters": ["outages", "one_line", "once"]}
    },
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "WARNING"},
        # A refusal by the rules is in the journal, and is no fault.
        "django.request": {"level": "ERROR", "filters": ["polls"]},
        "psycopg.pool": {"level": "ERROR"},
        "accounts": {"level": _log_level()},
        "dispatch": {"level": _log_level()},
    },
}
