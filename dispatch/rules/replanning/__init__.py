"""Looking ahead from a `Situation`: the forecast, proposals for moved meets, and paths for extras."""
