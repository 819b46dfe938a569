"""A place on the line, as it is written."""

from bilingual import Text


def kilometres(*posts: float) -> Text:
    """One place or a range, to the metre: "12,5" or "12,5–13"."""
    figures = "–".join(f"{km:.3f}".rstrip("0").rstrip(".") for km in posts)
    return Text(figures.replace(".", ","), figures)
