"""The situations behind accidents with orders."""

from bilingual import Text
from dispatch.rules.citations import own
from dispatch.services import crew_orders, duties, extras, meets, stand_ins
from dispatch.simulation.training.basics import send_off, take_in
from dispatch.simulation.training.scene import Exercise, Scene, Step, Train


def _move_meet(scene: Scene) -> None:
    scene.delay("1", "a", 25)
    scene.by("dispatcher", meets.move_meet, held="1", advancing="2", station=scene.codes["a"])


def _lagerlunda(scene: Scene) -> None:
    scene.send("2", "cb")
    _move_meet(scene)


def _alcafache(scene: Scene) -> None:
    _move_meet(scene)
    scene.sign()
    scene.delay("1", "a", 0)


def _caution_order(scene: Scene) -> int:
    text = Text("Högst 20 km/tim förbi vägkorsningen före {b}.", "At most 20 km/h over the crossing before {b}.")
    words = scene.worded(text).spoken(scene.shift.railway.language)
    return scene.by("dispatcher", crew_orders.order_crew, form="S10", train="1", text=words).pk


def _thorpe(scene: Scene) -> None:
    order = _caution_order(scene)
    scene.sign()
    scene.by("dispatcher", crew_orders.withdraw, pk=order)


def _radstock(scene: Scene) -> None:
    scene.by("c", duties.leave_duty, pk=scene.shift.live.duties[scene.codes["c"]].pk)
    scene.by("dispatcher", extras.order_run, train="901")


def _hand_over(train: str) -> Step:
    guidance = Text(
        f"Delge tåg {train} ordern, och skriv vem som tog emot den.",
        f"Deliver the order to train {train}, and say who received it.",
    )
    return Step(guidance, ["receipt_signed"], train, by_trainee=True)


ORDERS = [
    Exercise(
        "lagerlunda",
        Text("Båda tågen måste få veta", "Both crews must be told"),
        Text("Ett möte flyttades utan att det ena tåget fick veta.", "A meet was moved and one crew was not told."),
        own("receipts"),
        accident="Lagerlunda 1875",
        post="b",
        trains=[Train("1", "abc", 0), Train("2", "cba", 0)],
        set_up=_lagerlunda,
        crews_sign=False,
        introduction=Text(
            "Du är tågklarerare i {b}. Tåg 1 är sent, och mötet med tåg 2 flyttas härifrån till {a}.",
            "You are station master at {b}. "
            "Train 1 is late, and its meet with train 2 is being moved from here to {a}.",
        ),
        steps=[
            Step(Text("Läs och kvittera verkställighetsordern.", "Read and sign the release order."), ["meet_changed"]),
            take_in("2", "cb"),
            _hand_over("2"),
            send_off("2", "ba"),
        ],
    ),
    Exercise(
        "thorpe",
        Text("Ordern gäller tills återkallelsen är kvitterad", "An order stands until its withdrawal is signed"),
        Text("En order antogs vara återkallad.", "An order was assumed to be cancelled."),
        own("withdrawal"),
        accident="Thorpe 1874",
        post="a",
        trains=[Train("1", "ab", 4)],
        set_up=_thorpe,
        crews_sign=False,
        introduction=Text(
            "Du är tågklarerare i {a}. Tågledaren har återkallat en order till tåg 1, men föraren vet det inte än.",
            "You are station master at {a}. The dispatcher has withdrawn an order to train 1, "
            "but its driver does not know yet.",
        ),
        steps=[_hand_over("1"), send_off("1", "ab")],
    ),
    Exercise(
        "radstock",
        Text("Ett extratåg som alla känner till", "An extra that everyone knows of"),
        Text("Extratåg gick utan att stationerna visste om dem.", "Extras ran that stations did not know of."),
        own("receipts"),
        accident="Radstock 1876",
        post="dispatcher",
        trains=[Train("901", "abc", 4, extra=True)],
        set_up=_radstock,
        introduction=Text(
            "Du är tågledare. Extratåg 901 är anordnat från {a} kl. 10:04, men ingen sitter vid terminalen i {c}.",
            "You are the dispatcher. Extra 901 is ordered from {a} at 10:04, but nobody is at the terminal at {c}.",
        ),
        steps=[
            Step(
                Text(
                    "Tåget står tills alla har kvitterat. Öppna ordern och ta kvittot från {c} per telefon.",
                    "The train stands until all have signed. Open the order and take {c}'s receipt by telephone.",
                ),
                ["receipt_signed"],
                by_trainee=True,
                then=lambda scene: scene.by("dispatcher", stand_ins.leave, post="station", station=scene.codes["c"]),
            ),
            Step(Text("Nu får tåg 901 gå.", "Now train 901 may leave."), ["train_out"]),
        ],
    ),
    Exercise(
        "alcafache",
        Text("Ett möte flyttas två gånger", "A meet moved twice"),
        Text("Ett möte flyttades, och flyttades igen.", "A meet was moved, and moved again."),
        own("hold-first"),
        accident="Alcafache 1985",
        post="dispatcher",
        trains=[Train("1", "abc", 6), Train("2", "cba", 6)],
        set_up=_alcafache,
        introduction=Text(
            "Du är tågledare. Mötet mellan tåg 1 och 2 har flyttats till {a}, men nu kan tåg 1 gå i tid ändå.",
            "You are the dispatcher. "
            "The meet of trains 1 and 2 has moved to {a}, but train 1 can leave on time after all.",
        ),
        steps=[
            Step(
                Text(
                    "Klicka på mötet i {a} och flytta tillbaka det till {b}, innan tåg 2 har fått klart därifrån.",
                    "Click the meet at {a} and move it back to {b}, before train 2 is granted from there.",
                ),
                ["meet_changed"],
            ),
            Step(
                Text(
                    "Också den flytten fick sin egen kvarhållning: {b} håller tåg 2. Följ tåg 1 dit.",
                    "That move, too, had a hold of its own: {b} holds train 2. Follow train 1 there.",
                ),
                ["train_in"],
                "1",
            ),
        ],
    ),
    Exercise(
        "canoe-river",
        Text("En order, en text", "One order, one text"),
        Text("Två exemplar av samma order var olika.", "Two copies of one order differed."),
        own("receipts"),
        accident="Canoe River 1950",
        post="a",
        trains=[Train("1", "ab", 4)],
        set_up=_caution_order,
        crews_sign=False,
        introduction=Text(
            "Du är tågklarerare i {a} och ska delge tåg 1 en S10. Skriv inte av den: "
            "varje skärm och utskrift visar samma lagrade text.",
            "You are station master at {a}, and are to deliver an S10 to train 1. Do not copy it out: "
            "every screen and print shows the same stored text.",
        ),
        steps=[_hand_over("1"), send_off("1", "ab")],
    ),
]
