"""A text as it is written in the source."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Pair:
    """A value that is filled in later is written in braces, whatever the file's own syntax."""

    path: str
    line: int
    sv: str
    en: str
    # In Python the calls that receive the text, nearest first, each after its enum arguments. In TOML its keys.
    context: tuple[str, ...] = ()

    @property
    def source(self) -> str:
        return f"{self.path}:{self.line}"
