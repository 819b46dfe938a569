"""The entries that can be struck out with nothing to take back, and what to do about those that cannot be."""

from bilingual import Text
from dispatch.rules.vocabulary.entries import EntryKind

# Nothing depends on these, so striking one out only puts the record right.
ONLY_WORDS: frozenset[EntryKind] = frozenset(
    {
        "note",
        "refused",
        "warning",
        "inspected",
        "s3_noted",
        "alarm_acknowledged",
        "rules_departed",
        "practice",
        "train_runs_up",
    }
)
# The entries whose time can be put right, in the order of their steps: the row that each is about, and its field.
TIMED: dict[EntryKind, tuple[str, str]] = {
    "clearance_requested": ("clearance", "requested_at"),
    "clearance_granted": ("clearance", "granted_at"),
    "train_out": ("clearance", "out_at"),
    "train_in": ("clearance", "in_at"),
    "possession_started": ("possession", "started_at"),
    "possession_clear": ("possession", "clear_at"),
    "possession_ended": ("possession", "ended_at"),
    "receipt_signed": ("receipt", "signed_at"),
}

FOLLOWS_FROM_ANOTHER = Text(
    "Anteckningen följer av en annan. Rätta den, eller skriv en ny anteckning.",
    "The entry follows from another. Correct that one, or write a note.",
)
MEET_HAS_MOVED = Text(
    "Mötet har redan flyttats på det kvittot. Ring stationerna, och låt tågledaren ångra mötesändringen.",
    "The meet has already been moved on that receipt. Ring the stations, and have the dispatcher undo the meet change.",
)
HAS_TAKEN_EFFECT = Text(
    "Ordern har redan verkställts på det kvittot. Ring mottagaren, eller låt tågledaren ge en ny order.",
    "The order has already taken effect on that receipt. Ring the addressee, or have the dispatcher give a new order.",
)
INSTEAD: dict[Text, tuple[EntryKind, ...]] = {
    Text(
        "Tåget har anmälts vidare sedan dess. Rätta den senaste anmälan, eller låt tågledaren rätta tågets läge.",
        "The train has been reported on since. Correct the latest report, or have the dispatcher correct its position.",
    ): ("train_out", "train_in"),
    Text("Låt tågledaren ange var tåget är.", "Have the dispatcher record where the train is."): (
        "position_corrected",
        "train_sets_back",
        "report_corrected",
    ),
    Text("Återta frågan eller klart.", "Withdraw the question, or revoke the grant."): (
        "clearance_requested",
        "clearance_granted",
    ),
    Text("Begär på nytt.", "Ask again."): (
        "clearance_refused",
        "clearance_revoked",
        "possession_refused",
        "possession_withdrawn",
        "extension_asked",
        "extension_refused",
        "station_work_refused",
    ),
    Text(
        "Återkalla ⟨bandisposition⟩en eller, om den har börjat, anmäl den ⟨avslutad⟩.",
        "Withdraw the possession or, if it has started, report it clear.",
    ): ("possession_requested", "possession_granted", "possession_started"),
    Text("Återkalla eller avsluta det som anmäldes.", "Lift or end what was reported."): (
        "obstruction_reported",
        "restriction_imposed",
        "restriction_described",
        "single_line_begun",
        "single_line_ordered",
        "shunting_begun",
        "party_announced",
        "party_warned",
        "station_work_requested",
        "station_work_begun",
    ),
    Text(
        "En order gäller tills den återkallas. Återkalla den, eller ge en ny.",
        "An order stands until it is withdrawn. Withdraw it, or give a new one.",
    ): ("order_issued", "single_line_ended", "possession_extended", "plan_published"),
    Text(
        "Gör om det med rätt uppgifter; det senaste gäller. En anteckning kan förklara varför.",
        "Do it again with the right details; the latest counts. A note can say why.",
    ): (
        "entry_corrected",
        "delay_reported",
        "party_told",
        "crossing_guarded",
        "crossing_unguarded",
        "crossing_passed",
        "track_changed",
        "possession_admitted",
        "possession_amended",
        "possession_consulted",
        "head_supervisor_named",
        "formation_checked",
        "brakes_tested",
        "key_added",
        "key_issued",
        "key_returned",
        "key_removed",
        "duty_taken",
        "duty_left",
        "desk_taken",
        "desk_left",
        "time_corrected",
        "crew_joined",
        "crew_left",
        "staffing_changed",
        "clock_set",
        "post_simulated",
        "post_taken_back",
    ),
    Text("Anordna på nytt de tåg som ska gå, med S5.", "Order the trains that are to run again, by S5."): (
        "day_closed",
    ),
    Text("Ändra det på kontoret.", "Change it in the office."): (
        "railway_created",
        "line_changed",
        "settings_changed",
        "staff_changed",
        "access_changed",
        "vehicles_changed",
        "plan_drafted",
        "plan_imported",
        "draft_changed",
        "draft_removed",
    ),
    FOLLOWS_FROM_ANOTHER: (
        "alarm_raised",
        "alarm_ended",
        "grant_took_effect",
        "banker_out",
        "order_addressed",
        "order_withdrawn",
        "run_cancelled",
        "meet_changed",
    ),
}


def instead(kind: EntryKind) -> Text:
    """What to do about an entry of this kind that is wrong."""
    advice = next((advice for advice, kinds in INSTEAD.items() if kind in kinds), FOLLOWS_FROM_ANOTHER)
    return Text("Den anteckningen kan inte strykas. ", "That entry cannot be struck out. ") + advice
