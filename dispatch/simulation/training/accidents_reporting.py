"""The situations behind accidents in train reporting and at possessions."""

from bilingual import Text
from dispatch.rules.citations import Citation, own
from dispatch.services import duties, possessions
from dispatch.simulation.training.basics import send_off, take_in
from dispatch.simulation.training.scene import Exercise, Scene, Step, Train


def _hok(scene: Scene) -> None:
    scene.at(-20)
    scene.possession("vehicles", -1, 40)
    scene.delay("2", "b", 15)
    scene.at(0)
    scene.send("2", "ba")


def _andria(scene: Scene) -> None:
    scene.send("1", "ab")
    scene.grant("2", "cb")


def _challow(scene: Scene) -> None:
    scene.at(-40)
    work, trolley = scene.possession("work", -40, -8), scene.possession("trolley", -40, -8, shared=True)
    scene.by("a", possessions.start, pk=work.pk)
    scene.by("a", possessions.start, pk=trolley.pk)
    scene.at(-9)
    scene.by("supervisor", possessions.report_clear, pk=work.pk)


REPORTING = [
    Exercise(
        "hok",
        Text("Vagnuttagning mot ett tåg", "Vehicles against a train"),
        Text("En vagnuttagning sändes mot ett tåg på sträckan.", "Vehicles were sent against a train in the section."),
        own("one-train"),
        accident="Hok 2003",
        post="a",
        trains=[Train("2", "ba", -15)],
        set_up=_hok,
        introduction=Text(
            "Du är tågklarerare i {a}. Vagnuttagningen mot {b} är beviljad och kvitterad, och tillsyningsmannen "
            "vill i väg. Enligt tidtabellen kom tåg 2 för länge sedan.",
            "You are station master at {a}. The vehicle movement towards {b} is granted and signed for, and its "
            "supervisor wants to go. By the timetable, train 2 came long ago.",
        ),
        steps=[
            Step(
                Text(
                    "Läs varför den inte får börja. Tåg 2 är sent och kommer 10:03: anmäl det in då.",
                    "Read why it may not start. Train 2 is late and comes at 10:03: report it in then.",
                ),
                ["train_in"],
            ),
            Step(
                Text("Nu är sträckan fri. Ge ”får börja”.", "The section is free. Let it start."),
                ["possession_started"],
            ),
        ],
    ),
    Exercise(
        "warngau",
        Text("Vems tåg har klart?", "Whose train was accepted?"),
        Text("Båda stationerna trodde att deras tåg hade klart.", "Each station thought its own train was accepted."),
        own("one-train"),
        accident="Warngau 1975",
        post="a",
        trains=[Train("1", "ab", 2), Train("2", "ba", 1)],
        set_up=lambda scene: scene.grant("2", "ba"),
        introduction=Text(
            "Du är tågklarerare i {a}. Tåg 1 ska gå 10:02, och du minns ett ”ja” i telefonen. "
            "Se på sträckan vilket tåg det gällde.",
            "You are station master at {a}. Train 1 is due out at 10:02, and you remember a “yes” on the telephone. "
            "Look at the section to see which train it was for.",
        ),
        steps=[take_in("2", "ba"), send_off("1", "ab")],
    ),
    Exercise(
        "andria",
        Text("Rätt tåg in", "The right train in"),
        Text("Fel tåg anmäldes in.", "The wrong train was reported in."),
        own("reporting"),
        accident="Andria–Corato 2016",
        post="b",
        trains=[Train("1", "ab", 0), Train("2", "cb", 4), Train("4", "bc", 8)],
        set_up=_andria,
        introduction=Text(
            "Du är tågklarerare i {b}. Två tåg har klart hit, men bara ett är ute, och bara det kan anmälas in. "
            "Tåg 4 väntar på att få gå mot {c}.",
            "You are station master at {b}. Two trains are granted to you, but only one is out, and only that one "
            "can be reported in. Train 4 is waiting to leave for {c}.",
        ),
        steps=[take_in("1", "ab"), take_in("2", "cb"), send_off("4", "bc")],
    ),
    Exercise(
        "akkavare",
        Text("Möte på en obevakad plats", "A meet at an unstaffed place"),
        Text("Ett möte på en obevakad plats glömdes.", "A meet at an unstaffed place was forgotten."),
        own("unstaffed"),
        accident="Akkavare 1956",
        post="b",
        trains=[Train("1", "abc", 3), Train("2", "cba", 3)],
        set_up=lambda scene: scene.by("b", duties.set_staffing, code=scene.codes["b"], staffed=False),
        introduction=Text(
            "Du är tågklarerare i {b}, som står obevakad. Tåg 1 och 2 ska mötas här, och inget av dem får klart.",
            "You are station master at {b}, which is unstaffed. Trains 1 and 2 are to meet here, "
            "and neither can be granted.",
        ),
        steps=[
            Step(
                Text("Läs tågläget och bevaka stationen.", "Read the situation and staff the station."),
                ["staffing_changed"],
            ),
            take_in("1", "ab"),
            take_in("2", "cb"),
        ],
    ),
    Exercise(
        "flaujac",
        Text("Dagens tåg, inte gårdagens", "Today's trains, not yesterday's"),
        Text("En annan dags tågordning användes.", "Another day's pattern was used."),
        own("meets"),
        accident="Flaujac 1985",
        post="a",
        trains=[Train("1", "ab", 6), Train("2", "ba", 2)],
        introduction=Text(
            "Du är tågklarerare i {a}. Säg att tåg 1 har gått utan möte hela veckan. Lita inte på vanan: "
            "terminalen visar dagens tåg, och i dag går tåg 2.",
            "You are station master at {a}. Suppose that train 1 has left without a meet all week. Do not trust "
            "habit: the terminal shows today's trains, and today train 2 runs.",
        ),
        steps=[take_in("2", "ba"), send_off("1", "ab")],
    ),
    Exercise(
        "zoufftgen",
        Text("Överlämningen", "The handover"),
        Text("Ett tåg glömdes vid överlämningen.", "A handover left out a train."),
        own("handover"),
        accident="Zoufftgen 2006",
        post="",
        trains=[Train("2", "ba", 0, takes=8), Train("1", "ab", 9)],
        set_up=lambda scene: scene.send("2", "ba"),
        introduction=Text(
            "Du ska lösa av i {a}. Den som går av säger att allt är lugnt.",
            "You are to relieve at {a}. The one going off says that all is quiet.",
        ),
        steps=[
            Step(
                Text("Ta {a}, och läs listan innan du tar över.", "Take {a}, and read the list before you accept."),
                ["duty_taken"],
                by_trainee=True,
            ),
            take_in("2", "ba"),
            send_off("1", "ab"),
        ],
    ),
    Exercise(
        "challow",
        Text("En tralla kvar på linjen", "A trolley still out"),
        Text("Banan anmäldes klar medan en tralla var ute.", "A possession was handed back with a trolley still out."),
        Citation("sao-1968", "29:7"),
        accident="Challow",
        post="a",
        trains=[Train("1", "ab", 8)],
        set_up=_challow,
        overruns=(13,),
        introduction=Text(
            "Du är tågklarerare i {a}. Två bandispositioner delar sträckan mot {b}. Arbetet är anmält klart.",
            "You are station master at {a}. Two possessions share the line to {b}. The work is reported clear.",
        ),
        steps=[
            Step(Text("Avsluta arbetets bandisposition.", "End the work's possession."), ["possession_ended"]),
            Step(
                Text(
                    "Sträckan är fortfarande avstängd, för trallan är ute. Avsluta först när den är anmäld klar.",
                    "The section is still blocked, for the trolley is out. "
                    "End that one only once it is reported clear.",
                ),
                ["possession_ended"],
                count=2,
            ),
            send_off("1", "ab"),
        ],
    ),
]
