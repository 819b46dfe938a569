"""Template tags that every page has."""

import datetime as dt
import json
import re
from typing import Any
from urllib.parse import urlencode

from django import template
from django.template.context import Context
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from bilingual import Text
from dispatch.api.real_times import REPORTS
from dispatch.rules.citations import Refusal
from dispatch.selectors.screens.view import Action, Link
from dispatch.selectors.traffic import traffic_of
from dispatch.web.citation_tags import cite

register = template.Library()


@register.simple_tag
def t(sv: str, en: str) -> str:
    return str(Text(sv, en))


@register.filter
def as_json(value: object) -> str:
    return json.dumps(value, default=str, ensure_ascii=False)


@register.simple_tag(takes_context=True)
def clock(context: Context, at: dt.datetime | None, pattern: str = "%H:%M") -> str:
    """An instant by the railway's local time."""
    return at.astimezone(context["railway"].zone).strftime(pattern) if at else ""


@register.simple_tag(takes_context=True)
def station_name(context: Context, code: str) -> str:
    return traffic_of(context["railway"]).network.name(code)


@register.simple_tag(takes_context=True)
def control(context: Context, entry: Action | Link | Text, size: str = "") -> SafeString:
    """A button or a link. A step that is not allowed says why, and under which rule, in place of its button."""
    if isinstance(entry, Text):
        return format_html("<span>{}</span>", entry)
    if isinstance(entry, Link):
        return _link(context, entry, size)
    if entry.refusals:
        return format_html('<div class="refusal"><b>{}</b>{}</div>', entry.label, _findings(entry.refusals))
    classes = " ".join(filter(None, ["button", "primary" * entry.primary, "danger" * entry.danger, size]))
    button = format_html(
        '<button type="button" class="{}" data-action="{}" data-body="{}"{}>{}</button>',
        classes,
        entry.path,
        as_json(entry.body),
        SafeString(" data-form" if entry.form else " data-timed" if REPORTS.fullmatch(entry.path) else ""),
        entry.label,
    )
    return (
        format_html('{}<div class="caution">{}</div>', button, _findings(entry.cautions)) if entry.cautions else button
    )


def _findings(findings: Any) -> SafeString:
    found: list[Refusal] = list(findings)
    return format_html_join("", "<p>{} {}</p>", ((finding.detail, cite(finding.rule)) for finding in found))


@register.simple_tag(takes_context=True)
def address(context: Context, link: Link) -> str:
    kind, _, rest = link.target.partition(":")
    if kind == "tel":
        return "tel:" + re.sub(r"[^0-9+]", "", rest)
    path: str = context["api_root"] + rest if kind == "api" else reverse(link.target, args=[context["railway"].slug])
    return path + (f"?{urlencode(link.query)}" if link.query else "")


def _link(context: Context, link: Link, size: str) -> SafeString:
    how = " data-panel" if link.panel else ' target="_blank"' if link.target.startswith("api:") else ""
    classes = " ".join(filter(None, ["button", "primary" * link.primary, size]))
    return format_html('<a class="{}" href="{}"{}>{}</a>', classes, address(context, link), SafeString(how), link.label)
