"""A day's orders, and one order with its receipts."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from bilingual import Text
from dispatch.rules.orders import FORMS
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action
from dispatch.web.railway_pages import Tab, asked_date, asked_number, page, show


def orders(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    found = (
        person.railway.orders.filter(date__lte=date, last_date__gte=date).prefetch_related("receipts").order_by("-id")
    )
    return show(request, person, "orders.html", date=date, orders=found)


def order(request: HttpRequest, person: Person) -> HttpResponse:
    found = get_object_or_404(person.railway.orders.select_related("superseded_by"), pk=asked_number(request, "id"))
    stands = found.state != "withdrawn"
    receipts = []
    for receipt in found.receipts.all():
        action = None
        if stands and not receipt.signed_at and person.is_addressee(receipt):
            action = Action(Text("Kvittera", "Sign"), f"receipts/{receipt.pk}/sign/", primary=True)
        elif stands and not receipt.signed_at and person.takes_by_telephone(receipt):
            action = Action(Text("Per telefon", "By telephone"), f"receipts/{receipt.pk}/telephone/", form=True)
        receipts.append((receipt, action))
    withdraws = person.dispatcher and stands and not found.superseded_by and found.free_standing
    actions = [Action(Text("Återkalla", "Withdraw"), f"orders/{found.pk}/withdraw/", form=True)] if withdraws else []
    return show(
        request, person, "panels/order.html", order=found, title=FORMS[found.form], receipts=receipts, actions=actions
    )


urlpatterns = [page("orders/", orders, "orders"), page("panel/order/", order, "order")]
TABS = [Tab(60, "orders", Text("Order", "Orders"))]
