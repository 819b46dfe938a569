"""A file as the answer to a request."""

import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

PDF = "application/pdf"
CSV = "text/csv"
CSV_UTF8 = f"{CSV}; charset=utf-8"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
TABLES = {"csv": CSV, "xlsx": XLSX}


def download(content: bytes, media_type: str, filename: str) -> HttpResponse:
    """A PDF opens in the browser; anything else is saved."""
    disposition = content_disposition_header(as_attachment=media_type != PDF, filename=filename)
    return HttpResponse(content, content_type=media_type, headers={"Content-Disposition": disposition})


def printout(content: bytes, media_type: str, title: str, suffix: str) -> HttpResponse:
    """A download named for a title that may hold any text."""
    name = slugify(re.sub(r"[/\\.:]", " ", title))[:120]
    return download(content, media_type, f"{name}.{suffix}")
