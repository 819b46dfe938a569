"""The handbook. Open to anyone: it holds nothing about any railway."""

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import path
from django.views.decorators.http import require_safe

from dispatch.rules import handbook


@login_not_required
@require_safe
def index(request: HttpRequest) -> HttpResponse:
    books = [
        {
            "slug": book,
            "name": handbook.book_name(book),
            "about": handbook.about(book),
            "signals": handbook.signals(book),
            "accounts": handbook.paragraphs(book),
        }
        for book in handbook.BOOKS
    ]
    return render(request, "handbook/index.html", {"books": books})


@login_not_required
@require_safe
def rule(request: HttpRequest) -> HttpResponse:
    printed = request.GET.get("cite", "")
    citation = handbook.find_citation(printed)
    account = handbook.account(citation) if citation else None
    if citation is None or account is None:
        return render(request, "handbook/unknown.html", {"printed": printed}, status=404)
    accounts = handbook.paragraphs(citation.book)
    place = accounts.index(account)
    context = {
        "citation": citation,
        "account": account,
        "cited": account.moment(citation),
        "book_name": handbook.book_name(citation.book),
        "about": handbook.about(citation.book),
        "signals": handbook.signals_of(citation),
        "previous": accounts[place - 1] if place else None,
        "following": accounts[place + 1] if place + 1 < len(accounts) else None,
    }
    return render(request, "handbook/rule.html", context)


urlpatterns = [
    path("handbook/", index, name="handbook"),
    path("handbook/rule/", rule, name="rule"),
]
