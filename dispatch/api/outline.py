"""The last steps in making the OpenAPI schema: its operations are grouped, and what they repeat is said once."""

from collections.abc import Iterator
from typing import Any

Json = dict[str, Any]

# Each group's description, and the first steps of the routes in it, the commonest first.
GROUPS = {
    "railway": (
        "Start here: your railways, everything live, and the clock.",
        "railways state clock settings setup",
    ),
    "people": ("Staff, tokens, and who works which station or train.", "staff tokens duties crews"),
    "reporting": (
        "Train reporting (tåganmälan): ask, grant, out, in.",
        "clearances claims delays positions in-clear stablings train-faults",
    ),
    "traffic": (
        "A day's runs and meets, the forecast, and how it went.",
        "runs meets conflicts timetable graph forecast proposals report replay",
    ),
    "orders": (
        "Written orders and their receipts: extras, cancellations, moved meets, orders to crews.",
        "orders receipts own-receipts s3 meet-changes extra-draft paths bankers single-lines",
    ),
    "possessions": (
        "Possessions (bandispositioner), from request to lifted block.",
        "possessions standing-possessions gaps",
    ),
    "line": (
        "Obstructions, speed restrictions, and people on the line.",
        "obstructions mishaps restrictions crossing-faults protection parties keepers",
    ),
    "stations": (
        "Staffing, tracks, shunting, keys and inspections.",
        "stations station-works track-changes shuntings keys inspections",
    ),
    "journal": (
        "Everything that has happened, the alarms, and the day's beginning and end.",
        "journal alarms desk-duties day",
    ),
    "formation": ("Brakes, axles and the order of vehicles.", "formation-checks formations vehicles"),
    "network": ("The stations, sections and crossings.", "network"),
    "plans": ("Timetables: drafts, publishing, and timetable orders.", "plans calendar"),
    "files": ("Importing, exporting and printing.", "imports export print"),
    "training": ("Practice copies and simulated staff.", "practices practice exercises simulated-posts"),
}
GROUP_OF = {step: name for name, (_, steps) in GROUPS.items() for step in steps.split()}

# By status: the name of the shared response, and when it is given.
PROBLEMS = {
    "400": ("Invalid", "Malformed. `errors` lists what is wrong with each field."),
    "401": ("NotSignedIn", "No token, or an unknown or revoked one."),
    "403": ("Forbidden", "Not yours to do."),
    "404": ("NotFound", "Unknown, or another railway's."),
    "409": ("Refused", "Refused by the rules. `reasons` lists every ground."),
    "413": ("TooLarge", "The body is too large."),
    "415": ("UnsupportedMediaType", "The body is of another type than this operation takes."),
    "422": ("KeyReused", "The Idempotency-Key has been used for another request."),
    "429": ("Throttled", "Too many requests. Wait `Retry-After` seconds."),
    "503": ("Unavailable", "The database does not answer. Repeat a command with the same Idempotency-Key."),
}
SHARED_PARAMETERS = ("slug", "id", "after", "preview", "Idempotency-Key")
SIGNED_IN: list[Json] = [{"token": []}, {"cookieAuth": []}]


def first_step(path: str) -> str:
    return path.removeprefix("/api/v1/").removeprefix("railways/{slug}/").partition("/")[0] or "railways"


def arrange(result: Json, **_: Any) -> Json:
    """A postprocessing hook of drf-spectacular."""
    components = result["components"]
    components |= {"parameters": {}, "responses": {}}
    places = {step: place for place, step in enumerate(GROUP_OF)}
    result["paths"] = dict(
        sorted(result["paths"].items(), key=lambda item: places.get(first_step(item[0]), len(places)))
    )
    for path, operations in result["paths"].items():
        for operation in operations.values():
            operation["tags"] = [GROUP_OF.get(first_step(path), "other")]
            _share_parameters(operation, components["parameters"])
            _share_problems(operation, components["responses"])
            if operation.get("security") == SIGNED_IN:
                del operation["security"]
    _share_outcomes(components["schemas"])
    for field in _choices(result):
        _trim_choices(field)
    tags = [{"name": name, "description": description} for name, (description, _) in GROUPS.items()]
    return {"openapi": result["openapi"], "info": result["info"], "tags": tags, "security": SIGNED_IN, **result}


def _share_parameters(operation: Json, shared: Json) -> None:
    parameters = operation.get("parameters", [])
    parameters.sort(key=lambda parameter: (parameter["name"] != "slug", parameter["in"] != "path"))
    for index, parameter in enumerate(parameters):
        name = parameter["name"]
        if name in SHARED_PARAMETERS and shared.setdefault(name, parameter) == parameter:
            parameters[index] = {"$ref": f"#/components/parameters/{name}"}


def _share_problems(operation: Json, shared: Json) -> None:
    responses = operation["responses"]
    for status, (name, description) in PROBLEMS.items():
        if status in responses:
            shared[name] = {**responses.pop(status), "description": description}
            responses[status] = {"$ref": f"#/components/responses/{name}"}


def _share_outcomes(schemas: Json) -> None:
    """What a command answers is an object that is described already, and two fields more."""
    for name, outcome in schemas.items():
        plain = name.removesuffix("Outcome")
        if plain != name and plain in schemas:
            added = {key: outcome["properties"][key] for key in ("warnings", "orders")}
            more = {"type": "object", "properties": added, "required": ["warnings"]}
            schemas[name] = {"allOf": [{"$ref": f"#/components/schemas/{plain}"}, more]}


def _choices(node: Any) -> Iterator[Json]:
    if isinstance(node, dict) and isinstance(node.get("enum"), list):
        yield node
    elif isinstance(node, dict | list):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from _choices(inner)


def _trim_choices(field: Json) -> None:
    """Drops the lines of a description that only repeat a choice."""
    field.pop("x-spec-enum-id", None)
    idle = {f"* `{choice}` - {choice}" for choice in field["enum"]}
    lines = [line for line in field.pop("description", "").splitlines() if line not in idle]
    if description := "\n".join(lines).strip():
        field["description"] = description
