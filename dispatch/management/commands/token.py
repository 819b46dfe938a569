from typing import Any

from django.core.exceptions import ValidationError
from django.core.management.base import CommandParser
from django.db import transaction

from accounts.models import User
from accounts.services import issue_token
from dispatch.config.home import OperatorError
from dispatch.management.base import OperatorCommand


class Command(OperatorCommand):
    help = "Prints a new API token, creating the account if need be."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", metavar="NAME", help="the account's user name")
        parser.add_argument("--admin", action="store_true", help="make the account an administrator")
        parser.add_argument("--read-only", action="store_true", help="a token that can only read")

    @transaction.atomic
    def handle(self, *args: str, name: str, admin: bool, read_only: bool, **options: Any) -> None:
        username = User.normalize_username(name)
        try:
            User._meta.get_field("username").clean(username, None)
        except ValidationError as error:
            raise OperatorError("A user name has 1 to 150 letters, digits and @ . + - _ and no spaces.") from error
        user = User.objects.filter(username=username).first() or User.objects.create_user(username)
        if not user.is_active:
            raise OperatorError(f"The account {username} is closed.")
        if admin:
            user.is_superuser = True
            user.save(update_fields=["is_superuser"])
        self.stdout.write(issue_token(user, name="command line", read_only=read_only))
