"""The exercises in everyday work."""

from bilingual import Text
from dispatch.rules.citations import Citation, own
from dispatch.services import possessions
from dispatch.simulation.training.scene import Exercise, Scene, Step, Train


def send_off(train: str, way: str) -> Step:
    to = "{" + way[1] + "}"
    guidance = Text(
        f"Begär klart för tåg {train} till {to}, och anmäl det ut när avgångstiden är inne.",
        f"Ask {to} for train {train}, and report it out when it is due to leave.",
    )
    return Step(guidance, ["train_out"], train, leaving=way[0])


def take_in(train: str, way: str) -> Step:
    origin = "{" + way[0] + "}"
    guidance = Text(
        f"Tåg {train} kommer från {origin}. Ge klart om det saknas, och anmäl tåget in vid dess ankomsttid.",
        f"Train {train} comes from {origin}. Grant it if that is not done, and report it in when it is due.",
    )
    return Step(guidance, ["train_in"], train, leaving=way[0])


def _work_has_started(scene: Scene) -> None:
    scene.at(-40)
    scene.by("a", possessions.start, pk=scene.possession("work", -40, -4).pk)


BASICS = [
    Exercise(
        "first-report",
        Text("Första tåganmälan", "A first train report"),
        Text("Skicka ett tåg och ta emot ett annat.", "Send one train and receive another."),
        own("reporting"),
        post="a",
        trains=[Train("1", "ab", 2), Train("2", "ba", 7)],
        introduction=Text(
            "Du är tågklarerare i {a}. Inget tåg får gå förrän nästa station har gett klart. "
            "Varje tåg har en stor knapp för nästa steg.",
            "You are station master at {a}. No train may leave until the next station has granted it. "
            "Each train has one large button for its next step.",
        ),
        steps=[
            Step(
                Text("Fråga {b} om det är klart för tåg 1.", "Ask {b} whether the line is clear for train 1."),
                ["clearance_granted"],
                "1",
            ),
            Step(
                Text(
                    "{b} har gett klart, och sträckan är din. Anmäl tåg 1 ut kl. 10:02.",
                    "{b} has granted it, and the section is yours. Report train 1 out at 10:02.",
                ),
                ["train_out"],
                "1",
            ),
            Step(
                Text("Snart frågar {b} om tåg 2. Ge klart.", "Soon {b} will ask about train 2. Grant it."),
                ["clearance_granted"],
                "2",
            ),
            Step(
                Text(
                    "Tåg 2 är här kl. 10:10. Anmäl det in när du har sett slutsignalen.",
                    "Train 2 is here at 10:10. Report it in once you have seen its tail signal.",
                ),
                ["train_in"],
                "2",
            ),
        ],
    ),
    Exercise(
        "late-meet",
        Text("Ett sent tåg och dess möte", "A late train and its meet"),
        Text("Flytta mötet så att det andra tåget slipper vänta.", "Move the meet so that the other need not wait."),
        own("hold-first"),
        post="dispatcher",
        trains=[Train("1", "abc", 1), Train("2", "cba", 1)],
        set_up=lambda scene: scene.delay("1", "a", 25),
        introduction=Text(
            "Du är tågledare. Tåg 1 och 2 ska mötas i {b}, men tåg 1 är 25 minuter sent från {a}.",
            "You are the dispatcher. Trains 1 and 2 are to meet at {b}, but train 1 is 25 minutes late from {a}.",
        ),
        steps=[
            Step(
                Text(
                    "Klicka på mötet i {b} på grafen och flytta det till {a}. Det är tåg 1 som ska hållas.",
                    "Click the meet at {b} on the graph and move it to {a}. Train 1 is the one to hold.",
                ),
                ["meet_changed"],
            ),
            Step(
                Text(
                    "{a} kvitterade att tåg 1 hålls, och först då släpptes tåg 2. Följ det till {a}.",
                    "{a} signed to hold train 1, and only then was train 2 released. Follow it to {a}.",
                ),
                ["train_in"],
                "2",
                leaving="b",
            ),
        ],
    ),
    Exercise(
        "extra",
        Text("Ett extratåg", "An extra"),
        Text("Anordna ett extratåg och se vilka som måste kvittera.", "Order an extra and see who must sign."),
        own("receipts"),
        post="dispatcher",
        trains=[Train("1", "abc", 6), Train("901", "cba", 6, extra=True)],
        introduction=Text(
            "Du är tågledare. Extratåg 901 har tidtabell från {c} kl. 10:06, men går bara på order.",
            "You are the dispatcher. Extra 901 has a timetable from {c} at 10:06, but runs only on order.",
        ),
        steps=[
            Step(
                Text(
                    "Tryck på Extratåg och anordna tåg 901 (S5). Läs vilka som får ordern innan du skickar den.",
                    "Press Extra train and order 901 to run (S5). Read who gets the order before you send it.",
                ),
                ["order_issued"],
                "901",
            ),
            Step(
                Text(
                    "Stationerna har kvitterat, och tåg 1 har fått en S9 om mötet. Följ tåg 901 till {b}.",
                    "The stations have signed, and train 1 has an S9 about the meet. Follow train 901 to {b}.",
                ),
                ["train_in"],
                "901",
            ),
        ],
    ),
    Exercise(
        "overrun",
        Text("En bandisposition drar över tiden", "An overrun possession"),
        Text("Tiden har gått ut, men banan är inte anmäld klar.", "Time is up, but the line is not reported clear."),
        Citation("sao-early", "18:12"),
        post="a",
        trains=[Train("1", "ab", 7)],
        set_up=_work_has_started,
        overruns=(9,),
        introduction=Text(
            "Du är tågklarerare i {a}. Arbetet mot {b} skulle vara klart 09:56, och tåg 1 ska gå 10:07.",
            "You are station master at {a}. The work towards {b} was to end at 09:56, and train 1 is due out at 10:07.",
        ),
        steps=[
            Step(
                Text(
                    "Tryck Uppfattat på larmet och vänta på tillsyningsmannen. "
                    "Att tiden går ut öppnar aldrig en sträcka.",
                    "Acknowledge the alarm and wait for the supervisor. Time running out never opens a section.",
                ),
                ["possession_clear"],
            ),
            Step(
                Text(
                    "Nu är banan anmäld klar. Avsluta bandispositionen.",
                    "The line is now reported clear. End the possession.",
                ),
                ["possession_ended"],
            ),
            send_off("1", "ab"),
        ],
    ),
    Exercise(
        "tree",
        Text("Ett träd över spåret", "A tree on the line"),
        Text("Stäng av sträckan först, och red ut resten sedan.", "Block the section first; the rest comes after."),
        Citation("sao-1968", "27:3"),
        post="a",
        trains=[Train("1", "ab", 7)],
        introduction=Text(
            "Du är tågklarerare i {a}. En granne ringer: ett träd ligger över spåret mot {b}.",
            "You are station master at {a}. A neighbour rings: a tree lies across the line towards {b}.",
        ),
        steps=[
            Step(
                Text("Anmäl hinder {a}–{b} genast.", "Report an obstruction {a}–{b} at once."), ["obstruction_reported"]
            ),
            Step(
                Text(
                    "Se på tåg 1: knappen har bytts mot skälet. Banvakten ringer när trädet är borta.",
                    "Look at train 1: the reason has taken the button's place. The ganger rings when the tree is gone.",
                ),
                until=5,
            ),
            Step(
                Text(
                    "Banvakten anmäler att spåret är farbart. Återkalla hinderanmälan.",
                    "The ganger reports the line passable. Lift the obstruction.",
                ),
                ["obstruction_lifted"],
            ),
            send_off("1", "ab"),
        ],
    ),
]
