"""What a text has in braces, in words instead of code."""

import ast
import re

# They say where the program keeps a value, not what it is.
_SILENT = {"sv", "en", "self", "cmd", "row", "each", "found", "situation", "network"}
_SIGNS: dict[type[ast.operator], str] = {ast.Add: "+", ast.Sub: "-", ast.Mult: "×", ast.Div: "/", ast.FloorDiv: "/"}


def readable(half: str) -> str:
    """`Tåg {self.run.number} till {network.name(station)}` becomes `Tåg {run number} till {station}`."""
    return re.sub(r"\{([^{}]+)\}", lambda hole: "{" + _named(hole[1]) + "}", half)


def _named(hole: str) -> str:
    code, spec = formatted.groups() if (formatted := re.fullmatch(r"(.*?):([^\])]*)", hole)) else (hole, "")
    try:
        words = _words(ast.parse(code.strip(), mode="eval").body)
    except SyntaxError:
        words = re.findall(r"\w+", code)
    said = [word for word in words if word not in _SILENT] or ["row" if "row" in words else "…"]
    # One instant may be shown twice in a sentence, as its date and as its time.
    if "%d" in spec and "%H" not in spec and "date" not in said:
        said.append("date")
    return " ".join(said).replace("_", " ").lower().strip()


def _words(node: ast.expr) -> list[str]:
    match node:
        case ast.Name("n"):
            return ["number"]
        case ast.Name(name):
            return [name]
        case ast.Constant(value):
            return [str(value)]
        case ast.Attribute(owner, name) | ast.Subscript(owner, ast.Constant(str(name))):
            return [*(word for word in _words(owner) if len(word) > 1 or name in _SILENT), name]
        case ast.Call(ast.Name("len"), [counted]):
            return ["number of", *_words(counted)]
        case ast.Call(_, [first, *_]) if not isinstance(first, ast.Constant):
            return _words(first)
        case ast.Call(ast.Attribute(inner) | inner) | ast.Subscript(inner) | ast.UnaryOp(_, inner):
            return _words(inner)
        case ast.BinOp(left, sign, right):
            return [*_words(left), _SIGNS.get(type(sign), "…"), *_words(right)]
    return []
