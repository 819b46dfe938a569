"""The `tagledare` command: Django's management commands, with the database running and up to date."""

import os
import sys
import warnings
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

from dispatch.config import home
from dispatch.config.home import OperatorError

WITHOUT_DATABASE = {"check", "help", "makemigrations", "spectacular", "version", "--help", "-h", "--version"}


def main(argv: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if argv is None else argv
    command = arguments[0] if arguments else "help"
    if command == "convert":
        from dispatch.formats.cli import main as convert

        return convert(arguments[1:])

    os.environ["DJANGO_SETTINGS_MODULE"] = "dispatch.config.settings"
    if command == "demo":
        os.environ["TAGLEDARE_DEMO"] = "1"
        os.environ.pop("DATABASE_URL", None)
    from django.core.management import execute_from_command_line

    try:
        if command in WITHOUT_DATABASE or {"-h", "--help"} & set(arguments):
            os.environ["TAGLEDARE_NO_DATABASE"] = "1"
            warnings.filterwarnings("ignore", "Got an error checking a consistent migration history")
            execute_from_command_line(["tagledare", *arguments])
        else:
            with database():
                execute_from_command_line(["tagledare", *arguments])
    except OperatorError as error:
        print(f"tagledare: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


@contextmanager
def database() -> Iterator[None]:
    import django
    from django.db import connection

    from dispatch.config.postgres import Cluster

    folder = home.locate()
    home.prepare(folder)
    with ExitStack() as stack:
        if not os.environ.get("DATABASE_URL"):
            stack.enter_context(Cluster(folder).in_use())
        django.setup()
        from dispatch.config.schema import migrate_if_needed

        stack.callback(connection.close_pool)  # type: ignore[attr-defined]
        migrate_if_needed()
        yield
