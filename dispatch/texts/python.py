"""Finds the pairs in Python, without running it."""

import ast
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from dispatch.texts.pairs import Pair

Parents = Mapping[ast.AST, ast.AST]


def in_python(sources: Mapping[str, str]) -> Iterator[Pair]:
    """Calls of `Text` and of whatever else takes `sv, en`, and what those names are set to. `sources` is by path."""
    trees = {path: list(ast.walk(ast.parse(source))) for path, source in sources.items()}
    takers = _takers([node for nodes in trees.values() for node in nodes])
    for path, nodes in trees.items():
        found = [(node, halves) for node in nodes for halves in _candidates(node, takers) if _is_pair(halves)]
        parents = {child: node for node in nodes for child in ast.iter_child_nodes(node)} if found else {}
        for node, (sv, en) in found:
            yield Pair(path, sv.lineno, _written(sv), _written(en), tuple(_receivers(node, parents)))


def _takers(nodes: Sequence[ast.AST]) -> dict[str, int]:
    """Each name that takes `sv, en`, with their place among its arguments. A constructor goes by its class."""
    takers = {"Text": 0}
    heirs: list[tuple[str, str]] = []
    for node in nodes:
        if isinstance(node, ast.ClassDef):
            function = next((f for f in node.body if isinstance(f, ast.FunctionDef) and f.name == "__init__"), None)
            if function is None:
                heirs += [(node.name, _name(base)) for base in node.bases]
        elif isinstance(node, ast.FunctionDef) and node.name != "__init__":
            function = node
        else:
            continue
        if function and (at := _words_at(function)) is not None:
            takers[node.name] = min(at, takers.get(node.name, at))
    while inherited := {heir: takers[base] for heir, base in heirs if base in takers and heir not in takers}:
        takers |= inherited
    return takers


def _words_at(function: ast.FunctionDef) -> int | None:
    names = [argument.arg for argument in function.args.args if argument.arg != "self"]
    return names.index("sv") if ("sv", "en") in pairwise(names) else None


def _candidates(node: ast.AST, takers: Mapping[str, int]) -> Iterator[Sequence[ast.expr]]:
    if isinstance(node, ast.FunctionDef) and _words_at(node) is not None:
        yield node.args.defaults[:2]
    elif isinstance(node, ast.Assign) and [_name(n) for n in _elements(node.targets[0])] == ["sv", "en"]:
        value = node.value
        yield from map(_elements, [value.body, value.orelse] if isinstance(value, ast.IfExp) else [value])
    elif isinstance(node, ast.Call) and (at := takers.get(_name(node.func))) is not None:
        yield from map(_elements, node.args[:at])
        # Two functions of one name may differ in what comes before the words.
        yield next(filter(_is_pair, pairwise(node.args[at:])), ())


def _is_pair(nodes: Sequence[ast.expr]) -> bool:
    return len(nodes) == 2 and all(
        isinstance(node, ast.JoinedStr) or (isinstance(node, ast.Constant) and isinstance(node.value, str))
        for node in nodes
    )


def _written(node: ast.expr) -> str:
    if isinstance(node, ast.JoinedStr):
        return "".join(_written(part) for part in node.values)
    if isinstance(node, ast.FormattedValue):
        spec = f":{_written(node.format_spec)}" if node.format_spec else ""
        return "{" + re.sub("[{}]", "", ast.unparse(node.value) + spec) + "}"
    return str(ast.literal_eval(node))


def _receivers(node: ast.AST, parents: Parents) -> Iterator[str]:
    """Outwards through the calls around the node, and on through a local variable to where that is next used."""
    while not isinstance(node, ast.stmt):
        if isinstance(node, ast.Call):
            members = (ast.unparse(argument) for argument in node.args if isinstance(argument, ast.Attribute))
            yield from (member for member in members if member[0].isupper())
            yield _name(node.func)
        node = parents[node]
    if use := _next_use(node, parents):
        yield from _receivers(use, parents)


def _next_use(statement: ast.stmt, parents: Parents) -> ast.Name | None:
    if not isinstance(statement, ast.Assign | ast.AugAssign):
        return None
    target = statement.targets[0] if isinstance(statement, ast.Assign) else statement.target
    scope: ast.AST | None = statement
    while scope and not isinstance(scope, ast.FunctionDef):
        scope = parents.get(scope)
    if scope is None or not isinstance(target, ast.Name):
        return None
    uses = (n for n in ast.walk(scope) if isinstance(n, ast.Name) and n.id == target.id and isinstance(n.ctx, ast.Load))
    later = (use for use in uses if use.lineno > (statement.end_lineno or statement.lineno))
    return min(later, key=lambda use: use.lineno, default=None)


def _name(node: ast.expr) -> str:
    return node.id if isinstance(node, ast.Name) else node.attr if isinstance(node, ast.Attribute) else ""


def _elements(node: ast.expr) -> list[ast.expr]:
    return node.elts if isinstance(node, ast.Tuple | ast.List) else []
