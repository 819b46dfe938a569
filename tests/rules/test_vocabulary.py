"""What mypy cannot see of the closed vocabulary."""

import ast
from collections import Counter
from pathlib import Path
from typing import get_args

import pytest
from django.apps import apps
from django.db import models

from dispatch.rules import books, corrections
from dispatch.rules.vocabulary.entries import EntryKind
from dispatch.services import undoing

ROOT = Path(__file__).parents[2] / "dispatch"
# The judge and the simulated staff read the API's JSON, as any other program does.
LEFT_OUT = {"migrations", "judge", "simulation"}
CLOSED = {"state", "stance", "stage"}


def is_state(node):
    """`state`, `row.state`, or a lookup such as `order__state__in=`."""
    name = getattr(node, "id", None) or getattr(node, "attr", None) or getattr(node, "arg", None) or ""
    return not CLOSED.isdisjoint(name.split("__"))


def is_bare(node):
    match node:
        case ast.Constant(value=str()):
            return True
        case ast.Tuple(elts=parts) | ast.List(elts=parts) | ast.Set(elts=parts) | ast.BoolOp(values=parts):
            return any(map(is_bare, parts))
        case ast.IfExp():
            return is_bare(node.body) or is_bare(node.orelse)
        case ast.MatchValue():
            return is_bare(node.value)
        case ast.MatchOr():
            return any(map(is_bare, node.patterns))
    return False


def meets_a_bare_string(one, other):
    if isinstance(one, ast.Tuple) and isinstance(other, ast.Tuple):
        return any(map(meets_a_bare_string, one.elts, other.elts))
    return (is_state(one) and is_bare(other)) or (is_state(other) and is_bare(one))


def pairs(node):
    match node:
        case ast.Compare():
            return zip([node.left, *node.comparators], node.comparators, strict=False)
        case ast.Assign():
            return [(target, node.value) for target in node.targets]
        case ast.AnnAssign():
            return [(node.target, node.value)]
        case ast.keyword():
            return [(node, node.value)]
        case ast.Match():
            return [(node.subject, case.pattern) for case in node.cases]
    return []


def bare_states(source):
    """The lines on which a state meets a bare string."""
    nodes = ast.walk(ast.parse(source))
    return [node.lineno for node in nodes if any(meets_a_bare_string(*pair) for pair in pairs(node))]


def test_no_state_is_a_bare_string():
    files = [file for file in ROOT.rglob("*.py") if LEFT_OUT.isdisjoint(file.relative_to(ROOT).parts)]
    assert [f"{file.relative_to(ROOT)}:{line}" for file in files for line in bare_states(file.read_bytes())] == []


@pytest.mark.parametrize(
    "source",
    [
        'row.state == "otu"',
        'row.state not in (ClearanceState.IN, "otu")',
        'row.stance, row.station = "otu", code',
        'state = ClearanceState.IN if arrived else "otu"',
        'rows.filter(order__state__in=["otu"])',
        'match row.state:\n case "otu": pass',
    ],
)
def test_a_bare_state_is_noticed(source):
    assert bare_states(source) == [1]
    assert bare_states(source.replace('"otu"', "ClearanceState.OUT")) == []


def test_every_kind_of_entry_is_undone_or_struck_out_or_says_what_to_do_instead():
    advised = [kind for kinds in corrections.INSTEAD.values() for kind in kinds]
    assert Counter([*undoing.UNDO, *corrections.ONLY_WORDS, *advised]) == dict.fromkeys(get_args(EntryKind), 1)


def test_every_book_has_every_citation_and_figure():
    assert set(books.FIGURES) == set(get_args(books.FigureName))
    for book in books.BOOKS.values():
        assert set(book.rules) == set(books.Citations.__annotations__), book.slug
        assert set(book.figures) == set(books.FIGURES), book.slug


def test_every_stored_state_has_a_check_constraint():
    unchecked = [
        f"{model.__name__}.{field.name}"
        for model in apps.get_app_config("dispatch").get_models()
        for field in model._meta.fields
        if field.name in {*CLOSED, "topic"}
        and not any(
            isinstance(check, models.CheckConstraint) and check.condition.referenced_base_fields == {field.name}
            for check in model._meta.constraints
        )
    ]
    assert unchecked == []
