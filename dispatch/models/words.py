"""Columns that hold a word of `dispatch.rules.vocabulary`."""

from enum import StrEnum
from typing import Any, TypeVar

from django.db import models

W = TypeVar("W", bound=StrEnum)


def word_field(words: type[W], *, default: W | None = None, blank: bool = False) -> "models.TextField[W, W]":
    """A text column that mypy holds to `words`. It is read back as a plain `str`, which costs nothing."""
    options: dict[str, Any] = {} if default is None else {"default": words(default).value}
    return models.TextField(blank=blank, **options)


def one_of(words: type[StrEnum], field: str, name: str) -> models.CheckConstraint:
    """The database's own check that `field` holds one of `words`."""
    return models.CheckConstraint(name=name, condition=models.Q(**{f"{field}__in": [*map(str, words)]}))
