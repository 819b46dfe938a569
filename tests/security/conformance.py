"""Whether an answer is what the published schema says."""

import re
import traceback
from functools import cache

import requests
import schemathesis
from django.test import Client
from schemathesis.core.failures import Failure, FailureGroup


@cache
def published():
    return Client().get("/api/v1/schema/", headers={"Accept": "application/json"}).json()


@cache
def _schema():
    return schemathesis.openapi.from_dict(published())


def operation_of(method, route):
    return _schema()["/" + re.sub(r"<\w+:(\w+)>", r"{\1}", route).replace("{pk}", "{id}")][method]


def conforms(operation, answer):
    """`answer` is from Django's test client."""
    where = f"{operation.label}: {answer.status_code}"
    assert answer.status_code < 500, f"{where} {_cause(answer)}"
    described = operation.definition.raw["responses"].get(str(answer.status_code))
    assert described, f"{where} is not in the schema"
    if "$ref" in described:
        described = published()["components"]["responses"][described["$ref"].rpartition("/")[2]]
    media = answer["Content-Type"].partition(";")[0]
    assert media in described["content"], f"{where} {media} is not in the schema"
    if described["content"][media]["schema"].get("format") != "binary":
        request = requests.Request(operation.method, "http://testserver" + operation.path).prepare()
        headers = {"content-type": [media]}
        response = schemathesis.Response(answer.status_code, headers, answer.content, request, 0, False)
        try:
            operation.validate_response(response)
        except (Failure, FailureGroup) as error:
            told = "\n".join(str(each)[:500] for each in getattr(error, "exceptions", [error]))
            raise AssertionError(f"{where} {told}") from None


def _cause(answer):
    return (
        f"{answer.exc_info[1]!r:.100}\n" + "".join(traceback.format_tb(answer.exc_info[2], -5))
        if answer.exc_info
        else answer.text
    )
