from django.core.management.base import BaseCommand


class OperatorCommand(BaseCommand):
    """Starts without Django's checks, and keeps Django's general flags out of its help."""

    requires_system_checks = []
    suppressed_base_arguments = {
        "--force-color",
        "--no-color",
        "--pythonpath",
        "--settings",
        "--traceback",
        "--verbosity",
        "--version",
    }
