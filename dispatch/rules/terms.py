"""Each book's words, where they are not those of Säo 1968. A text marks a term as ⟨bandisposition⟩."""

from collections.abc import Mapping

Terms = Mapping[str, str]

# Both books speak of linjedisposition and arbetsledare, and have the line reported "klar".
_OLDER: Terms = {
    "bandisposition": "linjedisposition",
    "bandispositioner": "linjedispositioner",
    "tillsyningsman": "arbetsledare",
    "tillsyningsmannen": "arbetsledaren",
    "avslutad": "klar",
    "bandispositionen är avslutad": "banan är klar",
    "bandispositionen är inte avslutad": "banan är inte klar",
    "anmäl avslutad": "anmäl banan klar",
    "anmälan om avslutad": "klaranmälan",
}
# §§ 22, 29, 30, 63.
SAF: Terms = {
    **_OLDER,
    "a-arbete": "Arbete av klass A",
    "vagnuttagning": "uttagning av banfordon",
    "tågklarerare": "bangårdsföreståndare",
    "tågklareraren": "bangårdsföreståndaren",
}
# § 18.
EARLY: Terms = {
    **_OLDER,
    "a-arbete": "Större arbete",
    "arbete av klass b": "mindre arbete",
    "order om hastighet och varsamhet": "varsamhetsorder",
    "tågklarerare": "tågexpeditör",
    "tågklareraren": "tågexpeditören",
}
# §§ 29:4, 32, 87.
TOJ: Terms = {"motorvagn": "rälsbuss", "tågklarerare": "tågexpeditör", "tågklareraren": "tågexpeditören"}

# For a railway whose up track leads towards rising kilometres.
UP_IS_RISING: Terms = {"uppspåret": "nedspåret", "nedspåret": "uppspåret"}
