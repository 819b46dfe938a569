"""A short account of every rule and signal, in the project's own words. The texts are TOML files beside this one."""

from dispatch.rules.handbook.accounts import (
    BOOKS,
    Account,
    Moment,
    Treatment,
    about,
    account,
    book_name,
    find_citation,
    paragraphs,
)
from dispatch.rules.handbook.signals import SIGNAL_BOOKS, Aspect, Signal, Sound, signals, signals_of

__all__ = [
    "BOOKS",
    "SIGNAL_BOOKS",
    "Account",
    "Aspect",
    "Moment",
    "Signal",
    "Sound",
    "Treatment",
    "about",
    "account",
    "book_name",
    "find_citation",
    "paragraphs",
    "signals",
    "signals_of",
]
