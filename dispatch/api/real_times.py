"""Any report can say when it happened. This gives each such command its `at`."""

import datetime as dt
import inspect
import re
from collections.abc import Callable
from functools import cache, wraps
from operator import attrgetter
from typing import Any

from dispatch.api.fields import RARE, Instant, Shape, words
from dispatch.services.command import Command

REPORTS = re.compile(
    r"clearances/(?:[^/]+/(?:grant|refuse|revoke|out|in|warned|set-back)/)?"
    r"|possessions/[^/]+/(?:start|passed|admit|current-on|clear|end)/"
    r"|receipts/[^/]+/(?:sign|telephone)/|own-receipts/|positions/|in-clear/|stablings/|delays/|mishaps/"
    r"|obstructions/(?:[^/]+/lift/)?|bankers/[^/]+/back/|(?:shuntings|parties|station-works)/[^/]+/end/"
    r"|keys/[^/]+/(?:issue|return)/|journal/"
)
_TIME_OF_DAY = re.compile(r"([01]?\d|2[0-3])[:.]?([0-5]\d)")
HALF_A_DAY = dt.timedelta(hours=12)


class When(Instant):
    """An instant, or a time of day: that is today's, or yesterday's if it would lie more than half a day ahead."""

    def to_internal_value(self, value: Any) -> dt.datetime:
        if not (isinstance(value, str) and (time := _TIME_OF_DAY.fullmatch(value.strip()))):
            return super().to_internal_value(value)
        railway = self.context["railway"]
        now = railway.now().astimezone(railway.zone).replace(tzinfo=None)
        at = now.replace(hour=int(time[1]), minute=int(time[2]), second=0, microsecond=0)
        return super().to_internal_value((at - 2 * HALF_A_DAY if at - now > HALF_A_DAY else at).isoformat())


@cache
def timed_body(body: type[Shape] | None, *, shared: bool) -> type[Shape]:
    hint = words(
        "Tomt: nu. Reglerna prövar ändå läget som det är.", "Left out: now. The rules judge things as they stand."
    )
    at = When("Hände kl.", "Happened at", required=False, style=RARE, help_text=hint)
    # A body that only reports have keeps its name in the schema.
    return type(
        body.__name__ if body and not shared else f"Timed{body.__name__ if body else 'Report'}",
        (body or Shape,),
        {"at": at},
    )


def timed(service: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(service)
    def report(cmd: Command, /, *, at: dt.datetime | None = None, **arguments: Any) -> Any:
        if at:
            cmd.happened_at(at)
        return service(cmd, **arguments)

    # Whoever inspects it is to see `at` too.
    known = inspect.signature(service)
    at = inspect.Parameter("at", inspect.Parameter.KEYWORD_ONLY, default=None)
    vars(report)["__signature__"] = known.replace(
        parameters=sorted([*known.parameters.values(), at], key=attrgetter("kind"))
    )
    return report
