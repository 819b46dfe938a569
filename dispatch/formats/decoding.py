"""Bytes to text, and text to rows, however the file was saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

import charset_normalizer

from bilingual import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_WESTERN = ("cp1252", "mac_roman", "cp850")
_LIKELY = re.compile("[åäöÅÄÖéÉüÜæøÆØß–”’]")
_SEPARATORS = ";\t,|"
_SAMPLE_ROWS = 200


def _as_windows(error: UnicodeError) -> tuple[str, int]:
    """A UTF-8 file with a line pasted in from an older program."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


STRAY_BYTES = "tagledare-stray-bytes"
codecs.register_error(STRAY_BYTES, _as_windows)


def detect_encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    for encoding, high_bytes in (("utf-16-le", head[1::2]), ("utf-16-be", head[::2])):
        if high_bytes.count(0) > max(len(high_bytes) / 2, 1):
            return encoding
    text = data.decode("utf-8", "replace")
    bad = text.count("\ufffd")
    if bad <= len(text) - len(text.encode("ascii", "ignore")) - bad:
        return "utf-8"
    foreign = data.translate(None, bytes(range(128)))[:10_000]
    scores = {name: len(_LIKELY.findall(foreign.decode(name, "replace"))) for name in _WESTERN}
    best = max(scores, key=scores.__getitem__)
    if len(foreign) < 20 or scores[best] * 2 >= len(foreign):
        return best
    guess = charset_normalizer.from_bytes(data[:100_000], cp_isolation=["cp1252", "cp1250", "cp1251", "cp1257"]).best()
    return guess.encoding if guess else "cp1252"


def guessed(encoding: str) -> Text | None:
    """What to tell the user of an encoding that the bytes do not prove."""
    if encoding.startswith("utf"):
        return None
    return Text(
        f"Filen anger ingen teckenkodning och lästes som {encoding}. Kontrollera å, ä och ö.",
        f"The file does not state its encoding and was read as {encoding}. Check å, ä and ö.",
    )


def decode(data: bytes) -> tuple[str, str]:
    """The text and the encoding it was read in."""
    encoding = detect_encoding(data)
    text = data.decode(encoding, STRAY_BYTES if encoding.startswith("utf-8") else "replace")
    if "Ã" in text or text.startswith("ï»¿"):
        # UTF-8 that was once opened as Windows-1252 and saved again.
        for codec in ("cp1252", "latin-1"):
            try:
                text = text.encode(codec).decode("utf-8")
                break
            except UnicodeError:
                continue
    return text.replace("\ufeff", "").rstrip("\x00\x1a"), encoding


def detect_separator(text: str) -> str:
    """The one that splits the most rows; decimal commas split some, but not the header."""

    def score(separator: str) -> tuple[int, int]:
        lines = islice(io.StringIO(text[:200_000], newline=None), _SAMPLE_ROWS)
        widths = [len(_split(line, separator)) for line in lines]
        return sum(min(width - 1, 2) for width in widths if width), sum(widths)

    return max(_SEPARATORS, key=score)


def _split(line: str, separator: str) -> list[str]:
    try:
        return next(csv.reader([line.rstrip("\n")], delimiter=separator, skipinitialspace=True), [])
    except csv.Error:
        return line.split(separator)


def csv_rows(text: str) -> Iterator[list[str]]:
    if declared := re.match(r'"?sep=([;,|\t])"?[;,]*(\r\n|\r|\n)', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = detect_separator(text)
    text = text.replace("\r\r\n", "\r\n")

    def records() -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=True)

    try:
        for _ in records():
            pass
    except csv.Error:
        # A stray quotation mark must not swallow the rows below it.
        return (_split(line, separator) for line in io.StringIO(text, newline=None))
    return records()
