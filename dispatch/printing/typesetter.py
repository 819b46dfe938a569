"""Run as a program: sets the template named on the command line with the JSON on standard input.

Typst keeps the memory that it has used, so it lives in a process that ends with the document.
"""

import sys
from pathlib import Path

import typst


def main() -> None:
    template, data = Path(sys.argv[1]), sys.stdin.buffer.read().decode()
    compiler = typst.Compiler(template, root=template.parent, font_paths=typst.Fonts(include_system_fonts=False))
    pdf = compiler.compile(sys_inputs={"data": data}, pdf_tags=False)
    assert isinstance(pdf, bytes)
    sys.stdout.buffer.write(pdf)


if __name__ == "__main__":
    main()
