"""The interface that the release promises, as a listing. To renew it: uv run python -m tests.release.interface

The listing has headings, and under them what each must keep: `name:type`, `name=choice`, or a bare name. In a request
`name!` is a required field, and in an answer `name?` one that may be absent. Equal headings share their block.
"""

import contextlib
import io
import os
import re
import textwrap
from collections import defaultdict
from pathlib import Path
from typing import get_args

LISTING = Path(__file__).with_name("interface.txt")
PREFACE = "# What later releases must keep. tests/release/interface.py explains and renews this file.\n"


def today(schema):
    """Each heading's set of facts."""
    return {**operations(schema), **_names(), **_commands()}


def broken(released, current):
    """Each way in which `current` would fail a program written for `released`."""
    for heading, facts in released.items():
        if heading not in current:
            yield f"{heading} is gone"
            continue
        lost = {fact for fact in facts - current[heading] if not fact.endswith(("!", "?"))}
        yield from (f"{heading} has lost {fact}" for fact in sorted(lost))
        fields = {fact.partition(":")[0] for fact in facts}
        for fact in sorted(current[heading] - facts):
            parent = fact.rpartition(".")[0]
            if fact.endswith("!") and (not parent or parent in fields):
                yield f"{heading} now requires {fact[:-1]}"
            elif fact.endswith("?") and fact[:-1] in fields:
                yield f"{heading} may now leave out {fact[:-1]}"


def written(interface):
    sharing = defaultdict(list)
    for heading, facts in interface.items():
        sharing[" ".join(sorted(facts))].append(heading)
    wrapper = textwrap.TextWrapper(
        120, initial_indent="  ", subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
    blocks = sorted("\n".join([*sorted(headings), *wrapper.wrap(facts)]) for facts, headings in sharing.items())
    return PREFACE + "\n" + "\n\n".join(blocks) + "\n"


def read(text):
    interface = {}
    for block in text.strip().split("\n\n")[1:]:
        lines = block.splitlines()
        facts = {fact for line in lines if line.startswith(" ") for fact in line.split()}
        interface |= {line: facts for line in lines if not line.startswith(" ")}
    return interface


def operations(schema):
    found = defaultdict(set)
    for path, methods in schema["paths"].items():
        for method, operation in methods.items():
            route = f"{method.upper()} {path.removeprefix('/api/v1/railways/{slug}/') or './'}"
            parameters = [_resolved(schema, parameter) for parameter in operation.get("parameters", [])]
            query = [parameter for parameter in parameters if parameter["in"] != "path"]
            as_object = {
                "properties": {parameter["name"]: parameter["schema"] for parameter in query},
                "required": [parameter["name"] for parameter in query if parameter.get("required")],
            }
            found[f"{route} asks"] |= set(_facts(schema, as_object, sent=True))
            # A route without a body has an empty one, so that a field that becomes required is noticed.
            bodies = [media["schema"] for media in operation.get("requestBody", {}).get("content", {}).values()]
            for body in bodies or ([{}] if method == "post" else []):
                for variant in _resolved(schema, body).get("oneOf", [body]):
                    chosen_by = _constants(_resolved(schema, variant)) if variant is not body else []
                    found[" ".join([route, *chosen_by, "takes"])] |= set(_facts(schema, variant, sent=True))
            status = max(status for status in operation["responses"] if status.startswith("2"))
            for kind, media in operation["responses"][status]["content"].items():
                facts = _facts(schema, media["schema"], sent=False) if kind == "application/json" else [kind]
                # A preview's `orders` are held under the orders' own routes.
                found[f"{route} answers {status}"] |= {f for f in facts if method == "get" or "orders[]." not in f}
    found["problems"] = set(_facts(schema, schema["components"]["schemas"]["Problem"], sent=False))
    return found


def _resolved(schema, node):
    if "$ref" not in node:
        return node
    kind, name = node["$ref"].split("/")[-2:]
    return schema["components"][kind][name]


def _constants(variant):
    """The values that choose one of the commands that share a route."""
    required = {name: variant["properties"][name] for name in variant.get("required", [])}
    return [f"{name}={field['enum'][0]}" for name, field in required.items() if len(field.get("enum", [])) == 1]


def _alternatives(schema, node):
    node = _resolved(schema, node)
    parts = [part for key in ("allOf", "anyOf", "oneOf") for part in node.get(key, [])]
    return [node, *(inner for part in parts for inner in _alternatives(schema, part))]


def _facts(schema, node, *, sent, path=""):
    """A request may come to take more types than it did; an answer may not come to give more."""
    alternatives = _alternatives(schema, node)
    types = {kind for each in alternatives for kind in _as_list(each.get("type", []))}
    if path:
        yield from (f"{path}:{kind}" for kind in (types if sent else ["|".join(sorted(types))]))
    for each in alternatives:
        choices = each.get("enum", [each["const"]] if "const" in each else [])
        yield from (f"{path}={choice}".replace(" ", "_") for choice in choices if choice not in (None, ""))
        if "items" in each:
            yield from _facts(schema, each["items"], sent=sent, path=f"{path}[]")
        for name, field in each.get("properties", {}).items():
            inner = f"{path}.{name}".removeprefix(".")
            yield from _facts(schema, field, sent=sent, path=inner)
            if (name in each.get("required", [])) == sent:
                yield inner + ("!" if sent else "?")


def _as_list(value):
    return value if isinstance(value, list) else [value]


def _names():
    from dispatch.rules.replanning import forecast
    from dispatch.rules.vocabulary import codes, entries, kinds

    tables = (codes.ProblemCode, codes.RefusalCode, codes.FormationCode, forecast.Kind)
    return {
        "codes": {code for table in tables for code in get_args(table)},
        "kinds of entry": set(get_args(entries.EntryKind)),
        "kinds of alarm": set(kinds.AlarmKind.words()),
    }


def _commands():
    from django.core.management import get_commands, load_command_class

    from dispatch.formats.cli import main as convert
    from dispatch.judge.cli import main as audit
    from dispatch.texts.cli import main as texts

    ours = {name: app for name, app in get_commands().items() if app == "dispatch"}
    helps = {name: load_command_class(app, name).create_parser("", name).format_help() for name, app in ours.items()}
    for name, command in (("audit", audit), ("convert", convert), ("texts", texts)):
        with contextlib.redirect_stdout(io.StringIO()) as printed, contextlib.suppress(SystemExit):
            command(["--help"])
        helps[name] = printed.getvalue()
    flags = re.compile(r"^  (?:-\w, )?(--[\w-]+)", re.MULTILINE)
    return {f"tagledare {name}": set(flags.findall(text)) for name, text in helps.items()}


if __name__ == "__main__":
    import django

    os.environ["DJANGO_SETTINGS_MODULE"] = "dispatch.config.settings"
    django.setup()

    from drf_spectacular.generators import SchemaGenerator

    LISTING.write_text(written(today(SchemaGenerator().get_schema(public=True))), encoding="utf-8")
