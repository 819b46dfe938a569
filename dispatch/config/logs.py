import logging
import time

QUIET_SECONDS = 60


class HealthPolls(logging.Filter):
    """Drops the 503s of /health/: every start has some, and the cause of a real one is logged where it happens."""

    def filter(self, record: logging.LogRecord) -> bool:
        return bool(record.exc_info) or not record.getMessage().endswith(": /health/")


class Outages(logging.Filter):
    """Gives a lost Redis or PostgreSQL, or an unknown host name, one line: its traceback tells an operator nothing."""

    def filter(self, record: logging.LogRecord) -> bool:
        error = record.exc_info[1] if record.exc_info else None
        # By name: Kombu, psycopg and Django each have their own, and logging is set up before they are imported.
        if type(error).__name__ in ("OperationalError", "SchedulingError"):
            record.msg, record.args, record.exc_info = " ".join(str(error).split()), None, None
        elif type(error).__name__ == "DisallowedHost":
            record.msg, record.args = str(error).replace("ALLOWED_HOSTS", "TAGLEDARE_HOSTS"), None
            record.exc_info = None
        return True


class OneLine(logging.Filter):
    """A name or an address with a line break in it must not pass for a line of the log."""

    def filter(self, record: logging.LogRecord) -> bool:
        if not (message := record.getMessage()).isprintable():
            record.msg, record.args = "".join(c if c.isprintable() else ascii(c)[1:-1] for c in message), None
        return True


class Repeats(logging.Filter):
    """Shows an error once a minute. A sweep that fails every second would otherwise bury its own cause."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: dict[tuple[str, str], float] = {}

    def filter(self, record: logging.LogRecord) -> bool:
        if record.levelno < logging.ERROR:
            return True
        now = time.monotonic()
        key = (record.name, repr(record.exc_info[1]) if record.exc_info else record.getMessage())
        self._shown = {seen: at for seen, at in self._shown.copy().items() if now - at < QUIET_SECONDS}
        if key in self._shown:
            return False
        self._shown[key] = now
        return True
