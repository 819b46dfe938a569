"""The closed lists of words that are stored and served: states, kinds, error codes and kinds of entry."""

from enum import StrEnum


class Word(StrEnum):
    """A state or a kind. A row gives it back as a plain `str`, so compare with `==` or `in` and never ask for `.value`.

    It also has the `repr` of a plain `str`, so that a digest is the same whichever of the two it was made from.
    """

    def __repr__(self) -> str:
        return repr(self.value)

    @classmethod
    def words(cls) -> tuple[str, ...]:
        """Every member as a plain `str`, for a schema or a migration."""
        return tuple(map(str, cls))
