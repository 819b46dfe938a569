import logging
import time

QUIET_SECONDS = 60


class Repeats(logging.Filter):
    """Shows an error once a minute. A sweep that fails twice a second would otherwise bury its own cause."""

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
