from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_required
from django.contrib.auth.forms import PasswordChangeForm, SetPasswordForm
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_http_methods

from accounts import services
from accounts.models import User
from bilingual import Text

CHANGED = Text(
    "Lösenordet är bytt. Dina andra enheter är utloggade.",
    "Your password is changed. Your other devices are signed out.",
)

page = require_http_methods(["GET", "HEAD", "POST"])


@page
def sign_out(request: HttpRequest) -> HttpResponse:
    user = request.user
    if not isinstance(user, User):
        return redirect("accounts:sign_in")
    if request.method != "POST":
        return render(request, "accounts/sign_out.html")
    with transaction.atomic():
        auth.logout(request)
        if "everywhere" in request.POST:
            services.sign_out_everywhere(user)
        else:
            services.announce_access_change(user)
    return redirect(settings.LOGIN_REDIRECT_URL if settings.DEMO else "accounts:sign_in")


@page
@sensitive_post_parameters()
@login_required
def password(request: HttpRequest) -> HttpResponse:
    user = request.user
    assert isinstance(user, User)
    # Someone who came in by a QR code has no old password to give.
    form_class = PasswordChangeForm if user.password and user.has_usable_password() else SetPasswordForm
    form = form_class(user, request.POST if request.method == "POST" else None)
    if not form.is_valid():
        return render(request, "accounts/password.html", {"form": form})
    services.set_password(user, form.cleaned_data["new_password1"])
    auth.update_session_auth_hash(request, user)
    messages.success(request, str(CHANGED))
    return redirect(settings.LOGIN_REDIRECT_URL)


@page
def sign_in_by_code(request: HttpRequest, code: str) -> HttpResponse:
    """Only a POST spends the code: cameras and chat programs open links to preview them."""
    holder = services.redeem_sign_in_code(code) if request.method == "POST" else services.holder_of_code(code)
    if holder is None or request.method != "POST":
        return render(request, "accounts/code.html", {"holder": holder}, status=200 if holder else 404)
    earlier = request.user
    auth.login(request, holder, backend="django.contrib.auth.backends.ModelBackend")
    if isinstance(earlier, User) and earlier != holder:
        services.announce_access_change(earlier)
    return redirect(settings.LOGIN_REDIRECT_URL)
