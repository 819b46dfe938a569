"""May this train run, and how fast? `check(Formation(...))` answers under any of the five rule books."""

from dispatch.rules.formation.books import check, ignored_by, why_no_banker
from dispatch.rules.formation.train import (
    BrakeGroup,
    BrakeType,
    Cargo,
    Formation,
    Gauge,
    InvalidFormation,
    Kind,
    Purpose,
    Traction,
    Vehicle,
)
from dispatch.rules.formation.verdict import Finding, Note, Order, Verdict

__all__ = [
    "BrakeGroup",
    "BrakeType",
    "Cargo",
    "Finding",
    "Formation",
    "Gauge",
    "InvalidFormation",
    "Kind",
    "Note",
    "Order",
    "Purpose",
    "Traction",
    "Vehicle",
    "Verdict",
    "check",
    "ignored_by",
    "why_no_banker",
]
