import io
import re

import pytest
from pypdf import PdfReader


class Printed:
    """A PDF read back. `in` looks for words whatever the spacing and the line breaks."""

    def __init__(self, response):
        assert response.status_code == 200, response.content[:400]
        assert response["Content-Type"] == "application/pdf"
        self.disposition = response["Content-Disposition"]
        self.pages = PdfReader(io.BytesIO(response.content)).pages
        self.texts = [self.squeezed(page.extract_text()) for page in self.pages]
        self.text = "".join(self.texts)

    @staticmethod
    def squeezed(words):
        return re.sub(r"[\s\u200b]", "", words)

    def __contains__(self, words):
        return self.squeezed(words) in self.text

    def __repr__(self):
        return self.text

    def red(self):
        """The pieces of text that are set in the red of extra trains."""
        found, colour = set(), []

        def operator(name, operands, *_):
            if name in (b"scn", b"rg", b"g"):
                colour[:] = [round(float(part), 2) for part in operands]

        def text(words, *_):
            if colour == [0.75, 0, 0] and words.strip():
                found.add(words.strip())

        for page in self.pages:
            page.extract_text(visitor_operand_before=operator, visitor_text=text)
        return found

    def size(self, page=0):
        """In millimetres."""
        box = self.pages[page].mediabox
        return round(box.width * 25.4 / 72), round(box.height * 25.4 / 72)


@pytest.fixture
def pdf():
    def fetch(r, path, language="sv", **query):
        headers = r.tl.headers | {"Accept-Language": language}
        return Printed(r.http.get(r.base + path, headers=headers, query_params=query))

    return fetch
