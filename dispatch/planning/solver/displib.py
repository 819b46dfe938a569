"""DISPLIB's JSON documents."""

import json
from dataclasses import asdict
from typing import Any

from dispatch.planning.solver.model import DelayCost, Operation, Problem, Solution, Use


def read_problem(text: str | bytes) -> Problem:
    """Raises `ValueError` if the text is not a DISPLIB problem."""
    try:
        document = json.loads(text)
        return Problem(
            trains=[[_operation(item) for item in train] for train in document["trains"]],
            objective=[_cost(item) for item in document["objective"]],
        )
    except KeyError as error:
        raise ValueError(f"the field {error} is missing") from error
    except (TypeError, AttributeError) as error:
        raise ValueError(f"not a DISPLIB problem ({error})") from error


def write_solution(solution: Solution) -> str:
    return json.dumps(asdict(solution))


def _whole(value: object) -> int:
    if type(value) is not int:
        raise ValueError(f"{value!r} is not a whole number")
    return value


def _operation(item: dict[str, Any]) -> Operation:
    return Operation(
        min_duration=_whole(item.get("min_duration", 0)),
        successors=[_whole(successor) for successor in item["successors"]],
        resources=[Use(str(use["resource"]), _whole(use.get("release_time", 0))) for use in item.get("resources", ())],
        start_lb=_whole(item.get("start_lb", 0)),
        start_ub=None if item.get("start_ub") is None else _whole(item["start_ub"]),
    )


def _cost(item: dict[str, Any]) -> DelayCost:
    if item.get("type", "op_delay") != "op_delay":
        raise ValueError(f"unknown kind of objective {item['type']!r}")
    terms = {name: _whole(item.get(name, 0)) for name in ("threshold", "coeff", "increment")}
    return DelayCost(_whole(item["train"]), _whole(item["operation"]), **terms)
