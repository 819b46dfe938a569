"""The one table of Python names that a release had and that have since moved. It keeps them importable."""

import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from pkgutil import resolve_name
from types import ModuleType


def _in(module: str, names: str) -> dict[str, str]:
    """`names` are separated by spaces. One that was renamed is written `old=new`."""
    pairs = (name.partition("=") for name in names.split())
    return {old: f"dispatch.{module}:{new or old}" for old, _, new in pairs}


def _follow_ups(names: str) -> dict[str, str]:
    return dict.fromkeys(names.split(), "dispatch.released:followed_up")


# By the module that had them, without the leading "dispatch.".
ALIASES: dict[str, dict[str, str]] = {
    "models.orders": _in("released", "ON_ORDER"),
    "rules.dangers": _in("released", "dangers"),
    "rules.keepers": _in("rules.lineside", "worst"),
    "rules.parties": _in("rules.lineside", "KINDS=PARTY_KINDS") | _in("released", "surprised_by"),
    "rules.possession_steps": _in(
        "rules.subjects", "train_subject=possession_train restriction_subject=restriction_for_vehicles"
    ),
    "rules.possessions": _in("released", "check_current"),
    "rules.reporting": _in("rules.receipts", "addressee") | _in("released", "blocked"),
    "rules.stations": _in("rules.lineside", "WORK_KINDS CLOSING") | _in("released", "check_track"),
    "selectors.ground": _in("selectors.live", "work")
    | _in("rules.parties", "digest")
    | _in("released", "Ground of track_of shuts_out trip_subject caution_subject check_hindrance check_start")
    | _in("released", "check_grant check_out check_extra check_setting_out check_closing"),
    "selectors.live": _in("released", "unsigned"),
    "selectors.restrictions": _in("rules.restrictions", "ORDERS_AT_LEAST"),
    "services.alarms": _in("released", "subject_of") | _follow_ups("clear_deadlines raise_due"),
    "services.bankers": _in("released", "SUBJECT=BANKER") | _follow_ups("order_signed review"),
    "services.blocks": _in("released", "sound_again") | _follow_ups("review_dangers"),
    "services.consequences": _in("services.clock", "new_day=catch_up")
    | _in("released", "check_extra=check_extras check_single_line check_grant=grant_grounds check_out=out_grounds")
    | _follow_ups("runs_ordered run_cancelled before_departure traffic_changed order_signed"),
    "services.keepers": _in("released", "daily_due") | _follow_ups("send_daily"),
    "services.orders": _in("rules.obligations.alarms", "CHASE_BEFORE") | _follow_ups("chase"),
    "services.parties": _follow_ups("review"),
    "services.possessions": _in("rules.obligations.alarms", "DUE_WARNING"),
    "services.reporting": _follow_ups("watch"),
    "services.restrictions": _in("rules.obligations.orders", "LEEWAY")
    | _follow_ups("deliver deliver_to_vehicles warn_trains_out"),
    "services.single_line_orders": _in("services.single_line", "withdraw=tell_crews") | _follow_ups("deliver"),
    "services.train_moves": _follow_ups("train_moved forget_earlier_days"),
}


def _give_aliases(module: ModuleType) -> None:
    """They are looked up when asked for, so that no layer imports a higher one."""
    aliases = ALIASES[module.__name__.removeprefix("dispatch.")]

    def look_up(name: str) -> object:
        if name not in aliases:
            raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")
        return resolve_name(aliases[name])

    vars(module)["__getattr__"] = look_up


class _Source(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        _give_aliases(module)


class _Gone(Loader):
    def exec_module(self, module: ModuleType) -> None:
        _give_aliases(module)


class _Finder(MetaPathFinder):
    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if not name.startswith("dispatch.") or name.removeprefix("dispatch.") not in ALIASES:
            return None
        spec = PathFinder.find_spec(name, path)
        if spec is None or spec.origin is None:
            return ModuleSpec(name, _Gone())
        spec.loader = _Source(name, spec.origin)
        return spec


def install() -> None:
    sys.meta_path.insert(0, _Finder())
