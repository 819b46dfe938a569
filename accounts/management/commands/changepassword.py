import getpass
from typing import Any

from django.contrib.auth.management.commands import changepassword

from accounts.models import User
from accounts.services import sign_out_everywhere


class Command(changepassword.Command):
    """Django's command, which also closes the sockets that the old password opened."""

    help = "Sets an account's password, and signs it out everywhere."

    def handle(self, *args: str, **options: Any) -> str | None:
        answer: str | None = super().handle(*args, **options)
        sign_out_everywhere(User.objects.get(username=options["username"] or getpass.getuser()))
        return answer
