"""`tagledare audit`."""

import argparse
import json
import os
import sys
from contextlib import closing

from dispatch.judge.findings import Finding
from dispatch.judge.judge import audit
from dispatch.judge.remote import Remote, Unreadable

DESCRIPTION = (
    "Reads a railway's journal through its API, and says what could have gone wrong. The token of any member of its "
    "staff is taken from TAGLEDARE_TOKEN. Exits with 1 if there are findings, and with 2 if it cannot be read."
)


def main(argv: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="tagledare audit", description=DESCRIPTION)
    parser.add_argument("url", metavar="URL", help="the server, such as http://localhost:8000")
    parser.add_argument("slug", metavar="SLUG", help="the railway, as in its address /r/SLUG/")
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")
    options = parser.parse_args(argv)
    try:
        findings = _findings(options.url, options.slug)
    except Unreadable as error:
        print(f"tagledare: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    if options.json:
        print(json.dumps({"findings": [{**each._asdict(), "at": each.at.isoformat()} for each in findings]}))
    else:
        for each in findings:
            print(f"Entry {each.seq}, {each.at:%Y-%m-%d %H:%M}, {each.kind}: {each.text}")
        print({0: "No findings.", 1: "1 finding."}.get(len(findings), f"{len(findings)} findings."))
    return int(bool(findings))


def _findings(url: str, slug: str) -> list[Finding]:
    if not (token := os.environ.get("TAGLEDARE_TOKEN", "").strip()):
        raise Unreadable("Put a token in TAGLEDARE_TOKEN. `tagledare token NAME` makes one.")
    with closing(Remote(url, slug, token)) as remote:
        remote.check()
        try:
            return audit(remote)
        except (LookupError, TypeError, ValueError) as error:
            # Uncaught, it would exit with 1, which means findings.
            raise Unreadable(f"{url} gave an answer that the audit cannot follow: {error!r}") from error
