"""Why a command was not carried out."""

from collections.abc import Sequence
from typing import Any

from bilingual import Text
from dispatch.rules.citations import Refusal
from dispatch.rules.vocabulary.codes import RefusalCode


class CommandError(Exception):
    def __init__(self, detail: Text) -> None:
        super().__init__(detail.en)
        self.detail = detail


class Invalid(CommandError):
    """The input makes no sense on this railway. `field` is named as in the API."""

    def __init__(self, field: str, detail: Text) -> None:
        super().__init__(detail)
        self.field = field


class Forbidden(CommandError):
    """Not this person's to do."""


class Unknown(CommandError):
    def __init__(self) -> None:
        super().__init__(Text("Det finns inget sådant här.", "There is no such thing here."))


class Refused(CommandError):
    """By the rules, with every ground. `extra` goes into the answer, and `data` into the journal's entry."""

    def __init__(
        self, reasons: Sequence[Refusal], *, extra: dict[str, Any] | None = None, data: dict[str, Any] | None = None
    ) -> None:
        super().__init__(Text.join(" ", [reason.detail for reason in reasons]))
        self.reasons, self.extra, self.data = reasons, extra or {}, data or {}

    @property
    def codes(self) -> list[RefusalCode]:
        return [reason.code for reason in self.reasons]
