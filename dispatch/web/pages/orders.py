"""A day's orders, one order with its receipts, a station's S3, and the choice of a crew order."""

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404

from bilingual import Text
from dispatch.models.orders import Receipt
from dispatch.rules.causes import CAUSES
from dispatch.rules.orders import FORMS
from dispatch.rules.vocabulary.kinds import OrderForm
from dispatch.rules.vocabulary.states import OrderState
from dispatch.selectors import deliveries
from dispatch.selectors.people import Person
from dispatch.selectors.screens.view import Action
from dispatch.web.railway_pages import Tab, asked_date, asked_number, page, show, view_from


def orders(request: HttpRequest, person: Person) -> HttpResponse:
    date = asked_date(request, person)
    found = (
        person.railway.orders.filter(date__lte=date, last_date__gte=date).prefetch_related("receipts").order_by("-id")
    )
    return show(request, person, "orders.html", date=date, orders=found)


def order(request: HttpRequest, person: Person) -> HttpResponse:
    found = get_object_or_404(person.railway.orders.select_related("superseded_by"), pk=asked_number(request, "id"))
    stands = found.state != OrderState.WITHDRAWN
    receipts = [
        (receipt, _ways_to_sign(person, receipt) if stands and not receipt.signed_at else [])
        for receipt in found.receipts.all()
    ]
    withdraws = stands and not found.superseded_by and found.free_standing and person.may_withdraw(found)
    actions = [Action(Text("Återkalla", "Withdraw"), f"orders/{found.pk}/withdraw/", form=True)] if withdraws else []
    if withdraws and found.form != OrderForm.S4:
        actions.append(Action(Text("Ersätt", "Replace"), f"orders/{found.pk}/replace/", form=True))
    return show(
        request, person, "panels/order.html", order=found, title=FORMS[found.form], receipts=receipts, actions=actions
    )


def s3(request: HttpRequest, person: Person) -> HttpResponse:
    view, code = view_from(request, person), request.GET.get("station", "")
    if code not in view.network.stations:
        raise Http404
    waiting = [(receipt, _ways_to_sign(person, receipt)) for receipt in deliveries.to_hand_over(view.live, code)]
    done = deliveries.s3(person.railway, code, view.live.today).exclude(signed_at=None)
    return show(request, person, "panels/s3.html", name=view.network.name(code), waiting=waiting, done=done)


def _ways_to_sign(person: Person, receipt: Receipt) -> list[Action]:
    sign, ways = f"receipts/{receipt.pk}/sign/", []
    if person.is_addressee(receipt):
        return [Action(Text("Kvittera", "Sign"), sign, primary=True)]
    if receipt.deliver_at in person.stations:
        ways.append(Action(Text("Delge", "Deliver"), sign, form=True, primary=True))
    if person.takes_by_telephone(receipt):
        ways.append(Action(Text("Per telefon", "By telephone"), f"receipts/{receipt.pk}/telephone/", form=True))
    return ways


def crew_order(request: HttpRequest, person: Person) -> HttpResponse:
    train = {"train": request.GET.get("train", ""), "date": str(asked_date(request, person))}

    def choice(label: Text, form: OrderForm, **more: str) -> Action:
        return Action(label, "orders/", {"form": form, **train, **more}, form=True)

    groups = {
        form: [
            choice(Text("Fri text", "Free text"), form),
            *(choice(cause.title, form, cause=key) for key, cause in CAUSES.items() if cause.form == form),
        ]
        for form in (OrderForm.S10, OrderForm.S11)
    }
    groups[OrderForm.S11].append(
        choice(
            Text("Nödfall: avvikelse från reglerna", "Emergency: depart from the rules"),
            OrderForm.S11,
            cause="emergency",
        )
    )
    listed = [(form, FORMS[form], choices) for form, choices in groups.items()]
    return show(request, person, "panels/crew_order.html", train=train["train"], groups=listed)


urlpatterns = [
    page("orders/", orders, "orders"),
    page("panel/order/", order, "order"),
    page("panel/s3/", s3, "s3"),
    page("panel/crew-order/", crew_order, "crew-order"),
]
TABS = [Tab(60, "orders", Text("Order", "Orders"))]
