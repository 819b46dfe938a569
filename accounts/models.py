import hashlib

from django.contrib.auth.models import AbstractUser
from django.db import models
from django.utils.crypto import salted_hmac


def digest_of(secret: str) -> str:
    """Tokens and codes are long and random, so a fast hash keeps them as safe as a slow one would."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


class User(AbstractUser):
    """A person, or a simulated one. An administrator is a superuser."""

    display_name = models.CharField(max_length=150, blank=True, default="")
    telephone = models.CharField(max_length=40, blank=True, default="")
    simulated = models.BooleanField(default=False)
    # Part of every session's signature: raising it ends them all.
    session_generation = models.PositiveIntegerField(default=0, editable=False)

    REQUIRED_FIELDS = []

    @property
    def name(self) -> str:
        return self.display_name or self.username

    def get_session_auth_hash(self) -> str:
        signed = f"{self.password}:{self.session_generation}"
        return salted_hmac("accounts.User.session", signed, algorithm="sha256").hexdigest()


class Token(models.Model):
    """A key to the API. Only its digest is kept."""

    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=150, blank=True, default="")
    digest = models.CharField(max_length=64, unique=True)
    read_only = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)
    revoked_at = models.DateTimeField(null=True, blank=True)


class SignInCode(models.Model):
    """Signs one device in, once, by a QR code."""

    user = models.ForeignKey(User, models.CASCADE, related_name="sign_in_codes")
    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
