"""Routes and orders trains over shared resources so that the cost of delay is least. See docs/solver.md."""

from dispatch.planning.solver.checker import check
from dispatch.planning.solver.model import (
    Closure,
    DelayCost,
    Event,
    Infeasible,
    NoPlan,
    Operation,
    Precedence,
    Problem,
    Solution,
    Use,
)
from dispatch.planning.solver.search import solve

__all__ = [
    "Closure",
    "DelayCost",
    "Event",
    "Infeasible",
    "NoPlan",
    "Operation",
    "Precedence",
    "Problem",
    "Solution",
    "Use",
    "check",
    "solve",
]
