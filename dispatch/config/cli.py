"""The `tagledare` command: Django's management commands, with the database running and up to date."""

import os
import signal
import sys
import tempfile
import warnings
from contextlib import ExitStack

from dispatch.config import home
from dispatch.config.home import OperatorError

HELP = {"--help", "-h"}
WITHOUT_DATABASE = {"check", "makemigrations", "spectacular", "help", "version"}
CONVERT_HELP = "Prints the railway document read from a timetable file."
AUDIT_HELP = "Reads a railway's journal through its API, and says what could have gone wrong."
TEXTS_HELP = "Writes every Swedish and English text to a spreadsheet, for proofreading."


def main(argv: list[str] | None = None) -> int:
    arguments = (sys.argv[1:] if argv is None else argv) or ["help"]
    if arguments[0] == "help" and arguments[1:] and not arguments[1].startswith("-"):
        arguments = [arguments[1], "--help"]
    command = arguments[0]
    if command == "convert":
        from dispatch.formats.cli import main as convert

        return convert(arguments[1:])
    if command == "audit":
        from dispatch.judge.cli import main as audit

        return audit(arguments[1:])
    if command == "texts":
        from dispatch.texts.cli import main as texts

        return texts(arguments[1:])
    if command in ("version", "--version"):
        print(home.release())
        return 0

    os.environ["DJANGO_SETTINGS_MODULE"] = "dispatch.config.settings"
    if command == "demo":
        os.environ["TAGLEDARE_DEMO"] = "1"
        os.environ.pop("DATABASE_URL", None)
    elif command in ("serve", "web"):
        # The demo lets anyone be anyone. A stray variable must never do that to a real railway.
        os.environ.pop("TAGLEDARE_DEMO", None)
    for number in stop_signals():
        signal.signal(number, signal.default_int_handler)
    try:
        if len(arguments) == 1 and command in {"help", *HELP}:
            _print_overview()
        elif command in WITHOUT_DATABASE or HELP & set(arguments):
            _run_without_database(arguments)
        elif command == "simulate":
            _run_in_scratch_folder(arguments)
        else:
            _run_with_database(arguments)
    except OperatorError as error:
        print("tagledare:", *str(error).split("\n"), file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


def stop_signals() -> list[signal.Signals]:
    """Ctrl-C, `kill`, and a closed terminal unless the program runs under `nohup`."""
    numbers = [signal.SIGINT, signal.SIGTERM]
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        numbers.append(signal.SIGHUP)
    return numbers


def _print_overview() -> None:
    import django
    from django.core.management import get_commands, load_command_class

    django.setup()
    ours = {name: app for name, app in get_commands().items() if app in ("dispatch", "accounts")}
    own = {name: load_command_class(app, name).help for name, app in ours.items()}
    print("Usage: tagledare COMMAND [--help]\n")
    for name, text in sorted({**own, "audit": AUDIT_HELP, "convert": CONVERT_HELP, "texts": TEXTS_HELP}.items()):
        print(f"  {name:16}{text}")
    print(f"\nThe data folder is {home.locate()}. TAGLEDARE_HOME names another.")
    print("Django's own commands, such as createsuperuser, work too: see `tagledare help --commands`.")


def _run_without_database(arguments: list[str]) -> None:
    from django.core.management import execute_from_command_line

    os.environ["TAGLEDARE_NO_DATABASE"] = "1"
    warnings.filterwarnings("ignore", "Got an error checking a consistent migration history")
    execute_from_command_line(["tagledare", *arguments])


def _run_in_scratch_folder(arguments: list[str]) -> None:
    with tempfile.TemporaryDirectory(prefix="tagledare-simulate-") as folder:
        os.environ["TAGLEDARE_HOME"] = folder
        for name in ("DATABASE_URL", "REDIS_URL", "TAGLEDARE_DEMO"):
            os.environ.pop(name, None)
        _run_with_database(arguments, durable=False)


def _check_usage(arguments: list[str]) -> None:
    """A mistyped command must not start, make or upgrade a database."""
    from django.core.management import get_commands, load_command_class

    name, *rest = arguments
    if name not in get_commands():
        raise OperatorError(f"There is no command {name!r}. `tagledare help` lists them.")
    parser = load_command_class(get_commands()[name], name).create_parser("tagledare", name)
    parser.called_from_command_line = True  # It then prints the usage and exits.
    parser.parse_args(rest)


def _run_with_database(arguments: list[str], *, durable: bool = True) -> None:
    import django
    from django.core.management import execute_from_command_line
    from django.utils import translation

    from dispatch.config.postgres import Cluster

    folder = home.locate()
    cluster = None if os.environ.get("DATABASE_URL") else Cluster(folder, durable=durable)
    if cluster:
        with home.using(folder):
            cluster.check_version()
            home.check_release(folder)
    home.prepare(folder)
    django.setup()
    _check_usage(arguments)

    from dispatch.config import celery, schema  # noqa: F401 (any command may send a task)

    with ExitStack() as stack:
        if cluster:
            stack.enter_context(cluster.in_use())
        stack.enter_context(schema.connected())
        schema.migrate_if_needed()
        if cluster:
            home.stamp_release(folder)
        if arguments[0] == "createsuperuser":
            translation.activate("en")  # Half its prompts have no translation.
        execute_from_command_line(["tagledare", *arguments])
